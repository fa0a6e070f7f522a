package org.camlab.cli;

import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.camlab.bus.api.Time;
import org.camlab.capture.Units;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.Numbers;
import org.camlab.io.OutputFile;
import org.camlab.io.OutputSet;
import org.camlab.pipeline.Board;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Probe;
import org.camlab.pipeline.SceneOpener;
import org.camlab.pipeline.Setup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that write the pins as a VCD file, as a picocli mixin. */
final class VcdOptions {
    private static final String RANGE = "..";

    @Option(
            names = "--vcd",
            paramLabel = "FILE",
            description = "The pins, by default during power on and the first lines.")
    private @Nullable String target;

    @Option(
            names = "--vcd-pins",
            paramLabel = "NAME",
            split = ",",
            description = "Only these: pins, parts, or serial, clocks, pulses, data, modes.")
    private List<String> pins = new ArrayList<>();

    @Option(
            names = "--vcd-span",
            paramLabel = "FROM..TO",
            description =
                    "Times since power on, such as 0..20ms; all for the whole run; or lines of the first kept frame, such as lines:20..22.")
    private @Nullable String span;

    @Option(
            names = "--vcd-step",
            paramLabel = "TIME",
            description = "Edges are rounded to this. Default: 1ns; 1ps keeps them exact.")
    private String step = "1ns";

    private Optional<Probe> probe = Optional.empty();
    private Optional<Function<Camera, Probe>> later = Optional.empty();
    private Optional<OutputFile> file = Optional.empty();
    private Optional<FileChannel> spool = Optional.empty();
    private long stepPicos;

    /** The file that was asked for, if one was. */
    Optional<String> target() {
        if (target == null && (span != null || !pins.isEmpty())) {
            throw new InputException("--vcd-pins and --vcd-span need a file; add --vcd FILE");
        }
        return Optional.ofNullable(target);
    }

    /** Powers a lab on, at the pin level if a file was asked for. */
    Camera powerOn(Setup setup, Catalog catalog, Session session, OutputSet outputs) {
        SceneOpener scenes = session.scenes();
        if (target().isEmpty()) {
            return Camera.powerOn(setup, catalog, scenes);
        }
        open(catalog, outputs);
        Setup wired = setup.with(catalog, Board.LEVEL.name(), "pin");
        return probe.isPresent()
                ? Camera.powerOn(wired, catalog, scenes, probe.get())
                : Camera.powerOn(wired, catalog, scenes);
    }

    /** Prepares for a lab that goes on from a snapshot, whose power on is past. */
    void resumed(Catalog catalog, OutputSet outputs) {
        if (target().isPresent()) {
            open(catalog, outputs);
            if (probe.isPresent()) {
                throw new InputException(
                        "--vcd cannot show what came before a snapshot; name lines of the first frame, as in --vcd-span lines:20..22");
            }
        }
    }

    private void open(Catalog catalog, OutputSet outputs) {
        plan(catalog);
        if ("-".equals(target)) {
            outputs.claimStandardOutput();
        } else {
            file = target().map(name -> outputs.create(Path.of(name)));
        }
        spool = Optional.of(outputs.openScratch(file));
        probe.ifPresent(this::spooled);
    }

    /** The first frame that is kept comes next. */
    Optional<VcdOutput> settled(Camera camera) {
        return probe.or(() -> later.map(attach -> attach.apply(camera)).map(this::spooled))
                .map(attached -> new VcdOutput(attached, pins, stepPicos, file));
    }

    /** The header of a VCD file depends on all its edges, so they wait on the disk until the run ends. */
    private Probe spooled(Probe attached) {
        spool.ifPresent(attached::spoolTo);
        return attached;
    }

    private void plan(Catalog catalog) {
        String option = "--vcd-pins";
        try {
            Probe.check(pins, catalog);
            option = "--vcd-step";
            stepPicos = Units.picos(step);
            if (stepPicos < 1 || stepPicos > Time.MILLISECOND) {
                throw new InputException(step + " is out of range; use 1ps to 1ms");
            }
            option = "--vcd-span";
            planSpan(span == null ? "" : Names.fold(span));
        } catch (InputException e) {
            throw e.in(option);
        }
    }

    private void planSpan(String text) {
        int dots = text.indexOf(RANGE);
        if (text.isEmpty() || text.equals("all")) {
            probe = Optional.of(text.isEmpty() ? Probe.powerOn(pins) : Probe.between(0, Long.MAX_VALUE, pins));
        } else if (dots < 0) {
            throw new InputException(
                    InputException.quote(text) + " is no span; write it like 0..20ms, lines:20..22 or all");
        } else if (text.startsWith("lines:")) {
            int first = (int) Numbers.whole(text.substring("lines:".length(), dots), 0, Integer.MAX_VALUE - 1);
            int last = (int) Numbers.whole(text.substring(dots + RANGE.length()), first, Integer.MAX_VALUE - 1);
            later = Optional.of(camera -> camera.probeLines(first, last + 1 - first, pins));
        } else {
            long from = Units.picos(text.substring(0, dots));
            long to = Units.picos(text.substring(dots + RANGE.length()));
            if (from < 0 || to <= from) {
                throw new InputException(
                        InputException.quote(text) + " must begin at 0 or later, and end after it begins");
            }
            probe = Optional.of(Probe.between(from, to, pins));
        }
    }
}
