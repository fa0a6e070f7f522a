package org.camlab.chip.cxd3152;

import org.camlab.chip.api.State;

/**
 * A place on the gain ladder.
 *
 * @param agc the gain DAC's code
 * @param dgc the digital gain, in 32nds
 */
record Gain(int agc, int dgc) {
    double fullScalesPerVolt() {
        return Agc.fullScalesPerVolt(agc) * digital();
    }

    double digital() {
        return (double) dgc / Dgc.UNITY;
    }

    /** Compares without the method handles that a record's own {@code equals} would link at start-up. */
    boolean sameAs(Gain other) {
        return agc == other.agc && dgc == other.dgc;
    }

    Gain kept(State state) {
        return new Gain(state.keep("agc", agc), state.keep("dgc", dgc));
    }
}
