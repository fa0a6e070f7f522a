package org.camlab.chip.ad9806;

import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.State;

/** The clamp at CCDIN. Each CLPDM pulse moves the level that it subtracts towards that of the pixels under the pulse. */
final class InputClamp {
    private double heldVolts;
    private double sumVolts;
    private long samples;

    /** Takes a run under the pulse, as the CDS passes it on. */
    void measure(SampleRun run, double signalShare, double offsetVolts) {
        for (int i = run.from(); i < run.to(); i++) {
            sumVolts += run.volts(i) * signalShare + offsetVolts;
        }
        samples += run.to() - run.from();
    }

    /** The pulse has ended. */
    void update(double share) {
        if (samples > 0) {
            heldVolts += share * (sumVolts / (double) samples - heldVolts);
        }
        sumVolts = 0;
        samples = 0;
    }

    double heldVolts() {
        return heldVolts;
    }

    void keepState(State state) {
        heldVolts = state.keep("heldVolts", heldVolts);
        sumVolts = state.keep("sumVolts", sumVolts);
        samples = state.keep("samples", samples);
    }
}
