package org.camlab.media.scene;

import java.util.ArrayList;
import java.util.List;
import org.camlab.chip.api.Raster;

/**
 * Makes the lights of an ordinary picture bright again. A light is a patch that is clipped at white, is small, and has
 * darker things around it. A wall or a sky is large, and a piece of either has more white near it.
 */
final class Highlights {
    /** A pixel counts as clipped by degrees between these two values, which are codes 231 and 250 of 255. */
    private static final float NEAR_WHITE = 0.8f;

    private static final float WHITE = 0.955f;
    /** A patch is a light up to the first share of the picture, and none from the second on. */
    private static final double SMALL = 0.01;

    private static final double LARGE = 0.04;
    /** The same for the mean of what lies around it. */
    private static final double DARK = 0.25;

    private static final double BRIGHT = 0.5;
    /** How far around, as a share of the picture's height. */
    private static final double REACH = 0.08;
    /** Every so many pixels of that are looked at, each way. */
    private static final int STRIDE = 4;

    private final double logGain;

    /** Pixels side by side in a row. Those that touch are joined into a patch, whose first run holds its figures. */
    private static final class Run {
        final int y;
        final int from;
        final int to;
        Run joined = this;
        int area;
        int left = Integer.MAX_VALUE;
        int right;
        int top = Integer.MAX_VALUE;
        int bottom;
        float gain;

        Run(int y, int from, int to) {
            this.y = y;
            this.from = from;
            this.to = to;
        }

        Run patch() {
            Run run = this;
            while (!run.joined.equals(run)) {
                run.joined = run.joined.joined;
                run = run.joined;
            }
            return run;
        }
    }

    /** For lights that are this many times white. */
    Highlights(double gain) {
        logGain = StrictMath.log(gain);
    }

    void restore(Raster picture) {
        List<Run> runs = runs(picture);
        for (Run run : runs) {
            Run patch = run.patch();
            patch.area += run.to - run.from;
            patch.left = Math.min(patch.left, run.from);
            patch.right = Math.max(patch.right, run.to);
            patch.top = Math.min(patch.top, run.y);
            patch.bottom = Math.max(patch.bottom, run.y + 1);
        }
        for (Run patch : runs) {
            if (patch.area > 0) {
                patch.gain = (float) StrictMath.exp(logGain * likeness(patch, picture));
            }
        }
        for (Run run : runs) {
            float gain = run.patch().gain;
            if (gain > 1) {
                brighten(picture.rows()[run.y], run.from, run.to, gain);
            }
        }
    }

    /** From 0 for a surface to 1 for a light. */
    private static double likeness(Run patch, Raster picture) {
        double small = 1 - ramp((double) patch.area / picture.width() / picture.height(), SMALL, LARGE);
        if (small == 0) {
            return 0;
        }
        int reach = Math.max(STRIDE, (int) (REACH * picture.height()));
        double sum = 0;
        int count = 0;
        for (int y = Math.max(0, patch.top - reach);
                y < Math.min(picture.height(), patch.bottom + reach);
                y += STRIDE) {
            float[] row = picture.rows()[y];
            for (int x = Math.max(0, patch.left - reach); x < Math.min(row.length, patch.right + reach); x += STRIDE) {
                if (y < patch.top || y >= patch.bottom || x < patch.left || x >= patch.right) {
                    sum += row[x];
                    count++;
                }
            }
        }
        return count == 0 ? 0 : small * (1 - ramp(sum / count, DARK, BRIGHT));
    }

    /** The gain sets in with the fourth power, so that an edge that is only nearly clipped does not flash. */
    private static void brighten(float[] row, int from, int to, float gain) {
        for (int x = from; x < to; x++) {
            float clipped = (float) ramp(row[x], NEAR_WHITE, WHITE);
            row[x] *= 1 + (gain - 1) * (clipped * clipped) * (clipped * clipped);
        }
    }

    private static List<Run> runs(Raster picture) {
        List<Run> runs = new ArrayList<>();
        int above = 0;
        for (int y = 0; y < picture.height(); y++) {
            float[] row = picture.rows()[y];
            int first = runs.size();
            for (int x = nextBright(row, 0); x < row.length; x = nextBright(row, x)) {
                int from = x;
                while (x < row.length && row[x] > NEAR_WHITE) {
                    x++;
                }
                Run run = new Run(y, from, x);
                while (above < first && runs.get(above).to < from) {
                    above++;
                }
                for (int i = above; i < first && runs.get(i).from <= x; i++) {
                    run.patch().joined = runs.get(i).patch();
                }
                runs.add(run);
            }
            above = first;
        }
        return runs;
    }

    private static int nextBright(float[] row, int from) {
        int x = from;
        while (x < row.length && row[x] <= NEAR_WHITE) {
            x++;
        }
        return x;
    }

    private static double ramp(double value, double low, double high) {
        return Math.max(0, Math.min(1, (value - low) / (high - low)));
    }
}
