package org.camlab.board.api;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.FindingLog;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.ThreeWireDecoder;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.Wires;
import org.camlab.bus.api.WordFormat;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.judge.ChipJudge;
import org.camlab.chip.api.judge.JudgedPins;
import org.camlab.chip.api.judge.WordJudge;

/**
 * The edges that reach one chip from outside. It shows them to the same {@link ChipJudge} as a check does, and turns them into what a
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

    /**
     * The chip and what drives it.
     *
     * @param clockHz the lab's own pixel clock
     * @param fromPowerOn whether the driver begins with the supply
     */
    public record Setup(
            JudgedPins.Part part, Wires wires, Settings settings, double clockHz, Driver driver, boolean fromPowerOn) {}

    /** How long a driver has to set a chip up. A first write within this time makes notes of what was found before it. */
    private static final long SETUP_PICOS = 10 * Time.MILLISECOND;

    private final Setup setup;
    private final Inputs inputs;
    private final FindingLog findings = new FindingLog();
    private final Set<Integer> written = new HashSet<>();
    private final Pin[] slowPins = new Pin[Long.SIZE];
    private final long slow;
    private final long modes;
    private final long serial;
    private final long pulledUp;
    private final Optional<SerialPins> bus;
    private ChipJudge judge;
    private long held;
    private long tiedHigh;
    private long wasHigh;
    private long wasKnown;
    private long firstPicos = Long.MAX_VALUE;
    private boolean revealing;

    /** Starts with no pin held. */
    public ChipEdges(Setup setup, Inputs inputs) {
        this.setup = setup;
        this.inputs = inputs;
        Description chip = setup.part().description();
        Wires wires = setup.wires();
        judge = judgeOf(setup, 0);
        List<Pin> pins =
                chip.pins().stream().filter(pin -> SLOW.contains(pin.role())).toList();
        pins.forEach(pin -> slowPins[wires.names().indexOf(pin.name())] = pin);
        slow = wires.mask(pins);
        modes = wires.mask(chip.pins(Pin.Role.MODE));
        serial = wires.mask(chip.pins(Pin.Role.SERIAL));
        pulledUp = chip.port().orElse(null) instanceof Port.I2c ? serial : 0;
        bus = chip.port()
                .map(port -> port instanceof Port.ThreeWire threeWire
                        ? new ThreeWirePins(
                                threeWire,
                                wires,
                                inputs,
                                (burst, unknownBits) -> word(threeWire.format(), burst, unknownBits))
                        : new I2cPins((Port.I2c) port, setup, inputs.i2c(), findings));
    }

    /** Says which pins the driver holds, and how the lab ties the other mode pins. */
    public void hold(long mask, Map<String, Boolean> tied) {
        tiedHigh = tied.entrySet().stream()
                .filter(Map.Entry::getValue)
                .mapToLong(pin -> setup.wires().mask(pin.getKey()))
                .sum();
        if (mask != held) {
            held = mask;
            judge.drain(findings::add);
            judge = judgeOf(setup, mask);
        }
    }

    @Override
    public void levels(long picos, long high, long given) {
        long known = given | (high & pulledUp);
        long changed = (high ^ wasHigh) | (known ^ wasKnown);
        wasHigh = high;
        wasKnown = known;
        firstPicos = Math.min(firstPicos, picos);
        judge.levels(picos, high | (tiedHigh & ~held), known | (modes & ~held));
        if ((changed & (serial | slow)) != 0 && bus.isPresent()) {
            bus.get().levels(picos, high, known);
        }
        for (long pins = changed & slow & known; pins != 0; pins &= pins - 1) {
            int wire = Long.numberOfTrailingZeros(pins);
            inputs.pin(slowPins[wire], (high >> wire & 1) != 0, picos);
        }
        if ((changed & modes) != 0) {
            judge.follow(false);
        }
    }

    /** The level that the chip now puts on its serial data pin. */
    public Optional<Boolean> busAnswer() {
        return bus.flatMap(SerialPins::answer);
    }

    /** The chip's registers may have changed, through these pins or in any other way. */
    public void registersChanged() {
        judge.follow(revealing);
    }

    /** The driver has played up to a time. Returns what has been found since the last call. */
    public List<Finding> drain(long picos) {
        bus.ifPresent(pins -> pins.pass(picos));
        judge.reach(picos);
        if ((held & serial) == 0 || picos - SETUP_PICOS > firstPicos) {
            judge.drain(findings::add);
        }
        return taken();
    }

    /**
     * The driver lets go of its pins. Returns the last findings.
     *
     * @param ended whether it has come to its own end, so that it answers for what never moved and for the chip's state
     */
    public List<Finding> release(long picos, boolean ended) {
        bus.ifPresent(pins -> pins.pass(Long.MAX_VALUE));
        if (ended && held != 0) {
            judge.end(picos);
        }
        judge.release(picos);
        judge.drain(findings::add);
        return taken();
    }

    private List<Finding> taken() {
        List<Finding> found = findings.list();
        findings.clear();
        return found;
    }

    private void word(WordFormat format, ThreeWireDecoder.Burst burst, long unknownBits) {
        RegisterFile registers = setup.part().chip().registers();
        SerialWord word = burst.word();
        WordJudge words = new WordJudge(format, findings);
        words.taken(word, unknownBits);
        if (!words.whole(burst, registers)) {
            return;
        }
        OptionalInt read = format.readAddress(word);
        if (setup.driver().recorded()
                && read.isPresent()
                && (setup.fromPowerOn() || written.contains(read.getAsInt()))) {
            registers
                    .map()
                    .at(read.getAsInt())
                    .ifPresent(register -> words.readBack(word, unknownBits, inputs.tryWord(word), register));
        }
        judge.reach(burst.endPicos());
        revealing = format.decode(word, registers)
                .filter(write -> written.add(write.address()))
                .isPresent();
        inputs.word(word, burst.endPicos());
        registersChanged();
        revealing = false;
    }

    private static ChipJudge judgeOf(Setup setup, long held) {
        ChipJudge judge = new ChipJudge(
                new JudgedPins(
                        List.of(setup.part()),
                        setup.wires(),
                        held,
                        setup.clockHz(),
                        setup.driver().resolutionPicos()),
                false);
        if (setup.fromPowerOn()) {
            judge.fromPowerOn();
        }
        return judge;
    }
}
