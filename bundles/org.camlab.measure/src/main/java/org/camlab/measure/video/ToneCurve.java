package org.camlab.measure.video;

import java.util.Arrays;
import org.camlab.chip.api.Frame;
import org.camlab.measure.Plot.Axis;
import org.camlab.measure.Plot.Series;
import org.camlab.measure.Plot.Style;
import org.camlab.measure.common.Curves;
import org.camlab.measure.common.Rig;
import org.camlab.measure.sheet.Sheet;
import org.camlab.pipeline.Tap;
import org.hipparchus.stat.regression.SimpleRegression;

/**
 * The picture's level against the light, from a ramp down the picture.
 *
 * @param light each row's scene value, as a multiple of the grey card's
 * @param level each row's mean in the picture tap, which never falls from one row to the next
 * @param output each row's mean at the DAC in IRE, which goes on above the picture's white
 */
record ToneCurve(double[] light, double[] level, double[] output) {
    private static final double BRIGHTEST = 6;
    private static final double WHITE = 255;
    private static final double BLACK_IRE = 7.5;
    private static final double WHITE_IRE = 100;
    private static final int BLANKED_ROWS = 12;
    private static final double FIT_FROM = 0.2;
    private static final double FIT_TO = 0.9;

    static ToneCurve measure(Rig rig) {
        int rows = rig.camera().format().height();
        // A square law gives the steep, dark end of the curve more rows.
        double[] light = Curves.of(rows, y -> BRIGHTEST * y * y / rows / rows);
        Runnable ramp = () -> rig.show(raster -> {
            for (int y = 0; y < rows; y++) {
                Arrays.fill(raster.rows()[y], (float) (light[y] * VideoBench.GREY));
            }
        });
        Frame frame = VideoBench.glimpse(rig, ramp, camera -> camera.grab(Tap.PICTURE));
        Waveform composite = VideoBench.glimpse(rig, ramp, Waveform::grab);
        int width = frame.width();
        double[] level = new double[rows];
        for (int y = 0; y < rows; y++) {
            int row = y;
            level[y] = Math.max(
                    level[Math.max(0, y - 1)], Curves.mean(Curves.of(width / 2, x -> frame.at(width / 4 + x, row))));
        }
        return new ToneCurve(
                light, level, Curves.of(rows, y -> composite.row(rig.camera().format(), y)));
    }

    /** A level of the picture tap in IRE. */
    static double ire(double level) {
        return BLACK_IRE + level * (WHITE_IRE - BLACK_IRE) / WHITE;
    }

    /** The light that gives each level of the picture tap. */
    double[] inverse() {
        double top = level[level.length - 1];
        return Curves.of(
                (int) WHITE + 1, code -> code <= level[0] ? 0 : Curves.crossing(light, level, Math.min(code, top)));
    }

    /** Without the rows that vertical blanking may cover. */
    private static double[] shown(double[] rows) {
        return Arrays.copyOfRange(rows, BLANKED_ROWS, rows.length - BLANKED_ROWS);
    }

    void addTo(Sheet sheet) {
        double[] share = Curves.map(level, value -> (value - level[0]) / (level[level.length - 1] - level[0]));
        SimpleRegression line = Curves.line(
                Curves.map(light, StrictMath::log),
                Curves.map(share, StrictMath::log),
                y -> share[y] >= FIT_FROM && share[y] <= FIT_TO);
        sheet.figure("gamma", "Gamma, 20% to 90% of white", "", line.getSlope());
        sheet.figure("white_over_grey", "Light for 100 IRE", "x grey card", Curves.crossing(light, level, WHITE - 1));
        sheet.plot(
                "Gamma curve",
                Axis.linear("Light (multiples of the grey card)"),
                Axis.linear("Level (IRE)"),
                new Series("measured", Style.LINE, shown(light), shown(output)));
    }
}
