package org.camlab.cli;

import java.util.concurrent.Callable;
import org.camlab.io.OutputSet;
import org.camlab.lab.BuiltInLab;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code camlab run}. */
@Command(description = "Simulate a lab and write the taps asked for.", sortOptions = false, footer = TapOptions.FORMATS)
final class RunCommand implements Callable<Integer> {
    private static final long MOST = Integer.MAX_VALUE;

    private final Session session;

    @Parameters(arity = "0..1", paramLabel = "LAB", description = LabOptions.LAB)
    private String lab = BuiltInLab.standard().name();

    @Mixin
    private TapOptions taps = new TapOptions();

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "How many frames to keep. Default: 1, or all of a video.")
    private @Nullable String frames;

    @Option(
            names = "--settle",
            paramLabel = "auto|FIELDS",
            description = "Fields before the first frame that is kept. Default: auto, until the loops have settled.")
    private String settle = "auto";

    @Option(
            names = "--replay",
            paramLabel = "CAPTURE",
            description = "Short for --set replay.capture=CAPTURE: play its transfers into the chips.")
    private @Nullable String replay;

    @Option(names = "--map", paramLabel = "PIN=CHANNEL,...", description = "Short for --set replay.map=...")
    private @Nullable String map;

    @Mixin
    private LabOptions options = new LabOptions();

    RunCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Catalog catalog = options.catalog(session);
        Setup setup = options.setup(lab, catalog);
        setup = replay == null ? setup : setup.with(catalog, "replay.capture", replay);
        setup = map == null ? setup : setup.with(catalog, "replay.map", map);
        long wanted = frames == null ? 0 : LabOptions.number("--frames", frames, 1, MOST);
        long settling = settle.equalsIgnoreCase("auto") ? -1 : LabOptions.number("--settle", settle, 0, MOST);
        int threads = options.threads();
        try (OutputSet outputs = taps.outputs(LabOptions.inputs(lab, setup, catalog));
                Camera camera = taps.powerOn(setup, catalog, session, outputs)) {
            camera.useThreads(threads);
            if (settling < 0) {
                camera.settle();
            } else {
                camera.settle(settling);
            }
            try (Recording recording = taps.record(camera, session.console(), outputs)) {
                recording.film(wanted > 0 ? wanted : recording.standardFrames());
                recording.commit();
            }
            if (!taps.any()) {
                session.console().say("nothing was written; ask for a tap, as with -o picture.png");
            }
            return session.console().report(camera.findings().list());
        }
    }
}
