package org.camlab.chip.api;

import org.camlab.bus.api.Time;

/** A video input's clamp. It holds the most negative level that it has seen, and forgets it in one to two hold times. */
public final class SyncTipClamp {
    /** How long a tip is held. Each chip that has such a clamp lists this setting. */
    public static final Setting.Real HOLD_US = Setting.real(
            "tip_hold_us", 1000, 1, 1_000_000, "How long the sync-tip clamp holds the most negative input level");

    private float earlierVolts = Float.POSITIVE_INFINITY;
    private float recentVolts = Float.POSITIVE_INFINITY;
    private long clocks;

    /** The level that is being held; 0 before the first sample. */
    public double tipVolts() {
        float tip = Math.min(earlierVolts, recentVolts);
        return Float.isFinite(tip) ? tip : 0;
    }

    /** Follows a run, and takes the amplified tip off each of its levels. */
    public void subtract(SampleRun run, double holdUs, double lsbPerVolt, float[] levels) {
        long holdClocks = Math.round(
                holdUs * Time.MICROSECOND / Time.NANOSECOND / run.sampling().periodNanos());
        float scale = (float) lsbPerVolt;
        for (int i = run.from(); i < run.to(); i++) {
            recentVolts = Math.min(recentVolts, run.volts(i));
            levels[i] -= Math.min(earlierVolts, recentVolts) * scale;
            if (++clocks >= holdClocks) {
                earlierVolts = recentVolts;
                recentVolts = Float.POSITIVE_INFINITY;
                clocks = 0;
            }
        }
    }

    /** Saves or restores what it remembers. */
    public void keepState(State state) {
        earlierVolts = state.keep("earlierVolts", earlierVolts);
        recentVolts = state.keep("recentVolts", recentVolts);
        clocks = state.keep("clocks", clocks);
    }
}
