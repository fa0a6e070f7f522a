package org.camlab.capture.internal.read;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import org.camlab.io.InputException;

/** The rows of a CSV file under its header, whatever it is parted by. Title rows and empty rows are passed over. */
final class CsvRows implements AutoCloseable {
    static final int LONGEST_ROW = 1 << 16;
    static final int MOST_TITLE_ROWS = 100;
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final int END = -1;
    private static final char DOS_END = 0x1A;

    private final CaptureFile file;
    private final Reader reader;
    private final char[] block = new char[1 << 14];
    private final StringBuilder row = new StringBuilder();
    private final List<String> cells = new ArrayList<>();
    private final BitSet quoted = new BitSet();
    private List<String> header = List.of();
    private char delimiter = ',';
    private int at;
    private int filled;
    private int previous;
    private long nextLine = 1;
    private long line;

    private CsvRows(CaptureFile file, Reader reader) {
        this.file = file;
        this.reader = reader;
    }

    /** Opens a file at the first row that a test takes for its header. */
    static CsvRows open(CaptureFile file, Predicate<List<String>> isHeader) throws IOException {
        CsvRows rows = new CsvRows(file, file.text());
        try {
            rows.findHeader(isHeader);
            return rows;
        } catch (IOException | InputException e) {
            rows.close();
            throw e;
        }
    }

    /** A column's title with only its letters and digits, in lower case. */
    static String key(String title) {
        return title.toLowerCase(Locale.ROOT).replaceAll("[^\\p{L}\\p{N}]", "");
    }

    List<String> header() {
        return header;
    }

    /** The column with a key, or -1. */
    int column(String key) {
        return header.stream().map(CsvRows::key).toList().indexOf(key);
    }

    /** Moves to the next row that holds anything, unless the file ends. */
    boolean next() throws IOException {
        while (readRow(true)) {
            split();
            int used = used();
            if (used > header.size()) {
                throw fault("the row has " + used + " cells, and the header has " + header.size());
            } else if (used > 0
                    && !isRemark(cells.get(0))
                    && !cells.subList(0, used).equals(header)) {
                return true;
            }
        }
        return false;
    }

    /** A cell of the row; empty if there is no such column. */
    String cell(int column) {
        return column >= 0 && column < cells.size() ? cells.get(column) : "";
    }

    boolean quoted(int column) {
        return column >= 0 && quoted.get(column);
    }

    InputException fault(String problem) {
        return InputException.at(file.path(), line, problem);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private void findHeader(Predicate<List<String>> isHeader) throws IOException {
        for (int i = 0; i < MOST_TITLE_ROWS && readRow(false); i++) {
            for (char candidate : DELIMITERS) {
                delimiter = candidate;
                split();
                header = cells.subList(0, used()).stream().map(String::strip).toList();
                if (header.size() > 1
                        && isHeader.test(header.stream().map(CsvRows::key).toList())) {
                    return;
                }
            }
        }
        throw file.fault("is neither VCD, nor a sigrok session, nor Saleae's CSV, whose header begins with"
                + " 'Time [s]' or 'name,type,start_time'");
    }

    /** A comment or a Markdown fence, but not a spreadsheet's error such as #N/A. */
    private static boolean isRemark(String first) {
        return first.startsWith("# ") || first.startsWith("```");
    }

    private int used() {
        int used = cells.size();
        while (used > 0 && cells.get(used - 1).isEmpty()) {
            used--;
        }
        return used;
    }

    private boolean readRow(boolean quotesSpanLines) throws IOException {
        row.setLength(0);
        line = nextLine;
        boolean inQuotes = false;
        for (int c = read(); c != END; c = read()) {
            boolean secondHalf = c == '\n' && previous == '\r';
            previous = c;
            if (c == '\n' || c == '\r') {
                nextLine += secondHalf ? 0 : 1;
                if (secondHalf) {
                    continue;
                } else if (!inQuotes) {
                    return true;
                }
            }
            inQuotes ^= c == '"' && quotesSpanLines;
            row.append((char) c);
            if (row.length() > LONGEST_ROW) {
                throw fault(
                        "the row is longer than the limit of " + LONGEST_ROW + " characters; is a quote left open?");
            }
        }
        if (inQuotes) {
            throw fault("a quote is left open");
        }
        if (row.length() > 0 && row.charAt(row.length() - 1) == DOS_END) {
            row.setLength(row.length() - 1);
        }
        return row.length() > 0;
    }

    private int read() throws IOException {
        if (at == filled) {
            at = 0;
            filled = Math.max(0, reader.read(block));
        }
        return at < filled ? block[at++] : END;
    }

    private void split() {
        cells.clear();
        quoted.clear();
        int from = 0;
        boolean inQuotes = false;
        for (int i = 0; i <= row.length(); i++) {
            if (i == row.length() || (row.charAt(i) == delimiter && !inQuotes)) {
                String cell = row.substring(from, i).replace('\u00A0', ' ').strip();
                boolean inside = cell.length() > 1 && cell.startsWith("\"") && cell.endsWith("\"");
                quoted.set(cells.size(), inside);
                cells.add(inside ? cell.substring(1, cell.length() - 1).replace("\"\"", "\"") : cell);
                from = i + 1;
            } else {
                inQuotes ^= row.charAt(i) == '"';
            }
        }
    }
}
