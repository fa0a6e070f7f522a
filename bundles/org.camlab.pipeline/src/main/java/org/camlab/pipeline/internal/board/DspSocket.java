package org.camlab.pipeline.internal.board;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.LongConsumer;
import org.camlab.board.api.Script;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.I2cBus;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.DspModel;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.Memory;
import org.camlab.chip.api.MemoryModel;
import org.camlab.chip.api.Sampling;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.State;
import org.camlab.io.InputException;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.Difference;
import org.camlab.pipeline.internal.config.KeyValue;
import org.camlab.pipeline.internal.config.LabConfig;
import org.camlab.pipeline.internal.config.MemoryText;
import org.camlab.pipeline.internal.nets.DspLines;
import org.camlab.pipeline.internal.nets.I2cNet;
import org.camlab.pipeline.internal.nets.Journal;
import org.camlab.pipeline.internal.nets.ModePins;
import org.camlab.pipeline.internal.nets.PinLevel;
import org.camlab.pipeline.internal.nets.PinLevelSwitch;
import org.camlab.pipeline.internal.time.LabClock;
import org.camlab.pipeline.internal.time.TimingGenerator;

/** A DSP with its mode pins, its I2C bus and the memory on that bus. */
public final class DspSocket {
    private final DspModel model;
    private final Optional<MemoryModel> memoryModel;
    private final Description description;
    private final Dsp chip;
    private final Optional<Memory> memory;
    private final ModePins pins;
    private final PinLevelSwitch level;
    private final I2cNet bus;

    /** The registers that have changed past the lab since it was last told. */
    private final Set<Register> written = new LinkedHashSet<>();

    /** What the lab believes that the memory holds. */
    private byte[] knownContents = new byte[0];

    private long held;

    /** Makes a DSP and programs its memory, which touches nothing else on the board. It boots at {@link #tiePins}. */
    DspSocket(
            DspModel model,
            Optional<MemoryModel> memoryModel,
            LabConfig config,
            SensorFormat format,
            Journal journal,
            long picos) {
        this.model = model;
        this.memoryModel = memoryModel;
        description = model.description(config.settings(model.name()));
        memory = memoryModel.map(
                kind -> PartFailure.guard(kind, () -> kind.create(context(kind, config, format, journal, picos))));
        program(config);
        chip = model.create(context(model, config, format, journal, picos));
        pins = new ModePins(description);
        level = new PinLevelSwitch(description, chip, journal, picos);
        bus = new I2cNet(description, chip, memory, level, journal, picos);
    }

    /** Whether it can stay through a change. Another memory, or other contents, mean that it is powered afresh. */
    boolean suits(DspModel wanted, Optional<MemoryModel> wantedMemory, Difference difference, SensorFormat format) {
        if (!wanted.equals(model)
                || !wantedMemory.equals(memoryModel)
                || difference.newSpecimens()
                || difference.has(BoardKeys.CONTENTS)
                || memoryModel.filter(kind -> difference.hasTable(kind.name())).isPresent()
                || model.bootFormat()
                        .filter(boot -> difference.has(model.name(), boot.dump()))
                        .isPresent()) {
            return false;
        }
        if (difference.hasTable(model.name())) {
            // A spare chip refuses bad settings before this one is given them.
            model.create(context(model, difference.after(), format, (rule, time, seen, limit) -> {}, 0));
        }
        return true;
    }

    /** Ties its mode pins as a lab says, and lets it boot if that ends a reset. */
    void tiePins(LabConfig config, SensorFormat format, long picos) {
        long at = bus.hostPicos(picos);
        pins.drive(chip, config, model.highPins(format), at);
        level.update(config, format.clockHz(), pins.levels(), at);
        bus.letBoot(at);
    }

    /**
     * Writes the registers that some keys name, with their other fields as they stand.
     *
     * @param reach told when each write will end, before it acts
     */
    void write(LabConfig named, long picos, LongConsumer reach) {
        RegisterFile wanted = chip.registers().copy();
        for (Register register : named.putRegisters(model.name(), wanted)) {
            List<Integer> bytes = List.of(register.address(), wanted.read(register.address()));
            long start = Math.max(picos, bus.freePicos());
            reach.accept(endPicos(bytes.size(), start));
            bus.transfer(start, wire -> wire.write(bus.address(), bytes));
        }
    }

    /** When the last of some bytes that the host sends at a time would be in. */
    long endPicos(int bytes, long picos) {
        return bus.hostPicos(picos) + (1 + (bytes + 1L) * (Byte.SIZE + 1)) * I2cBus.BIT_PICOS;
    }

    /** Sends a capture's writes as far apart as they were, or as near to that as the bus allows. */
    void replay(List<Script.Step<I2cTransaction>> writes, long start) {
        long picos = Math.max(start, bus.freePicos());
        for (Script.Step<I2cTransaction> step : writes) {
            I2cTransaction sent = step.transaction();
            picos = bus.transfer(picos + step.afterPicos(), wire -> wire.write(sent.address(), sent.bytes(), true))
                    .picos();
            level.at(picos).ifPresent(edges -> edges.pass(bus.hostPicos(start)));
        }
    }

    /** A driver gives a mode pin a level. */
    public void pin(Pin pin, boolean high, long picos) {
        pins.set(chip, pin.name(), high, picos);
        bus.letBoot(picos);
    }

    /** Leaves some pins to a driver, or takes them back. */
    public void hold(long mask, boolean byDriver) {
        held = byDriver ? held | mask : held & ~mask;
        level.hold(held);
    }

    /** Notes the registers that are not as expected, for the lab to keep, and tells whether there are any. */
    public boolean noteWritten(RegisterFile expected) {
        boolean any = false;
        for (Register register : expected.map().registers()) {
            if (chip.registers().read(register.address()) != expected.read(register.address())) {
                written.add(register);
                any = true;
            }
        }
        return any;
    }

    /** What has reached the chip and its memory past the lab since the last call, as keys. */
    List<KeyValue> takeWritten() {
        List<KeyValue> keys = KeyValue.ofRegisters(model.name(), chip.registers(), written);
        written.clear();
        keys.addAll(pins.takeDriven());
        byte[] contents = contents();
        if (!Arrays.equals(contents, knownContents)) {
            knownContents = contents;
            keys.add(new KeyValue(BoardKeys.CONTENTS.name(), MemoryText.of(contents)));
        }
        return keys;
    }

    /** What the memory holds; nothing if there is none. */
    byte[] contents() {
        return memory.isPresent() ? memory.get().contents().clone() : new byte[0];
    }

    /** Plays the field that has just been processed on the pins, at the pin level. */
    void show(TimingGenerator timing, LabClock clock, FrontEndModel frontEnd) {
        Optional<PinLevel> edges = level.forField(clock.picos());
        if (edges.isPresent()) {
            boolean own = frontEnd.name().equals(model.name());
            Optional<Sampling> sampling = own ? Optional.of(timing.sampling(frontEnd)) : Optional.empty();
            DspLines.play(edges.get(), chip, timing, clock, sampling);
        }
    }

    void keepState(State state) {
        PartFailure.keepState(model, chip, state.block("chip"));
        memoryModel.ifPresent(kind -> PartFailure.keepState(kind, memory.orElseThrow(), state.block("memory")));
        bus.keepState(state.block("bus"));
    }

    public DspModel model() {
        return model;
    }

    public Dsp chip() {
        return chip;
    }

    public I2cNet bus() {
        return bus;
    }

    public PinLevelSwitch level() {
        return level;
    }

    List<Seat> seats() {
        List<Seat> seats = new ArrayList<>();
        seats.add(new Seat(model, description, chip, pins.levels()));
        memoryModel.ifPresent(kind -> seats.add(new Seat(kind, kind.description(), memory.orElseThrow(), Map.of())));
        return seats;
    }

    private void program(LabConfig config) {
        String dump = model.bootFormat()
                .map(boot -> config.settings(model.name()).get(boot.dump()))
                .orElse("");
        String text = config.get(BoardKeys.CONTENTS);
        if (!dump.isEmpty()) {
            MemoryModel kind = memoryModel.orElseThrow(
                    () -> new InputException(dump + ": the board has no memory for this dump; set chain.eeprom"));
            load(kind.readDump(Path.of(dump)), dump);
        } else if (!text.isEmpty() && memory.isPresent()) {
            load(MemoryText.parse(text), BoardKeys.CONTENTS.name());
        }
        knownContents = contents();
    }

    private void load(byte[] contents, String source) {
        try {
            memory.orElseThrow().load(contents);
        } catch (InputException e) {
            throw e.in(source);
        }
    }

    private static ChipContext context(
            ChipModel kind, LabConfig config, SensorFormat format, FindingSink findings, long picos) {
        return new ChipContext(
                config.seed(), config.settings(kind.name()), findings, format.clockHz(), OptionalLong.of(picos));
    }
}
