package org.camlab.capture.internal.read;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.io.InputException;

/** The rows of a CSV file under its header, whatever it is parted by. Title rows and empty rows are passed over. */
final class CsvRows implements AutoCloseable {
    static final int LONGEST_ROW = 1 << 16;
    static final int MOST_TITLE_ROWS = 100;
    private static final List<Character> DELIMITERS = List.of(',', ';', '\t', '|');
    private static final Pattern REMARK =
            Pattern.compile("# |```|; [A-Z]|META |FRAME-(BEGIN|END)|\\w+: [-\\d.]+ \\w?V");
    private static final Pattern LEVELS = Pattern.compile("\\d++ *+([,;\\t|]) *+[01](?: *+\\1 *+[-+.\\de]++)*+");
    private static final int END = -1;
    private static final char DOS_END = 0x1A;

    private final CaptureFile file;
    private final Reader reader;
    private final char[] block = new char[1 << 14];
    private final StringBuilder row = new StringBuilder();
    private final List<String> cells = new ArrayList<>();
    private final BitSet quoted = new BitSet();
    private List<String> header = List.of();
    private final List<String> remarks = new ArrayList<>();
    private int columns;
    private boolean headerIsRow;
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

    /**
     * Opens a file at the first row that a test takes for its header. A file with no such row may still be one of bare
     * levels, under the names of its channels or under nothing.
     */
    static CsvRows open(CaptureFile file, Predicate<List<String>> isHeader) throws IOException {
        for (boolean bare : new boolean[] {false, true}) {
            CsvRows rows = new CsvRows(file, file.text());
            boolean found = false;
            try {
                found = bare ? rows.findLevels() : rows.findHeader(isHeader);
                if (found) {
                    return rows;
                }
            } finally {
                if (!found) {
                    rows.close();
                }
            }
        }
        throw ForeignFormats.refuse(
                file,
                entry -> false,
                "is neither VCD, nor a sigrok session, nor CSV with a header such as 'Time [s],CS,SCK' or 'name,type,start_time'");
    }

    /** The lines above the header. */
    List<String> remarks() {
        return remarks;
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
        while (headerIsRow || readRow(true)) {
            headerIsRow = false;
            split();
            int used = used();
            if (used > columns && !isRemark(row)) {
                throw fault("the row has " + used + " cells, and the header has " + columns);
            } else if (used > 0
                    && !isRemark(row)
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

    private boolean findHeader(Predicate<List<String>> isHeader) throws IOException {
        for (int i = 0; i < MOST_TITLE_ROWS && readRow(false); i++) {
            for (char candidate : DELIMITERS) {
                delimiter = candidate;
                takeHeader();
                if (header.size() > 1
                        && !isRemark(row)
                        && isHeader.test(header.stream().map(CsvRows::key).toList())) {
                    return true;
                }
            }
            remarks.add(row.toString());
        }
        return false;
    }

    /** Finds the first row that is a whole number, a level, and nothing but numbers. The row before it names the columns, if it fits. */
    private boolean findLevels() throws IOException {
        for (int i = 0; i < MOST_TITLE_ROWS && readRow(false); i++) {
            String text = row.toString();
            Matcher levels = LEVELS.matcher(text.strip());
            if (levels.matches()) {
                delimiter = levels.group(1).charAt(0);
                takeHeader();
                int width = header.size();
                String above = remarks.isEmpty() ? "" : remarks.get(remarks.size() - 1);
                row.replace(0, row.length(), isRemark(above) ? "" : above);
                takeHeader();
                header = header.size() == width ? header : Collections.nCopies(width, "");
                columns = width;
                row.replace(0, row.length(), text);
                headerIsRow = true;
                return true;
            }
            remarks.add(text);
        }
        return false;
    }

    private void takeHeader() {
        split();
        columns = cells.size();
        header = cells.subList(0, used()).stream().map(String::strip).toList();
    }

    /** A comment, a Markdown fence or a line of sigrok-cli's own, but not a spreadsheet's error such as #N/A. */
    private static boolean isRemark(CharSequence text) {
        return text.length() > 2
                && !Character.isDigit(text.charAt(0))
                && REMARK.matcher(text).lookingAt();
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
