package org.camlab.capture.internal.read;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.bus.api.FindingSink;
import org.camlab.io.InputException;

/**
 * A number in an analyser's table, in whichever radix it was shown.
 *
 * @param bits how wide it looks, which is at least a byte
 * @param lossy whether it was shown as text with a dot, which stands for any byte that cannot be printed
 */
record TableValue(long value, int bits, boolean lossy) {
    private static final Pattern NUMBER =
            Pattern.compile("(?is)(?:.*\\()?0(?:x([0-9a-f]{1,16})|b([01 ]{1,71}))\\)?|'(\\d{1,18})'");
    private static final Pattern DECIMAL = Pattern.compile("\\d{1,18}");
    private static final Pattern ESCAPE = Pattern.compile("\\\\(?:x([0-9A-Fa-f]{2})|([0abtnvfr\\\\]))");
    private static final int LONGEST = 100;
    private static final int HEX_BITS = 4;

    /** Reads a cell. Logic 2 quotes text and leaves numbers bare; Logic 1 does the reverse, with single quotes. */
    static TableValue of(CsvRows rows, int column) {
        String text = rows.cell(column);
        if (text.isEmpty() || text.length() > LONGEST) {
            throw rows.fault("a value is missing or too long; export the table in hexadecimal");
        }
        Matcher number = NUMBER.matcher(text.strip());
        if (!number.matches()) {
            boolean decimal = DECIMAL.matcher(text).matches() && (!rows.quoted(column) || text.length() > 2);
            return decimal ? number(text, 10, 0) : text(rows, text);
        } else if (number.group(1) != null) {
            return number(number.group(1), 16, HEX_BITS);
        }
        return number.group(2) != null
                ? number(number.group(2).replace(" ", ""), 2, 1)
                : number(number.group(3), 10, 0);
    }

    /** Reads a cell that holds one byte. */
    static int octet(CsvRows rows, int column, FindingSink findings, long picos) {
        TableValue cell = of(rows, column);
        if (cell.value >>> Byte.SIZE != 0) {
            throw rows.fault(InputException.quote(rows.cell(column)) + " is more than a byte");
        }
        cell.warn(findings, picos);
        return (int) cell.value;
    }

    /** Reports a value that the table has lost. */
    void warn(FindingSink findings, long picos) {
        if (lossy) {
            findings.report(FileRules.LOSSY_TABLE, picos, "'.' is read as 0x2E", "");
        }
    }

    private static TableValue number(String digits, int radix, int bitsPerDigit) {
        BigInteger value = digits.isEmpty() ? BigInteger.ZERO : new BigInteger(digits, radix);
        int bits = Math.max(Byte.SIZE, Math.max(value.bitLength(), digits.length() * bitsPerDigit));
        return new TableValue(value.longValue(), Math.min(bits, Long.SIZE), false);
    }

    private static TableValue text(CsvRows rows, String text) {
        String plain = switch (text) {
            case "COMMA" -> ",";
            case "' '" -> " ";
            default ->
                ESCAPE.matcher(text)
                        .replaceAll(escape -> Matcher.quoteReplacement(Character.toString(
                                escape.group(1) != null
                                        ? Integer.parseInt(escape.group(1), 16)
                                        : "\0\7\b\t\n\13\f\r\\".charAt("0abtnvfr\\".indexOf(escape.group(2))))));
        };
        if (plain.length() > Long.BYTES
                || plain.chars().anyMatch(c -> c > 0xFF)
                || (plain.length() > 2 && plain.startsWith("0"))) {
            throw rows.fault(InputException.quote(text) + " is not a value; export the table in hexadecimal");
        }
        long value = 0;
        for (int i = 0; i < plain.length(); i++) {
            value = value << Byte.SIZE | plain.charAt(i);
        }
        return new TableValue(value, Byte.SIZE * plain.length(), plain.contains("."));
    }
}
