package org.camlab.stage.optics;

import org.camlab.board.api.Optics;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.SensorFormat;

/**
 * Barrel distortion and zoom. A point of the scene at the radius r, where 1 is a corner, lands at zoom x r (1 - k r^2).
 * Where the sensor would see past the scene's edge, it sees black.
 */
final class Distortion implements Optics {
    private static final int FRACTION_BITS = 8;
    private static final int WHOLE = 1 << FRACTION_BITS;
    private static final int OUTSIDE = -1;
    private static final int RADII = 1024;

    private final Raster image;
    /** For each pixel, the place in the scene that it sees, in 256ths of a pixel. */
    private final int[][] columns;

    private final int[][] rows;

    Distortion(SensorFormat format, double k, double zoom) {
        int width = format.width();
        int height = format.height();
        image = Raster.of(width, height, format.aspect());
        columns = new int[height][width];
        rows = new int[height][width];
        double[] stretch = new double[RADII + 2];
        for (int i = 0; i < stretch.length; i++) {
            stretch[i] = stretch(k * i / RADII / (zoom * zoom)) / zoom;
        }
        double across = format.aspect() * format.aspect() / (1 + format.aspect() * format.aspect());
        for (int y = 0; y < height; y++) {
            double v = (2.0 * y + 1) / height - 1;
            for (int x = 0; x < width; x++) {
                double u = (2.0 * x + 1) / width - 1;
                double at = (across * u * u + (1 - across) * v * v) * RADII;
                double by = stretch[(int) at] + (stretch[(int) at + 1] - stretch[(int) at]) * (at - (int) at);
                boolean inside = Math.abs(u * by) <= 1 && Math.abs(v * by) <= 1;
                columns[y][x] = inside ? fixed(u * by, width) : OUTSIDE;
                rows[y][x] = fixed(v * by, height);
            }
        }
    }

    @Override
    public Raster image(Raster scene, Bands bands) {
        bands.share(scene.height(), (from, to) -> {
            for (int y = from; y < to; y++) {
                sample(scene.rows(), columns[y], rows[y], image.rows()[y]);
            }
        });
        return image;
    }

    private static void sample(float[][] scene, int[] columns, int[] rows, float[] out) {
        for (int x = 0; x < out.length; x++) {
            if (columns[x] != OUTSIDE) {
                int left = columns[x] >> FRACTION_BITS;
                float[] upper = scene[rows[x] >> FRACTION_BITS];
                float[] lower = scene[(rows[x] >> FRACTION_BITS) + 1];
                float right = (columns[x] & (WHOLE - 1)) * (1f / WHOLE);
                float above = upper[left] + (upper[left + 1] - upper[left]) * right;
                float below = lower[left] + (lower[left + 1] - lower[left]) * right;
                out[x] = above + (below - above) * ((rows[x] & (WHOLE - 1)) * (1f / WHOLE));
            }
        }
    }

    /** The least s with s (1 - c s^2) = 1, by Newton's method; NaN past the radius at which the image folds over. */
    private static double stretch(double c) {
        if (c > 4.0 / 27) {
            return Double.NaN;
        }
        double s = 1;
        for (int i = 0; i < 40 && 3 * c * s * s < 1; i++) {
            s -= (s * (1 - c * s * s) - 1) / (1 - 3 * c * s * s);
        }
        return s;
    }

    /** A place from -1 to 1 among pixels' centres, which stays short of the last so that it has a next. */
    private static int fixed(double place, int count) {
        return (int) Math.max(0, Math.min((count - 1) * WHOLE - 1, Math.round(((place + 1) * count - 1) / 2 * WHOLE)));
    }
}
