package org.camlab.chip.cxd3152;

import java.util.List;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.Adc;
import org.camlab.chip.api.Cds;
import org.camlab.chip.api.CdsTiming;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.DelayLine;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.Noise;
import org.camlab.chip.api.Reading;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.State;
import org.camlab.chip.api.judge.PinAware;
import org.camlab.chip.api.judge.PinDuty;
import org.camlab.io.Numbers;

/** The analog path: CDS, AGC, the clamp that holds black at one code, and the ADC. */
final class CdsAgc implements FrontEnd, PinAware {
    static final int BITS = 10;
    static final int CODES = 1 << BITS;
    static final double MAX_INPUT_VOLTS = 2.0;

    /** YIN's black lies 0.19 V under REFHIN. */
    static final int BLACK_CODE = 93;

    private static final double MAX_CLOCK_HZ = 20e6;

    private final ChipContext context;
    private final IrisOut iris = new IrisOut();
    private final CdsTiming timing;
    private Tuning tuning;
    private DelayLine pipeline;
    private int gainCode;
    private double codesPerVolt = CODES * Agc.fullScalesPerVolt(0);
    private float[] levels = new float[0];

    /** What follows from the settings. */
    private record Tuning(Adc adc, double noiseLsb, long irisPicos) {
        static Tuning of(Settings settings, long seed) {
            Noise noise = new Noise(seed, "cxd3152.adc");
            return new Tuning(
                    new Adc(BITS, settings.get(Assumptions.ADC_INL), settings.get(Assumptions.ADC_DNL), noise),
                    settings.get(Assumptions.NOISE),
                    Math.round(settings.get(Assumptions.IRIS_AVERAGE) * Time.MILLISECOND));
        }
    }

    CdsAgc(ChipContext context) {
        this.context = context;
        timing = new CdsTiming(Rules.POLARITY, context.findings());
        tuning = Tuning.of(context.settings(), context.seed());
        pipeline = new DelayLine(context.settings().get(Assumptions.ADC_DELAY));
        if (context.clockHz() > MAX_CLOCK_HZ) {
            context.findings()
                    .report(
                            Rules.ADC_RATE,
                            context.powerOnPicos().orElse(0),
                            mhz(context.clockHz()),
                            mhz(MAX_CLOCK_HZ));
        }
    }

    @Override
    public void configure(Settings settings) {
        tuning = Tuning.of(settings, context.seed());
        int delay = settings.get(Assumptions.ADC_DELAY);
        if (delay != pipeline.clocks()) {
            pipeline = new DelayLine(delay);
        }
    }

    @Override
    public void convert(SampleRun run, int[] codes) {
        if (timing.follow(run, false)) {
            timing.checkPolarity(run);
        }
        Cds cds = timing.cds();
        if (levels.length < run.capacity()) {
            levels = new float[run.capacity()];
        }
        if (run.peakVolts() > MAX_INPUT_VOLTS) {
            reportOverload(run);
        }
        double resetLsb = cds.resetShare() * run.resetNoiseVolts() * codesPerVolt;
        double noiseLsb = Math.sqrt(tuning.noiseLsb() * tuning.noiseLsb() + resetLsb * resetLsb);
        // The clamp takes out the reset pulse's feed-through, which is the same in every pixel.
        run.sample(codesPerVolt * cds.signalShare(), BLACK_CODE, noiseLsb, levels);
        tuning.adc().convert(levels, codes, run.from(), run.to());
        pipeline.pass(codes, run.from(), run.to());
        iris.take(run, cds.signalShare(), tuning.irisPicos());
    }

    private void reportOverload(SampleRun run) {
        for (int i = run.from(); i < run.to(); i++) {
            if (run.volts(i) > MAX_INPUT_VOLTS) {
                String seen = Numbers.significant(run.volts(i), 3) + " V";
                context.findings().report(Rules.INPUT_RANGE, run.picos(i), seen, MAX_INPUT_VOLTS + " V");
                return;
            }
        }
    }

    @Override
    public int pipelineDelay() {
        return pipeline.clocks();
    }

    @Override
    public void steerGain(int code) {
        gainCode = Math.max(0, Math.min(Agc.MAX_CODE, code));
        codesPerVolt = CODES * Agc.fullScalesPerVolt(gainCode);
    }

    @Override
    public SerialWord transfer(SerialWord word) {
        return word;
    }

    @Override
    public List<Reading> readings() {
        // The DSP has the same name, and its gain_db counts the digital gain too.
        return List.of(new Reading("agc_gain_db", Agc.db(gainCode)), new Reading("irisout_v", iris.volts()));
    }

    private static String mhz(double hertz) {
        return Numbers.significant(hertz / 1e6, 6) + " MHz";
    }

    @Override
    public boolean keepState(State state) {
        steerGain(state.keep("gainCode", gainCode));
        pipeline.keepState(state.block("pipeline"));
        iris.keepState(state.block("iris"));
        return true;
    }

    @Override
    public PinDuty duty(Pin pin) {
        return PinDuty.of(pin, true).active(false, Rules.POLARITY);
    }
}
