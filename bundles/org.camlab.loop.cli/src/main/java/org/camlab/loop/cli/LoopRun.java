package org.camlab.loop.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.camlab.board.api.MountedPart;
import org.camlab.bus.api.Finding;
import org.camlab.cli.Console;
import org.camlab.cli.LabOptions;
import org.camlab.cli.Recording;
import org.camlab.cli.Session;
import org.camlab.io.InputException;
import org.camlab.io.OutputSet;
import org.camlab.loop.Loop;
import org.camlab.loop.Programs;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;

/** One run of a lab with another program in the loop, from power on to the taps and the exit status. */
final class LoopRun {
    /** Starts the program. */
    interface Launch {
        /** Returns false if the user's work has failed before it could start. */
        boolean start(Loop loop, List<MountedPart> parts);
    }

    private final Session session;
    private final Console console;
    private final LoopOptions options;
    private final Optional<Duration> timeout;

    /** The board's time at which the last simulation began. */
    private OptionalLong originPicos = OptionalLong.empty();

    LoopRun(Session session, LoopOptions options, Optional<Duration> standardTimeout) {
        this.session = session;
        this.options = options;
        console = session.console();
        timeout = options.timeout(standardTimeout);
    }

    /** Every part on offer, as a lab would set it. */
    static List<MountedPart> parts(Setup setup, Catalog catalog) {
        return catalog.models().stream()
                .map(model -> new MountedPart(
                        model, model.description(setup.settings(model.name())), setup.settings(model.name())))
                .toList();
    }

    int run(String lab, List<Path> ownInputs, Launch launch) {
        Catalog catalog = options.lab().catalog(session);
        Setup setup = options.setup(lab, catalog);
        if (options.taps().useStandardOutput()) {
            throw new InputException("the program keeps standard output, so no tap can have it; name a file");
        }
        List<Path> inputs = Stream.concat(ownInputs.stream(), LabOptions.inputs(lab, setup, catalog).stream())
                .toList();
        try (OutputSet outputs = options.taps().outputs(inputs);
                Camera camera = options.taps().powerOn(setup, catalog, session, outputs)) {
            camera.useThreads(options.lab().threads());
            OptionalLong wanted = options.length().frames(camera);
            camera.settle();
            try (Recording recording = options.taps().record(camera, console, outputs);
                    Loop loop = new Loop(console::say, timeout)) {
                if (!launch.start(loop, parts(setup, catalog))) {
                    return Console.FOUND_ERRORS;
                }
                Optional<String> failure = serve(loop, camera, recording, wanted);
                failure.ifPresent(console::say);
                int status = Math.max(
                        options.failOn().report(console, findings(camera)),
                        failure.isPresent() ? Console.FOUND_ERRORS : Console.FINE);
                // A run that has failed before its first frame has said why, and has nothing to write but its pins.
                if (status == Console.FINE || recording.frames() > 0 || !recording.wantsFrames()) {
                    recording.commit();
                }
                return status;
            }
        }
    }

    /** Serves the program's clients until it ends, and films. Returns how the program has failed, if it has. */
    private Optional<String> serve(Loop loop, Camera camera, Recording recording, OptionalLong wanted) {
        Programs programs = new Programs(camera::connect, picos -> camera.advance(picos, field -> {}), console::say);
        for (Optional<Loop.Client> client = loop.next(programs::idle);
                client.isPresent();
                client = loop.next(programs::idle)) {
            if (client.get() instanceof Loop.Request request) {
                programs.serve(request);
            } else if (!simulate((Loop.Simulation) client.get(), programs, camera, recording, wanted)) {
                return Optional.empty();
            }
        }
        if (originPicos.isEmpty()) {
            programs.release()
                    .ifPresentOrElse(
                            camera::disconnect,
                            () -> console.say(
                                    "the program never used the lab; it must open /dev/i2c-$CAMLAB_I2C_BUS or /dev/spidev$CAMLAB_SPI_BUS.0 through the shared C library, or run a design with the lab's models in it"));
            if (!recording.interrupted()) {
                camera.settle();
            }
            camera.finishFrame();
            recording.film(wanted.orElseGet(recording::standardFrames));
        }
        return loop.failure();
    }

    /** Films while a simulation runs, and tells whether it has come to its own end. */
    private boolean simulate(
            Loop.Simulation simulation, Programs programs, Camera camera, Recording recording, OptionalLong wanted) {
        programs.release().ifPresent(camera::disconnect);
        camera.finishFrame();
        originPicos = OptionalLong.of(camera.picos());
        camera.connect(simulation.driver());
        camera.endFilmWithDrivers(true);
        recording.film(wanted.orElse(Recording.ALL));
        // A video may end before the simulation does.
        while (wanted.isEmpty() && !recording.interrupted() && camera.drivers().contains(simulation.driver())) {
            camera.step(1);
        }
        boolean ended = !camera.drivers().contains(simulation.driver());
        camera.disconnect(simulation.driver());
        camera.endFilmWithDrivers(false);
        if (ended && !simulation.paces()) {
            // The last of what it has sent shows only in a frame that begins after its end.
            recording.film(wanted.orElse(recording.frames() + 1));
        }
        return ended;
    }

    /** The findings, in a simulation's own time if there has been one. */
    private List<Finding> findings(Camera camera) {
        long origin = originPicos.orElse(0);
        return camera.findings().list().stream()
                .map(found -> new Finding(
                        found.rule(), Math.max(0, found.picos() - origin), found.seen(), found.limit(), found.count()))
                .toList();
    }
}
