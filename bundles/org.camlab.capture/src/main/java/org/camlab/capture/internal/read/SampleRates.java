package org.camlab.capture.internal.read;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.camlab.bus.api.Time;

/** Guesses the rate of a file that records none, from its first times. */
final class SampleRates {
    /** The rates that Saleae's analysers offer, in MHz. */
    private static final List<Double> RATES = List.of(
            1.0, 2.0, 2.5, 3.125, 4.0, 5.0, 6.25, 8.0, 10.0, 12.0, 12.5, 16.0, 20.0, 24.0, 25.0, 32.0, 40.0, 48.0, 50.0,
            62.5, 80.0, 100.0, 125.0, 200.0, 250.0, 500.0, 1000.0);

    private SampleRates() {}

    /** The lowest of Saleae's rates on whose samples all the times lie, which accuses nobody wrongly; 0 if there is none. */
    static double slowestFitting(List<Long> times) {
        List<Double> fitting = new ArrayList<>(RATES);
        // The first and the last row mark the ends of the export, which need not lie on samples.
        for (int i = 2; i < times.size() - 1; i++) {
            long step = times.get(i) - times.get(i - 1);
            fitting.removeIf(megahertz -> !fits(step, Time.MICROSECOND / megahertz));
        }
        return fitting.isEmpty() ? 0 : fitting.get(0) * 1e6;
    }

    /** The rate of a file with a row for each sample; 0 if the rows are not evenly spaced. */
    static double even(List<Long> times) {
        double mean = times.size() < 2 ? 0 : (double) (times.get(times.size() - 1) - times.get(0)) / (times.size() - 1);
        boolean even = IntStream.range(1, times.size())
                .allMatch(i -> Math.abs(times.get(i) - times.get(i - 1) - mean) < mean / 2);
        return even && mean > 0 ? Time.SECOND / mean : 0;
    }

    /** Times are written to the nanosecond, so a period that is no whole number of them is rounded. */
    private static boolean fits(long stepPicos, double periodPicos) {
        double tolerance = periodPicos % Time.NANOSECOND == 0 ? 1 : (double) Time.NANOSECOND;
        return Math.abs(Math.IEEEremainder((double) stepPicos, periodPicos)) < tolerance;
    }
}
