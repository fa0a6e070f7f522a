package org.camlab.capture.internal.read;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the level at which each analog channel turns high: midway between the means of its low and its high readings. */
final class Thresholds {
    /** A channel that moves less than this has one level only, and what moves is noise. */
    private static final double LEAST_SWING_VOLTS = 0.5;

    /** For such a channel, if no other has two levels: TTL's threshold. */
    private static final double USUAL_VOLTS = 1.4;

    private static final double BAND_SHARE = 0.05;

    private Thresholds() {}

    /**
     * The same columns with their thresholds.
     *
     * @param rows shows every row to a visitor
     */
    static List<CsvColumn.Analog> of(
            List<CsvColumn.Analog> columns, Consumer<Consumer<CsvRows>> rows, OptionalDouble givenVolts) {
        if (columns.isEmpty()) {
            return columns;
        }
        DoubleSummaryStatistics[] all = statistics(columns.size());
        DoubleSummaryStatistics[] low = statistics(columns.size());
        DoubleSummaryStatistics[] high = statistics(columns.size());
        rows.accept(row -> IntStream.range(0, all.length)
                .forEach(i -> all[i].accept(columns.get(i).volts(row))));
        rows.accept(row -> IntStream.range(0, all.length).forEach(i -> {
            double volts = columns.get(i).volts(row);
            (volts > (all[i].getMin() + all[i].getMax()) / 2 ? high : low)[i].accept(volts);
        }));
        double[] swing = new double[all.length];
        Arrays.setAll(swing, i -> high[i].getCount() == 0 ? 0 : high[i].getAverage() - low[i].getAverage());
        double usual = IntStream.range(0, all.length)
                .filter(i -> swing[i] >= LEAST_SWING_VOLTS)
                .mapToDouble(i -> low[i].getAverage() + swing[i] / 2)
                .average()
                .orElse(USUAL_VOLTS);
        return IntStream.range(0, all.length)
                .mapToObj(i -> {
                    double own = swing[i] >= LEAST_SWING_VOLTS ? low[i].getAverage() + swing[i] / 2 : usual;
                    return new CsvColumn.Analog(
                            columns.get(i).channel(),
                            columns.get(i).unitVolts(),
                            givenVolts.orElse(own),
                            BAND_SHARE * swing[i]);
                })
                .toList();
    }

    private static DoubleSummaryStatistics[] statistics(int count) {
        return Stream.generate(DoubleSummaryStatistics::new).limit(count).toArray(DoubleSummaryStatistics[]::new);
    }
}
