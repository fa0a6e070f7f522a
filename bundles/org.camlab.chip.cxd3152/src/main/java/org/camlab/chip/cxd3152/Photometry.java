package org.camlab.chip.cxd3152;

import java.util.Arrays;
import org.camlab.chip.api.MeterWindow;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.State;

/** The mean level within the backlight window. It adds lines column by column, which vectorises better than a sum. */
final class Photometry {
    private int[] columns = new int[0];
    private MeterWindow window = MeterWindow.FULL;
    private int lines;
    private long pixels;

    void begin(SensorFormat format, MeterWindow newWindow) {
        if (columns.length != format.width()) {
            columns = new int[format.width()];
        }
        Arrays.fill(columns, 0);
        window = newWindow;
        lines = format.effectiveLines();
        pixels = 0;
    }

    void add(int line, int[] levels) {
        int margin = window.margin(line, lines, levels.length);
        accumulate(levels, columns, margin, levels.length - margin);
        pixels += Math.max(0, levels.length - 2 * margin);
    }

    double meanCodes() {
        long sum = 0;
        for (int column : columns) {
            sum += column;
        }
        return pixels == 0 ? 0 : (double) sum / pixels;
    }

    private static void accumulate(int[] levels, int[] sums, int from, int to) {
        for (int i = from; i < to; i++) {
            sums[i] += levels[i];
        }
    }

    void keepState(State state) {
        pixels = state.keep("pixels", pixels);
        columns = state.keep("columns", columns);
    }
}
