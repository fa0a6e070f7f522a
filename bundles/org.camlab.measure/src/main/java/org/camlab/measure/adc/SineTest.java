package org.camlab.measure.adc;

import java.util.Arrays;
import org.camlab.chip.api.Decibels;
import org.camlab.measure.Plot.Axis;
import org.camlab.measure.Plot.Series;
import org.camlab.measure.Plot.Style;
import org.camlab.measure.common.Curves;
import org.camlab.measure.sheet.Sheet;
import org.hipparchus.transform.DftNormalization;
import org.hipparchus.transform.FastFourierTransformer;
import org.hipparchus.transform.TransformType;

/** SINAD, SFDR and ENOB from the spectrum of a sine that nearly fills the range. */
final class SineTest {
    private static final int SAMPLES = 1 << 16;

    /** A prime, so that every sample has another phase and the record needs no window. */
    private static final int CYCLES = 3637;

    private static final double LEVEL_DB = -0.5;
    private static final int HIGHEST_HARMONIC = 10;
    private static final int BINS_PER_POINT = 32;

    private SineTest() {}

    static void run(Source source, InputRange range, Sheet sheet) {
        int top = source.codes() - 1;
        double middle = (range.lowestCode() + top) / 2.0;
        double amplitude = Math.min((top - middle) * Decibels.ratio(LEVEL_DB), top - middle - 4 * range.noiseCodes());
        double[] codes = source.record(
                "sine",
                SAMPLES,
                sample -> range.volts(
                        middle + amplitude * StrictMath.sin(2 * Math.PI * (sample * CYCLES % SAMPLES) / SAMPLES)));
        analyse(codes, source.codes(), sheet);
    }

    private static void analyse(double[] record, int codes, Sheet sheet) {
        double[][] parts = {record, new double[SAMPLES]};
        FastFourierTransformer.transformInPlace(parts, DftNormalization.STANDARD, TransformType.FORWARD);
        // Each bin's mean square, in codes squared. The last has no mirror image.
        double[] power = Curves.of(
                SAMPLES / 2 + 1,
                bin -> (parts[0][bin] * parts[0][bin] + parts[1][bin] * parts[1][bin])
                        * (bin == SAMPLES / 2 ? 1 : 2)
                        / SAMPLES
                        / SAMPLES);
        power[0] = 0;
        double fullScale = (double) codes * codes / 8;
        int points = SAMPLES / 2 / BINS_PER_POINT;
        sheet.plot(
                "Spectrum of a sine",
                Axis.linear("Frequency (cycles per sample)"),
                Axis.linear("Level (dB of full scale)"),
                new Series(
                        "measured",
                        Style.LINE,
                        Curves.of(points, i -> (i + 0.5) / points / 2),
                        Curves.of(
                                points,
                                i -> decibels(Curves.max(
                                                Arrays.copyOfRange(power, i * BINS_PER_POINT, (i + 1) * BINS_PER_POINT))
                                        / fullScale))));
        double signal = power[CYCLES];
        power[CYCLES] = 0;
        double rest = Curves.mean(power) * power.length;
        double harmonics = 0;
        for (int harmonic = 2; harmonic <= HIGHEST_HARMONIC; harmonic++) {
            int bin = harmonic * CYCLES % SAMPLES;
            harmonics += power[Math.min(bin, SAMPLES - bin)];
        }
        sheet.figure("sinad_db", "SINAD", "dB", decibels(signal / rest));
        sheet.figure("sfdr_db", "SFDR", "dBc", decibels(signal / Curves.max(power)));
        sheet.figure("thd_db", "THD", "dBc", decibels(harmonics / signal));
        // The width of the ideal converter, with an error of 1 / sqrt(12) codes, that is as good over the same range.
        sheet.figure("enob", "ENOB", "bits", StrictMath.log(codes / Math.sqrt(12 * rest)) / StrictMath.log(2));
        sheet.figure("sine_dbfs", "Level of the sine", "dBFS", decibels(signal / fullScale));
    }

    private static double decibels(double powerRatio) {
        return Decibels.of(powerRatio) / 2;
    }
}
