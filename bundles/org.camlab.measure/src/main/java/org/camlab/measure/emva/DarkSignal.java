package org.camlab.measure.emva;

import java.util.Map;
import java.util.TreeMap;
import org.camlab.measure.Plot.Axis;
import org.camlab.measure.Plot.Series;
import org.camlab.measure.Plot.Style;
import org.camlab.measure.common.Curves;
import org.camlab.measure.common.Level;
import org.camlab.measure.sheet.Sheet;
import org.hipparchus.stat.regression.SimpleRegression;

/** How the dark frames' mean and variance grow with the exposure time. */
final class DarkSignal {
    private static final int LEAST_TIMES = 3;

    /** A slope counts once it is this many standard errors above 0. */
    private static final double SIGNIFICANT = 3;

    /** With less noise than one code, the variance depends more on where the level lies between codes than on the charge. */
    private static final double LEAST_VARIANCE = 1;

    private final boolean clamped;
    private final double[] seconds;
    private final double[] means;
    private final double[] variances;
    private final SimpleRegression meanLine;
    private final SimpleRegression varianceLine;

    DarkSignal(Exposures data) {
        clamped = data.clamped();
        Map<Double, Level> byTime = new TreeMap<>();
        data.steps().forEach(step -> byTime.put(step.seconds(), step.dark()));
        seconds = byTime.keySet().stream().mapToDouble(time -> time).toArray();
        means = byTime.values().stream().mapToDouble(Level::mean).toArray();
        variances = byTime.values().stream().mapToDouble(Level::variance).toArray();
        meanLine = Curves.line(seconds, means, i -> seconds.length >= LEAST_TIMES);
        varianceLine = Curves.line(seconds, variances, i -> seconds.length >= LEAST_TIMES);
    }

    /** The mean at an exposure time of 0, in codes. */
    double level() {
        return seconds.length >= LEAST_TIMES ? meanLine.getIntercept() : means[0];
    }

    /** The variance at an exposure time of 0, in codes squared. */
    double variance() {
        return seconds.length >= LEAST_TIMES ? varianceLine.getIntercept() : variances[0];
    }

    void addTo(Sheet sheet, double gain) {
        double fromMean = meanLine.getSlope() / gain;
        boolean resolved = varianceLine.getSlope() >= 0 && variance() >= LEAST_VARIANCE;
        double fromVariance = resolved ? varianceLine.getSlope() / (gain * gain) : Double.NaN;
        double varianceError = resolved ? varianceLine.getSlopeStdErr() / (gain * gain) : Double.NaN;
        boolean compensated = clamped || (fromVariance > SIGNIFICANT * varianceError && fromMean < fromVariance / 2);
        sheet.figure("dark_current_e_per_s", "Dark current", "e/s", compensated ? fromVariance : fromMean);
        sheet.figure(
                "dark_current_error_e_per_s",
                "  its standard error",
                "e/s",
                compensated ? varianceError : meanLine.getSlopeStdErr() / gain);
        sheet.figure("dark_current_mean_e_per_s", "  from the mean", "e/s", fromMean);
        sheet.figure("dark_current_variance_e_per_s", "  from the variance", "e/s", fromVariance);
        if (compensated) {
            sheet.note(
                    "The dark current is taken from the variance, since a black clamp can remove the mean dark signal."
                            + (resolved
                                    ? ""
                                    : " That needs more noise or dark signal: raise the gain or the temperature."));
        }
        double[] millis = Curves.map(seconds, time -> time * 1e3);
        sheet.plot(
                "Dark variance",
                Axis.linear("Exposure time (ms)"),
                Axis.linear("Variance (DN²)"),
                new Series("measured", Style.POINTS, millis, variances),
                new Series("fit", Style.GUIDE, millis, Curves.map(seconds, varianceLine::predict)));
    }
}
