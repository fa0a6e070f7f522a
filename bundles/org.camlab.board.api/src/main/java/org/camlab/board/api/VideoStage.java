package org.camlab.board.api;

import org.camlab.chip.api.Noise;

/** A stage that works on composite video. It remembers nothing from one field to the next, and may not be given them all. */
@FunctionalInterface
public interface VideoStage {
    /**
     * A field of composite video, line after line from the leading edge of each line's sync.
     *
     * @param number counted from power on
     * @param seconds when it begins, in the scene's time
     * @param noise this stage's own, to be drawn by the field's number and the line
     */
    record Field(long number, double seconds, int parity, int lines, int samplesPerLine, double sampleHz, Noise noise) {
        public int samples() {
            return lines * samplesPerLine;
        }
    }

    /** Fills {@code out} from {@code in}. Both are in IRE, and may be longer than the field. */
    void pass(Field field, float[] in, float[] out);
}
