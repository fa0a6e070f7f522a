package org.example.frontend;

import java.util.Optional;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.SerialWord;
import org.camlab.chip.api.Adc;
import org.camlab.chip.api.Cds;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.Decibels;
import org.camlab.chip.api.DelayLine;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.Noise;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.State;

/** One of the imaginary front ends on a board: CDS, gain, a black level, a converter and its pipeline. */
final class ExampleChip implements FrontEnd {
    private static final int PIPELINE_CLOCKS = 7;

    private final RegisterFile registers = new RegisterFile(ExampleModel.REGISTERS);
    private final DelayLine pipeline = new DelayLine(PIPELINE_CLOCKS);
    private final FindingSink findings;
    private final Adc adc;
    private double noiseLsb;
    private double lsbPerVolt;
    private int blackLsb;
    private float[] levels = new float[0];

    ExampleChip(ChipContext context) {
        findings = context.findings();
        adc = new Adc(ExampleModel.BITS, 0, 0, new Noise(context.seed(), "example.adc"));
        configure(context.settings());
        decode();
    }

    @Override
    public RegisterFile registers() {
        return registers;
    }

    @Override
    public void configure(Settings settings) {
        noiseLsb = settings.get(ExampleModel.NOISE);
    }

    @Override
    public SerialWord transfer(SerialWord word) {
        Optional<RegisterWrite> write = ExampleModel.WORDS.decode(word, registers);
        if (write.isEmpty()) {
            findings.report(
                    ExampleModel.WORD_LENGTH,
                    word.picos(),
                    word.bits() + " clocks",
                    ExampleModel.WORD_BITS + " clocks");
        } else if (registers.write(write.get().address(), write.get().value())) {
            decode();
        }
        return word;
    }

    @Override
    public void convert(SampleRun run, int[] codes) {
        if (levels.length < run.capacity()) {
            levels = new float[run.capacity()];
        }
        Cds cds = Cds.of(run.sampling(), false);
        run.sample(lsbPerVolt * cds.signalShare(), blackLsb + lsbPerVolt * cds.offsetVolts(), noiseLsb, levels);
        adc.convert(levels, codes, run.from(), run.to());
        pipeline.pass(codes, run.from(), run.to());
    }

    @Override
    public int pipelineDelay() {
        return PIPELINE_CLOCKS;
    }

    /** The same lines save a snapshot and restore one. */
    @Override
    public boolean keepState(State state) {
        state.fill("registers", registers);
        pipeline.keepState(state.block("pipeline"));
        decode();
        return true;
    }

    /** Registers are decoded when they are written, not for each run. */
    private void decode() {
        lsbPerVolt = (1 << ExampleModel.BITS) * Decibels.ratio(ExampleModel.gainDb(registers.get(ExampleModel.GAIN)));
        blackLsb = ExampleModel.blackLsb(registers.get(ExampleModel.BLACK));
    }
}
