package org.camlab.chip.cxd3152;

import java.util.OptionalDouble;
import org.camlab.chip.api.ExposureRequest;
import org.camlab.chip.api.State;

/**
 * The loop that steers AGC and DGC. What it decides after one field acts two fields later, so it judges the level that
 * the steps already under way will give, and never overshoots.
 */
final class AutoGainControl {
    /** The hold or feedback time is {@code (AGCWAIT + 1) x 2} fields. */
    static final int FIELDS_PER_WAIT = 2;

    /** Stands in for a target or a level of nothing, so that ratios stay finite. */
    private static final double FAINTEST_CODES = 0.25;

    private final Controls controls;
    private OptionalDouble topGain = OptionalDouble.empty();
    private Gain acting = new Gain(0, Dgc.UNITY);
    private Gain next = acting;
    private Gain wanted = acting;
    /** Which way the level has lain outside the band, and for how many fields: 1 if it is too dark. */
    private int outside;

    private int fieldsOutside;
    /** Which way the loop is moving the gain, or 0. */
    private int running;

    private int fieldsSinceStep;
    private boolean settled;

    AutoGainControl(Controls controls) {
        this.controls = controls;
    }

    /** Moves on to a new field, and returns the gain that acts in it. */
    Gain beginField(OptionalDouble newTopGain) {
        topGain = newTopGain;
        GainRange range = range();
        acting = range.limit(next);
        wanted = range.limit(wanted);
        next = wanted;
        return acting;
    }

    /** The digital gain that other controls would give the coming field. Ask before {@link #beginField}. */
    int digitalGainUnder(Controls other) {
        return GainRange.of(other, topGain).limit(next).dgc();
    }

    /** Takes the window's mean in that field. */
    void measure(double meanCodes, boolean shutterOpen) {
        if (controls.on(Registers.AGCHD)) {
            running = 0;
            fieldsOutside = 0;
            settled = !underWay();
            return;
        }
        GainRange range = range();
        double exposure = Math.max(FAINTEST_CODES, meanCodes) / Math.max(Double.MIN_NORMAL, acting.fullScalesPerVolt());
        double idealGain = targetCodes() / exposure;
        wanted = range.preferAnalog(wanted);
        watch(wanted.fullScalesPerVolt() / idealGain);

        int waitFields = (controls.get(Registers.AGCWAIT) + 1) * FIELDS_PER_WAIT;
        boolean feedbackTime = controls.on(Registers.AGCWAIT_SW);
        if (outside != 0 && running != outside) {
            running = feedbackTime || fieldsOutside >= waitFields ? outside : 0;
            fieldsSinceStep = 0;
        }
        if (running != 0 && (!feedbackTime || ++fieldsSinceStep >= waitFields)) {
            fieldsSinceStep = 0;
            int steps = controls.get(controls.on(Registers.AGCTM) ? Assumptions.AGC_FAST : Assumptions.AGC_SLOW);
            for (int i = 0; i < steps && helps(range, running, idealGain, shutterOpen); i++) {
                wanted = range.step(wanted, running);
            }
        }
        if (!underWay() && !helps(range, running, idealGain, shutterOpen)) {
            running = 0;
        }
        settled = running == 0 && !underWay() && !helps(range, outside, idealGain, shutterOpen);
    }

    /** Counts the fields for which the level has been on one side of the band. */
    private void watch(double levelOverTarget) {
        double band = controls.get(Assumptions.AGC_BAND) / 100;
        int side = Math.abs(levelOverTarget - 1) <= band ? 0 : (int) Math.signum(1 - levelOverTarget);
        fieldsOutside = side == outside ? fieldsOutside + 1 : 1;
        outside = side;
    }

    /** Whether a step this way is allowed, and ends nearer to the ideal gain than it starts. */
    private boolean helps(GainRange range, int direction, double idealGain, boolean shutterOpen) {
        if (direction == 0 || (direction > 0 && !shutterOpen)) {
            return false;
        }
        Gain after = range.step(wanted, direction);
        double halfway = (wanted.fullScalesPerVolt() + after.fullScalesPerVolt()) / 2;
        return !after.sameAs(wanted) && (idealGain - halfway) * direction > 0;
    }

    private boolean underWay() {
        return !acting.sameAs(wanted) || !next.sameAs(wanted);
    }

    ExposureRequest request() {
        GainRange range = range();
        Gain gain = range.limit(wanted);
        // The shutter meters ahead of the gain, so it allows for a loop's floor and not for a gain set by hand.
        Gain floor = new Gain(
                controls.on(ModeSwitch.AGC) ? range.lowest().agc() : 0,
                controls.on(ModeSwitch.DGC) ? Math.max(1, range.lowest().dgc()) : Dgc.UNITY);
        return new ExposureRequest(
                Agc.fullScalesPerVolt(gain.agc()),
                gain.sameAs(range.lowest()) || controls.on(Registers.AGCHD),
                targetCodes() / CdsAgc.CODES / floor.fullScalesPerVolt(),
                controls.window());
    }

    Gain acting() {
        return range().limit(acting);
    }

    boolean settled() {
        return settled;
    }

    private GainRange range() {
        return GainRange.of(controls, topGain);
    }

    private double targetCodes() {
        return Math.max(FAINTEST_CODES, controls.get(Registers.AGC_REF) * controls.get(Assumptions.AGC_REF_STEP));
    }

    void keepState(State state) {
        topGain = state.keep("topGain", topGain);
        outside = state.keep("outside", outside);
        fieldsOutside = state.keep("fieldsOutside", fieldsOutside);
        running = state.keep("running", running);
        fieldsSinceStep = state.keep("fieldsSinceStep", fieldsSinceStep);
        settled = state.keep("settled", settled);
        acting = acting.kept(state.block("acting"));
        next = next.kept(state.block("next"));
        wanted = wanted.kept(state.block("wanted"));
    }
}
