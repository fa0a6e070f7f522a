package org.camlab.pipeline.internal.time;

import org.camlab.bus.api.PeriodicPin;

/** Arithmetic on pins that have one pulse in every pixel period. */
public final class Pulses {
    private Pulses() {}

    /** A time as its place in the period. */
    public static double phase(double nanos, double periodNanos) {
        return nanos - Math.floor(nanos / periodNanos) * periodNanos;
    }

    /** Whether the pin's pulse, which is its shorter phase, is the high one. */
    public static boolean activeHigh(PeriodicPin pin, double periodNanos) {
        return phase(pin.fallNanos() - pin.riseNanos(), periodNanos) < periodNanos / 2;
    }

    /** The length of its shorter phase. */
    public static double width(PeriodicPin pin, double periodNanos) {
        double high = phase(pin.fallNanos() - pin.riseNanos(), periodNanos);
        return Math.min(high, periodNanos - high);
    }
}
