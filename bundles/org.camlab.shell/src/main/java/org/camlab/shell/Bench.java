package org.camlab.shell;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.Function;
import org.camlab.bus.api.Finding;
import org.camlab.cli.Console;
import org.camlab.cli.FailOnOption;
import org.camlab.cli.LabOptions;
import org.camlab.io.InputException;
import org.camlab.lab.BuiltInLab;
import org.camlab.lab.LiveLab;
import org.camlab.lab.edit.OpenLab;
import org.camlab.pipeline.Camera;

/** The lab of a shell, with the findings that have been told and the state of the command in hand. */
final class Bench implements AutoCloseable {
    private final OpenLab lab;
    private final Console console;
    private final int threads;
    private final FailOnOption failOn;
    private final Runnable stopListening;
    private final Set<String> told = new HashSet<>();
    private final AtomicInteger status = new AtomicInteger(Console.FINE);
    private volatile CountDownLatch interruption = new CountDownLatch(1);
    private List<Path> script = List.of();
    private Optional<String> copied = Optional.empty();

    Bench(OpenLab lab, Console console, int threads, FailOnOption failOn) {
        this.failOn = failOn;
        this.lab = lab;
        this.console = console;
        this.threads = threads;
        stopListening = lab.live().listen(new LiveLab.Listener() {
            @Override
            public void changed(Camera camera) {
                tell(camera.findings().list());
            }

            @Override
            public void failed(InputException problem) {
                console.say(problem.getMessage());
            }
        });
        reportFindings();
    }

    OpenLab lab() {
        return lab;
    }

    LiveLab live() {
        return lab.live();
    }

    Console console() {
        return console;
    }

    int threads() {
        return threads;
    }

    /** Does something with the camera between two fields, and waits for it. */
    void run(Consumer<Camera> action) {
        live().call(camera -> {
            action.accept(camera);
            return true;
        });
    }

    /** Like {@link #run}, for a change that the lab's text is to keep. */
    <T> T change(Function<Camera, T> action) {
        return live().call(camera -> lab.change(camera, action));
    }

    /** Writes the lab as it stands. Its changes are then safe, even if the file is not its own. */
    void writeLab(Path file) {
        run(camera -> lab.writeAsItStands(camera, file));
        copied = Optional.of(lab.document().text());
    }

    /** Whether the lab has changes that are in no file. */
    boolean unsaved() {
        return lab.document().modified()
                && !copied.equals(Optional.of(lab.document().text()));
    }

    /** Starts a line of commands, to which an earlier interruption does not apply. */
    void beginLine() {
        interruption = new CountDownLatch(1);
    }

    /** Asks the command in hand to stop. Any thread may call it. */
    void interrupt() {
        interruption.countDown();
    }

    /** Waits for a time, which may be 0, and fails as soon as the command is interrupted. */
    void await(Duration time) {
        try {
            if (interruption.await(time.toMillis(), TimeUnit.MILLISECONDS)) {
                throw new InputException("interrupted");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    List<Path> inputs(Camera camera) {
        List<Path> inputs = new ArrayList<>(script);
        String name = lab.document()
                .file()
                .map(Path::toAbsolutePath)
                .map(Path::toString)
                .orElse(BuiltInLab.standard().name());
        inputs.addAll(LabOptions.inputs(name, camera.setup(), camera.catalog()));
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
        stopListening.run();
    }

    /** A part that goes or comes back is news each time; any other repeat is only counted. */
    private void tell(List<Finding> findings) {
        List<Finding> fresh = findings.stream()
                .filter(finding -> told.add(finding.rule().name()
                        + finding.picos()
                        + finding.seen()
                        + (finding.rule().name().startsWith("board.part-") ? finding.count() : 0)))
                .toList();
        status.accumulateAndGet(failOn.report(console, fresh), Math::max);
    }
}
