package org.camlab.media.scene;

import org.camlab.media.picture.Curve;

/** How a video's signal, from 0 to 1, becomes light. In high dynamic range, BT.2408's reference white becomes 1. */
enum Transfer {
    /** Ordinary video is taken like an ordinary picture, so that a clip and a PNG of it agree. */
    SRGB,
    LINEAR,
    GAMMA_22,
    GAMMA_28,
    HLG,
    PQ;

    private static final double HLG_A = 0.17883277;
    private static final double HLG_B = 1 - 4 * HLG_A;
    private static final double HLG_C = 0.5 - HLG_A * StrictMath.log(4 * HLG_A);
    private static final double HLG_WHITE = 0.75;

    private static final double PQ_M1 = 2610.0 / 16_384;
    private static final double PQ_M2 = 2523.0 / 32;
    private static final double PQ_C2 = 2413.0 / 128;
    private static final double PQ_C3 = 2392.0 / 128;
    private static final double PQ_C1 = PQ_C3 - PQ_C2 + 1;
    private static final double PQ_PEAK_NITS = 10_000;
    private static final double WHITE_NITS = 203;

    /** The one that ffprobe names. */
    static Transfer named(String name) {
        return switch (name) {
            case "linear" -> LINEAR;
            case "bt470m", "gamma22" -> GAMMA_22;
            case "bt470bg", "gamma28" -> GAMMA_28;
            case "arib-std-b67" -> HLG;
            case "smpte2084" -> PQ;
            default -> SRGB;
        };
    }

    /** Whether a light brighter than white is cut off at white. */
    boolean clipsAtWhite() {
        return this != HLG && this != PQ;
    }

    double light(double signal) {
        return switch (this) {
            case SRGB -> Curve.SRGB.light(signal);
            case LINEAR -> signal;
            case GAMMA_22 -> StrictMath.pow(signal, 2.2);
            case GAMMA_28 -> StrictMath.pow(signal, 2.8);
            case HLG -> sceneLight(signal) / sceneLight(HLG_WHITE);
            case PQ -> nits(Math.min(1, signal)) / WHITE_NITS;
        };
    }

    /** The inverse of BT.2100's HLG OETF. */
    private static double sceneLight(double signal) {
        return signal <= 0.5 ? signal * signal / 3 : (StrictMath.exp((signal - HLG_C) / HLG_A) + HLG_B) / 12;
    }

    /** BT.2100's PQ EOTF. */
    private static double nits(double signal) {
        double root = StrictMath.pow(signal, 1 / PQ_M2);
        return PQ_PEAK_NITS * StrictMath.pow(Math.max(0, root - PQ_C1) / (PQ_C2 - PQ_C3 * root), 1 / PQ_M1);
    }
}
