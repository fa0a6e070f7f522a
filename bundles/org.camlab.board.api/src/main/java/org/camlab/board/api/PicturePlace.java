package org.camlab.board.api;

import java.util.stream.IntStream;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.TvSystem;

/**
 * Where the effective pixels lie in composite video: in the middle of the active lines, and of each line's active time.
 *
 * @param line the line of a field that holds its first effective line
 * @param clock the clock of a line that holds its first effective pixel
 */
public record PicturePlace(int line, int clock) {
    /** For a sensor that runs in a television system. */
    public static PicturePlace of(SensorFormat format) {
        TvSystem system = format.system().orElseThrow();
        double clocksPerMicro = format.clocksPerLine() / system.lineMicros();
        long margins = Math.round(system.activeFromMicros() * clocksPerMicro)
                - Math.round(system.frontPorchMicros() * clocksPerMicro);
        int[] active = IntStream.range(0, format.lines(0))
                .filter(line -> system.active(2 * line) || system.active(2 * line + 1))
                .toArray();
        return new PicturePlace(
                active[active.length - 1] + 1 - active.length - (format.effectiveLines() - active.length) / 2,
                (int) (margins + format.clocksPerLine() - format.width()) / 2);
    }
}
