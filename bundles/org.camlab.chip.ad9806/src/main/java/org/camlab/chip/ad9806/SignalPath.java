package org.camlab.chip.ad9806;

import java.util.Arrays;
import java.util.OptionalInt;
import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.Adc;
import org.camlab.chip.api.Cds;
import org.camlab.chip.api.CdsTiming;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.Decibels;
import org.camlab.chip.api.LevelWatch;
import org.camlab.chip.api.Noise;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.State;
import org.camlab.chip.api.SyncTipClamp;
import org.camlab.io.Numbers;

/** From the mode's input through its clamp and the PGA to the converter's codes. */
final class SignalPath {
    static final int BITS = 10;

    private static final int CODES = 1 << BITS;
    private static final int MIDSCALE_LSB = 512;
    /** The level of a biased source that gives the middle code. */
    private static final double CENTRE_VOLTS = 0.5;

    private final ChipContext context;
    private final InputClamp inputClamp;
    private final BlackLevelClamp blackClamp;
    private final CdsTiming timing;
    private final SyncTipClamp tipClamp = new SyncTipClamp();
    private final LevelWatch overload = new LevelWatch();
    private float[] levels = new float[0];

    private Parameters parameters;
    private Adc adc;
    private Mode mode = Mode.CCD;
    private double gainDb;
    private double lsbPerVolt;
    private double noiseLsb;
    private int clampLsb;
    private boolean samplingHigh;
    private float evenOddLsb;
    private boolean oddClock;

    SignalPath(ChipContext context, InputClamp inputClamp, BlackLevelClamp blackClamp, Parameters parameters) {
        this.context = context;
        this.inputClamp = inputClamp;
        this.blackClamp = blackClamp;
        this.parameters = parameters;
        timing = new CdsTiming(Rules.POLARITY, context.findings());
        adc = converter(context.seed(), parameters);
    }

    private static Adc converter(long seed, Parameters parameters) {
        return new Adc(BITS, parameters.inlLsb(), parameters.dnlLsb(), new Noise(seed, "ad9806.adc"));
    }

    void configure(RegisterFile registers, Parameters changed) {
        if (changed.inlLsb() != parameters.inlLsb() || changed.dnlLsb() != parameters.dnlLsb()) {
            adc = converter(context.seed(), changed);
        }
        parameters = changed;
        mode = Mode.of(registers);
        gainDb = Pga.gainDb(mode, Letter.F.in(registers), parameters.auxBowDb());
        lsbPerVolt = CODES * Decibels.ratio(gainDb);
        noiseLsb = StrictMath.hypot(parameters.inputNoiseVolts() * lsbPerVolt, parameters.outputNoiseLsb());
        clampLsb = mode == Mode.AUXMID ? MIDSCALE_LSB : BlackLevelClamp.levelLsb(Letter.E.in(registers));
        samplingHigh = ClockMode.of(registers).samplingHigh();
        evenOddLsb = Letter.J.in(registers) == 0 ? 0 : (float) parameters.evenOddLsb();
    }

    /** Converts a run. PBLK and CLPDM act on CCDIN alone. */
    void convert(SampleRun run, int[] codes, boolean blanking, boolean inputClamping) {
        if (blanking && mode == Mode.CCD) {
            Arrays.fill(codes, run.from(), run.to(), clampLsb);
        } else {
            amplify(run, inputClamping);
            if (evenOddLsb != 0) {
                addEvenOdd(run.from(), run.to());
            }
            adc.convert(levels, codes, run.from(), run.to());
        }
        oddClock ^= (run.to() - run.from()) % 2 != 0;
    }

    private void amplify(SampleRun run, boolean inputClamping) {
        if (levels.length < run.capacity()) {
            levels = new float[run.capacity()];
        }
        switch (mode) {
            case CCD -> {
                sampleCcd(run, inputClamping);
                checkOverload(run, 0, mode.rangeVolts());
            }
            case AUXMID -> {
                double offsetVolts = parameters.inputOffsetVolts() - CENTRE_VOLTS;
                run.sample(lsbPerVolt, clampLsb + offsetVolts * lsbPerVolt, noiseLsb, levels);
                checkOverload(run, CENTRE_VOLTS, mode.rangeVolts() / 2);
            }
            case AUX, ADC -> {
                run.sample(lsbPerVolt, clampLsb, noiseLsb, levels);
                tipClamp.subtract(run, parameters.tipHoldUs(), lsbPerVolt, levels);
                checkOverload(run, tipClamp.tipVolts(), mode.rangeVolts());
            }
        }
    }

    private void sampleCcd(SampleRun run, boolean inputClamping) {
        if (timing.follow(run, samplingHigh)) {
            timing.checkPolarity(run);
        }
        Cds cds = timing.cds();
        double offsetVolts = parameters.inputOffsetVolts() + cds.offsetVolts();
        if (inputClamping) {
            inputClamp.measure(run, cds.signalShare(), offsetVolts);
        }
        double blackLsb = clampLsb + parameters.outputOffsetLsb() - blackClamp.correctionLsb();
        double resetLsb = cds.resetShare() * run.resetNoiseVolts() * lsbPerVolt;
        run.sample(
                lsbPerVolt * cds.signalShare(),
                blackLsb + (offsetVolts - inputClamp.heldVolts()) * lsbPerVolt,
                Math.sqrt(noiseLsb * noiseLsb + resetLsb * resetLsb),
                levels);
    }

    private void addEvenOdd(int from, int to) {
        float offsetLsb = (oddClock ? evenOddLsb : -evenOddLsb) / 2;
        for (int i = from; i < to; i++) {
            levels[i] += offsetLsb;
            offsetLsb = -offsetLsb;
        }
    }

    private void checkOverload(SampleRun run, double zeroVolts, double rangeVolts) {
        OptionalInt found = overload.firstAbove(run, zeroVolts + rangeVolts * (1 + parameters.overloadShare()));
        if (found.isPresent()) {
            int index = found.getAsInt();
            String seen = Numbers.significant(run.volts(index), 3) + " V on " + mode.pin();
            String limit = "at most " + Numbers.significant(zeroVolts + rangeVolts, 3) + " V";
            context.findings().report(Rules.OVERLOAD, run.picos(index), seen, limit);
        }
    }

    Mode mode() {
        return mode;
    }

    double gainDb() {
        return gainDb;
    }

    /** The chip's own rms noise at the converter, without quantisation. */
    double noiseLsb() {
        return noiseLsb;
    }

    /** The code that the mode's clamp or bias aims at. */
    int clampLsb() {
        return clampLsb;
    }

    void keepState(State state) {
        oddClock = state.keep("oddClock", oddClock);
        tipClamp.keepState(state.block("tipClamp"));
        overload.keepState(state.block("overload"));
    }
}
