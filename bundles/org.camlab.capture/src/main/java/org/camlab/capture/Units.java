package org.camlab.capture;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.capture.internal.read.Picos;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.Numbers;

/** Reads times and rates with their units. */
public final class Units {
    private static final Pattern RATE = Pattern.compile(Picos.NUMBER + "([kmgt]?)(?:hz|s/s|sps)?");
    private static final int DIGITS_PER_PREFIX = 3;

    private Units() {}

    /** A time such as 2.5ms, or 0. */
    public static long picos(String text) {
        return text.strip().equals("0") ? 0 : Picos.rounded(Picos.exact(text));
    }

    /** A rate such as 24MHz or 24000000. */
    public static double hertz(String text) {
        Matcher match = RATE.matcher(Names.fold(text));
        if (!match.matches() || match.group(1).startsWith("-")) {
            throw new InputException(InputException.quote(text) + " is not a rate; write it like 24MHz");
        }
        int prefix = match.group(2).isEmpty() ? 0 : "kmgt".indexOf(match.group(2)) + 1;
        return new BigDecimal(match.group(1))
                .scaleByPowerOfTen(DIGITS_PER_PREFIX * prefix)
                .doubleValue();
    }

    /** A rate in the unit that suits it, such as "24 MHz". */
    public static String rate(double hertz) {
        return hertz >= 1e6
                ? Numbers.significant(hertz / 1e6, 7) + " MHz"
                : Numbers.significant(hertz / 1e3, 7) + " kHz";
    }
}
