package org.camlab.chip.hd49338;

import java.util.Arrays;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.SettlingWatch;
import org.camlab.chip.api.State;

/**
 * The DC offset feedback. It averages eight codes after OBP and charges C3 by their distance from the clamp level. C3
 * acts before the PGA, so what it holds stays right when the gain changes.
 */
final class BlackLoop {
    private static final int LOWEST_CLAMP_LSB = 56;
    private static final int CLAMP_STEP_LSB = 8;
    private static final int FIRST_CLOCK = 5;
    private static final int END_CLOCK = 13;
    /** 0.078 for a clock in MHz and C3 in uF. */
    private static final double GAIN_HZ_UF = 0.078e6;

    private static final int LOWEST_LEAD_IN_FACTOR = 4;
    private static final double LEAD_IN_ERROR_LSB = 64;
    private static final int AVERAGED_LINES = 4;
    private static final double UNSTABLE_GAIN = 2;
    /** The lag of a running mean of n lines brings the limit down to 2 n sin^2(pi / 2n). */
    private static final double AVERAGED_UNSTABLE_GAIN = 1.1716;

    private static final double RANGE_VOLTS = 0.1;
    private static final int RECOVERY_LINES = 50;

    private final FindingSink findings;
    private final SettlingWatch settling = new SettlingWatch();
    private final double[] errorsLsb = new double[AVERAGED_LINES];

    private int clampLsb;
    private double c3Uf;
    private int leadInFactor;
    private int holdLines;
    private boolean averaged;
    private double unstableGain;

    private int clock = END_CLOCK;
    private int sum;
    private int newest;
    private int leadInLeft;
    private int recoveryLeft;
    private double correctionVolts;
    private boolean atLimit;

    BlackLoop(FindingSink findings) {
        this.findings = findings;
    }

    static int clampLsb(int code) {
        return LOWEST_CLAMP_LSB + CLAMP_STEP_LSB * code;
    }

    static double gainPerLine(double clockHz, double c3Uf) {
        return GAIN_HZ_UF / (clockHz * c3Uf);
    }

    static int leadInFactor(RegisterFile registers) {
        return LOWEST_LEAD_IN_FACTOR << registers.get(Registers.HGAIN_NSEL);
    }

    /** The gain per line from which the loop oscillates. Only findings and {@link #settled} go by it. */
    static double unstableGain(RegisterFile registers) {
        return registers.isSet(Registers.AVE_4H) ? AVERAGED_UNSTABLE_GAIN : UNSTABLE_GAIN;
    }

    void configure(RegisterFile registers, Parameters parameters) {
        clampLsb = clampLsb(registers.get(Registers.CLAMP));
        c3Uf = parameters.c3Uf();
        leadInFactor = leadInFactor(registers);
        holdLines = 1 << registers.get(Registers.HGSTOP_HSEL);
        averaged = registers.isSet(Registers.AVE_4H);
        unstableGain = unstableGain(registers);
    }

    /** OBP's leading edge. */
    void start() {
        clock = 0;
        sum = 0;
    }

    /** Drops a measurement that is under way. */
    void stop() {
        clock = END_CLOCK;
    }

    /** The gain has changed. */
    void leadIn() {
        leadInLeft = holdLines;
        settling.disturb();
    }

    /** Something other than the gain has moved the black level. */
    void disturb() {
        settling.disturb();
    }

    /** A reset or sleep empties C3. */
    void discharge() {
        stop();
        correctionVolts = 0;
        leadInLeft = 0;
        Arrays.fill(errorsLsb, 0);
        settling.disturb();
    }

    void leaveStandby() {
        recoveryLeft = RECOVERY_LINES;
        settling.disturb();
    }

    /** The index, in a stretch of clocks, at which the correction next changes; its end if it does not. */
    int steadyUntil(int from, int to) {
        return clock < END_CLOCK ? Math.min(to, from + END_CLOCK - clock) : to;
    }

    /** Takes a run's codes, which end no later than {@link #steadyUntil}. */
    void measure(SampleRun run, int[] codes, double lsbPerVolt) {
        if (clock == END_CLOCK) {
            return;
        }
        for (int i = run.from(); i < run.to(); i++) {
            sum += clock++ >= FIRST_CLOCK ? codes[i] : 0;
        }
        if (clock == END_CLOCK) {
            charge((double) sum / (END_CLOCK - FIRST_CLOCK) - clampLsb, lsbPerVolt, run);
        }
    }

    private void charge(double lineErrorLsb, double lsbPerVolt, SampleRun run) {
        newest = (newest + 1) % AVERAGED_LINES;
        errorsLsb[newest] = lineErrorLsb;
        double errorLsb = averaged ? meanErrorLsb() : lineErrorLsb;
        double gain = gainPerLine(run.sampling().clockHz(), c3Uf) * (leadingIn() ? leadInFactor : 1);
        if (leadingIn()) {
            leadInLeft = Math.abs(errorLsb) > LEAD_IN_ERROR_LSB ? holdLines : leadInLeft - 1;
        }
        recoveryLeft = Math.max(0, recoveryLeft - 1);
        boolean stable = gain < unstableGain;
        double wantedVolts = correctionVolts + gain * errorLsb / lsbPerVolt;
        correctionVolts = Math.max(-RANGE_VOLTS, Math.min(RANGE_VOLTS, wantedVolts));
        boolean limited = stable && Math.abs(wantedVolts) > RANGE_VOLTS;
        if (limited && !atLimit) {
            findings.report(Rules.BLACK_RANGE, run.picos(run.to() - 1), "more than 100 mV", "100 mV either way");
        }
        atLimit = limited;
        settling.line(limited ? 0 : lineErrorLsb, stable);
    }

    private double meanErrorLsb() {
        double total = 0;
        for (double errorLsb : errorsLsb) {
            total += errorLsb;
        }
        return total / AVERAGED_LINES;
    }

    int clampLevel() {
        return clampLsb;
    }

    double correctionVolts() {
        return correctionVolts;
    }

    /** The black level that the last line measured. */
    double blackLsb() {
        return clampLsb + errorsLsb[newest];
    }

    boolean leadingIn() {
        return leadInLeft > 0;
    }

    /** How much of the error from standby is left, from 1 down to 0. */
    double recoveryShare() {
        return (double) recoveryLeft / RECOVERY_LINES;
    }

    /** A picture is being converted before the recovery has ended. */
    void reportRecovery(long picos) {
        findings.report(
                Rules.STANDBY_RECOVERY,
                picos,
                (RECOVERY_LINES - recoveryLeft) + " lines",
                "at least " + RECOVERY_LINES + " lines");
    }

    boolean settled() {
        return recoveryLeft == 0 && settling.settled();
    }

    void keepState(State state) {
        clock = state.keep("clock", clock);
        sum = state.keep("sum", sum);
        newest = state.keep("newest", newest);
        leadInLeft = state.keep("leadInLeft", leadInLeft);
        recoveryLeft = state.keep("recoveryLeft", recoveryLeft);
        correctionVolts = state.keep("correctionVolts", correctionVolts);
        atLimit = state.keep("atLimit", atLimit);
        state.fill("errorsLsb", errorsLsb);
        settling.keepState(state.block("settling"));
    }
}
