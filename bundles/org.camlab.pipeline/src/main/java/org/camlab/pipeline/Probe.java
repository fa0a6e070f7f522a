package org.camlab.pipeline;

import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camlab.board.api.SyncPins;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.FindingLog;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.TimingChecker;
import org.camlab.bus.api.Wires;
import org.camlab.capture.Transfer;
import org.camlab.capture.WaveRecorder;
import org.camlab.capture.Waveform;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.io.Names;
import org.camlab.pipeline.internal.nets.BusRecord;
import org.camlab.pipeline.internal.nets.PinLevel;
import org.camlab.pipeline.internal.nets.PinWatcher;
import org.camlab.pipeline.internal.time.TimingGenerator;

/**
 * A logic analyser on a running board, which is at the pin level for as long as one is attached. Its pins are named
 * alone, as PART.PIN, by their part, or by one of the {@link #GROUPS}; with no name it takes them all.
 */
public final class Probe {
    /** The names that stand for all the pins of some roles. */
    public static final List<String> GROUPS = List.of("serial", "clocks", "pulses", "data", "modes");

    /** Enough to get past vertical blanking in either television system. */
    private static final int FIRST_LINES = 26;

    private final WaveRecorder recorder;
    private final List<String> names;
    private final List<TimingChecker> checkers = new ArrayList<>();
    private final FindingLog found = new FindingLog();
    private final PinWatcher watcher = this::touch;
    private final long fromPicos;
    private long pixelsFromPicos;
    private long toPicos;

    private Probe(long fromPicos, long pixelsFromPicos, long toPicos, List<String> names) {
        recorder = new WaveRecorder(fromPicos, toPicos);
        this.names = names.stream().map(Names::fold).toList();
        this.fromPicos = fromPicos;
        this.pixelsFromPicos = pixelsFromPicos;
        this.toPicos = toPicos;
    }

    /** Records power on and the first lines. The pins that change in every pixel are recorded for those lines only. */
    public static Probe powerOn(List<String> pins) {
        return new Probe(0, Long.MAX_VALUE, Long.MAX_VALUE, pins);
    }

    /** Records between two times since power on. */
    public static Probe between(long fromPicos, long toPicos, List<String> pins) {
        return new Probe(fromPicos, fromPicos, toPicos, pins);
    }

    /** Refuses a name that fits no pin of any part on offer. */
    public static void check(List<String> pins, Catalog catalog) {
        Set<String> known = new LinkedHashSet<>(GROUPS);
        for (Description part : Stream.concat(
                        catalog.models().stream().map(ChipModel::description), Stream.of(SyncPins.DESCRIPTION))
                .toList()) {
            for (String pin : Wires.of(part.pins(), List.of()).names()) {
                known.addAll(List.of(part.name(), pin, part.name() + "." + pin));
            }
        }
        for (String name : pins) {
            if (known.stream().noneMatch(name.strip()::equalsIgnoreCase)) {
                throw Names.misspelt("pin", name, known);
            }
        }
    }

    /** Keeps its edges in a scratch file from now on, so that any span fits. Its waveform then has no transfers. */
    public void spoolTo(FileChannel file) {
        recorder.spoolTo(file);
    }

    /** What it has recorded, with a lab's findings. A timing rule that is broken within the span is told at an edge there. */
    public Waveform waveform(List<Finding> findings) {
        checkers.forEach(checker -> checker.drain().broken().forEach(found::add));
        List<Finding> own = found.list();
        Stream<Finding> others = findings.stream()
                .filter(finding -> own.stream().noneMatch(near -> near.rule().equals(finding.rule())));
        return recorder.waveform(Stream.concat(own.stream(), others).toList());
    }

    /** The board has been powered, and its first field begins. */
    void powered(long picos, TimingGenerator timing) {
        if (pixelsFromPicos == Long.MAX_VALUE) {
            pixelsFromPicos = picos;
            toPicos = picos + timing.picos(FIRST_LINES);
            recorder.endAt(toPicos);
        }
    }

    /** The probe as the board sees it. */
    PinWatcher watcher() {
        return watcher;
    }

    /** Clips on to a chip, with or without its sampling pins. */
    private PinWatcher.Contact touch(Description chip, Wires wires, boolean sampling, TimingChecker checker) {
        checkers.add(checker);
        List<Pin> pins = chip.pins().stream()
                .filter(pin ->
                        sampling || (pin.role() != Pin.Role.BLACK_SAMPLE && pin.role() != Pin.Role.SIGNAL_SAMPLE))
                .filter(pin -> group(pin.role())
                        .filter(group -> wants(group, chip.name(), pin.name()))
                        .isPresent())
                .toList();
        long wanted = wires.mask(pins);
        long fast = wires.mask(
                pins.stream().filter(pin -> PinLevel.FAST.contains(pin.role())).toList());
        return new Contact(
                this, recorder.attach(chip.name(), wires, pin -> (wires.mask(pin) & wanted) != 0), checker, fast);
    }

    /**
     * A probe on one chip.
     *
     * @param checker judges only what lies within the span
     * @param fast those of its pins that change in every pixel period
     */
    private record Contact(Probe probe, PinSink recorder, TimingChecker checker, long fast)
            implements PinWatcher.Contact {
        @Override
        public boolean wantsPixels(long fromPicos, long toPicos) {
            return fast != 0 && toPicos >= probe.pixelsFromPicos && fromPicos <= probe.toPicos;
        }

        @Override
        public void heard(BusRecord transfer, long endPicos, RegisterFile registers) {
            checker.follow(registers, true);
            probe.recorder.add(Transfer.of(transfer.part(), transfer.transaction(), endPicos, transfer.meaning()));
        }

        @Override
        public void levels(long picos, long high, long known) {
            long shown = picos < probe.pixelsFromPicos ? ~fast : -1;
            recorder.levels(picos, high & shown, known & shown);
            if (picos >= probe.fromPicos && picos <= probe.toPicos) {
                checker.levels(picos, high & shown, known & shown);
            }
        }
    }

    private boolean wants(String group, String part, String pin) {
        return names.isEmpty()
                || Stream.of(group, part, pin, part + "." + pin)
                        .map(Names::fold)
                        .anyMatch(names::contains);
    }

    private static Optional<String> group(Pin.Role role) {
        return switch (role) {
            case SERIAL -> Optional.of("serial");
            case PIXEL_CLOCK, DOUBLE_CLOCK, DATA_CLOCK, BLACK_SAMPLE, SIGNAL_SAMPLE -> Optional.of("clocks");
            case BLACK_CLAMP, INPUT_CLAMP, BLANKING, COMPOSITE_SYNC -> Optional.of("pulses");
            case DATA -> Optional.of("data");
            case MODE -> Optional.of("modes");
            case POWER, ANALOG, OTHER -> Optional.empty();
        };
    }
}
