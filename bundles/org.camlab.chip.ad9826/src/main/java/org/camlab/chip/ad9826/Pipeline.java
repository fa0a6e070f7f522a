package org.camlab.chip.ad9826;

import org.camlab.chip.api.DelayLine;
import org.camlab.chip.api.Sampling;
import org.camlab.chip.api.State;

/**
 * The converter's latency. It samples as ADCCLK falls, and the high byte follows the third rise after that. So a sample
 * that is taken while ADCCLK is low waits for one rise more than one that is taken while it is high.
 */
final class Pipeline {
    private static final int CLOCKS = 3;

    private final DelayLine line = new DelayLine(CLOCKS);
    private boolean waits;
    private int last;

    /** The rises from the one before a sample to the one after which it comes out. */
    int clocks() {
        return CLOCKS + (waits ? 1 : 0);
    }

    void pass(Sampling sampling, int[] codes, int from, int to) {
        waits = sinceRise(sampling, sampling.signal().fallNanos())
                > sinceRise(sampling, sampling.clock().fallNanos());
        line.pass(codes, from, to);
        if (to > from) {
            int leaving = codes[to - 1];
            if (waits) {
                System.arraycopy(codes, from, codes, from + 1, to - from - 1);
                codes[from] = last;
            }
            last = leaving;
        }
    }

    void keepState(State state) {
        waits = state.keep("waits", waits);
        last = state.keep("last", last);
        line.keepState(state);
    }

    /** A time as a share of the period since the clock's rise. A pulse that ends with the rise ends before it. */
    private static double sinceRise(Sampling sampling, double nanos) {
        double periods = (nanos - sampling.clock().riseNanos()) / sampling.periodNanos() - 1e-9;
        return periods - Math.floor(periods);
    }
}
