package org.camlab.chip.cxd3152;

import java.util.Arrays;
import org.camlab.chip.api.State;

/** Follows the optical black level, which is then taken off each pixel. It keeps fractions of a code, since DGC magnifies them. */
final class DigitalClamp {
    static final int SHORTEST_CYCLE = 0b000111;

    /** An error that counts as none: half a code at the highest DGC, plus what chance puts into a measurement. */
    private static final double NEGLIGIBLE_CODES = 1.0 / 16;

    private static final double CHANCE_SIGMAS = 3;

    private final Controls controls;
    private double[] lineLevels = new double[0];
    private double level;
    private double cycleSum;
    private int cycleFields;
    private boolean reload = true;
    private boolean settled;

    DigitalClamp(Controls controls) {
        this.controls = controls;
    }

    void reload() {
        reload = true;
        settled = false;
    }

    /** Takes a field's black, before its pixels are clamped. */
    void measure(OpticalBlack black) {
        if (lineLevels.length != black.lines().length) {
            lineLevels = new double[black.lines().length];
        }
        settled = true;
        if (controls.on(Registers.DCLP_OFF)) {
            Arrays.fill(lineLevels, 0);
            level = 0;
            reload = true;
            return;
        }
        if (reload) {
            level = black.mean();
            cycleSum = 0;
            cycleFields = 0;
            reload = false;
        }
        if (controls.on(Registers.DCLP_HMODE)) {
            followLines(black);
        } else {
            followField(black);
        }
    }

    private void followLines(OpticalBlack black) {
        double share = share();
        for (int line = 0; line < lineLevels.length; line++) {
            level += (black.lines()[line] - level) * share;
            lineLevels[line] = level;
        }
    }

    private void followField(OpticalBlack black) {
        boolean newSystem = controls.on(Registers.NEWCLPH);
        int cycle = newSystem ? Math.max(SHORTEST_CYCLE, controls.get(Registers.CLPCYCL)) + 1 : 1;
        double deadBand = newSystem ? deadBand() : 0;
        Arrays.fill(lineLevels, level);
        settled = Math.abs(black.mean() - level) <= deadBand + NEGLIGIBLE_CODES + CHANCE_SIGMAS * black.uncertainty();
        cycleSum += black.mean();
        if (++cycleFields >= cycle) {
            double error = cycleSum / cycleFields - level;
            if (Math.abs(error) > deadBand) {
                level += error * share();
            }
            cycleSum = 0;
            cycleFields = 0;
        }
    }

    private double deadBand() {
        int widening = controls.on(Registers.DCLP_WIDE) ? controls.get(Assumptions.CLAMP_WIDE) : 1;
        return controls.get(Registers.HLDAREA) * controls.get(Assumptions.CLAMP_HOLD_STEP) * widening;
    }

    /** How much of its error one renewal removes. */
    private double share() {
        double slowness = (double) controls.get(Registers.DCLP_TIME) / Registers.DCLP_TIME.max();
        return 1 / (1 + slowness * (controls.get(Assumptions.CLAMP_SLOWEST) - 1));
    }

    /** What to take off an effective line of the field last measured, in codes. */
    double level(int line) {
        return lineLevels[line];
    }

    double level() {
        return level;
    }

    boolean settled() {
        return settled;
    }

    void keepState(State state) {
        level = state.keep("level", level);
        cycleSum = state.keep("cycleSum", cycleSum);
        cycleFields = state.keep("cycleFields", cycleFields);
        reload = state.keep("reload", reload);
        settled = state.keep("settled", settled);
    }
}
