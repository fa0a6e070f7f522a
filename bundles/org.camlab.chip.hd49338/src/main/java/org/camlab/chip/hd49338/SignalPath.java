package org.camlab.chip.hd49338;

import java.util.Arrays;
import java.util.OptionalInt;
import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.Adc;
import org.camlab.chip.api.Cds;
import org.camlab.chip.api.CdsTiming;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.LevelWatch;
import org.camlab.chip.api.Noise;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.State;
import org.camlab.chip.api.SyncTipClamp;
import org.camlab.io.Numbers;

/** From the selected input through the CDS and the PGA to the converter's codes. */
final class SignalPath {
    static final int BITS = 12;

    private static final int CODES = 1 << BITS;
    private static final int ADCIN_CENTRE_LSB = 2048;
    private static final int YIN_TIP_LSB = 280;
    /** The level of a biased source that gives the middle code. */
    private static final double BIASED_CENTRE_VOLTS = 0.5;
    /** The middle of the 1 to 2 V that ADCIN takes, which the source must supply once the bias is off. */
    private static final double UNBIASED_CENTRE_VOLTS = 1.5;

    private final ChipContext context;
    private final BlackLoop loop;
    private final CdsTiming timing;
    private final SyncTipClamp tipClamp = new SyncTipClamp();
    private final LevelWatch overload = new LevelWatch();
    private float[] levels = new float[0];

    private Parameters parameters;
    private Adc adc;
    private Input input = Input.CDSIN;
    private double gain;
    private double rangeVolts;
    private double centreVolts;
    private boolean activeHigh;
    private double ownNoiseLsb;
    private SampleHold sampleHold;
    /** The share of the sensor's reset noise that the CDS leaves; NaN until it is next needed. */
    private double resetShare = Double.NaN;

    private boolean polarityChecked;

    SignalPath(ChipContext context, BlackLoop loop, RegisterFile registers, Parameters parameters) {
        this.context = context;
        this.loop = loop;
        this.parameters = parameters;
        timing = new CdsTiming(Rules.POLARITY, context.findings());
        sampleHold = SampleHold.of(registers);
        adc = converter(context, parameters);
    }

    private static Adc converter(ChipContext context, Parameters parameters) {
        return new Adc(BITS, parameters.inlLsb(), parameters.dnlLsb(), new Noise(context.seed(), "hd49338.adc"));
    }

    void configure(RegisterFile registers, Parameters newParameters) {
        if (newParameters.inlLsb() != parameters.inlLsb() || newParameters.dnlLsb() != parameters.dnlLsb()) {
            adc = converter(context, newParameters);
        }
        parameters = newParameters;
        input = Input.of(registers);
        double ratio = input == Input.YIN ? parameters.yinGainRatio() : 1;
        gain = input.gain(registers.get(Registers.GAIN)) * ratio;
        rangeVolts = 1 / (input.gain(0) * ratio);
        centreVolts = registers.isSet(Registers.C_BIAS_OFF) ? UNBIASED_CENTRE_VOLTS : BIASED_CENTRE_VOLTS;
        activeHigh = registers.isSet(Registers.SPINV);
        sampleHold = SampleHold.of(registers);
        double inputVolts = parameters.inputNoiseVolts() * (input == Input.CDSIN ? sampleHold.noiseFactor() : 1);
        ownNoiseLsb = StrictMath.hypot(inputVolts * lsbPerVolt(), parameters.outputNoiseLsb());
        resetShare = Double.NaN;
    }

    /** Converts a run during which the black loop and the calibration stand still. */
    void convert(SampleRun run, int[] codes, boolean blanking, OffsetCalibration calibration) {
        if (blanking && input == Input.CDSIN) {
            Arrays.fill(codes, run.from(), run.to(), loop.clampLevel());
            return;
        }
        if (levels.length < run.capacity()) {
            levels = new float[run.capacity()];
        }
        double offsetLsb = offsetLsb(calibration);
        double scale = lsbPerVolt();
        switch (input) {
            case CDSIN -> {
                sampleCcd(run, offsetLsb, calibration.running());
                checkOverload(run, 0, rangeVolts);
            }
            case ADCIN -> {
                run.sample(scale, ADCIN_CENTRE_LSB + offsetLsb - centreVolts * scale, ownNoiseLsb, levels);
                checkOverload(run, centreVolts, rangeVolts / 2);
            }
            case YIN -> {
                run.sample(scale, YIN_TIP_LSB + offsetLsb, ownNoiseLsb, levels);
                tipClamp.subtract(run, parameters.tipHoldUs(), scale, levels);
                checkOverload(run, tipClamp.tipVolts(), rangeVolts);
            }
        }
        adc.convert(levels, codes, run.from(), run.to());
    }

    private void sampleCcd(SampleRun run, double offsetLsb, boolean running) {
        if (timing.follow(run, activeHigh)) {
            resetShare = Double.NaN;
            polarityChecked = false;
        }
        Cds cds = timing.cds();
        if (Double.isNaN(resetShare)) {
            double lag = parameters.resetLag() * sampleHold.unsettled(timing.blackPulseNanos());
            resetShare = cds.resetShare() + (1 - cds.resetShare()) * lag;
        }
        if (running && !polarityChecked) {
            polarityChecked = true;
            timing.checkPolarity(run);
        }
        double scale = lsbPerVolt();
        double resetLsb = resetShare * run.resetNoiseVolts() * scale;
        double residueVolts = parameters.inputOffsetVolts() + cds.offsetVolts() - loop.correctionVolts();
        double driftLsb = parameters.standbyDriftLsb() * loop.recoveryShare();
        run.sample(
                scale * cds.signalShare(),
                loop.clampLevel() + offsetLsb + driftLsb + residueVolts * scale,
                Math.sqrt(ownNoiseLsb * ownNoiseLsb + resetLsb * resetLsb),
                levels);
    }

    private void checkOverload(SampleRun run, double zeroVolts, double limitVolts) {
        OptionalInt index = overload.firstAbove(run, zeroVolts + limitVolts);
        if (index.isPresent()) {
            context.findings()
                    .report(
                            Rules.OVERLOAD,
                            run.picos(index.getAsInt()),
                            Numbers.significant(run.volts(index.getAsInt()), 3) + " V on " + input,
                            "at most " + Numbers.significant(zeroVolts + limitVolts, 3) + " V");
        }
    }

    /** The offset after the gain, which a calibration cancels. */
    double offsetLsb(OffsetCalibration calibration) {
        return calibration.done() ? 0 : parameters.uncalibratedLsb();
    }

    Input input() {
        return input;
    }

    /** In full scales per volt. */
    double gain() {
        return gain;
    }

    double lsbPerVolt() {
        return gain * CODES;
    }

    /** The chip's own rms noise at the converter, without the sensor's reset noise or quantisation. */
    double noiseLsb() {
        return ownNoiseLsb;
    }

    /** The code that the selected input's clamp aims at. */
    int clampLsb() {
        return switch (input) {
            case CDSIN -> loop.clampLevel();
            case ADCIN -> ADCIN_CENTRE_LSB;
            case YIN -> YIN_TIP_LSB;
        };
    }

    void keepState(State state) {
        tipClamp.keepState(state.block("tipClamp"));
        overload.keepState(state.block("overload"));
    }
}
