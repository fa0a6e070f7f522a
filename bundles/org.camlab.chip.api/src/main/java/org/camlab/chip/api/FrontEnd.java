package org.camlab.chip.api;

import java.util.Optional;
import org.camlab.bus.api.ThreeWireDevice;

/** An analog front end on a board. Its output never depends on how the stream of samples is cut into runs. */
public interface FrontEnd extends Chip, ThreeWireDevice {
    /**
     * Clocks a run through the chip. Pins and registers stand still meanwhile.
     *
     * @param codes takes what the data pins carry at each of the run's clocks, at the same indexes as the run
     */
    void convert(SampleRun run, int[] codes);

    /** How many clocks a sample takes to reach the data pins, with the input now selected. */
    int pipelineDelay();

    /** Takes a gain code from the DSP, on a part whose gain is in no register. */
    default void steerGain(int code) {}

    /** Whether it drives its data pins. While it does not, its codes are 0. */
    default boolean driving() {
        return true;
    }

    /** The name of the code or test pattern on its data pins, unless they carry the signal in plain binary. */
    default Optional<String> outputCoding() {
        return Optional.empty();
    }

    /**
     * What its data pins carry of a code, after the clock has risen or after it has fallen. Only a part with fewer data pins
     * than bits needs this. This method is provisional.
     */
    default int dataPins(int code, boolean clockHigh) {
        return code;
    }

    /** The code that its data pins have carried in the two halves of a clock. This method is provisional. */
    default int code(int afterRise, int afterFall) {
        return afterFall;
    }
}
