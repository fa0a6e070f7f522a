package org.camlab.measure.common;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hipparchus.stat.regression.SimpleRegression;

/** Small sums over measured curves. */
public final class Curves {
    private Curves() {}

    /** A function's values at 0, 1, 2 and so on. */
    public static double[] of(int count, IntToDoubleFunction function) {
        double[] values = new double[count];
        Arrays.setAll(values, function);
        return values;
    }

    public static double[] map(double[] values, DoubleUnaryOperator function) {
        return of(values.length, i -> function.applyAsDouble(values[i]));
    }

    /** The mean; NaN of nothing. */
    public static double mean(double[] values) {
        double sum = 0;
        for (double value : values) {
            sum += value;
        }
        return sum / values.length;
    }

    /** The mean from one index up to another. */
    public static double mean(double[] values, int from, int to) {
        return mean(Arrays.copyOfRange(values, from, to));
    }

    /** The mean square distance from the mean. */
    public static double variance(double[] values) {
        double mean = mean(values);
        double sum = 0;
        for (double value : values) {
            sum += (value - mean) * (value - mean);
        }
        return sum / values.length;
    }

    public static double max(double[] values) {
        return Arrays.stream(values).max().orElse(Double.NaN);
    }

    public static double min(double[] values) {
        return Arrays.stream(values).min().orElse(Double.NaN);
    }

    /** The least-squares line through the points whose indexes are chosen. */
    public static SimpleRegression line(double[] x, double[] y, IntPredicate chosen) {
        SimpleRegression line = new SimpleRegression();
        IntStream.range(0, x.length).filter(chosen).forEach(i -> line.addData(x[i], y[i]));
        return line;
    }

    /** The x at which y first passes through a level, by straight lines between the points; NaN if it never does. */
    public static double crossing(double[] x, double[] y, double level) {
        for (int i = 1; i < y.length; i++) {
            if (y[i] != y[i - 1] && (y[i - 1] - level) * (y[i] - level) <= 0) {
                return x[i - 1] + (x[i] - x[i - 1]) * (level - y[i - 1]) / (y[i] - y[i - 1]);
            }
        }
        return Double.NaN;
    }
}
