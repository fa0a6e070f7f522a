package org.camlab.chip.conformance;

import java.util.function.Supplier;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.SerialWord;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.StateCopy;

/** A front end that is replaced, every few runs, by a new one that is restored from its saved state. */
final class RestoredFrontEnd implements FrontEnd {
    /** A prime, so that the replacements fall at every place in a line. */
    private static final int RUNS_BETWEEN = 13;

    private final Supplier<FrontEnd> maker;
    private FrontEnd chip;
    private int runs;

    RestoredFrontEnd(Supplier<FrontEnd> maker) {
        this.maker = maker;
        chip = maker.get();
    }

    @Override
    public void convert(SampleRun run, int[] codes) {
        if (++runs % RUNS_BETWEEN == 0) {
            FrontEnd fresh = maker.get();
            chip = StateCopy.copy(chip, fresh) ? fresh : chip;
        }
        chip.convert(run, codes);
    }

    @Override
    public SerialWord transfer(SerialWord word) {
        return chip.transfer(word);
    }

    @Override
    public void pin(String name, boolean high, long picos) {
        chip.pin(name, high, picos);
    }

    @Override
    public void steerGain(int code) {
        chip.steerGain(code);
    }

    @Override
    public RegisterFile registers() {
        return chip.registers();
    }

    @Override
    public int pipelineDelay() {
        return chip.pipelineDelay();
    }

    @Override
    public boolean driving() {
        return chip.driving();
    }

    @Override
    public boolean settled() {
        return chip.settled();
    }
}
