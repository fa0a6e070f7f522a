package org.camlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Board;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Socket;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of every command that takes a lab, as a picocli mixin. The command declares the LAB itself. */
public final class LabOptions {
    /** The help for a LAB parameter. */
    public static final String LAB = "A lab file, or a built-in lab (see camlab labs).";

    private static final int MOST_THREADS = 1024;

    @Option(
            names = "--scene",
            paramLabel = "SOURCE",
            description = "A picture, a video, - for Y4M on standard input, or a pattern such as pattern:flat=0.25.")
    private @Nullable String scene;

    @Option(names = "--frontend", paramLabel = "NAME", description = "Short for --set chain.frontend=NAME.")
    private @Nullable String frontEnd;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "Any key of the lab file.")
    private List<String> settings = new ArrayList<>();

    @Option(names = "--seed", paramLabel = "N", description = "What all noise and fixed patterns are drawn from.")
    private @Nullable String seed;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "The most threads to use; the output is the same. Default: one for each core.")
    private @Nullable String threads;

    @Option(
            names = "--ideal",
            description =
                    "No noise, fixed pattern, defects, offsets or converter errors, but for those given with --set.")
    private boolean ideal;

    @Mixin
    private BundleOption bundles = new BundleOption();

    /** For picocli. */
    public LabOptions() {}

    /** The chips on offer, with those of {@code --bundle}. */
    public Catalog catalog(Session session) {
        return bundles.catalog(session);
    }

    /** A lab with these options applied. */
    public Setup setup(String lab, Catalog catalog) {
        return appliedTo(Labs.load(lab, catalog), catalog);
    }

    /** These options applied to a lab that has been read already. */
    public Setup appliedTo(Setup setup, Catalog catalog) {
        return (ideal ? setup.ideal(catalog) : setup).with(catalog, changes());
    }

    /** Applies these options to a lab that goes on from a snapshot. */
    public void applyTo(Camera resumed) {
        if (ideal) {
            throw new InputException(
                    "--ideal would power other chips than those of the snapshot; leave it out, or leave out --resume");
        }
        List<Assignment> changes = changes();
        if (!changes.isEmpty()) {
            resumed.set(changes);
        }
    }

    private List<Assignment> changes() {
        List<Assignment> changes = new ArrayList<>();
        if (scene != null) {
            changes.add(new Assignment(Board.SOURCE.name(), scene));
        }
        if (frontEnd != null) {
            changes.add(new Assignment(Socket.FRONTEND.key(), frontEnd));
        }
        if (seed != null) {
            changes.add(new Assignment(Board.SEED.name(), seed));
        }
        settings.forEach(text -> changes.add(Assignment.parse(text)));
        return changes;
    }

    public int threads() {
        return threads == null
                ? Runtime.getRuntime().availableProcessors()
                : (int) number("--threads", threads, 1, MOST_THREADS);
    }

    /** The files that a lab reads, its own included, which no output may overwrite. */
    public static List<Path> inputs(String lab, Setup setup, Catalog catalog) {
        List<Path> inputs = new ArrayList<>(setup.inputs(catalog));
        Labs.file(lab).ifPresent(inputs::add);
        if (setup.value(Board.SOURCE.name()).orElse("").equals("-")) {
            inputs.add(Path.of("/dev/stdin"));
        }
        return inputs;
    }

    /** An option's value as a whole number in any base. */
    public static long number(String option, String text, long min, long max) {
        try {
            return Numbers.whole(text, min, max);
        } catch (InputException e) {
            throw e.in(option);
        }
    }
}
