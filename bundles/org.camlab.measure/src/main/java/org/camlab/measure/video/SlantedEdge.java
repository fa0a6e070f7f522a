package org.camlab.measure.video;

import org.camlab.chip.api.Frame;
import org.camlab.chip.api.Raster;
import org.camlab.measure.common.Curves;
import org.camlab.measure.common.Rig;
import org.camlab.pipeline.Tap;
import org.hipparchus.stat.regression.SimpleRegression;

/** Horizontal resolution as in ISO 12233: a slanted edge, with gamma undone, is sampled at every phase, and its slope transformed. */
final class SlantedEdge {
    /** The edge moves one pixel in this many lines. */
    private static final double SLANT = 11.3;

    private static final int FRAMES = 4;
    private static final int LINES = 160;
    private static final int REACH_PX = 32;
    private static final int WINDOW_PX = 12;
    private static final int BINS_PER_PX = 4;

    private SlantedEdge() {}

    /** The MTF at each frequency in cycles per pixel, for an edge whose sides are this far from the grey card. */
    static double[] response(Rig rig, double[] linear, double swing, double[] cycles) {
        return response(photograph(rig, linear, swing), cycles);
    }

    /** The middle of the picture in linear light, as lines that cross the edge. */
    private static double[][] photograph(Rig rig, double[] linear, double swing) {
        rig.show(raster -> paint(raster, swing));
        rig.camera().settle();
        double[][] lines = new double[LINES][2 * REACH_PX];
        for (int i = 0; i < FRAMES; i++) {
            Frame frame = rig.camera().grab(Tap.PICTURE);
            for (int line = 0; line < LINES; line++) {
                for (int place = 0; place < 2 * REACH_PX; place++) {
                    int along = line - LINES / 2;
                    int across = place - REACH_PX;
                    lines[line][place] += linear[frame.at(frame.width() / 2 + across, frame.height() / 2 + along)];
                }
            }
        }
        return lines;
    }

    /** Each pixel takes the mean over its width. */
    private static void paint(Raster raster, double swing) {
        for (int y = 0; y < raster.height(); y++) {
            for (int x = 0; x < raster.width(); x++) {
                double right = x - raster.width() / 2.0;
                double down = y - raster.height() / 2.0;
                double lit = Math.max(0, Math.min(1, right - down / SLANT));
                raster.rows()[y][x] = (float) (VideoBench.GREY * (1 - swing + 2 * swing * lit));
            }
        }
    }

    /** The MTF at each frequency in cycles per pixel; NaN if no edge is to be seen. */
    private static double[] response(double[][] lines, double[] cycles) {
        double[] spread = edgeSpread(lines);
        double[] slope =
                Curves.of(spread.length - 1, i -> (spread[i + 1] - spread[i]) * window((i + 1.0) / spread.length));
        double[] magnitudes = Curves.map(cycles, frequency -> {
            double radians = 2 * Math.PI * frequency / BINS_PER_PX;
            double real = Curves.mean(Curves.of(slope.length, i -> slope[i] * StrictMath.cos(radians * i)));
            double imaginary = Curves.mean(Curves.of(slope.length, i -> slope[i] * StrictMath.sin(radians * i)));
            // Binning and differencing each blur by one bin.
            double blur = frequency == 0 ? 1 : StrictMath.sin(radians / 2) / (radians / 2);
            return StrictMath.hypot(real, imaginary) / (blur * blur);
        });
        return Curves.map(magnitudes, magnitude -> magnitude / magnitudes[0]);
    }

    /** Flat over the middle half, so that it takes noise from the tails and nothing from the edge. */
    private static double window(double place) {
        double sine = StrictMath.sin(2 * Math.PI * Math.min(0.25, Math.min(place, 1 - place)));
        return sine * sine;
    }

    /** The mean level at each distance from the edge. A line's mean level tells where the edge crosses it. */
    private static double[] edgeSpread(double[][] lines) {
        int width = lines[0].length;
        double before = Curves.mean(Curves.of(lines.length, y -> Curves.mean(lines[y], 0, width / 8)));
        double after = Curves.mean(Curves.of(lines.length, y -> Curves.mean(lines[y], width - width / 8, width)));
        double[] places = Curves.of(lines.length, y -> width * (after - Curves.mean(lines[y])) / (after - before));
        SimpleRegression edge = Curves.line(Curves.of(lines.length, y -> y), places, y -> true);
        double[] sums = new double[2 * WINDOW_PX * BINS_PER_PX];
        int[] counts = new int[sums.length];
        for (int y = 0; y < lines.length; y++) {
            for (int x = 0; x < width; x++) {
                double bin = (x + 0.5 - edge.predict(y) + WINDOW_PX) * BINS_PER_PX;
                if (bin >= 0 && bin < sums.length) {
                    sums[(int) bin] += lines[y][x];
                    counts[(int) bin]++;
                }
            }
        }
        return Curves.of(sums.length, bin -> sums[bin] / counts[bin]);
    }
}
