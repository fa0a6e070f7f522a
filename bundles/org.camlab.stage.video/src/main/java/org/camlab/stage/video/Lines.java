package org.camlab.stage.video;

import java.util.Arrays;
import org.camlab.board.api.VideoStage;

/** Steps that both stages take. A loop is vectorised only if its arrays are in step, so a delay is made by copying. */
final class Lines {
    private static final int MOST_LINES = 1024;

    private Lines() {}

    /** A line's own place in a stream of noise. */
    static long block(VideoStage.Field field, int line) {
        return field.number() * MOST_LINES + line;
    }

    /** Fills an array from a place in a signal of so many samples, which is at blanking before and after them. */
    static void copy(float[] signal, int count, int from, float[] into) {
        int skipped = Math.min(into.length, Math.max(0, -from));
        int copied = Math.max(0, Math.min(into.length - skipped, count - from - skipped));
        Arrays.fill(into, 0, skipped, 0);
        System.arraycopy(signal, Math.max(0, Math.min(from, count)), into, skipped, copied);
        Arrays.fill(into, skipped + copied, into.length, 0);
    }

    static void add(float[] samples, float weight, float[] sums) {
        for (int i = 0; i < sums.length; i++) {
            sums[i] += weight * samples[i];
        }
    }
}
