package org.camlab.chip.api;

import org.camlab.bus.api.PeriodicPin;

/**
 * What correlated double sampling takes from the sensor's waveform. The waveform's shape is assumed. As shares of the
 * pixel period: the reset pulse feeds through until 0.1 and has died away at 0.2, the reset level stands until 0.5, and
 * the signal has arrived at 0.65 and stands until the end.
 *
 * @param signalShare how much of the signal is in the difference of the two samples: 1 with sound timing
 * @param offsetVolts the reset pulse's feed-through in that difference: 0 with sound timing
 * @param resetShare how much of the reset noise is left in it: 0 with sound timing
 */
public record Cds(double signalShare, double offsetVolts, double resetShare) {
    private static final double RESET_ENDS = 0.1;
    private static final double RESET_SETTLED = 0.2;
    private static final double SIGNAL_BEGINS = 0.5;
    private static final double SIGNAL_SETTLED = 0.65;
    private static final double FEEDTHROUGH_VOLTS = 0.3;

    /** The result of holding each sample at the end of its pulse. A pulse that is too short takes only a share of it. */
    public static Cds of(Sampling sampling, boolean activeHigh) {
        double black = phase(sampling.black().trailingNanos(activeHigh), sampling);
        double signal = phase(sampling.signal().trailingNanos(activeHigh), sampling);
        double unsettled = ramp(signal, RESET_ENDS, RESET_SETTLED) - ramp(black, RESET_ENDS, RESET_SETTLED);
        return new Cds(
                (ramp(signal, SIGNAL_BEGINS, SIGNAL_SETTLED) - ramp(black, SIGNAL_BEGINS, SIGNAL_SETTLED))
                        * acquired(sampling.black(), sampling, activeHigh)
                        * acquired(sampling.signal(), sampling, activeHigh),
                unsettled * FEEDTHROUGH_VOLTS,
                Math.abs(unsettled));
    }

    private static double acquired(PeriodicPin pulse, Sampling sampling, boolean activeHigh) {
        double activeNanos = sampling.periodNanos()
                * phase(pulse.trailingNanos(activeHigh) - pulse.trailingNanos(!activeHigh), sampling);
        return activeNanos >= sampling.acquireNanos() ? 1 : activeNanos / sampling.acquireNanos();
    }

    private static double phase(double nanos, Sampling sampling) {
        double periods = nanos / sampling.periodNanos();
        return periods - Math.floor(periods);
    }

    private static double ramp(double phase, double begins, double ends) {
        return Math.max(0, Math.min(1, (phase - begins) / (ends - begins)));
    }
}
