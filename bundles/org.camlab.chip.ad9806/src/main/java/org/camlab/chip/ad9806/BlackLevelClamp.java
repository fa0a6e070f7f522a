package org.camlab.chip.ad9806;

import org.camlab.bus.api.FindingSink;
import org.camlab.chip.api.SettlingWatch;
import org.camlab.chip.api.State;
import org.camlab.io.Numbers;

/** The loop after the PGA. Each CLPOB pulse removes a share of the distance from its codes to the clamp level. */
final class BlackLevelClamp {
    private static final int[] LEVELS_LSB = {32, 48, 64, 16};

    private final FindingSink findings;
    private final SettlingWatch settling = new SettlingWatch();
    private long errorSumLsb;
    private long samples;
    private double errorLsb;
    private double correctionLsb;
    private boolean atLimit;

    BlackLevelClamp(FindingSink findings) {
        this.findings = findings;
    }

    /** The level for a value of register E. */
    static int levelLsb(int code) {
        return LEVELS_LSB[code];
    }

    /** Takes codes under the pulse. */
    void measure(int[] codes, int from, int to, int clampLsb) {
        for (int i = from; i < to; i++) {
            errorSumLsb += codes[i] - clampLsb;
        }
        samples += to - from;
    }

    /** The pulse has ended. */
    void update(Parameters parameters, long picos) {
        if (samples == 0) {
            return;
        }
        errorLsb = (double) errorSumLsb / (double) samples;
        errorSumLsb = 0;
        samples = 0;
        double rangeLsb = parameters.blackRangeLsb();
        double wantedLsb = correctionLsb + parameters.blackLoopShare() * errorLsb;
        correctionLsb = Math.max(-rangeLsb, Math.min(rangeLsb, wantedLsb));
        boolean limited = Math.abs(wantedLsb) > rangeLsb;
        if (limited && !atLimit) {
            String range = Numbers.text(rangeLsb) + " LSB";
            findings.report(Rules.BLACK_RANGE, picos, "more than " + range, range + " either way");
        }
        atLimit = limited;
        settling.line(limited ? 0 : errorLsb, true);
    }

    /** Something has moved the black level. */
    void disturb() {
        settling.disturb();
    }

    double correctionLsb() {
        return correctionLsb;
    }

    /** What the last pulse measured, above the clamp level. */
    double errorLsb() {
        return errorLsb;
    }

    boolean settled() {
        return settling.settled();
    }

    void keepState(State state) {
        errorSumLsb = state.keep("errorSumLsb", errorSumLsb);
        samples = state.keep("samples", samples);
        errorLsb = state.keep("errorLsb", errorLsb);
        correctionLsb = state.keep("correctionLsb", correctionLsb);
        atLimit = state.keep("atLimit", atLimit);
        settling.keepState(state.block("settling"));
    }
}
