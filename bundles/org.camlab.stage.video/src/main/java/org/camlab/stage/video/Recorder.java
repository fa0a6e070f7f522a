package org.camlab.stage.video;

import java.util.Arrays;
import org.camlab.board.api.VideoStage;
import org.camlab.chip.api.Settings;

/** Starts each line where its sync pulse crosses half its depth, limits the bandwidth, and restores the level. */
final class Recorder implements VideoStage {
    private static final double SYNC_IRE = 40;
    private static final double MOST_GAIN = 4;
    /** A Gaussian's standard deviation in time, times the frequency at which it passes half the power. */
    private static final double SIGMA_TIMES_HZ = StrictMath.sqrt(StrictMath.log(2)) / (2 * Math.PI);
    /** Any narrower, and its samples would not move the picture by a fraction. */
    private static final double LEAST_SIGMA = 0.45;

    private static final double LEAST_HZ = 1e5;
    private static final double SIGMAS = 3;
    /** The slicer sees the mean over this time, and looks this far either side of where the edge should be. */
    private static final double SLICER_MICROS = 0.5;

    private static final double SEARCH_MICROS = 1;
    private static final double TIP_MICROS = 3;
    private static final double PORCH_MICROS = 7.5;
    /** The lines at both ends of a field, whose pulses are other than a line's sync. */
    private static final int VERTICAL_LINES = 12;

    private final Settings settings;

    Recorder(Settings settings) {
        this.settings = settings;
    }

    @Override
    public void pass(Field field, float[] in, float[] out) {
        double depth = 0;
        for (int line = VERTICAL_LINES; line < field.lines() - VERTICAL_LINES; line++) {
            depth += (level(field, in, line, PORCH_MICROS) - level(field, in, line, TIP_MICROS))
                    / (field.lines() - 2 * VERTICAL_LINES);
        }
        boolean synced = depth > SYNC_IRE / MOST_GAIN / 2;
        double gain = settings.get(RecorderModel.AGC) && synced ? Math.min(MOST_GAIN, SYNC_IRE / depth) : 1;
        double hz = settings.get(RecorderModel.BANDWIDTH) * 1e6;
        double sigma = Math.max(LEAST_SIGMA, hz == 0 ? 0 : SIGMA_TIMES_HZ * field.sampleHz() / Math.max(LEAST_HZ, hz));
        double jitter = settings.get(RecorderModel.JITTER) * 1e-9 * field.sampleHz();
        float[] shifted = new float[field.samplesPerLine()];
        float[] sums = new float[shifted.length];
        for (int line = 0; line < field.lines(); line++) {
            boolean sliced = synced && line >= VERTICAL_LINES && line < field.lines() - 3;
            double late = (sliced ? slice(field, in, line, depth) : 0)
                    + jitter * field.noise().normal(Lines.block(field, line));
            int first = (int) Math.ceil(late - SIGMAS * sigma);
            double[] weights = new double[(int) Math.floor(late + SIGMAS * sigma) + 1 - first];
            Arrays.setAll(
                    weights, tap -> StrictMath.exp(-(first + tap - late) * (first + tap - late) / (2 * sigma * sigma)));
            double scale = gain / Arrays.stream(weights).sum();
            Arrays.fill(sums, 0);
            for (int tap = 0; tap < weights.length; tap++) {
                Lines.copy(in, field.samples(), line * sums.length + first + tap, shifted);
                Lines.add(shifted, (float) (scale * weights[tap]), sums);
            }
            System.arraycopy(sums, 0, out, line * sums.length, sums.length);
        }
    }

    /** How many samples late a line's sync crosses the level half its depth above its own tip; 0 if it does not. */
    private static double slice(Field field, float[] in, int line, double depth) {
        int width = 2 * samples(field, SLICER_MICROS / 2);
        int start = line * field.samplesPerLine();
        double threshold = level(field, in, line, TIP_MICROS) + depth / 2;
        double before = Double.NaN;
        for (int at = -samples(field, SEARCH_MICROS); at <= samples(field, SEARCH_MICROS); at++) {
            double now = mean(in, start + at - width / 2, width);
            if (before > threshold && now <= threshold) {
                return at - (threshold - now) / (before - now);
            }
            before = now;
        }
        return 0;
    }

    /** The mean over two microseconds around a time in a line. */
    private static double level(Field field, float[] in, int line, double micros) {
        return mean(in, line * field.samplesPerLine() + samples(field, micros - 1), samples(field, 2));
    }

    private static double mean(float[] signal, int from, int count) {
        float sum = 0;
        for (int i = from; i < from + count; i++) {
            sum += signal[i];
        }
        return sum / count;
    }

    private static int samples(Field field, double micros) {
        return (int) Math.round(micros * 1e-6 * field.sampleHz());
    }
}
