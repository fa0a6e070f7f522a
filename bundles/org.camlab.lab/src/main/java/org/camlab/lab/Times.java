package org.camlab.lab;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.bus.api.Time;
import org.camlab.capture.Units;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.Numbers;
import org.camlab.pipeline.Camera;

/** Lengths of a lab's time, as users write them. */
public final class Times {
    /** A lab's clock could count for 106 days. */
    private static final long LONGEST_PICOS = 86_400 * Time.SECOND;

    private static final Pattern LINES = Pattern.compile("(.*?)\\s*lines?");
    private static final List<String> UNITS = List.of("ps", "ns", "us", "ms", "s");

    private Times() {}

    /** A time from 0 up, such as 250us, 3ms or 2s. */
    public static long picos(String text) {
        if (text.strip().matches("[\\d.]*[1-9][\\d.]*")) {
            throw new InputException(InputException.quote(text) + " has no unit; write it like 250us, 3ms or 2s");
        }
        long picos = Units.picos(text);
        if (picos < 0 || picos > LONGEST_PICOS) {
            throw new InputException(InputException.quote(text) + " is out of range; use 0 to 86400s");
        }
        return picos;
    }

    /** A time, or a number of a camera's lines such as 40lines. */
    public static long picos(String text, Camera camera) {
        Matcher lines = LINES.matcher(Names.fold(text));
        return lines.matches() ? camera.linePicos(lines(lines.group(1))) : picos(text);
    }

    static long lines(String text) {
        return Numbers.whole(text, 0, 100_000_000);
    }

    /** A time so that {@link #picos} reads it back exactly. */
    static String text(long picos) {
        long count = picos;
        int unit = 0;
        for (; count % 1000 == 0 && unit + 1 < UNITS.size(); unit++) {
            count /= 1000;
        }
        return count + UNITS.get(unit);
    }
}
