package org.camlab.pipeline.internal.board;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.camlab.chip.api.ExposureRequest;
import org.camlab.chip.api.State;
import org.camlab.pipeline.internal.time.LabClock;

/** The shutter time and the gain for the next two fields. What is measured in field n is used in field n + 2. */
final class ExposureLoop {
    private static final int ESTIMATES = 12;

    /** What one field is taken with. */
    record Control(double shutterSeconds, ExposureRequest request) {}

    private final Control[] queue = new Control[LabClock.FIELDS_IN_FLIGHT];
    private Shutter shutter;
    private boolean steady;

    /** Starts with the shutter open. */
    ExposureLoop(Shutter shutter) {
        this.shutter = shutter;
        Arrays.fill(queue, new Control(shutter.limited(Double.MAX_VALUE), shutter.ownRequest()));
    }

    Shutter shutter() {
        return shutter;
    }

    Control control(long field) {
        return queue[LabClock.place(field)];
    }

    /** Takes a changed lab, whose settings act on the very next field. */
    void update(Shutter newShutter, ExposureRequest request, boolean newRequest) {
        shutter = newShutter;
        for (int i = 0; i < queue.length; i++) {
            queue[i] =
                    new Control(shutter.limited(queue[i].shutterSeconds()), newRequest ? request : queue[i].request());
        }
        steady = false;
    }

    /** Finds the shutter time at power on, from the mean output that each time gives, so that settling is short. */
    void preset(DoubleUnaryOperator meanVolts) {
        ExposureRequest request = queue[0].request();
        double seconds = queue[0].shutterSeconds();
        double before = Double.NaN;
        for (int i = 0; shutter.automatic() && i < ESTIMATES && seconds != before; i++) {
            before = seconds;
            seconds = shutter.estimate(seconds, meanVolts.applyAsDouble(seconds), request);
        }
        Arrays.fill(queue, new Control(seconds, request));
    }

    /** Takes what was measured in a field, allowing for the change that is already under way. */
    void measured(long field, double meanVolts, ExposureRequest request) {
        Control used = control(field);
        Control coming = control(field + 1);
        double expected = meanVolts * coming.shutterSeconds() / used.shutterSeconds();
        double seconds = shutter.next(coming.shutterSeconds(), expected, request);
        steady = seconds == used.shutterSeconds()
                && seconds == coming.shutterSeconds()
                && request.gain() == used.request().gain()
                && request.gain() == coming.request().gain();
        queue[LabClock.place(field)] = new Control(seconds, request);
    }

    /** Whether the last field changed nothing, and nothing is under way. */
    boolean settled() {
        return steady;
    }

    void keepState(State state) {
        steady = state.keep("steady", steady);
        Arrays.setAll(queue, place -> {
            State kept = state.block(Integer.toString(place));
            ExposureRequest request = queue[place].request();
            return new Control(
                    kept.keep("shutterSeconds", queue[place].shutterSeconds()),
                    new ExposureRequest(
                            kept.keep("gain", request.gain()),
                            kept.keep("atMinimumGain", request.atMinimumGain()),
                            kept.keep("targetVolts", request.targetVolts()),
                            kept.keep("window", request.window())));
        });
    }
}
