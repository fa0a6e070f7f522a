package org.camlab.pipeline.internal.config;

import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.io.InputException;

/** The values of {@code character.clock} and {@code character.start}. */
public final class ClockFormat {
    private static final Pattern CODE = Pattern.compile("%(.?)");

    private ClockFormat() {}

    /** A time, written by the codes of C's strftime. */
    public static String text(String format, LocalDateTime time) {
        return CODE.matcher(format)
                .replaceAll(code ->
                        Matcher.quoteReplacement(DateTimeFormatter.ofPattern(pattern(code.group(1)), Locale.ENGLISH)
                                .format(time)));
    }

    /** A date, with or without a time of day. */
    public static LocalDateTime start(String text) {
        String written = text.strip().replaceFirst("[ tT]+", "T");
        try {
            LocalDateTime time = LocalDateTime.parse(written.contains("T") ? written : written + "T00:00");
            if (time.getYear() >= 1 && time.getYear() <= 9999) {
                return time;
            }
        } catch (DateTimeParseException expected) {
            // It is refused below.
        }
        throw new InputException(
                InputException.quote(text) + " is no date and time; write it like \"2001-02-03 04:05:06\"");
    }

    private static String pattern(String code) {
        return switch (code) {
            case "Y" -> "uuuu";
            case "y" -> "uu";
            case "m" -> "MM";
            case "b" -> "MMM";
            case "B" -> "MMMM";
            case "d" -> "dd";
            case "e" -> "ppd";
            case "j" -> "DDD";
            case "a" -> "EEE";
            case "A" -> "EEEE";
            case "H" -> "HH";
            case "I" -> "hh";
            case "p" -> "a";
            case "M" -> "mm";
            case "S" -> "ss";
            case "f" -> "SSS";
            case "F" -> "uuuu-MM-dd";
            case "D" -> "MM/dd/uu";
            case "T" -> "HH:mm:ss";
            case "R" -> "HH:mm";
            case "n" -> "'\n'";
            case "%" -> "'%'";
            default ->
                throw new InputException(
                        InputException.quote("%" + code)
                                + " is no part of a time; use %Y %y %m %b %B %d %e %j %a %A %H %I %p %M %S %f %F %D %T %R %n or %%");
        };
    }
}
