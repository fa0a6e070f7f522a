package org.camlab.shell;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.camlab.bus.api.Finding;
import org.camlab.cli.Console;
import org.camlab.cli.LabOptions;
import org.camlab.cli.Session;
import org.camlab.io.InputException;
import org.camlab.lab.FolderWatch;
import org.camlab.lab.Labs;
import org.camlab.lab.LiveLab;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;

/** The live lab of a shell, with the file that it came from and the findings that have been told. */
final class Bench implements AutoCloseable {
    private final Session session;
    private final LabOptions options;
    private final LiveLab live;
    private final Set<String> told = new HashSet<>();
    private final AtomicInteger status = new AtomicInteger(Console.FINE);
    private Optional<FolderWatch> watch = Optional.empty();
    private List<Path> script = List.of();
    private String lab;
    private Function<Catalog, Setup> reader;

    Bench(Session session, String lab, Setup setup, LabOptions options) {
        this.session = session;
        this.lab = lab;
        this.options = options;
        reader = catalog -> options.setup(lab, catalog);
        live = new LiveLab(setup, session.chips(), session.scenes());
        live.listen(new LiveLab.Listener() {
            @Override
            public void changed(Camera camera) {
                tell(camera.findings().list());
            }

            @Override
            public void failed(InputException problem) {
                session.console().say(problem.getMessage());
            }
        });
        reportFindings();
    }

    LiveLab live() {
        return live;
    }

    Console console() {
        return session.console();
    }

    int threads() {
        return options.threads();
    }

    /** Does something with the camera between two fields, and waits for it. */
    void run(Consumer<Camera> action) {
        live.call(camera -> {
            action.accept(camera);
            return true;
        });
    }

    /** Replaces the lab. The command line's options were for the first one, and do not apply. */
    void load(String name) {
        live.call(camera -> live.load(camera, Labs.load(name, camera.catalog())));
        lab = name;
        reader = catalog -> Labs.load(name, catalog);
        watch(watch.isPresent() && Labs.file(name).isPresent());
    }

    void watch(boolean on) {
        watch.ifPresent(FolderWatch::close);
        watch = Optional.empty();
        if (on) {
            Path file = Labs.file(lab)
                    .orElseThrow(() -> new InputException(
                            lab + " is built in, so there is no file to watch; make one with: camlab labs " + lab
                                    + " > my.lab.toml"));
            watch = Optional.of(live.watch(file, reader));
        }
    }

    List<Path> inputs(Camera camera) {
        List<Path> inputs = new ArrayList<>(script);
        inputs.addAll(LabOptions.inputs(lab, camera.setup(), camera.catalog()));
        return inputs;
    }

    /** Names the file that the commands come from, which none of them may replace. */
    void readsFrom(Path file) {
        script = List.of(file);
    }

    /** The lab's own file may be saved over, and so this is the one input that {@code save lab} must be told of. */
    List<Path> script() {
        return script;
    }

    /** Tells the findings that are new, and returns the exit status that all of them so far call for. */
    int reportFindings() {
        run(camera -> {});
        return status.get();
    }

    /** Forgets the findings, so that a script can provoke one and still succeed. */
    void clearFindings() {
        run(camera -> {
            camera.findings().clear();
            told.clear();
            status.set(Console.FINE);
        });
    }

    @Override
    public void close() {
        watch(false);
        live.close();
    }

    /** A part that goes or comes back is news each time; any other repeat is only counted. */
    private void tell(List<Finding> findings) {
        List<Finding> fresh = findings.stream()
                .filter(finding -> told.add(finding.rule().name()
                        + finding.picos()
                        + finding.seen()
                        + (finding.rule().name().startsWith("board.part-") ? finding.count() : 0)))
                .toList();
        status.accumulateAndGet(session.console().report(fresh), Math::max);
    }
}
