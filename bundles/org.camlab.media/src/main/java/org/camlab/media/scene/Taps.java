package org.camlab.media.scene;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Along one axis, which source pixels make each target pixel: their mean by area when shrinking, and a straight line
 * between the nearest two when enlarging.
 *
 * @param first each target pixel's first source pixel
 * @param weights each target pixel's weights, from that pixel on; none where it lies outside the picture
 */
record Taps(int[] first, float[][] weights) {
    private static final double NOTHING = 1e-9;

    /** For a source that is centred on the target and spans this share of it. */
    static Taps of(int source, int target, double share) {
        double step = source / (target * share);
        double origin = (source - target * step) / 2;
        Taps taps = new Taps(new int[target], new float[target][]);
        for (int i = 0; i < target; i++) {
            double from = Math.max(0, origin + i * step);
            double to = Math.min(source, origin + (i + 1) * step);
            if (to - from < NOTHING * step) {
                taps.weights[i] = new float[0];
            } else if (step >= 1) {
                taps.average(i, from, to, step);
            } else {
                taps.interpolate(i, Math.max(0, Math.min(source - 1, (from + to) / 2 - 0.5)), (to - from) / step);
            }
        }
        return taps;
    }

    /** The first source pixel that is used. */
    int lowest() {
        return IntStream.of(first).min().orElseThrow();
    }

    /** The source pixel after the last that is used. */
    int end() {
        return IntStream.range(0, first.length)
                .map(i -> first[i] + weights[i].length)
                .max()
                .orElseThrow();
    }

    /** For every target pixel, a source pixel, and the weights of that one and the next two. */
    record Layer(int[] pixels, float[][] weights) {
        static final int DEPTH = 3;
    }

    /** The same taps as layers to be added up, so that a row takes a few long loops and not many short ones. */
    List<Layer> layers() {
        List<Layer> layers = new ArrayList<>();
        for (int i = 0; i < first.length; i++) {
            for (int tap = 0; tap < weights[i].length; tap++) {
                if (tap == layers.size() * Layer.DEPTH) {
                    layers.add(new Layer(new int[first.length], new float[Layer.DEPTH][first.length]));
                }
                Layer layer = layers.get(tap / Layer.DEPTH);
                layer.pixels()[i] = first[i] + tap - tap % Layer.DEPTH;
                layer.weights()[tap % Layer.DEPTH][i] = weights[i][tap];
            }
        }
        return layers;
    }

    private void average(int i, double from, double to, double step) {
        first[i] = (int) from;
        weights[i] = new float[(int) Math.ceil(to) - first[i]];
        for (int tap = 0; tap < weights[i].length; tap++) {
            int pixel = first[i] + tap;
            weights[i][tap] = (float) ((Math.min(to, pixel + 1) - Math.max(from, pixel)) / step);
        }
    }

    private void interpolate(int i, double place, double covered) {
        first[i] = (int) place;
        double beyond = place - first[i];
        weights[i] = beyond == 0
                ? new float[] {(float) covered}
                : new float[] {(float) (covered * (1 - beyond)), (float) (covered * beyond)};
    }
}
