package org.camlab.ui.scope;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.camlab.ui.bench.Shot;
import org.camlab.ui.bench.Stage;
import org.camlab.ui.bench.Trace;
import org.camlab.ui.bench.Trend;

/** Works out what the scope draws. */
final class Graphs {
    private static final double MICROS_PER_SECOND = 1e6;
    private static final double MILLIS_PER_SECOND = 1e3;
    private static final int BINS = 256;
    private static final Axis IRE = new Axis("IRE", -45, 125);

    private Graphs() {}

    /** The line that carries a row, with whatever else the stage has on it: black pixels, or sync. */
    static Graph line(Shot shot, Stage stage, int row) {
        Trace trace = shot.trace(stage, row);
        int line = shot.line(stage, row);
        double[] levels = new double[trace.lines()[line].length];
        Arrays.setAll(levels, sample -> trace.level(line, sample));
        double micros = (levels.length - 1)
                * MICROS_PER_SECOND
                / shot.format().clockHz()
                / trace.origin().samplesPerPixel();
        return new Graph(trace.stage().title() + ", row " + row, new Axis("µs", 0, micros), levelAxis(trace), levels);
    }

    /** The field that carries a row: each line's mean, within its least and greatest level. */
    static Graph field(Shot shot, Stage stage, int row) {
        Trace trace = shot.trace(stage, row);
        int lines = trace.lines().length;
        Graph graph = new Graph(
                trace.stage().title() + ", mean and range of each line",
                new Axis("lines", 0, Math.max(1, lines - 1)),
                levelAxis(trace),
                new double[lines],
                new double[lines],
                new double[lines]);
        for (int line = 0; line < lines; line++) {
            DoubleSummaryStatistics levels = new DoubleSummaryStatistics();
            for (int sample = 0; sample < trace.lines()[line].length; sample++) {
                levels.accept(trace.level(line, sample));
            }
            graph.values()[line] = levels.getAverage();
            graph.lows()[line] = levels.getMin();
            graph.highs()[line] = levels.getMax();
        }
        return graph;
    }

    /** The share of the frame's effective pixels at each level. Codes get bins of a whole number of codes. */
    static Graph histogram(Shot shot, Stage stage) {
        Trace first = shot.trace(stage, 0);
        boolean analog = first.stage() == Stage.SENSOR || first.stage().isComposite();
        Axis range = levelAxis(first);
        double low = analog ? range.low() : 0;
        double step = first.stage().isComposite()
                ? 1
                : analog ? (range.high() - low) / BINS : Math.ceil((first.high() + 1) / BINS);
        double[] shares = new double[(int) (((analog ? range.high() : first.high()) - low) / step) + 1];
        int width = shot.format().width();
        double percent = 100.0 / width / shot.format().height();
        for (int y = 0; y < shot.format().height(); y++) {
            Trace trace = shot.trace(stage, y);
            int line = shot.line(stage, y);
            for (int x = 0; x < width; x++) {
                int bin = (int) ((trace.level(line, trace.sampleOf(x)) - low) / step);
                shares[Math.max(0, Math.min(shares.length - 1, bin))] += percent;
            }
        }
        // A top that is a power of two keeps the scale still under noise.
        double top = Math.pow(2, Math.ceil(Math.log(Arrays.stream(shares).max().orElseThrow()) / Math.log(2)));
        return new Graph(
                first.stage().title() + ", share of the pixels",
                new Axis(first.stage().unit(), low, low + (shares.length - 1) * step),
                new Axis("%", 0, top),
                shares,
                new double[shares.length],
                shares);
    }

    /** Gain, shutter and black level over the latest fields, as far as the board has each. */
    static List<Graph> loops(List<Trend> trends) {
        return Stream.of(
                        loop("Gain", "dB", 2, trends, Trend::gainDb),
                        loop("Shutter", "ms", 0, trends, trend -> trend.shutterSeconds() * MILLIS_PER_SECOND),
                        loop("Black level", "LSB", 4, trends, Trend::blackLsb))
                .flatMap(Optional::stream)
                .toList();
    }

    static List<Graph> gamma(double[] curve) {
        return curve.length < 2
                ? List.of()
                : List.of(new Graph(
                        "Output for each input code above black",
                        new Axis("LSB", 0, curve.length - 1),
                        new Axis("IRE", 0, IRE.high()),
                        curve));
    }

    private static Optional<Graph> loop(
            String title, String unit, double leastSpan, List<Trend> all, ToDoubleFunction<Trend> figure) {
        int from = all.size();
        while (from > 0 && Double.isFinite(figure.applyAsDouble(all.get(from - 1)))) {
            from--;
        }
        List<Trend> trends = all.subList(from, all.size());
        if (trends.size() < 2) {
            return Optional.empty();
        }
        double[] values = trends.stream().mapToDouble(figure).toArray();
        double latest = values[values.length - 1];
        Axis time = new Axis(
                "s", trends.get(0).seconds() - trends.get(trends.size() - 1).seconds(), 0);
        Axis level = Axis.around(unit, values, Math.max(leastSpan, Math.abs(latest) / 10 + 1e-6));
        return Optional.of(new Graph(title + " " + level.text(latest), time, level, values));
    }

    private static Axis levelAxis(Trace trace) {
        return trace.stage().isComposite()
                ? IRE
                : new Axis(trace.stage().unit(), -0.03 * trace.high(), 1.03 * trace.high());
    }
}
