package org.camlab.pipeline.internal.run;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.camlab.pipeline.internal.board.Assembly;
import org.camlab.pipeline.internal.board.FieldInHand;
import org.camlab.pipeline.internal.time.LabClock;
import org.jspecify.annotations.Nullable;

/**
 * Simulates whole fields on as many threads as can be in flight, which take them in turn. Each half of a field waits for the
 * same half of the field before, so the chips see what they would on one thread. A field's data stays in one core's cache. A
 * lane that is waiting helps the {@link Crew}, or draws its field's noise, which evens out the load.
 */
final class FieldLanes {
    /** The two halves of a field, which any lane may be given. */
    interface Halves {
        /** Empty, with nothing done, if the run is to end here. */
        Optional<FieldInHand> analog(LabClock clock);

        void digital(FieldInHand field);
    }

    private final Assembly parts;
    private final LabClock start;
    private final Crew crew;
    private final Halves halves;
    private final int lanes;

    /** How many fields are to be simulated. It falls when the scene ends or something throws. */
    private final AtomicLong limit;

    private volatile long analogDone;
    private volatile long digitalDone;
    private volatile @Nullable Throwable failure;

    FieldLanes(Assembly parts, LabClock start, long fields, int lanes, Crew crew, Halves halves) {
        this.parts = parts;
        this.start = start;
        this.lanes = lanes;
        this.crew = crew;
        this.halves = halves;
        limit = new AtomicLong(fields);
    }

    /** Simulates the fields, and tells whether the scene lasted for all of them. */
    boolean run() {
        long fields = limit.get();
        AtomicInteger running = new AtomicInteger(lanes - 1);
        crew.setLanes(lanes);
        for (int lane = 1; lane < lanes; lane++) {
            int own = lane;
            Thread thread = new Thread(
                    () -> {
                        runLane(own);
                        running.decrementAndGet();
                        crew.wake();
                    },
                    "camlab lane");
            thread.setDaemon(true);
            thread.start();
        }
        runLane(0);
        crew.helpUntil(() -> running.get() == 0);
        crew.setLanes(1);
        Crew.rethrow(failure);
        return digitalDone == fields;
    }

    private void runLane(int lane) {
        LabClock clock = after(start, lane);
        for (long index = lane; index < limit.get(); index += lanes) {
            try {
                runField(index, clock);
            } catch (RuntimeException | Error e) {
                failure = e;
                stopAt(index);
            }
            clock = after(clock, lanes);
        }
    }

    private void runField(long index, LabClock clock) {
        if (lanes > 1) {
            parts.frontEnd().noise().drawAhead(clock.field(), () -> {
                while (crew.help()) {
                    // The field before holds this one up, so its work comes first.
                }
                return analogDone < index;
            });
            crew.helpUntil(() -> analogDone == index || index >= limit.get());
        }
        Optional<FieldInHand> field = index < limit.get() ? halves.analog(clock) : Optional.empty();
        if (field.isEmpty()) {
            stopAt(index);
            return;
        }
        analogDone = index + 1;
        crew.wake();
        crew.helpUntil(() -> digitalDone == index || index >= limit.get());
        if (index < limit.get()) {
            halves.digital(field.get());
            digitalDone = index + 1;
            crew.wake();
        }
    }

    private LabClock after(LabClock clock, int fields) {
        LabClock next = clock;
        for (int i = 0; i < fields; i++) {
            next = next.next(parts.timing());
        }
        return next;
    }

    private void stopAt(long index) {
        limit.accumulateAndGet(index, Math::min);
        crew.wake();
    }
}
