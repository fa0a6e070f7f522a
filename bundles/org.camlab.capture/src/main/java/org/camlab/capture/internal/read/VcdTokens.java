package org.camlab.capture.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import org.camlab.io.InputException;
import org.camlab.io.TextEncoding;

/** The words of a VCD file, as spans of one reused buffer. Any white space parts them. */
final class VcdTokens implements AutoCloseable {
    /** The longest word, which is a vector's value. */
    static final int LONGEST = 1 << 20;

    private static final int BLOCK = 1 << 16;
    private static final int DOS_END = 0x1A;

    private final CaptureFile file;
    private final Charset charset;
    private final InputStream in;
    private final byte[] buffer = new byte[LONGEST + BLOCK + ByteScanner.REACH];
    private final ByteScanner scanner = new ByteScanner(buffer);
    private int from;
    private int to;
    private int filled;
    private long line = 1;

    VcdTokens(CaptureFile file) throws IOException {
        this.file = file;
        TextEncoding encoding = file.encoding();
        boolean wide = "$".getBytes(encoding.charset()).length > 1;
        charset = wide ? StandardCharsets.UTF_8 : encoding.charset();
        in = wide ? new Utf8Stream(file.text()) : file.open();
        in.skipNBytes(wide ? 0 : encoding.markLength());
    }

    /** Moves to the next word, unless the file ends. */
    boolean next() throws IOException {
        return nextNearby() || nextAnywhere();
    }

    /** Makes the present word the next one too. */
    void again() {
        to = from;
    }

    /** The word's value after its first character, if that is 1 to 18 digits; else -1. */
    long decimalAfterMark() {
        return scanner.decimal(from + 1, to);
    }

    /** The usual case: one line end or space, and then a short word. */
    private boolean nextNearby() {
        if (to + 2 + ByteScanner.REACH >= filled) {
            return false;
        }
        int gap = buffer[to] == '\r' && buffer[to + 1] == '\n' ? to + 1 : to;
        int end = scanner.wordEnd(gap + 1);
        if ((buffer[gap] != '\n' && buffer[gap] != ' ') || end == gap + 1 || !isSpace(buffer[end])) {
            return false;
        }
        line += buffer[gap] == '\n' ? 1 : 0;
        from = gap + 1;
        to = end;
        return true;
    }

    private boolean nextAnywhere() throws IOException {
        byte[] bytes = buffer;
        int at = to;
        byte before = 0;
        while (true) {
            for (; at < filled && isSpace(bytes[at]); at++) {
                line += bytes[at] == '\r' || (bytes[at] == '\n' && before != '\r') ? 1 : 0;
                before = bytes[at];
            }
            if (at < filled) {
                break;
            }
            at = 0;
            filled = 0;
            if (!fill()) {
                from = 0;
                to = 0;
                return false;
            }
        }
        from = at;
        do {
            while (at < filled && !isSpace(bytes[at])) {
                at++;
            }
            if (at < filled) {
                break;
            }
            at = keepWord();
        } while (fill());
        to = at;
        return true;
    }

    byte[] bytes() {
        return buffer;
    }

    int from() {
        return from;
    }

    int to() {
        return to;
    }

    String text() {
        return new String(buffer, from, to - from, charset);
    }

    /** The words up to the next {@code $end}, as far as they fit in this many characters. */
    List<String> untilEnd(int characters) throws IOException {
        long opened = line;
        List<String> words = new ArrayList<>();
        long length = 0;
        while (next()) {
            String word = text();
            if (word.equals("$end")) {
                return words;
            }
            length += word.length() + 1L;
            if (length <= characters) {
                words.add(word);
            }
        }
        throw InputException.at(file.path(), opened, "the file ends before the $end of this section; it is cut short");
    }

    /** Passes over the words up to the next {@code $end}. */
    void skipSection() throws IOException {
        untilEnd(0);
    }

    InputException fault(String problem) {
        return InputException.at(file.path(), line, problem);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    private static boolean isSpace(byte value) {
        return value <= ' ' && (value == ' ' || (value >= '\t' && value <= '\r') || value == DOS_END);
    }

    /** Moves an unfinished word to the front, and returns its length. */
    private int keepWord() {
        filled -= from;
        if (filled > LONGEST) {
            throw fault("a word is longer than the limit of " + LONGEST + " bytes; is this a VCD file?");
        }
        System.arraycopy(buffer, from, buffer, 0, filled);
        from = 0;
        return filled;
    }

    private boolean fill() throws IOException {
        int count = in.readNBytes(buffer, filled, BLOCK);
        filled += count;
        return count > 0;
    }
}
