package org.camlab.capture.internal.read;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.bus.api.Time;
import org.camlab.io.InputException;
import org.camlab.io.Names;

/** Exact arithmetic on the times in a file. */
public final class Picos {
    /** A number as a time or a rate is written, as one group. */
    public static final String NUMBER = "([+-]?(?:\\d{1,30}\\.?\\d{0,30}|\\.\\d{1,30})(?:e[+-]?\\d{1,2})?)\\s*";

    private static final Pattern TIME = Pattern.compile(NUMBER + "([munpfµμ]?)s");
    private static final int DIGITS_PER_PREFIX = 3;

    private Picos() {}

    /** A time such as 2.5ms, in picoseconds. */
    public static BigDecimal exact(String text) {
        Matcher match = TIME.matcher(Names.fold(text));
        if (!match.matches()) {
            throw new InputException(InputException.quote(text) + " is not a time; write it like 2.5ms or 100ns");
        }
        String prefix = match.group(2).replace('µ', 'u').replace('μ', 'u');
        int steps = prefix.isEmpty() ? 4 : "fpnum".indexOf(prefix) - 1;
        return new BigDecimal(match.group(1)).scaleByPowerOfTen(DIGITS_PER_PREFIX * steps);
    }

    /** The nearest whole picosecond. */
    public static long rounded(BigDecimal picos) {
        if (picos.abs().compareTo(BigDecimal.valueOf(CaptureFile.LATEST_PICOS)) > 0) {
            throw new InputException("a time lies more than 13 days from 0, which is the limit");
        }
        return picos.setScale(0, RoundingMode.HALF_UP).longValue();
    }

    /** The period of a rate, rounded up; 0 for a rate of 0. */
    public static long period(double hertz) {
        return hertz > 0 ? (long) Math.min(Math.ceil(Time.SECOND / hertz), (double) CaptureFile.LATEST_PICOS) : 0;
    }
}
