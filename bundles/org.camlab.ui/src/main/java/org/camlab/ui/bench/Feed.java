package org.camlab.ui.bench;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import org.camlab.io.InputException;
import org.camlab.lab.LiveLab;
import org.camlab.lab.edit.LabDocument;
import org.camlab.lab.edit.OpenLab;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.FieldView;

/** Listens to one live lab, on its thread, and posts copies of what it does. */
final class Feed implements LiveLab.Listener {
    private static final long STATE_PERIOD_NANOS = 200_000_000;
    private static final int TRENDS_KEPT = 600;

    private final OpenLab lab;
    private final Bench bench;
    private final Sampler sampler = new Sampler();
    private final Deque<Trend> trends = new ArrayDeque<>();
    private List<Assignment> sampled = List.of();
    private long statedNanos = System.nanoTime();

    private Optional<Shot> last = Optional.empty();
    private Optional<Runnable> listening = Optional.empty();

    Feed(OpenLab lab, Bench bench) {
        this.lab = lab;
        this.bench = bench;
    }

    synchronized void start() {
        listening = Optional.of(lab.live().listen(this));
        last.ifPresent(bench.shots()::post);
        askForState();
    }

    /** Once this has returned, nothing more is posted. */
    synchronized void stop() {
        listening.ifPresent(Runnable::run);
        listening = Optional.empty();
    }

    @Override
    public void field(Camera camera, FieldView field) {
        List<Assignment> keys = camera.setup().assignments();
        if (!keys.equals(sampled)) {
            sampled = keys;
            sampler.forgetLevels();
        }
        Shot shot = sampler.take(field);
        if (trends.size() == TRENDS_KEPT) {
            trends.removeFirst();
        }
        trends.addLast(Trend.of(camera, field, shot.trace(Stage.RAW, field.parity())));
        post(shot);
        if (System.nanoTime() - statedNanos >= STATE_PERIOD_NANOS) {
            state(camera);
        }
    }

    @Override
    public void changed(Camera camera) {
        state(camera);
    }

    @Override
    public void failed(InputException problem) {
        bench.problems().post(problem.getMessage());
        // The lab may have stopped.
        askForState();
    }

    /** Any request brings a new state, and one that fails does not come back here. */
    private void askForState() {
        var unused = lab.live().submit(Camera::field);
    }

    private synchronized void post(Shot shot) {
        last = Optional.of(shot);
        listening.ifPresent(any -> bench.shots().post(shot));
    }

    private synchronized void post(LabState state) {
        if (listening.isPresent()) {
            bench.states().post(state);
            if (!bench.titles().latest().equals(Optional.of(state.name()))) {
                bench.titles().post(state.name());
            }
        }
    }

    private void state(Camera camera) {
        statedNanos = System.nanoTime();
        LabDocument document = lab.document();
        post(LabState.of((document.modified() ? "*" : "") + document.name(), lab.live(), camera, trends));
    }
}
