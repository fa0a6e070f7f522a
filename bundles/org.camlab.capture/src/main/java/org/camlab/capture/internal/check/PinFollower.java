package org.camlab.capture.internal.check;

import java.util.List;
import java.util.Set;
import java.util.function.LongConsumer;
import java.util.function.LongSupplier;
import org.camlab.bus.api.I2cDecoder;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.ThreeWireDecoder;
import org.camlab.bus.api.Wires;
import org.camlab.capture.CheckOptions;
import org.camlab.capture.internal.read.OpenCapture;
import org.camlab.chip.api.judge.SpikeFilter;

/** Shares each moment of a capture out between the judge, the chip's control pins and the bus decoder. */
final class PinFollower implements PinSink {
    private final ChipUnderTest tested;
    private final Wires wires;
    private final long modes;
    private final long controls;
    private final long tied;
    private final long tiedHigh;
    private PinSink bus = (picos, high, known) -> {};
    private LongConsumer ending = picos -> {};
    private LongSupplier unknownBits = () -> 0;
    private long serial;
    private long wasHigh;
    private long wasKnown;

    PinFollower(ChipUnderTest tested, OpenCapture capture, Set<String> captured, CheckOptions options) {
        this.tested = tested;
        ChipPackage chip = tested.chipPackage();
        wires = chip.wires();
        modes = wires.mask(chip.pins(Pin.Role.MODE));
        controls = modes | wires.mask(chip.pins(Pin.Role.BLANKING, Pin.Role.BLACK_CLAMP, Pin.Role.INPUT_CLAMP));
        List<Pin> absent = chip.pins(Pin.Role.MODE).stream()
                .filter(pin -> !captured.contains(pin.name()))
                .toList();
        tied = wires.mask(absent);
        tiedHigh = wires.mask(absent.stream()
                .filter(pin -> options.pins().getOrDefault(pin.name(), pin.idleHigh()))
                .toList());
        chip.serialPins().forEach(pin -> serial |= wires.mask(pin));
        Port port = chip.port().orElse(null);
        if (port instanceof Port.ThreeWire threeWire) {
            WordFollower follower = new WordFollower(tested, threeWire.format());
            ThreeWireDecoder decoder =
                    new ThreeWireDecoder(threeWire, wires, burst -> follower.take(burst, unknownBits.getAsLong()));
            unknownBits = decoder::unknownBits;
            bus = decoder;
            ending = decoder::end;
        } else if (port instanceof Port.I2c i2c) {
            I2cDecoder decoder = new I2cDecoder(i2c, wires, I2cAssembler.judged(tested, i2c, capture));
            SpikeFilter filter = new SpikeFilter(i2c, wires, options.settings(), decoder, tested.findings());
            bus = filter;
            ending = picos -> {
                filter.flush();
                decoder.end(picos);
            };
        }
    }

    @Override
    public void levels(long picos, long captured, long capturedKnown) {
        long high = captured | tiedHigh;
        long known = capturedKnown | tied;
        long changed = (high ^ wasHigh) | (known ^ wasKnown);
        wasHigh = high;
        wasKnown = known;
        tested.judge().levels(picos, high, known);
        // A mode pin's change must not overtake a transfer that the spike filter still holds.
        if ((changed & (serial | controls)) != 0) {
            bus.levels(picos, high, known);
        }
        for (long pins = changed & known & controls; pins != 0; pins &= pins - 1) {
            long wire = Long.lowestOneBit(pins);
            tested.pin(wires.name(wire), (high & wire) != 0, picos);
        }
        if ((changed & known & modes) != 0) {
            tested.judge().follow(false);
        }
    }

    void end(long picos) {
        ending.accept(picos);
    }
}
