package org.camlab.measure.adc;

import java.util.Arrays;
import org.camlab.chip.api.Decibels;
import org.camlab.measure.Plot.Axis;
import org.camlab.measure.Plot.Series;
import org.camlab.measure.Plot.Style;
import org.camlab.measure.common.Curves;
import org.camlab.measure.sheet.Sheet;

/** The histogram test: on a straight ramp, each code's share of the samples is its width. */
final class RampTest {
    /** Gives a code's width to about 0.01 LSB. */
    private static final int SAMPLES_PER_CODE = 8192;

    private static final int MOST_SAMPLES = 1 << 26;

    /** The ramp is played as many quick passes that interleave, so that a wandering black level widens no code. */
    private static final int PASS_SAMPLES = 1 << 13;

    private final long[] counts;

    /** For each code, the sum of the places on the ramp of the samples that gave it. */
    private final long[] places;

    private final int lowestCode;
    private final int passes;

    private RampTest(int codes, int lowestCode, int passes) {
        this.passes = passes;
        counts = new long[codes];
        places = new long[codes];
        this.lowestCode = lowestCode;
    }

    static RampTest run(Source source, InputRange range) {
        int codes = source.codes();
        int samples = Math.min(MOST_SAMPLES, codes * SAMPLES_PER_CODE);
        double from = range.volts(range.lowestCode() - range.marginCodes(codes));
        double step = (range.volts(codes + range.marginCodes(codes)) - from) / samples;
        RampTest test = new RampTest(codes, range.lowestCode(), samples / PASS_SAMPLES);
        source.play("ramp", samples, sample -> from + test.place(sample) * step, test::add);
        return test;
    }

    /** Where a sample lies on the whole ramp. */
    private int place(int sample) {
        return sample % PASS_SAMPLES * passes + sample / PASS_SAMPLES;
    }

    private void add(int first, int[] codes, int count) {
        for (int i = 0; i < count; i++) {
            counts[codes[i]]++;
            places[codes[i]] += place(first + i);
        }
    }

    void addTo(Sheet sheet, Datasheet datasheet) {
        // The two end codes have no outer edge, so no width.
        int first = lowestCode + 1;
        double[] widths = Curves.of(counts.length - 1 - first, i -> (double) counts[first + i]);
        double lsb = Curves.mean(widths);
        double[] dnl = Curves.map(widths, width -> width / lsb - 1);
        double[] inl = dnl.clone();
        for (int i = 1; i < inl.length; i++) {
            inl[i] += inl[i - 1];
        }
        double noise = transitionSamples() / lsb;
        sheet.figure("inl_lsb_pp", "INL, peak to peak", "LSB", Curves.max(inl) - Curves.min(inl), datasheet.on("INL"));
        sheet.figure(
                "dnl_lsb_max", "DNL, largest", "LSB", Math.max(Curves.max(dnl), -Curves.min(dnl)), datasheet.on("DNL"));
        sheet.figure(
                "missing_codes",
                "Missing codes",
                "",
                (double) Arrays.stream(widths).filter(width -> width == 0).count(),
                datasheet.on("missing codes"));
        sheet.figure("noise_lsb", "Noise before quantisation, rms", "LSB", noise);
        sheet.figure(
                "snr_db",
                "Full scale over that noise",
                "dB",
                Decibels.of(counts.length / noise),
                datasheet.on("signal to noise"));
        double[] percent = Curves.of(dnl.length, i -> 100.0 * (first + i) / counts.length);
        Axis code = Axis.linear("Code (% of full scale)");
        sheet.plot(
                "Integral nonlinearity",
                code,
                Axis.linear("INL (LSB)"),
                new Series("measured", Style.LINE, percent, inl));
        sheet.plot(
                "Differential nonlinearity",
                code,
                Axis.linear("DNL (LSB)"),
                new Series("measured", Style.LINE, percent, dnl));
    }

    /**
     * The rms width of the transitions, in samples. With no noise, the n samples below a transition are the first n of
     * the ramp. Noise swaps some across it, which raises the sum of their places by half its variance.
     */
    private double transitionSamples() {
        long below = 0;
        long sum = 0;
        double variances = 0;
        for (int code = 0; code < counts.length - 1; code++) {
            below += counts[code];
            sum += places[code];
            variances += code < lowestCode ? 0 : (double) (2 * sum - below * (below - 1));
        }
        return Math.sqrt(variances / (counts.length - 1 - lowestCode));
    }
}
