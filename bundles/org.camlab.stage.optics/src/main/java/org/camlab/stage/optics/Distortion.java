package org.camlab.stage.optics;

import java.util.ArrayList;
import java.util.List;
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
    private static final float[] FRACTIONS = new float[WHOLE];

    static {
        for (int i = 0; i < WHOLE; i++) {
            FRACTIONS[i] = (float) i / WHOLE;
        }
    }

    private final Raster image;
    /** For each pixel, the column of the scene that it sees in 256ths, and then how many 256ths below its span's row. */
    private final int[][] places;

    private final List<List<Span>> spans = new ArrayList<>();

    /** Pixels side by side that look between the same two rows of the scene. */
    private record Span(int from, int to, int row) {}

    Distortion(SensorFormat format, double k, double zoom) {
        int width = format.width();
        int height = format.height();
        image = Raster.of(width, height, format.aspect());
        places = new int[height][width];
        int[] rows = new int[width];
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
                int row = fixed(v * by, height);
                places[y][x] = fixed(u * by, width) << FRACTION_BITS | (row & (WHOLE - 1));
                rows[x] = inside ? row >> FRACTION_BITS : OUTSIDE;
            }
            spans.add(spans(rows));
        }
    }

    @Override
    public Raster image(Raster scene, Bands bands) {
        bands.share(scene.height(), (from, to) -> {
            for (int y = from; y < to; y++) {
                for (Span span : spans.get(y)) {
                    float[] upper = scene.rows()[span.row()];
                    sample(upper, scene.rows()[span.row() + 1], places[y], span.from(), span.to(), image.rows()[y]);
                }
            }
        });
        return image;
    }

    private static void sample(float[] upper, float[] lower, int[] places, int from, int to, float[] out) {
        for (int x = from; x < to; x++) {
            int place = places[x];
            int left = place >>> (2 * FRACTION_BITS);
            float right = FRACTIONS[(place >> FRACTION_BITS) & (WHOLE - 1)];
            float above = upper[left] + (upper[left + 1] - upper[left]) * right;
            float below = lower[left] + (lower[left + 1] - lower[left]) * right;
            out[x] = above + (below - above) * FRACTIONS[place & (WHOLE - 1)];
        }
    }

    private static List<Span> spans(int[] rows) {
        List<Span> spans = new ArrayList<>();
        int from = 0;
        for (int x = 1; x <= rows.length; x++) {
            if (x == rows.length || rows[x] != rows[from]) {
                if (rows[from] != OUTSIDE) {
                    spans.add(new Span(from, x, rows[from]));
                }
                from = x;
            }
        }
        return spans;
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
