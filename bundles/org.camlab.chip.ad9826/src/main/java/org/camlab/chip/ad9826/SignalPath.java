package org.camlab.chip.ad9826;

import java.util.List;
import java.util.OptionalInt;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.Cds;
import org.camlab.chip.api.CdsTiming;
import org.camlab.chip.api.LevelWatch;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.State;
import org.camlab.io.Numbers;

/** One channel from its input to the converter: the clamp, CDS or sample-and-hold, the offset, and the gain. */
final class SignalPath {
    private final FindingSink findings;
    private final CdsTiming timing;
    private final LevelWatch overload = new LevelWatch();
    private float[] levels = new float[0];
    private Parameters parameters;
    private boolean wired;
    private boolean doubleSampling;
    private double gain;
    private double lsbPerVolt;
    private double offsetVolts;
    private double clampVolts;

    SignalPath(FindingSink findings, RegisterFile registers, Parameters parameters) {
        this.findings = findings;
        this.parameters = parameters;
        timing = new CdsTiming(Rules.POLARITY, findings);
        configure(registers, parameters);
    }

    /** Follows the wired channel if it is converted, and else the first that is. */
    void configure(RegisterFile registers, Parameters changed) {
        parameters = changed;
        List<Channel> selected = Registers.selected(registers);
        wired = selected.contains(parameters.input());
        Registers.Fields channel = Registers.of(wired || selected.isEmpty() ? parameters.input() : selected.get(0));
        doubleSampling = registers.isSet(Registers.CDS);
        gain = Laws.gain(registers.get(channel.gain()));
        lsbPerVolt = Laws.CODES
                * gain
                / Laws.rangeVolts(registers)
                / (registers.isSet(Registers.REFERENCE) ? 1 : parameters.referenceShare());
        offsetVolts = Laws.offsetVolts(registers.isSet(channel.negative()), registers.get(channel.magnitude()))
                + parameters.offsetErrorVolts()
                - (doubleSampling ? 0 : parameters.offsetPinVolts());
        clampVolts = Laws.clampVolts(registers);
    }

    /** Whether the signal reaches the converter by more than crosstalk. */
    boolean wired() {
        return wired;
    }

    double gain() {
        return gain;
    }

    double blackLsb() {
        return offsetVolts * lsbPerVolt;
    }

    double noiseLsb() {
        return StrictMath.hypot(parameters.inputNoiseVolts() * lsbPerVolt, parameters.outputNoiseLsb());
    }

    void convert(SampleRun run, int[] codes) {
        if (levels.length < run.capacity()) {
            levels = new float[run.capacity()];
        }
        if (timing.follow(run, true)) {
            timing.checkPolarity(run);
        }
        // Sample-and-hold takes the input as a level, with all of its reset noise.
        Cds cds = doubleSampling ? timing.cds() : new Cds(1, 0, 1);
        double scale = lsbPerVolt
                * (wired
                        ? 1
                        : parameters.crosstalk() * Laws.crosstalk(run.sampling().clockHz()));
        double resetLsb = cds.resetShare() * run.resetNoiseVolts() * scale;
        run.sample(
                scale * cds.signalShare(),
                blackLsb() + scale * cds.offsetVolts(),
                StrictMath.hypot(noiseLsb(), resetLsb),
                levels);
        if (doubleSampling && wired) {
            limit(run);
        }
        parameters.adc().convert(levels, codes, run.from(), run.to());
    }

    void keepState(State state) {
        overload.keepState(state);
    }

    /** The input cannot fall below ground, so the clamp's bias is the largest signal. */
    private void limit(SampleRun run) {
        float top = (float) (blackLsb() + clampVolts * lsbPerVolt);
        for (int i = run.from(); top < Laws.CODES && i < run.to(); i++) {
            levels[i] = Math.min(levels[i], top);
        }
        OptionalInt over = overload.firstAbove(run, clampVolts);
        if (over.isPresent()) {
            findings.report(
                    Rules.OVERLOAD,
                    run.picos(over.getAsInt()),
                    Numbers.significant(run.volts(over.getAsInt()), 2) + " V",
                    "at most " + Numbers.text(clampVolts) + " V");
        }
    }
}
