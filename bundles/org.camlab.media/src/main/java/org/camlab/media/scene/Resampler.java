package org.camlab.media.scene;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camlab.chip.api.Bands;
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

    void draw(Plane source, Raster target, Bands bands) {
        fit(source, target, bands);
        if (source.clipsAtWhite()) {
            highlights.ifPresent(lights -> lights.restore(target));
        }
    }

    static void add(float[] row, float weight, float[] sum, int from, int to) {
        for (int x = from; x < to; x++) {
            sum[x] += weight * row[x];
        }
    }

    /** Where a plane lies on a raster of this size and shape. */
    Placement placement(Plane source, int width, int height, double aspect) {
        return isPixelForPixel(source, width, height, aspect)
                ? Placement.WHOLE
                : Placement.of(source.aspect(), aspect, fit);
    }

    private static boolean isPixelForPixel(Plane source, int width, int height, double aspect) {
        return source.width() == width && source.height() == height && source.passesFor(aspect);
    }

    private void fit(Plane source, Raster target, Bands bands) {
        if (isPixelForPixel(source, target.width(), target.height(), target.aspect())) {
            bands.share(target.height(), (from, to) -> {
                for (int y = from; y < to; y++) {
                    source.row(y, 0, source.width(), target.rows()[y]);
                }
            });
            return;
        }
        if (plan == null || !plan.suits(source, target)) {
            plan = new Plan(source, target, fit);
        }
        Plan chosen = plan;
        bands.share(target.height(), (from, to) -> chosen.draw(source, target, from, to));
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
        private final int sourceWidth;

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
            sourceWidth = source.width();
        }

        boolean suits(Plane source, Raster target) {
            return source.width() == sourceWidth
                    && source.height() == sourceHeight
                    && source.aspect() == sourceAspect
                    && target.width() == targetWidth
                    && target.height() == down.first().length
                    && target.aspect() == targetAspect;
        }

        void draw(Plane source, Raster target, int from, int to) {
            float[] sum = new float[right + Taps.Layer.DEPTH];
            // The last two source rows, since neighbouring target rows share them.
            float[][] held = new float[2][sourceWidth];
            int heldFrom = -1;
            for (int y = from; y < to; y++) {
                Arrays.fill(sum, left, right, 0);
                float[] weights = down.weights()[y];
                for (int tap = 0; tap < weights.length; tap++) {
                    int row = down.first()[y] + tap;
                    if (heldFrom != (row & ~1)) {
                        heldFrom = row & ~1;
                        hold(source, heldFrom, held);
                    }
                    add(held[row & 1], weights[tap], sum, left, right);
                }
                Arrays.fill(target.rows()[y], 0);
                for (Taps.Layer layer : across) {
                    gather(
                            sum,
                            layer.pixels(),
                            layer.weights()[0],
                            layer.weights()[1],
                            layer.weights()[2],
                            target.rows()[y]);
                }
            }
        }

        private void hold(Plane source, int row, float[][] held) {
            if (row + 1 < sourceHeight) {
                source.twoRows(row, left, right, held[0], held[1]);
            } else {
                source.row(row, left, right, held[0]);
            }
        }

        private static void gather(
                float[] row, int[] pixels, float[] first, float[] second, float[] third, float[] into) {
            for (int x = 0; x < into.length; x++) {
                int at = pixels[x];
                into[x] = into[x] + first[x] * row[at] + second[x] * row[at + 1] + third[x] * row[at + 2];
            }
        }
    }
}
