package org.camlab.board.api;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.TimingChecker;
import org.camlab.bus.api.Wires;
import org.camlab.chip.api.Description;

/**
 * The edges that reach one chip from outside. It holds them against the chip's timing rules, and turns them into what a
 * model takes: levels of its mode and control pins, words and I2C bytes. The pixel clock and the sampling pulses are only
 * judged here; the board folds them into runs.
 */
public final class ChipEdges implements PinSink {
    private static final Set<Pin.Role> SLOW =
            Set.of(Pin.Role.MODE, Pin.Role.BLACK_CLAMP, Pin.Role.INPUT_CLAMP, Pin.Role.BLANKING);

    /** The chip behind the pins. */
    public interface Inputs {
        /** A mode pin or a control pulse takes a level. */
        void pin(Pin pin, boolean high, long picos);

        /** The select pin of a 3-wire bus has risen after a word. */
        void word(SerialWord word, long endPicos);

        /** What the data pin would carry during a word, which must leave the chip as it is. */
        SerialWord tryWord(SerialWord word);

        /** The devices on an I2C bus. */
        I2cDevice i2c();
    }

    private final RegisterFile registers;
    private final Inputs inputs;
    private final TimingChecker checker;
    private final Pin[] slowPins = new Pin[Long.SIZE];
    private final long slow;
    private final long serial;
    private final long pulledUp;
    private final Optional<SerialPins> bus;

    private long wasHigh;
    private long wasKnown;

    /**
     * Starts with no level known.
     *
     * @param registers the chip's own, which say what rules hold
     * @param periodPicos of the pixel clock
     * @param resolutionPicos how far a measured time may be from the true one
     */
    public ChipEdges(
            Description chip,
            Wires wires,
            RegisterFile registers,
            double periodPicos,
            long resolutionPicos,
            Inputs inputs) {
        this.registers = registers;
        this.inputs = inputs;
        checker = new TimingChecker(chip.timing(), wires, registers, periodPicos, resolutionPicos);
        List<Pin> pins =
                chip.pins().stream().filter(pin -> SLOW.contains(pin.role())).toList();
        pins.forEach(pin -> slowPins[wires.names().indexOf(pin.name())] = pin);
        slow = wires.mask(pins);
        serial = wires.mask(chip.pins(Pin.Role.SERIAL));
        pulledUp = chip.port().orElse(null) instanceof Port.I2c ? serial : 0;
        bus = chip.port()
                .map(port -> port instanceof Port.ThreeWire threeWire
                        ? new ThreeWirePins(threeWire, wires, inputs)
                        : new I2cPins((Port.I2c) port, wires, inputs.i2c()));
    }

    @Override
    public void levels(long picos, long high, long given) {
        long known = given | (high & pulledUp);
        long changed = (high ^ wasHigh) | (known ^ wasKnown);
        wasHigh = high;
        wasKnown = known;
        checker.levels(picos, high, known);
        for (long pins = changed & slow & known; pins != 0; pins &= pins - 1) {
            int wire = Long.numberOfTrailingZeros(pins);
            inputs.pin(slowPins[wire], (high >> wire & 1) != 0, picos);
        }
        if ((changed & serial) != 0 && bus.isPresent()) {
            bus.get().levels(picos, high, known);
        }
    }

    /** The level that the chip now puts on its serial data pin. */
    public Optional<Boolean> busAnswer() {
        return bus.flatMap(SerialPins::answer);
    }

    /** The chip's registers may have changed, through these pins or in any other way. */
    public void registersChanged() {
        checker.follow(registers, false);
    }

    /** The rules that have been broken since the last call. */
    public List<Finding> drain() {
        return checker.drain().broken();
    }
}
