package org.camlab.measure.emva;

import org.camlab.io.Numbers;
import org.camlab.measure.Plot.Axis;
import org.camlab.measure.Plot.Series;
import org.camlab.measure.Plot.Style;
import org.camlab.measure.common.Curves;
import org.camlab.measure.sheet.Sheet;

/** DSNU and PRNU: the fixed patterns of the dark stack and of the bright one. */
final class Nonuniformity {
    private static final Stack.Spread UNKNOWN = new Stack.Spread(Double.NaN, Double.NaN, Double.NaN, Double.NaN);
    private static final int BINS = 81;
    private static final double HISTOGRAM_SIGMAS = 6;

    /** The standard wants fewer of the dark samples than this at code 0. */
    private static final double MOST_UNDERFLOW = 0.005;

    private Nonuniformity() {}

    static void addTo(Sheet sheet, Exposures data, double gain) {
        if (data.stacks().isEmpty()) {
            figures(sheet, UNKNOWN, UNKNOWN, Double.NaN, gain);
            sheet.note("There are no stacks of more than two pictures, so there is no DSNU or PRNU.");
            return;
        }
        Exposures.Stacks stacks = data.stacks().get();
        double[] dark = stacks.dark().image();
        double[] bright = stacks.bright().image();
        double darkMean = Curves.mean(dark);
        double signal = Curves.mean(bright) - darkMean;
        Stack.Spread darkSpread = stacks.dark().spread();
        figures(sheet, darkSpread, stacks.bright().spread(), signal, gain);
        double[] response = Curves.of(dark.length, i -> 100 * ((bright[i] - dark[i]) / signal - 1));
        histogram(
                sheet,
                "PRNU histogram",
                "Distance from the mean response (%)",
                response,
                100 / signal / stacks.bright().frames());
        sheet.plot(
                "PRNU by column",
                Axis.linear("Column (pixels)"),
                Axis.linear("Distance from the mean response (%)"),
                new Series(
                        "measured",
                        Style.LINE,
                        Curves.of(data.width(), x -> x),
                        Stack.columnMeans(response, data.width())));
        histogram(
                sheet,
                "DSNU histogram",
                "Distance from the dark level (DN)",
                Curves.map(dark, code -> code - darkMean),
                1.0 / stacks.dark().frames());
        if (darkSpread.total() < 0) {
            sheet.note(
                    "The dark pattern is smaller than the temporal noise that its stack leaves, so there is no DSNU.");
        }
        if (stacks.dark().zeroShare() > MOST_UNDERFLOW) {
            sheet.note(
                    Numbers.fixed(100 * stacks.dark().zeroShare(), 1)
                            + "% of the dark samples are clipped at code 0, so the dark noise is too low. Raise the black level.");
        }
    }

    private static void figures(Sheet sheet, Stack.Spread dark, Stack.Spread bright, double signal, double gain) {
        sheet.figure("dsnu_e", "DSNU", "e", Math.sqrt(dark.total()) / gain);
        sheet.figure("dsnu_columns_e", "  of columns", "e", part(dark.columns()) / gain);
        sheet.figure("dsnu_rows_e", "  of rows", "e", part(dark.rows()) / gain);
        sheet.figure("dsnu_pixels_e", "  of pixels", "e", part(dark.pixels()) / gain);
        sheet.figure("prnu_percent", "PRNU", "%", 100 * Math.sqrt(bright.total() - dark.total()) / signal);
        sheet.figure(
                "prnu_columns_percent", "  of columns", "%", 100 * part(bright.columns() - dark.columns()) / signal);
        sheet.figure("prnu_rows_percent", "  of rows", "%", 100 * part(bright.rows() - dark.rows()) / signal);
        sheet.figure("prnu_pixels_percent", "  of pixels", "%", 100 * part(bright.pixels() - dark.pixels()) / signal);
    }

    /** The estimate of a part that is absent falls either side of 0. */
    private static double part(double variance) {
        return Math.sqrt(Math.max(0, variance));
    }

    /** The bins are whole multiples of the values' own step, or they would fill unevenly. */
    private static void histogram(Sheet sheet, String title, String label, double[] values, double step) {
        double wanted = 2 * HISTOGRAM_SIGMAS * Math.sqrt(Curves.variance(values)) / BINS;
        double width = step * Math.max(1, Math.ceil(wanted / step));
        double[] counts = new double[BINS];
        for (double value : values) {
            long bin = Math.round(value / width) + BINS / 2;
            if (bin >= 0 && bin < BINS) {
                counts[(int) bin]++;
            }
        }
        sheet.plot(
                title,
                Axis.linear(label),
                Axis.log("Pixels in a bin"),
                new Series("measured", Style.LINE, Curves.of(BINS, bin -> (bin - (BINS - 1) / 2.0) * width), counts));
    }
}
