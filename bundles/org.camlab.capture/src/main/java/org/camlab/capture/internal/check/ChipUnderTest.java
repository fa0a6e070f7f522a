package org.camlab.capture.internal.check;

import java.util.ArrayList;
import java.util.List;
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
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.ThreeWireDevice;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.TimingChecker;
import org.camlab.capture.CheckOptions;
import org.camlab.capture.Transfer;
import org.camlab.capture.internal.read.CaptureFile;
import org.camlab.chip.api.Chip;
import org.camlab.chip.api.ChipContext;

/** The chip of a check, with what the capture has done to it. */
public final class ChipUnderTest {
    private final ChipPackage chipPackage;
    private final FindingLog findings = new FindingLog();
    private final List<Chip> parts = new ArrayList<>();
    private final Chip chip;
    private final Set<Integer> written = new TreeSet<>();
    private final Consumer<Transfer> listener;
    private final TimingChecker checker;
    private long nowPicos = -2 * CaptureFile.LATEST_PICOS;
    private boolean addressed;

    ChipUnderTest(
            ChipPackage chipPackage,
            CheckOptions options,
            double clockHz,
            long samplePicos,
            Consumer<Transfer> listener) {
        this.chipPackage = chipPackage;
        this.listener = listener;
        ChipContext context = new ChipContext(0, options.settings(), findings, clockHz, OptionalLong.empty());
        chipPackage.models().forEach(model -> parts.add(model.create(context)));
        chip = parts.get(chipPackage.models().indexOf(chipPackage.main()));
        List<Finding> own = findings.list();
        options.earlier().forEach(this::write);
        findings.clear();
        own.forEach(findings::add);
        double periodPicos = clockHz > 0 ? Time.SECOND / clockHz : 0;
        checker = new TimingChecker(
                chipPackage.timing(), chipPackage.wires(), chip.registers(), periodPicos, samplePicos);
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

    TimingChecker checker() {
        return checker;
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
        register.ifPresent(known -> checker.follow(registers, written.add(address)));
        return register.map(known -> explain(registers, known)).orElse("");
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
