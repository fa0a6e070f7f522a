package org.camlab.chip.eeprom.dump;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.io.InputException;

/**
 * One line of a printed table, cut into its numbers.
 *
 * @param label the address, if a sign such as a colon shows that it is one
 * @param cells the numbers after that, of which the first may still be an address
 * @param letters what its column of letters shows, if it has one
 * @param rest what follows the numbers, unless that is letters or a comment
 */
record Row(int line, Optional<Cell> label, List<Cell> cells, Optional<Letters> letters, String rest) {
    private static final String NUMBER = "(?:(?:0x|\\$)(\\p{XDigit}++)|(\\p{XDigit}++)(h)?+)";
    private static final Pattern CELL = Pattern.compile(
            "(?i)([\\h,]*+|(?<=\\p{XDigit})[-|](?=\\p{XDigit}{2}\\b)|\\h++[-|]\\h++)" + NUMBER + "(?=[\\h,;|#/-]|$)");
    private static final Pattern LABEL = Pattern.compile(
            "(?i)(?:(?:eeprom|address|addr|offset|byte|mem|data)\\.?+[\\h:\\[]*+){0,2}\\[?+" + NUMBER
                    + "(?:]?+\\h*+(?:=>|->|[:=])|]|\\h++\\|(?=\\h)|(?=[\\h,]++(?:value|data)\\b))(?:[\\h,]*+(?:value|data)\\b[\\h:=]*+)?+");
    /** The time that a serial monitor puts before each line. */
    private static final Pattern TIME = Pattern.compile("^\\d\\d:\\d\\d:\\d\\d\\.\\d{3} -> ?");

    private static final Pattern SEPARATING_SEMICOLON = Pattern.compile("(?<=[^\\h]);");
    private static final Pattern BYTE_OR_REMARK = Pattern.compile("(?i);\\h*+(?:0x)?\\p{XDigit}{2}\\h*+(?:[;,].*)?");
    private static final int MOST_CELLS_WITH_LETTERS = 130;

    static Row parse(int line, String printed) {
        String text = TIME.matcher(printed.strip()).replaceFirst("");
        Matcher address = LABEL.matcher(text);
        Optional<Cell> label = address.lookingAt() ? Optional.of(cell(address, 1, 0)) : Optional.empty();
        String separated = SEPARATING_SEMICOLON.matcher(text).replaceAll(",");
        List<Cell> cells = new ArrayList<>();
        int at = label.isPresent() ? address.end() : 0;
        Matcher next = CELL.matcher(separated).useTransparentBounds(true);
        while (next.region(at, text.length()).lookingAt()) {
            cells.add(cell(
                    next, 2, next.group(1).replace("\t", "  ").replace(",", "").length()));
            at = next.end();
        }
        for (int count = cells.size(); count > 0 && cells.size() <= MOST_CELLS_WITH_LETTERS; count--) {
            List<Cell> before = cells.subList(0, count);
            Optional<Letters> letters = Letters.matching(
                    before, label.isEmpty(), text.substring(cells.get(count - 1).end()));
            if (letters.isPresent()) {
                return new Row(line, label, before, letters, "");
            }
        }
        String rest = separated.substring(at).replaceFirst("^[\\h,]++", "");
        if (!cells.isEmpty() && BYTE_OR_REMARK.matcher(rest).matches()) {
            throw new LineFault(
                    line, "what follows the semicolon could be a byte or a comment; start a comment with #");
        } else if (Letters.couldBe(cells, label.isEmpty(), text.substring(at))) {
            return new Row(line, label, cells, Optional.of(Letters.EITHER_ORDER), "");
        }
        return new Row(
                line, label, cells, Optional.empty(), Dumps.withoutComment(rest).strip());
    }

    /** The same with its first number as its address. */
    Row labelled() {
        return label.isPresent() || cells.isEmpty()
                ? this
                : new Row(line, Optional.of(cells.get(0)), cells.subList(1, cells.size()), letters, rest);
    }

    boolean isBlank() {
        return label.isEmpty() && cells.isEmpty() && rest.isEmpty();
    }

    /** Whether it stands for rows that repeat the one above. */
    boolean isStar() {
        return label.isEmpty() && cells.isEmpty() && rest.equals("*");
    }

    /** Whether it could be a title, a rule or a prompt, and is no damaged row. */
    boolean isProse() {
        return label.isEmpty()
                && !isStar()
                && (cells.isEmpty() || rest.matches("(?i)bytes?\\b.*"))
                && !rest.matches("(?s).*(?:\\p{XDigit}{8}|(?:\\h++\\p{XDigit}{2,4}\\b){4}).*");
    }

    LineFault fault(String problem) {
        return new LineFault(line, problem);
    }

    LineFault notAByte(String word) {
        return fault(InputException.quote(word) + " is not a byte in hex, like 9B or 0x9B; a dump is binary, Intel HEX,"
                + " S-records, a C array or a table of bytes");
    }

    private static Cell cell(Matcher found, int group, int gap) {
        return new Cell(
                Objects.requireNonNullElse(found.group(group), found.group(group + 1)),
                found.group(group) != null || found.group(group + 2) != null,
                gap,
                found.end());
    }
}
