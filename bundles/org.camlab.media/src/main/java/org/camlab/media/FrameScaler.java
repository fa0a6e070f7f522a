package org.camlab.media;

import java.util.Arrays;
import org.camlab.chip.api.Frame;

/** Gives 8-bit frames another size, as a recorder does: on the codes, with a Catmull-Rom filter. */
public final class FrameScaler {
    private static final int WHITE = 255;

    private final int width;
    private final int height;
    private final boolean byFields;
    private final Frame.Bytes scaled;
    private Filter[] across = {};
    private Filter[] down = {};
    private float[][] rows = {{}};
    private float[] sum = {};

    /** The source pixels that make one pixel, and their weights. */
    private record Filter(int[] pixels, float[] weights) {}

    /** With {@code byFields}, even rows are made of even rows and odd ones of odd, so that two instants stay apart. */
    public FrameScaler(int width, int height, boolean byFields) {
        this.width = width;
        this.height = height;
        this.byFields = byFields;
        scaled = new Frame.Bytes(width, height, new byte[width * height]);
    }

    /** The frame at the new size, which holds until the next call. */
    public Frame scale(Frame.Bytes frame) {
        if (rows.length != frame.height() || rows[0].length != frame.width()) {
            across = filters(frame.width(), width, 1);
            down = filters(frame.height(), height, byFields && frame.height() > 1 ? 2 : 1);
            rows = new float[frame.height()][frame.width()];
            sum = new float[frame.width()];
        }
        for (int y = 0; y < rows.length; y++) {
            widen(frame.samples(), y * sum.length, rows[y]);
        }
        for (int y = 0; y < height; y++) {
            Arrays.fill(sum, 0);
            for (int tap = 0; tap < down[y].pixels().length; tap++) {
                add(rows[down[y].pixels()[tap]], down[y].weights()[tap], sum);
            }
            narrow(y * width);
        }
        return scaled;
    }

    private static void widen(byte[] samples, int from, float[] row) {
        for (int x = 0; x < row.length; x++) {
            row[x] = samples[from + x] & 0xFF;
        }
    }

    private static void add(float[] row, float weight, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += weight * row[x];
        }
    }

    private void narrow(int offset) {
        for (int x = 0; x < width; x++) {
            int[] pixels = across[x].pixels();
            float[] weights = across[x].weights();
            float value = 0.5f;
            for (int tap = 0; tap < pixels.length; tap++) {
                value += weights[tap] * sum[pixels[tap]];
            }
            scaled.samples()[offset + x] = (byte) Math.max(0, Math.min(WHITE, (int) value));
        }
    }

    /** Each target pixel is made of every {@code stride}th source pixel. The last one stands in for those past an edge. */
    private static Filter[] filters(int source, int target, int stride) {
        double step = (double) source / target;
        double spread = Math.max(1, step);
        Filter[] filters = new Filter[target];
        for (int i = 0; i < target; i++) {
            int phase = i % stride;
            double centre = ((i + 0.5) * step - 0.5 - phase) / stride;
            int first = (int) Math.floor(centre - 2 * spread) + 1;
            double[] weights = new double[(int) Math.ceil(centre + 2 * spread) - first];
            Arrays.setAll(weights, tap -> cubic(Math.abs(first + tap - centre) / spread));
            double total = Arrays.stream(weights).sum();
            filters[i] = new Filter(new int[weights.length], new float[weights.length]);
            for (int tap = 0; tap < weights.length; tap++) {
                filters[i].pixels()[tap] =
                        phase + stride * Math.max(0, Math.min((source - 1 - phase) / stride, first + tap));
                filters[i].weights()[tap] = (float) (weights[tap] / total);
            }
        }
        return filters;
    }

    private static double cubic(double x) {
        return x < 1 ? (1.5 * x - 2.5) * x * x + 1 : ((-0.5 * x + 2.5) * x - 4) * x + 2;
    }
}
