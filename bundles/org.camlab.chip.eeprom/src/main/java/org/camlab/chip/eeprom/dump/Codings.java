package org.camlab.chip.eeprom.dump;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.camlab.io.InputException;

/** Finds the ways in which a table's cells could be read, from their widths, their digits and the letters beside them. */
final class Codings {
    private static final int BYTE_DIGITS = 2;
    private static final int OCTAL_BYTE_DIGITS = 3;
    private static final int WORD_DIGITS = 4;
    private static final int DECIMAL_WORD_DIGITS = 5;
    private static final int OCTAL_WORD_DIGITS = 6;
    private static final int LONGEST_WORD_DIGITS = 16;

    private final List<Row> rows;
    private final List<Cell> cells;
    private final int addressDigits;
    private final boolean fromOd;

    /**
     * Looks at rows that hold data.
     *
     * @param signed whether their addresses were marked by a sign, which od and hexdump never print
     */
    Codings(List<Row> rows, boolean signed) {
        this.rows = rows;
        cells = rows.stream().flatMap(row -> row.cells().stream()).toList();
        addressDigits = rows.get(0).label().map(Cell::width).orElse(0);
        fromOd = !signed && (addressDigits == 6 || addressDigits == 7);
    }

    /** Whether every byte has a width of its own, so that a lost or split digit would show. */
    boolean fixedWidth() {
        return all(cell -> cell.marked() || cell.width() % 2 == 0);
    }

    /** At least one. */
    List<Coding> possible() {
        List<Coding> found = new ArrayList<>();
        boolean unpadded = all(cell -> !cell.padded());
        boolean plainBytes = all(cell -> cell.marked() || cell.width() == BYTE_DIGITS);
        if (plainBytes || (unpadded && all(cell -> cell.width() <= BYTE_DIGITS))) {
            refuse(cell -> cell.width() > BYTE_DIGITS, "is out of range; write single bytes, like 0x9B");
            found.add(Coding.HEX);
        }
        // Two digits each are hex, unless they stand in od's wider columns or beside addresses that count in tens.
        boolean wide = (fromOd && all(cell -> cell.gap() > 1)) || countsInTens();
        if (unpadded && (!plainBytes || wide) && all(Coding.DECIMAL::holds)) {
            found.add(Coding.DECIMAL);
        }
        if (fromOd && all(cell -> cell.width() == OCTAL_BYTE_DIGITS && Coding.OCTAL.holds(cell))) {
            found.add(Coding.OCTAL);
        }
        if (fromOd && all(cell -> cell.width() == OCTAL_WORD_DIGITS && Coding.OCTAL_WORDS.holds(cell))) {
            return List.of(Coding.OCTAL_WORDS);
        } else if (fromOd
                && all(cell -> cell.gap() + cell.width() > DECIMAL_WORD_DIGITS && Coding.DECIMAL_WORDS.holds(cell))
                && (unpadded || all(cell -> cell.width() == DECIMAL_WORD_DIGITS))) {
            found.add(Coding.DECIMAL_WORDS);
        }
        if (found.isEmpty() || (fromOd && all(cell -> cell.width() == WORD_DIGITS))) {
            found.add(hexWords());
        }
        return found;
    }

    private Coding hexWords() {
        int width = cells.get(0).width();
        Cell last = cells.get(cells.size() - 1);
        boolean runs = rows.stream().allMatch(row -> row.cells().size() == 1);
        for (Row row : rows) {
            for (Cell cell : row.cells()) {
                boolean shorter = cell.width() < width && cell.equals(last) && row.equals(rows.get(rows.size() - 1));
                if (cell.width() % 2 != 0 || cell.marked() || !(runs || shorter || cell.width() == width)) {
                    throw row.notAByte(
                            width > BYTE_DIGITS && cell.width() == BYTE_DIGITS
                                    ? cells.get(0).digits()
                                    : cell.digits());
                }
            }
        }
        Set<Letters> orders = rows.stream()
                .flatMap(row -> row.letters().stream())
                .filter(letters -> letters != Letters.EITHER_ORDER)
                .collect(Collectors.toSet());
        if (orders.size() == 1) {
            return orders.contains(Letters.AS_WRITTEN) ? Coding.HEX : Coding.HEX_LOWEST_FIRST;
        } else if (orders.isEmpty() && fromOd) {
            return Coding.HEX_LOWEST_FIRST;
        }
        boolean fromXxd = width == WORD_DIGITS && addressDigits >= 7;
        boolean oneRun = runs && (width > LONGEST_WORD_DIGITS || (rows.size() == 1 && addressDigits < 7));
        if ((orders.isEmpty() && (fromXxd || oneRun))
                || Coding.HEX.bytes(cells).equals(Coding.HEX_LOWEST_FIRST.bytes(cells))) {
            return Coding.HEX;
        }
        throw rows.get(0)
                .fault(InputException.quote(cells.get(0).digits())
                        + " could be in either byte order; write single bytes, like 9B 03, as xxd -g1 does");
    }

    private boolean countsInTens() {
        return rows.size() > 10
                && rows.get(10)
                        .label()
                        .filter(label ->
                                label.value(10) == 10L * rows.get(0).cells().size())
                        .isPresent();
    }

    private boolean all(Predicate<Cell> test) {
        return cells.stream().allMatch(test);
    }

    private void refuse(Predicate<Cell> bad, String problem) {
        for (Row row : rows) {
            row.cells().stream().filter(bad).findFirst().ifPresent(cell -> {
                throw row.fault("0x" + InputException.quote(cell.digits()).replace("'", "") + " " + problem);
            });
        }
    }
}
