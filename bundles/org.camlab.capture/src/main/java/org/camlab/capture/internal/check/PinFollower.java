package org.camlab.capture.internal.check;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.camlab.bus.api.I2cDecoder;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.ThreeWireDecoder;
import org.camlab.bus.api.Wires;
import org.camlab.capture.internal.read.OpenCapture;

/** Shares each moment of a capture out between the timing rules, the chip's control pins and the bus decoder. */
final class PinFollower implements PinSink {
    private final ChipUnderTest tested;
    private final Wires wires;
    private final long controls;
    private final long tied;
    private final long tiedHigh;
    private final Optional<ThreeWireDecoder> words;
    private final Optional<I2cDecoder> bytes;
    private final PinSink bus;
    private long select;
    private long wasHigh;
    private long wasKnown;

    PinFollower(ChipUnderTest tested, OpenCapture capture, Set<String> captured, Map<String, Boolean> levels) {
        this.tested = tested;
        ChipPackage chip = tested.chipPackage();
        wires = chip.wires();
        controls = wires.mask(chip.pins(Pin.Role.MODE, Pin.Role.BLANKING, Pin.Role.BLACK_CLAMP, Pin.Role.INPUT_CLAMP));
        List<Pin> absent = chip.pins(Pin.Role.MODE).stream()
                .filter(pin -> !captured.contains(pin.name()))
                .toList();
        tied = wires.mask(absent);
        tiedHigh = wires.mask(absent.stream()
                .filter(pin -> levels.getOrDefault(pin.name(), pin.idleHigh()))
                .toList());
        Port port = chip.port().orElse(null);
        if (port instanceof Port.ThreeWire serial) {
            select = wires.mask(serial.selectPin());
            words = Optional.of(new ThreeWireDecoder(serial, wires, new WordFollower(tested, serial.format())));
        } else {
            words = Optional.empty();
        }
        bytes = port instanceof Port.I2c serial
                ? Optional.of(new I2cDecoder(
                        serial,
                        wires,
                        new I2cAssembler(new I2cFollower(tested, serial.address()), capture, tested.findings())))
                : Optional.empty();
        bus = words.<PinSink>map(decoder -> decoder).or(() -> bytes).orElse((picos, high, known) -> {});
    }

    @Override
    public void levels(long picos, long captured, long capturedKnown) {
        long high = captured | tiedHigh;
        long known = capturedKnown | tied;
        if ((high & select) != 0 && words.orElseThrow().dormant()) {
            // Lines that come up together at power on, or out of an FPGA's reset, latch nothing.
            tested.checker().levels(picos, high, known & ~select);
        }
        tested.checker().levels(picos, high, known);
        bus.levels(picos, high, known);
        for (long changed = ((high ^ wasHigh) | ~wasKnown) & known & controls; changed != 0; changed &= changed - 1) {
            long wire = Long.lowestOneBit(changed);
            tested.pin(wires.name(wire), (high & wire) != 0, picos);
        }
        wasHigh = high;
        wasKnown = known;
    }

    void end(long picos) {
        words.ifPresent(decoder -> decoder.end(picos));
        bytes.ifPresent(decoder -> decoder.end(picos));
    }
}
