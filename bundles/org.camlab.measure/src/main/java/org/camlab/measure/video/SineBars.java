package org.camlab.measure.video;

import org.camlab.chip.api.Frame;
import org.camlab.chip.api.Raster;
import org.camlab.measure.common.Curves;
import org.camlab.measure.common.Rig;
import org.camlab.pipeline.Tap;

/**
 * Vertical resolution, from level bars whose light follows a sine. Each frequency has a strip of the picture. An edge
 * will not do: the aperture correction clips it, and in a field the harmonics of that pass for fine detail.
 */
final class SineBars {
    static final int FREQUENCIES = 26;

    private static final int FRAMES = 4;
    /** In this many rows, every frequency has a whole number of cycles. */
    private static final int ROWS = 300;

    private SineBars() {}

    /** The frequency of a strip in cycles per row, from none up to one cycle in two rows. */
    static double cycles(int strip) {
        return 0.5 * strip / (FREQUENCIES - 1);
    }

    /** Each strip's modulation in linear light, over that of the bars. */
    static double[] response(Rig rig, double[] linear, double swing) {
        rig.show(raster -> paint(raster, swing));
        rig.camera().settle();
        double[][] strips = new double[FREQUENCIES][ROWS];
        for (int i = 0; i < FRAMES; i++) {
            Frame frame = rig.camera().grab(Tap.PICTURE);
            for (int strip = 0; strip < FREQUENCIES; strip++) {
                int width = frame.width() / FREQUENCIES / 2;
                int left = (4 * strip + 1) * frame.width() / FREQUENCIES / 4;
                for (int row = 0; row < ROWS; row++) {
                    int y = (frame.height() - ROWS) / 2 + row;
                    strips[strip][row] += Curves.mean(Curves.of(width, x -> linear[frame.at(left + x, y)]));
                }
            }
        }
        // A mirrored picture has its flat strip at the right.
        boolean mirrored = modulation(strips[FREQUENCIES - 2], 1) > modulation(strips[1], 1);
        return Curves.of(
                FREQUENCIES,
                strip ->
                        strip == 0 ? 1 : modulation(strips[mirrored ? FREQUENCIES - 1 - strip : strip], strip) / swing);
    }

    private static double modulation(double[] rows, int strip) {
        double radians = 2 * Math.PI * cycles(strip);
        double real = Curves.mean(Curves.of(ROWS, y -> rows[y] * StrictMath.cos(radians * y)));
        double imaginary = Curves.mean(Curves.of(ROWS, y -> rows[y] * StrictMath.sin(radians * y)));
        return (strip == FREQUENCIES - 1 ? 1 : 2) * StrictMath.hypot(real, imaginary) / Curves.mean(rows);
    }

    /** Each pixel takes the mean over its height. */
    private static void paint(Raster raster, double swing) {
        for (int x = 0; x < raster.width(); x++) {
            double radians = 2 * Math.PI * cycles(x * FREQUENCIES / raster.width());
            double depth = radians == 0 ? 0 : swing * StrictMath.sin(radians / 2) / (radians / 2);
            for (int y = 0; y < raster.height(); y++) {
                raster.rows()[y][x] = (float) (VideoBench.GREY * (1 + depth * StrictMath.cos(radians * y)));
            }
        }
    }
}
