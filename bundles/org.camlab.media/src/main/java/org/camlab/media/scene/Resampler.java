package org.camlab.media.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.SceneRequest;
import org.camlab.media.common.Placement;
import org.jspecify.annotations.Nullable;

/** Draws planes on rasters. It keeps its weights and buffers for as long as the two shapes stay the same. */
final class Resampler {
    private final SceneRequest.Fit fit;
    private final Optional<Highlights> highlights;
    private @Nullable Plan plan;

    Resampler(SceneRequest request) {
        fit = request.fit();
        highlights = Optional.of(request.highlights()).filter(gain -> gain > 1).map(Highlights::new);
    }

    void draw(Plane source, Raster target) {
        fit(source, target);
        if (source.clipsAtWhite()) {
            highlights.ifPresent(lights -> lights.restore(target));
        }
    }

    static void add(float[] row, float weight, float[] sum, int from, int to) {
        for (int x = from; x < to; x++) {
            sum[x] += weight * row[x];
        }
    }

    private void fit(Plane source, Raster target) {
        if (source.width() == target.width()
                && source.height() == target.height()
                && source.passesFor(target.aspect())) {
            for (int y = 0; y < target.height(); y++) {
                source.row(y, 0, source.width(), target.rows()[y]);
            }
            return;
        }
        if (plan == null || !plan.suits(source, target)) {
            plan = new Plan(source, target, fit);
        }
        plan.draw(source, target);
    }

    private static final class Plan {
        private final int sourceHeight;
        private final double sourceAspect;
        private final double targetAspect;
        private final int targetWidth;
        private final List<Taps.Layer> across;
        /** The source columns that a crop leaves. */
        private final int left;

        private final int right;
        private final Taps down;
        private final float[] sum;
        /** The last even and odd source rows, since neighbouring target rows share them. */
        private final float[][] held;

        private final int[] heldRow = new int[2];

        Plan(Plane source, Raster target, SceneRequest.Fit fit) {
            sourceHeight = source.height();
            sourceAspect = source.aspect();
            targetAspect = target.aspect();
            Placement place = Placement.of(sourceAspect, targetAspect, fit);
            Taps columns = Taps.of(source.width(), target.width(), place.width());
            across = columns.layers();
            left = columns.lowest();
            right = columns.end();
            targetWidth = target.width();
            down = Taps.of(sourceHeight, target.height(), place.height());
            sum = new float[source.width()];
            held = new float[2][source.width()];
        }

        boolean suits(Plane source, Raster target) {
            return source.width() == sum.length
                    && source.height() == sourceHeight
                    && source.aspect() == sourceAspect
                    && target.width() == targetWidth
                    && target.height() == down.first().length
                    && target.aspect() == targetAspect;
        }

        void draw(Plane source, Raster target) {
            Arrays.fill(heldRow, -1);
            for (int y = 0; y < target.height(); y++) {
                Arrays.fill(sum, left, right, 0);
                float[] weights = down.weights()[y];
                for (int tap = 0; tap < weights.length; tap++) {
                    add(row(source, down.first()[y] + tap), weights[tap], sum, left, right);
                }
                Arrays.fill(target.rows()[y], 0);
                for (int tap = 0; tap < across.size(); tap++) {
                    gather(sum, across.get(tap).pixels(), across.get(tap).weights(), target.rows()[y]);
                }
            }
        }

        private float[] row(Plane source, int y) {
            if (heldRow[y & 1] != y) {
                heldRow[y & 1] = y;
                source.row(y, left, right, held[y & 1]);
            }
            return held[y & 1];
        }

        private static void gather(float[] row, int[] pixels, float[] weights, float[] into) {
            for (int x = 0; x < into.length; x++) {
                into[x] += weights[x] * row[pixels[x]];
            }
        }
    }
}
