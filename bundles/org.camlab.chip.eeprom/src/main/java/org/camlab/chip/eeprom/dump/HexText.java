package org.camlab.chip.eeprom.dump;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A table of bytes, as people type it and as tools print it. Its layout is told from its structure: a column is one of
 * addresses if it steps by the length of the rows. What can be read in two ways is refused.
 */
final class HexText {
    private static final int BYTES_PER_LINE = 16;
    private static final List<Integer> RADICES = List.of(16, 10, 8);
    /** This many rows, or bytes in a row, do not step like addresses by chance. */
    private static final int CONVINCING = 8;

    /** The addresses of hexdump, which are hex, look just like those of od, which are octal or decimal. */
    private static final int OD_DIGITS = 7;

    private HexText() {}

    static DumpImage read(String text) {
        List<Row> all = new ArrayList<>();
        List<String> lines = text.lines().toList();
        for (int i = 0; i < lines.size(); i++) {
            all.add(Row.parse(i + 1, lines.get(i)));
        }
        all.removeIf(Row::isBlank);
        int from = 0;
        int to = all.size();
        while (from < to && (all.get(from).isProse() || isHeading(all, from, lines))) {
            from++;
        }
        while (from < to && all.get(to - 1).isProse()) {
            to--;
        }
        List<Row> rows = all.subList(from, to);
        refuseWords(rows.isEmpty() ? all : rows);
        if (data(rows).isEmpty()) {
            return new DumpImage();
        }
        boolean signed = rows.stream().anyMatch(row -> row.label().isPresent());
        Optional<DumpImage> addressed = signed ? Optional.of(signed(rows)) : unsigned(rows);
        // Words around the table are let pass only if the table shows that none of its own rows is among them.
        DumpImage image = addressed.orElseGet(() -> bare(rows));
        if (addressed.isPresent() ? from > 0 && !image.has(0) : !image.isWholePart()) {
            refuseWords(all);
        }
        return image;
    }

    static String write(byte[] contents) {
        HexFormat hex = HexFormat.ofDelimiter(" ").withUpperCase();
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < contents.length; at += BYTES_PER_LINE) {
            text.append(hex.formatHex(contents, at, Math.min(contents.length, at + BYTES_PER_LINE)))
                    .append('\n');
        }
        return text.toString();
    }

    /** Rows with addresses such as {@code 10:}, which may leave holes. */
    private static DumpImage signed(List<Row> rows) {
        Codings codings = new Codings(data(rows), true);
        List<Placing> ways = ways(rows, codings);
        List<Placing> unbroken = ways.stream().filter(Placing::isUnbroken).toList();
        if (!unbroken.isEmpty()) {
            return only(inFirstBase(unbroken));
        }
        Placing hex = ways.get(0);
        Placing best = best(ways);
        boolean words = hex.coding().bytes(rows.get(0).cells()).size()
                > rows.get(0).cells().size();
        if (!codings.fixedWidth() || best.steps() > Math.max(1, hex.steps()) || (words && hex.steps() == 0)) {
            throw broken(best);
        }
        return only(inFirstBase(ways));
    }

    /** Rows whose first number is an address, if it is. */
    private static Optional<DumpImage> unsigned(List<Row> printed) {
        List<Row> rows = printed.stream().map(Row::labelled).toList();
        Row first = rows.get(0);
        if (first.cells().isEmpty()) {
            return Optional.empty();
        }
        boolean apart = standsApart(first);
        List<Placing> ways;
        try {
            ways = ways(rows, new Codings(data(rows), false));
        } catch (LineFault fault) {
            if (apart && rows.size() > 1) {
                throw fault;
            }
            return Optional.empty();
        }
        List<Placing> unbroken = ways.stream().filter(Placing::isUnbroken).toList();
        int length = first.cells().size();
        boolean usualRow = length >= CONVINCING && Integer.bitCount(length) == 1;
        boolean fromZero = first.label().orElseThrow().value(16) == 0;
        boolean convincing = rows.size() == 1
                ? apart && (first.letters().isPresent() || (usualRow && fromZero))
                : apart || usualRow || (fromZero && rows.size() * length >= CONVINCING);
        if (!unbroken.isEmpty() && convincing) {
            return Optional.of(
                    only(first.label().orElseThrow().width() == OD_DIGITS ? unbroken : inFirstBase(unbroken)));
        }
        int steps = best(ways).steps() - (rows.size() - data(rows).size());
        boolean mostlySteps = steps > 0 && (apart || (fromZero && 2 * steps >= rows.size() - 1));
        if (usualRow || mostlySteps || (!unbroken.isEmpty() && data(rows).size() > 1)) {
            throw unbroken.isEmpty()
                    ? broken(best(ways))
                    : first.fault("the first column could be addresses or data; put a colon after each address, as in"
                            + " 10: 9B 03, or write 16 bytes to a line");
        }
        return Optional.empty();
    }

    /** Bytes from address 0 on. With nothing to check them against, they must be of fixed width or fill a part. */
    private static DumpImage bare(List<Row> rows) {
        Codings codings = new Codings(data(rows), false);
        DumpImage image = only(codings.possible().stream()
                .map(coding -> new Placing(rows, coding, 16))
                .toList());
        for (Row row : rows) {
            for (Cell cell : row.cells()) {
                if (!cell.marked() && cell.width() % 2 != 0 && !image.isWholePart()) {
                    throw row.notAByte(cell.digits());
                }
            }
        }
        return image;
    }

    /** Whether a row's first number differs from the others in its width, its mark or the space after it. */
    private static boolean standsApart(Row row) {
        Cell address = row.label().orElseThrow();
        List<Cell> cells = row.cells();
        return cells.stream().allMatch(cell -> address.width() > Math.max(2, cell.width()) && address.padded())
                || cells.stream().allMatch(cell -> address.marked() && !cell.marked())
                || (address.padded() && address.width() >= 6 && address.width() <= 7)
                || (cells.size() > 1
                        && cells.get(0).width() == 2
                        && cells.get(0).gap() > cells.get(1).gap());
    }

    /** Whether a line numbers the columns, above rows that have an address as well. */
    private static boolean isHeading(List<Row> rows, int index, List<String> lines) {
        List<String> numbers = Stream.of(lines.get(rows.get(index).line() - 1).split("[\\h,;|+]++"))
                .map(word -> word.replaceFirst("(?i)^(?:0?x|[_.])", ""))
                .filter(word -> word.length() <= 2 && Dumps.isHex(word))
                .toList();
        Optional<Row> below = rows.stream()
                .skip(index + 1L)
                .limit(2)
                .filter(row -> !row.isProse())
                .findFirst();
        return numbers.size() >= CONVINCING
                && rows.get(index).label().isEmpty()
                && IntStream.range(0, numbers.size()).allMatch(i -> Integer.parseInt(numbers.get(i), 16) == i)
                && below.filter(row -> row.labelled().cells().size() == numbers.size())
                        .isPresent();
    }

    private static List<Placing> ways(List<Row> rows, Codings codings) {
        List<Coding> possible = codings.possible();
        return RADICES.stream()
                .flatMap(radix -> possible.stream().map(coding -> new Placing(rows, coding, radix)))
                .toList();
    }

    /** A single row steps in every base, and hex is then the one to take. */
    private static List<Placing> inFirstBase(List<Placing> ways) {
        return ways.stream().filter(way -> way.radix() == ways.get(0).radix()).toList();
    }

    private static Placing best(List<Placing> ways) {
        return ways.stream().reduce((a, b) -> b.steps() > a.steps() ? b : a).orElseThrow();
    }

    /** What all the ways that work agree on. */
    private static DumpImage only(List<Placing> ways) {
        List<Placing> working = new ArrayList<>();
        List<DumpImage> images = new ArrayList<>();
        List<LineFault> faults = new ArrayList<>();
        for (Placing way : ways) {
            try {
                images.add(way.image());
                working.add(way);
            } catch (LineFault fault) {
                faults.add(fault);
            }
        }
        if (images.isEmpty()) {
            throw faults.get(0);
        }
        for (int i = 1; i < images.size(); i++) {
            if (!Arrays.equals(padded(images.get(0)), padded(images.get(i)))) {
                Placing one = working.get(0);
                Placing other = working.get(i);
                throw one.rows()
                        .get(0)
                        .fault((one.coding() == other.coding()
                                        ? "the addresses could be in base " + one.radix() + " or " + other.radix()
                                        : "the numbers could be " + one.coding() + " or " + other.coding())
                                + "; write them like 0x9B, or print the dump with xxd");
            }
        }
        return images.stream()
                .reduce((a, b) -> b.contents().length < a.contents().length ? b : a)
                .orElseThrow();
    }

    private static byte[] padded(DumpImage image) {
        return DumpImage.resized(image.contents(), DumpImage.MAX_BYTES);
    }

    private static LineFault broken(Placing way) {
        return way.firstBreak()
                .fault("the rows seem to begin with addresses, but this one does not follow from the row above;"
                        + " mend it, or write 16 bytes to a line with no address");
    }

    private static void refuseWords(List<Row> rows) {
        for (Row row : rows) {
            if (!row.rest().isEmpty() && !row.isStar()) {
                throw row.notAByte(row.rest().split("\\h", 2)[0]);
            }
        }
    }

    private static List<Row> data(List<Row> rows) {
        return rows.stream().filter(row -> !row.cells().isEmpty()).toList();
    }
}
