package org.camlab.capture.internal.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.FindingLog;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.ThreeWireDevice;
import org.camlab.bus.api.TimingRule;
import org.camlab.capture.CheckOptions;
import org.camlab.capture.Transfer;
import org.camlab.capture.internal.read.CaptureFile;
import org.camlab.chip.api.Chip;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.judge.Checkable;
import org.camlab.chip.api.judge.ChipJudge;
import org.camlab.chip.api.judge.JudgedPins;

/** The chip of a check, with what the capture has done to it. */
public final class ChipUnderTest {
    private final ChipPackage chipPackage;
    private final FindingLog findings = new FindingLog();
    private final List<Chip> parts = new ArrayList<>();
    private final Chip chip;
    private final Set<Integer> written = new TreeSet<>();
    private final Consumer<Transfer> listener;
    private final JudgedPins pins;
    private final ChipJudge judge;
    private final boolean fromPowerOn;
    private final Set<Integer> given = new HashSet<>();
    private final Set<Rule> met = new HashSet<>();

    /** The rules whose evidence needs a state of the registers that has not been seen yet. */
    private final Map<Rule, TimingRule.Condition> awaited = new HashMap<>();

    private long nowPicos = -2 * CaptureFile.LATEST_PICOS;
    private boolean addressed;

    /**
     * How the capture was taken.
     *
     * @param captured the wires that have a channel
     * @param powerOnPicos when the supply came up, if the capture begins there
     */
    record Taking(long captured, double clockHz, long samplePicos, OptionalLong powerOnPicos) {}

    ChipUnderTest(ChipPackage chipPackage, CheckOptions options, Taking taking, Consumer<Transfer> listener) {
        fromPowerOn = taking.powerOnPicos().isPresent();
        this.chipPackage = chipPackage;
        this.listener = listener;
        ChipContext context = new ChipContext(0, options.settings(), findings, taking.clockHz(), taking.powerOnPicos());
        chipPackage.models().forEach(model -> parts.add(model.create(context)));
        chip = parts.get(chipPackage.models().indexOf(chipPackage.main()));
        List<Finding> own = findings.list();
        options.earlier().forEach(this::write);
        options.earlier().forEach(write -> given.add(write.address()));
        findings.clear();
        own.forEach(findings::add);
        List<JudgedPins.Part> described = new ArrayList<>();
        for (int i = 0; i < parts.size(); i++) {
            ChipModel model = chipPackage.models().get(i);
            Description description = model.description(options.settings());
            described.add(new JudgedPins.Part(description, parts.get(i)));
            if (model instanceof Checkable checkable) {
                description
                        .rules()
                        .forEach(rule -> checkable.evidence(rule).state().ifPresent(state -> awaited.put(rule, state)));
            }
        }
        pins = new JudgedPins(
                described, chipPackage.wires(), taking.captured(), taking.clockHz(), taking.samplePicos());
        judge = new ChipJudge(pins, true);
        if (fromPowerOn) {
            judge.fromPowerOn();
        }
    }

    ChipPackage chipPackage() {
        return chipPackage;
    }

    Chip chip() {
        return chip;
    }

    FindingLog findings() {
        return findings;
    }

    ChipJudge judge() {
        return judge;
    }

    JudgedPins pins() {
        return pins;
    }

    boolean fromPowerOn() {
        return fromPowerOn;
    }

    /** Whether a register's value is known, and not merely assumed. */
    boolean knows(int address) {
        return fromPowerOn || written.contains(address) || given.contains(address);
    }

    /** Notes that a rule has met what it takes to fire. */
    void met(Rule rule) {
        met.add(rule);
    }

    boolean hasMet(Rule rule) {
        return met.contains(rule);
    }

    /** Whether no transfer has yet brought the registers to the state that a rule needs. */
    boolean awaits(Rule rule) {
        return awaited.containsKey(rule);
    }

    Set<Integer> written() {
        return written;
    }

    /** Whether any transfer has been for the chip. */
    boolean addressed() {
        return addressed;
    }

    /** A time for the chip, which must never run backwards although a transfer is known only once it has ended. */
    long at(long picos) {
        nowPicos = Math.max(nowPicos, picos);
        return nowPicos;
    }

    void pin(String name, boolean high, long picos) {
        for (Chip part : parts) {
            part.pin(name, high, at(picos));
        }
    }

    /** Writes a register in a way that the capture does not show. */
    void write(RegisterWrite write) {
        Port port = chipPackage.port().orElseThrow();
        if (port instanceof Port.ThreeWire bus && chip instanceof ThreeWireDevice device) {
            device.transfer(
                    new SerialWord(nowPicos, bus.format().bits(), bus.format().encode(write)));
        } else if (port instanceof Port.I2c bus
                && chip instanceof I2cDevice device
                && device.start(nowPicos, bus.address(), false)) {
            device.write(nowPicos, write.address());
            device.write(nowPicos, write.value());
            device.stop(nowPicos);
        }
    }

    /** Notes that the capture has written a register, and returns that in words. */
    String wrote(int address) {
        RegisterFile registers = chip.registers();
        Optional<Register> register = registers.map().at(address);
        if (register.isPresent()) {
            judge.follow(written.add(address));
            if (!awaited.isEmpty()) {
                RegisterFile shown = shown();
                awaited.values().removeIf(state -> state.test().test(shown));
            }
        }
        return register.map(known -> explain(registers, known)).orElse("");
    }

    /** The registers, with those that the capture has not written as in a chip at work. */
    private RegisterFile shown() {
        RegisterFile shown = new RegisterFile(chip.registers().map());
        if (!fromPowerOn && chipPackage.main() instanceof Checkable checkable) {
            checkable.running(shown);
        }
        written.forEach(address -> shown.write(address, chip.registers().read(address)));
        return shown;
    }

    /** What a value of a register would mean, in words. */
    public String explain(int address, int value) {
        RegisterFile registers = chip.registers().copy();
        registers.write(address, value);
        return registers
                .map()
                .at(address)
                .map(register -> explain(registers, register))
                .orElse("");
    }

    void tell(Transfer transfer, boolean forChip) {
        addressed |= forChip;
        listener.accept(transfer);
    }

    public static String explain(RegisterFile registers, Register register) {
        String words = registers.explain(register);
        String name = register.name() + (register.origin() == Origin.ASSUMED ? " (assumed address)" : "");
        return words.startsWith(name + " = ") ? words : name + ": " + words;
    }
}
