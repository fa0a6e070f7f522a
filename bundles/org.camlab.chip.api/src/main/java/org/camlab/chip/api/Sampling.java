package org.camlab.chip.api;

import org.camlab.bus.api.PeriodicPin;

/**
 * Where the clock and the two sampling pulses lie in a pixel's period.
 *
 * @param acquireNanos how long a pulse must last to take a whole sample; 0 if any pulse does
 */
public record Sampling(
        double periodNanos, PeriodicPin black, PeriodicPin signal, PeriodicPin clock, double acquireNanos) {
    private static final double BLACK_PHASE = 0.42;
    private static final double SIGNAL_PHASE = 0.84;

    /** Pulses that take a whole sample however short they are. */
    public Sampling(double periodNanos, PeriodicPin black, PeriodicPin signal, PeriodicPin clock) {
        this(periodNanos, black, signal, clock, 0);
    }

    /** Pulses of a quarter period that end on the two plateaus of {@link Cds}, and a clock that rises at 0. */
    public static Sampling standard(double periodNanos) {
        return new Sampling(
                periodNanos,
                PeriodicPin.lowUntil(BLACK_PHASE * periodNanos, periodNanos / 4),
                PeriodicPin.lowUntil(SIGNAL_PHASE * periodNanos, periodNanos / 4),
                new PeriodicPin(0, periodNanos / 2));
    }

    public double clockHz() {
        return 1e9 / periodNanos;
    }
}
