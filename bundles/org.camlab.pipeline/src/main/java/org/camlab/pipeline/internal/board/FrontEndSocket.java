package org.camlab.pipeline.internal.board;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongConsumer;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.Wires;
import org.camlab.bus.api.WordFormat;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.State;
import org.camlab.chip.api.StateCopy;
import org.camlab.chip.api.judge.Checkable;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.Difference;
import org.camlab.pipeline.internal.config.KeyValue;
import org.camlab.pipeline.internal.config.LabConfig;
import org.camlab.pipeline.internal.nets.Journal;
import org.camlab.pipeline.internal.nets.LineClocker;
import org.camlab.pipeline.internal.nets.LineNoise;
import org.camlab.pipeline.internal.nets.ModePins;
import org.camlab.pipeline.internal.nets.PinLevel;
import org.camlab.pipeline.internal.nets.PinLevelSwitch;
import org.camlab.pipeline.internal.nets.ThreeWireNet;
import org.camlab.pipeline.internal.time.TimingGenerator;

/** A front end with its 3-wire bus, its pins and the link that brings it the DSP's gain. */
public final class FrontEndSocket {
    /** How long before a swap the new part is powered: more than any sequence takes. */
    private static final long SEQUENCE_PICOS = Time.SECOND;

    /** A second chip that can be given the state of the first, to try what that would do. */
    public record Understudy(FrontEnd chip, LineClocker clocker) {}

    private final FrontEndModel model;
    private final Description description;
    private final Wires wires;
    private final FrontEnd chip;
    private final ModePins pins;
    private final PinLevelSwitch level;
    private final ThreeWireNet bus;
    private final LineNoise noise;
    private final LineClocker clocker;
    private final GainLink link;

    /** The registers that raw words have written since the lab was last told. */
    private final Set<Register> written = new LinkedHashSet<>();

    private LabConfig config;
    private TimingGenerator timing;
    private Optional<Understudy> understudy = Optional.empty();
    private long held;

    /**
     * Makes a front end, which touches nothing else on the board. {@link #update} and a {@link PowerOnSequence} come next.
     *
     * @param aside true to have it ready at this time, false to power it at this time
     */
    FrontEndSocket(
            FrontEndModel model, LabConfig config, TimingGenerator timing, Journal journal, long picos, boolean aside) {
        this.model = model;
        this.config = config;
        this.timing = timing;
        description = model.description(config.settings(model.name()));
        wires = Wires.of(description.pins(), description.timing());
        long poweredPicos = aside ? picos - SEQUENCE_PICOS - timing.picos(PowerOnSequence.SETTLING_LINES) : picos;
        chip = create(
                config,
                (rule, time, seen, limit) -> {
                    Finding finding = new Finding(rule, Math.max(time, picos), seen, limit, 1);
                    journal.add(config.get(BoardKeys.FROM_POWER_ON) ? Checkable.fromPowerOn(model, finding) : finding);
                },
                poweredPicos);
        link = new GainLink(model, description, journal);
        pins = new ModePins(description);
        level = new PinLevelSwitch(description, chip, journal, picos);
        bus = new ThreeWireNet(description, chip, level, journal, poweredPicos, picos);
        noise = new LineNoise(config.temporalNoise("board"), timing.format());
        clocker = clockerFor(chip);
    }

    /** Whether it can stay through a change. Its seed, its clock and the layout of its words last until it is powered again. */
    boolean suits(FrontEndModel wanted, Difference difference, SensorFormat format) {
        if (!wanted.equals(model)
                || difference.newSpecimens()
                || format.clockHz() != timing.format().clockHz()
                || format.clocksPerLine() != timing.format().clocksPerLine()) {
            return false;
        }
        if (!difference.hasTable(model.name())) {
            return true;
        }
        // A spare chip refuses bad settings before this one is given them.
        create(difference.after(), (rule, time, seen, limit) -> {}, 0);
        return labDefaults(config).equals(labDefaults(difference.after()))
                && WordLayout.of(description)
                        .equals(WordLayout.of(
                                model.description(difference.after().settings(model.name()))));
    }

    /** Takes the lab's settings for the chip, its pins and its clocks. */
    void update(LabConfig changed, boolean newSettings, TimingGenerator newTiming, long picos) {
        config = changed;
        timing = newTiming;
        if (newSettings) {
            chip.configure(config.settings(model.name()));
            understudy = Optional.empty();
        }
        tiePins(config, picos);
        clocker.setInhibitNoise(config.get(BoardKeys.INHIBIT) / 1000);
        connectGenerator(picos);
    }

    void tiePins(LabConfig changed, long picos) {
        pins.drive(chip, changed, Set.of(), picos);
        level.update(changed, timing.format().clockHz(), pins.levels(), picos);
    }

    /**
     * Sends the registers that some keys name, with their other fields as they stand.
     *
     * @param reach told when each word will end, before it acts
     */
    void write(LabConfig named, long picos, LongConsumer reach) {
        RegisterFile wanted = chip.registers().copy();
        for (Register register : named.putRegisters(model.name(), wanted)) {
            reach.accept(endPicos(bus.port().format().bits(), picos));
            send(new RegisterWrite(register.address(), wanted.read(register.address())), picos);
        }
    }

    /** When a word that the host sends at a time would end. */
    long endPicos(int bits, long picos) {
        return Math.max(picos, bus.freePicos()) + bus.port().wordPicos(bits);
    }

    /** The host sends a raw word. The lab keeps what it writes. */
    SerialWord word(int bits, long word, long picos) {
        return noted(bus.send(bits, word, picos), picos);
    }

    /** A driver's word has ended. The lab keeps what it writes. */
    public SerialWord receive(SerialWord word, long endPicos) {
        return noted(bus.receive(word, endPicos), word.picos());
    }

    /** A driver gives a mode pin or a control pulse a level. */
    public void pin(Pin pin, boolean high, long picos) {
        if (pin.role() == Pin.Role.MODE) {
            pins.set(chip, pin.name(), high, picos);
        } else {
            chip.pin(pin.name(), high, picos);
        }
    }

    /** Leaves some pins to a driver, or takes them back. */
    public void hold(long mask, boolean byDriver, long picos) {
        held = byDriver ? held | mask : held & ~mask;
        level.hold(held);
        clocker.connect(pin -> (wires.mask(pin) & held) != 0, timing, picos);
    }

    /** Gives the chip the timing generator's clock and pulses. */
    public void connectGenerator(long picos) {
        clocker.place(timing.sampling(model), timing.lead(model));
        hold(0, false, picos);
    }

    /** Brings the DSP's gain to the chip, if the link is on and the code is new. */
    void steer(double gain, long picos) {
        link.steer(gain, chip, picos).ifPresent(write -> send(write, picos));
    }

    void send(RegisterWrite write, long picos) {
        WordFormat format = bus.port().format();
        bus.send(format.bits(), format.encode(write), picos);
        clocker.registersChanged();
    }

    /** Plays a line that has just been converted on the chip's pins, with every period or only those that differ. */
    void show(PinLevel edges, List<TimingGenerator.Stretch> stretches, long picos, int[] codes, boolean whole) {
        PinLevel.Data data = chip.driving() ? PinLevel.Data.DRIVEN : PinLevel.Data.FLOATING;
        edges.play(
                new PinLevel.Line(picos, stretches, codes, clocker.lead(), data, whole),
                Optional.of(clocker.sampling()));
    }

    /** A copy of the chip as it stands, unless the chip cannot save its state. It holds until the next call. */
    public Optional<Understudy> understudy() {
        if (understudy.isEmpty()) {
            FrontEnd copy = create(config, (rule, time, seen, limit) -> {}, 0);
            understudy = Optional.of(new Understudy(copy, clockerFor(copy)));
        }
        if (!StateCopy.copy(chip, understudy.get().chip())) {
            return Optional.empty();
        }
        understudy.get().clocker().follow(clocker);
        return understudy;
    }

    /** What has reached the chip past the lab since the last call, as keys. */
    List<KeyValue> takeWritten() {
        List<KeyValue> keys = KeyValue.ofRegisters(model.name(), chip.registers(), written);
        written.clear();
        keys.addAll(pins.takeDriven());
        return keys;
    }

    void keepState(State state) {
        PartFailure.keepState(model, chip, state.block("chip"));
        bus.keepState(state.block("bus"));
        clocker.keepState(state.block("pulses"));
        link.keepState(state.block("link"));
    }

    public FrontEndModel model() {
        return model;
    }

    public FrontEnd chip() {
        return chip;
    }

    public Description description() {
        return description;
    }

    public ThreeWireNet bus() {
        return bus;
    }

    public LineClocker clocker() {
        return clocker;
    }

    public LineNoise noise() {
        return noise;
    }

    public PinLevelSwitch level() {
        return level;
    }

    GainLink link() {
        return link;
    }

    Seat seat() {
        return new Seat(model, description, chip, pins.levels());
    }

    /** What a lab writes at power on unless it is told otherwise, which may follow a setting such as the wired input. */
    private List<Integer> labDefaults(LabConfig lab) {
        Settings settings = lab.settings(model.name());
        RegisterFile registers = new RegisterFile(model.description(settings).registers());
        model.labDefaults(registers, timing.format().clockHz(), settings);
        return registers.map().registers().stream()
                .map(register -> registers.read(register.address()))
                .toList();
    }

    private SerialWord noted(ThreeWireNet.Sent sent, long picos) {
        sent.written().ifPresent(register -> {
            written.add(register);
            link.written(register, picos);
        });
        clocker.registersChanged();
        return sent.wire();
    }

    private FrontEnd create(LabConfig lab, FindingSink findings, long poweredPicos) {
        return model.create(new ChipContext(
                lab.seed(),
                lab.settings(model.name()),
                findings,
                timing.format().clockHz(),
                OptionalLong.of(poweredPicos)));
    }

    private LineClocker clockerFor(FrontEnd driven) {
        return new LineClocker(
                driven,
                description,
                noise,
                timing.sampling(model),
                timing.format().clocksPerLine());
    }
}
