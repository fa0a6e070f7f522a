package org.camlab.chip.cxd3152;

import java.util.OptionalDouble;
import org.camlab.chip.api.Decibels;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.State;

/** The signal before AGC, as a meter on the IRISOUT pin would average it. */
final class IrisOut {
    static final double GAIN_DB = 9.5;
    static final double BLACK_VOLTS = 2.2;
    static final double SWING_VOLTS = 2.1;

    private static final double GAIN = Decibels.ratio(GAIN_DB);

    /** A mean needs only some of the clocks. A prime keeps them from falling in step with a pattern. */
    private static final int STRIDE = 61;

    private long window = Long.MIN_VALUE;
    private double sumVolts;
    private long count;
    private OptionalDouble lastVolts = OptionalDouble.empty();

    void take(SampleRun run, double signalShare, long windowPicos) {
        long now = Math.floorDiv(run.picos(0), windowPicos);
        if (now != window) {
            lastVolts = count > 0 ? OptionalDouble.of(sumVolts / count) : lastVolts;
            window = now;
            sumVolts = 0;
            count = 0;
        }
        double gain = GAIN * signalShare;
        for (int i = run.from() + Math.floorMod(-run.from(), STRIDE); i < run.to(); i += STRIDE) {
            double swing = run.volts(i) * gain;
            sumVolts += swing < SWING_VOLTS ? swing : SWING_VOLTS;
            count++;
        }
    }

    /** The mean over the last whole averaging time, or so far if there has been none. */
    double volts() {
        return BLACK_VOLTS + lastVolts.orElse(count > 0 ? sumVolts / count : 0);
    }

    void keepState(State state) {
        window = state.keep("window", window);
        sumVolts = state.keep("sumVolts", sumVolts);
        count = state.keep("count", count);
        lastVolts = state.keep("lastVolts", lastVolts);
    }
}
