package org.camlab.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.camlab.bus.api.Time;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.io.OutputSet;
import org.camlab.lab.BuiltInLab;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Board;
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
    private @Nullable String lab;

    @Mixin
    private TapOptions taps = new TapOptions();

    @Mixin
    private LengthOptions length = new LengthOptions();

    @Option(
            names = "--snapshot",
            paramLabel = "FILE",
            description = "The whole state after the last frame, for --resume.")
    private @Nullable Path snapshot;

    @Mixin
    private StartOptions start = new StartOptions();

    @Option(
            names = "--settle",
            paramLabel = "auto|FIELDS",
            description = "Fields before the first frame that is kept. Default: auto, until the loops have settled.")
    private @Nullable String settle;

    @Option(
            names = "--replay",
            paramLabel = "CAPTURE",
            description = "Short for --set replay.capture=CAPTURE: play its transfers into the chips.")
    private @Nullable String replay;

    @Option(names = "--map", paramLabel = "PIN=CHANNEL,...", description = "Short for --set replay.map=...")
    private @Nullable String map;

    @Mixin
    private FailOnOption failOn = new FailOnOption();

    @Mixin
    private FirmwareOptions firmware = new FirmwareOptions();

    @Mixin
    private LabOptions options = new LabOptions();

    RunCommand(Session session) {
        this.session = session;
    }

    @Override
    public Integer call() {
        Catalog catalog = options.catalog(session);
        Optional<Path> resume = start.snapshot(lab);
        return resume.isPresent()
                ? resume(resume.get(), catalog)
                : powerOn(lab == null ? BuiltInLab.standard().name() : lab, catalog);
    }

    private int powerOn(String name, Catalog catalog) {
        Setup setup = start.appliedTo(options.setup(name, catalog), catalog).with(catalog, replayKeys());
        boolean auto = settle == null || settle.equalsIgnoreCase("auto");
        long settling = settle == null || auto ? 0 : LabOptions.number("--settle", settle, 0, MOST);
        try (OutputSet outputs = outputs(LabOptions.inputs(name, setup, catalog));
                Camera camera = taps.powerOn(setup, catalog, session, outputs)) {
            return record(camera, outputs, auto ? camera::settle : () -> camera.settle(settling));
        }
    }

    private int resume(Path file, Catalog catalog) {
        if (settle != null) {
            throw new InputException("--resume goes on with no settling; leave out --settle");
        }
        try (Camera camera = Camera.resume(file, catalog, session.scenes())) {
            options.applyTo(camera);
            camera.set(replayKeys());
            List<Path> inputs = new ArrayList<>(camera.setup().inputs(catalog));
            // A run may move its own snapshot on, but nothing else may replace it.
            if (snapshot == null
                    || !snapshot.toAbsolutePath()
                            .normalize()
                            .equals(file.toAbsolutePath().normalize())) {
                inputs.add(file);
            }
            try (OutputSet outputs = outputs(inputs)) {
                return record(camera, outputs, () -> taps.resumed(camera, outputs));
            }
        }
    }

    /** Films a lab once a last step has made it ready. All that can be refused is refused before that step, which takes time. */
    private int record(Camera camera, OutputSet outputs, Runnable makeReady) {
        camera.useThreads(options.threads());
        OptionalLong wanted = length.frames(camera);
        Optional<FirmwareOptions.Running> running =
                firmware.open(session.console(), outputs, !taps.useStandardOutput());
        Optional<OutputFile> state = Optional.ofNullable(snapshot).map(outputs::create);
        if (state.isPresent() && running.isPresent()) {
            throw new InputException("a snapshot cannot hold running firmware; leave out --snapshot or --firmware");
        }
        makeReady.run();
        try (Recording recording = taps.record(camera, session.console(), outputs)) {
            running.ifPresent(own -> camera.connect(own.driver()));
            recording.film(wanted.orElseGet(
                    () -> running.isPresent() && !camera.scene().moving()
                            ? LengthOptions.framesIn(Time.SECOND, camera)
                            : recording.standardFrames()));
            running.ifPresent(own -> own.finish(camera));
            state.ifPresent(file -> file.fill(camera.snapshot()));
            recording.commit();
        }
        if (!taps.any() && state.isEmpty() && running.isEmpty()) {
            session.console().say("nothing was written; ask for a tap, as with -o picture.png");
        }
        return failOn.report(session.console(), camera.findings().list());
    }

    private OutputSet outputs(List<Path> labInputs) {
        return taps.outputs(
                Stream.concat(labInputs.stream(), firmware.inputs().stream()).toList());
    }

    private List<Assignment> replayKeys() {
        List<Assignment> keys = new ArrayList<>();
        Optional.ofNullable(replay).ifPresent(file -> keys.add(new Assignment(Board.CAPTURE.name(), file)));
        Optional.ofNullable(map).ifPresent(pairs -> keys.add(new Assignment(Board.REPLAY_MAP.name(), pairs)));
        return keys;
    }
}
