package org.camlab.measure.emva;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.camlab.chip.api.Decibels;
import org.camlab.measure.Plot.Axis;
import org.camlab.measure.Plot.Series;
import org.camlab.measure.Plot.Style;
import org.camlab.measure.common.Curves;
import org.camlab.measure.sheet.Sheet;

/** Gain, sensitivity, noise and linearity, from the mean and the temporal variance at each exposure. */
final class PhotonTransfer {
    /** Below this variance in codes squared, quantisation hides the dark noise. */
    static final double LEAST_DARK_VARIANCE = 0.24;

    private static final double QUANTISATION_VARIANCE = 1.0 / 12;
    private static final double FIT_SHARE = 0.7;
    private static final double LINEAR_FROM = 0.05;
    private static final double LINEAR_TO = 0.95;
    private static final String PHOTONS = "Light (photons per pixel)";
    private static final String SIGNAL = "Signal above dark (DN)";

    private final double[] photons;
    private final double[] signal;
    private final double[] variance;
    private final double[] shotVariance;
    private final int saturation;
    private final double responsivity;
    private final double gain;
    private final double darkLevel;
    private final double darkVariance;

    PhotonTransfer(Exposures data, DarkSignal dark) {
        darkLevel = dark.level();
        darkVariance = dark.variance();
        photons = data.each(Exposures.Step::photons);
        signal = data.each(step -> step.bright().mean() - step.dark().mean());
        variance = data.each(step -> step.bright().variance());
        shotVariance = data.each(step -> step.bright().variance() - step.dark().variance());
        saturation = saturationIndex();
        responsivity = slope(photons, signal);
        double slope = slope(signal, shotVariance);
        // Quantisation alone can change the variance by a quarter of a code squared.
        gain = slope > 0 && Curves.max(shotVariance) > LEAST_DARK_VARIANCE ? slope : Double.NaN;
    }

    /** In codes per electron; NaN if the variance does not grow with the light. */
    double gain() {
        return gain;
    }

    void addTo(Sheet sheet) {
        double efficiency = responsivity / gain;
        double noise = Math.sqrt(Math.max(darkVariance, LEAST_DARK_VARIANCE));
        double noiseElectrons = noise / gain;
        double threshold = Math.sqrt(noiseElectrons * noiseElectrons + 0.25) + 0.5;
        String bound = darkVariance < LEAST_DARK_VARIANCE ? "at most" : "";
        double capacity = efficiency * photons[saturation];
        sheet.figure("gain_dn_per_e", "System gain K", "DN/e", gain);
        sheet.figure("quantum_efficiency", "Quantum efficiency", "e/photon", efficiency);
        sheet.figure("responsivity_dn_per_photon", "Responsivity", "DN/photon", responsivity);
        sheet.figure("dark_level_dn", "Dark level", "DN", darkLevel);
        sheet.figure("dark_noise_dn", "Temporal dark noise", "DN", noise, bound);
        sheet.figure(
                "dark_noise_e",
                "  without quantisation",
                "e",
                Math.sqrt(noise * noise - QUANTISATION_VARIANCE) / gain,
                bound);
        sheet.figure("saturation_e", "Saturation capacity", "e", capacity);
        sheet.figure("saturation_photons", "Light at saturation", "photons", photons[saturation]);
        sheet.figure("threshold_photons", "Light for an SNR of 1", "photons", threshold / efficiency);
        sheet.figure("snr_max_db", "Highest SNR", "dB", Decibels.of(Math.sqrt(capacity)));
        sheet.figure("dynamic_range_db", "Dynamic range", "dB", Decibels.of(capacity / threshold));
        plot(sheet, efficiency, noiseElectrons);
        linearity(sheet);
        if (darkVariance < LEAST_DARK_VARIANCE) {
            sheet.note(
                    "Quantisation hides the dark noise, so it has the standard's floor of 0.49 DN. A higher gain shows it.");
        }
        if (Double.isNaN(gain)) {
            sheet.note(
                    "The variance does not grow with the light, so there is no figure in electrons. An ideal lab has no shot noise.");
        } else if (saturation == photons.length - 1) {
            sheet.note(
                    "The brightest exposure does not saturate the camera, so saturation and dynamic range are too low.");
        }
    }

    private void plot(Sheet sheet, double efficiency, double noiseElectrons) {
        double[] codes = {0, signal[saturation]};
        double[] light = {0, photons[saturation]};
        sheet.plot(
                "Photon transfer",
                Axis.linear(SIGNAL),
                Axis.linear("Temporal variance (DN²)"),
                new Series("measured", Style.POINTS, signal, variance),
                new Series("fit", Style.GUIDE, codes, Curves.map(codes, code -> darkVariance + code * gain)));
        sheet.plot(
                "Sensitivity",
                Axis.linear(PHOTONS),
                Axis.linear(SIGNAL),
                new Series("measured", Style.POINTS, photons, signal),
                new Series("fit", Style.GUIDE, light, Curves.map(light, count -> count * responsivity)));
        int points = 60;
        double[] span = Curves.of(points + 1, i -> StrictMath.pow(photons[saturation], (double) i / points));
        double[] model = Curves.map(
                span,
                count -> Decibels.of(
                        efficiency * count / Math.sqrt(noiseElectrons * noiseElectrons + efficiency * count)));
        sheet.plot(
                "Signal to noise",
                Axis.log(PHOTONS),
                Axis.linear("SNR (dB)"),
                new Series(
                        "measured",
                        Style.POINTS,
                        Arrays.copyOf(photons, saturation + 1),
                        Curves.of(saturation + 1, i -> Decibels.of(signal[i] / Math.sqrt(variance[i])))),
                new Series("fit", Style.GUIDE, span, model));
    }

    /** The line has the least relative error: dividing by the signal makes that a plain fit of 1 on two variables. */
    private void linearity(Sheet sheet) {
        int[] used = IntStream.rangeClosed(0, saturation)
                .filter(i ->
                        signal[i] >= LINEAR_FROM * signal[saturation] && signal[i] <= LINEAR_TO * signal[saturation])
                .toArray();
        double[] u = Curves.of(used.length, i -> photons[used[i]] / signal[used[i]]);
        double[] v = Curves.of(used.length, i -> 1 / signal[used[i]]);
        double determinant = meanProduct(u, u) * meanProduct(v, v) - meanProduct(u, v) * meanProduct(u, v);
        double slope = (Curves.mean(u) * meanProduct(v, v) - Curves.mean(v) * meanProduct(u, v)) / determinant;
        double offset = (Curves.mean(v) * meanProduct(u, u) - Curves.mean(u) * meanProduct(u, v)) / determinant;
        double[] percent = Curves.of(used.length, i -> 100 * (1 / (slope * u[i] + offset * v[i]) - 1));
        sheet.figure(
                "linearity_error_percent", "Linearity error, mean", "%", Curves.mean(Curves.map(percent, Math::abs)));
        sheet.figure("linearity_error_min_percent", "Linearity error, lowest", "%", Curves.min(percent));
        sheet.figure("linearity_error_max_percent", "Linearity error, highest", "%", Curves.max(percent));
        sheet.plot(
                "Linearity",
                Axis.linear(PHOTONS),
                Axis.linear("Distance from the line (%)"),
                new Series("measured", Style.CURVE, Curves.of(used.length, i -> photons[used[i]]), percent));
    }

    /** Coming from the brightest step, the first whose variance is above that of the two before it. */
    private int saturationIndex() {
        double highest = Curves.max(variance);
        for (int i = variance.length - 1; i >= 2 && highest > LEAST_DARK_VARIANCE; i--) {
            // A full sensor still has read noise, whose ripples are not the peak.
            if (variance[i] > highest / 2 && variance[i] > variance[i - 1] && variance[i] > variance[i - 2]) {
                return i;
            }
        }
        double full = Curves.max(signal);
        return IntStream.range(0, signal.length)
                .filter(i -> signal[i] >= full)
                .findFirst()
                .orElse(0);
    }

    /** The slope of the line through the origin, up to 70% of saturation. */
    private double slope(double[] x, double[] y) {
        int count = 0;
        while (count <= saturation && signal[count] <= FIT_SHARE * signal[saturation]) {
            count++;
        }
        double[] fitted = Arrays.copyOf(x, count);
        return meanProduct(fitted, y) / meanProduct(fitted, x);
    }

    private static double meanProduct(double[] a, double[] b) {
        return Curves.mean(Curves.of(a.length, i -> a[i] * b[i]));
    }
}
