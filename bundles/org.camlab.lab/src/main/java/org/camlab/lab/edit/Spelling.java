package org.camlab.lab.edit;

import java.util.Locale;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;

/** Writes a new value the way that the old one was written. */
final class Spelling {
    private static final Pattern WHOLE = Pattern.compile("\\d{1,18}");
    private static final Pattern BASED =
            Pattern.compile("(?i)([\"']?)(?:(0x)([\\da-f]+)|(0b)([01]+)|([\\da-f]+)(h))\\1");
    private static final Pattern TRUTH = Pattern.compile("(?i)true|false");
    private static final Pattern PLAIN_TEXT = Pattern.compile("\"[^'\\\\]*\"");

    private Spelling() {}

    /** A TOML value in the base, or with the quotes, of the one that it replaces. */
    static String like(String old, String value) {
        Matcher based = BASED.matcher(old);
        if (WHOLE.matcher(value).matches() && based.matches()) {
            return based.group(1) + inBase(based, Long.parseLong(value)) + based.group(1);
        } else if (TRUTH.matcher(old).matches() && (value.equals("0") || value.equals("1"))) {
            return Boolean.toString(value.equals("1"));
        } else if (old.startsWith("'") && PLAIN_TEXT.matcher(value).matches()) {
            return "'" + value.substring(1, value.length() - 1) + "'";
        }
        return value;
    }

    /** The whole number that a TOML value holds, if it is one. */
    static OptionalInt number(String value) {
        try {
            return OptionalInt.of((int) Numbers.whole(value.replaceAll("[\"'_]", ""), 0, Integer.MAX_VALUE));
        } catch (InputException e) {
            return OptionalInt.empty();
        }
    }

    private static String inBase(Matcher old, long number) {
        if (old.group(4) != null) {
            return old.group(4) + padded(Long.toBinaryString(number), old.group(5));
        }
        return old.group(2) != null
                ? old.group(2) + padded(Long.toHexString(number), old.group(3))
                : padded(Long.toHexString(number), old.group(6)) + old.group(7);
    }

    private static String padded(String digits, String old) {
        String all = "0".repeat(Math.max(0, old.length() - digits.length())) + digits;
        return old.equals(old.toUpperCase(Locale.ROOT)) ? all.toUpperCase(Locale.ROOT) : all;
    }
}
