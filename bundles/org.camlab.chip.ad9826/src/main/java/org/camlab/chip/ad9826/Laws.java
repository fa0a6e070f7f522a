package org.camlab.chip.ad9826;

import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.Decibels;

/** What the registers' codes stand for (pages 2, 6 and 18). */
final class Laws {
    static final int BITS = 16;
    static final int CODES = 1 << BITS;

    private static final double TOP_GAIN = 6;
    private static final int TOP_GAIN_CODE = 63;
    private static final double OFFSET_STEP_VOLTS = 0.3 / 255;
    private static final double WIDE_VOLTS = 4;
    private static final double NARROW_VOLTS = 2;
    private static final double LOW_CLAMP_VOLTS = 3;

    /** Crosstalk is printed at two rates, and is taken as a straight line in decibels between them. */
    private static final double SLOW_HZ = 6e6;

    private static final double FAST_HZ = 15e6;
    private static final double SLOW_CROSSTALK_DB = -90;
    private static final double FAST_CROSSTALK_DB = -70;

    private Laws() {}

    static double gain(int code) {
        return TOP_GAIN / (1 + (TOP_GAIN - 1) * (TOP_GAIN_CODE - code) / TOP_GAIN_CODE);
    }

    static double offsetVolts(boolean negative, int magnitude) {
        return (negative ? -magnitude : magnitude) * OFFSET_STEP_VOLTS;
    }

    static double rangeVolts(RegisterFile registers) {
        return registers.isSet(Registers.RANGE) ? WIDE_VOLTS : NARROW_VOLTS;
    }

    /** The largest step from the reference level that the input follows in CDS mode. */
    static double clampVolts(RegisterFile registers) {
        return registers.isSet(Registers.CLAMP) ? WIDE_VOLTS : LOW_CLAMP_VOLTS;
    }

    /** The share of one input's signal that reaches another channel. */
    static double crosstalk(double sampleHz) {
        double share = Math.max(0, Math.min(1, (sampleHz - SLOW_HZ) / (FAST_HZ - SLOW_HZ)));
        return Decibels.ratio(SLOW_CROSSTALK_DB + share * (FAST_CROSSTALK_DB - SLOW_CROSSTALK_DB));
    }
}
