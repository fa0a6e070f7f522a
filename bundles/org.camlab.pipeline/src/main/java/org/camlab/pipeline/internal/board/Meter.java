package org.camlab.pipeline.internal.board;

import java.util.Arrays;
import org.camlab.chip.api.Exposure;
import org.camlab.chip.api.MeterWindow;
import org.camlab.chip.api.SensorField;
import org.camlab.chip.api.SensorFormat;
import org.jspecify.annotations.Nullable;

/** Takes the mean of a sensor's output within a window, and keeps it for as long as the image and the exposure stand. */
final class Meter {
    private record Mean(Exposure exposure, MeterWindow window, double volts) {}

    private final SensorFormat format;
    private final float[] columns;
    /** The last mean of each field of a frame. */
    private final @Nullable Mean[] kept;

    Meter(SensorFormat format) {
        this.format = format;
        columns = new float[format.clocksPerLine()];
        kept = new Mean[format.fieldsPerFrame()];
    }

    /** The sensor has a new image. */
    void forget() {
        Arrays.fill(kept, null);
    }

    double meanVolts(SensorField field, Exposure exposure, MeterWindow window) {
        Mean mean = kept[exposure.parity()];
        if (mean == null || !mean.exposure().equals(exposure) || mean.window() != window) {
            mean = new Mean(exposure, window, measure(field, window));
            kept[exposure.parity()] = mean;
        }
        return mean.volts();
    }

    private double measure(SensorField field, MeterWindow window) {
        Arrays.fill(columns, 0);
        long pixels = 0;
        for (int line = 0; line < format.effectiveLines(); line++) {
            int margin = window.margin(line, format.effectiveLines(), format.width());
            int from = format.firstPixel() + margin;
            int to = format.rearBlack() - margin;
            accumulate(field.volts()[format.firstLine() + line], columns, from, to);
            pixels += Math.max(0, to - from);
        }
        double sum = 0;
        for (float column : columns) {
            sum += column;
        }
        return sum / Math.max(1, pixels);
    }

    /** Summing by columns lets the loop run on vectors. */
    private static void accumulate(float[] volts, float[] sums, int from, int to) {
        for (int x = from; x < to; x++) {
            sums[x] += volts[x];
        }
    }
}
