package org.camlab.chip.eeprom.dump;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;

/** One array of bytes in C, as {@code xxd -i} and programmers' tools write it, or a list in Python. */
final class SourceArray {
    private static final Pattern COMMENT = Pattern.compile("(?s)/\\*.*?(?:\\*/|\\z)|(?://|#)[^\\n]*+");
    private static final Pattern OPENING = Pattern.compile("(?:\\A|[=(])\\s*+[{\\[]\\s*+[{\\d]");
    private static final Pattern ADDRESS_IN_BRACKETS = Pattern.compile("(?m)^\\h*+\\[\\w++]\\h*+[^\\s;]");
    private static final Pattern WIDE_TYPE = Pattern.compile("(?i)\\b(?:u?int(?:16|32|64)_t|short|long|d?word)\\b");
    private static final Pattern LENGTH = Pattern.compile("\\[\\s*+(0[xX]\\p{XDigit}{1,6}|\\d{1,6})\\s*+]");
    private static final Pattern ITEM = Pattern.compile("[^\\s,{}]++");
    private static final Pattern LITERAL =
            Pattern.compile("(?i)(0x\\p{XDigit}{1,8}|0b[01]{1,8}|0{1,2}[0-7]|0|[1-9]\\d{0,8})u?");

    private SourceArray() {}

    static boolean recognises(String text) {
        Matcher opening = OPENING.matcher(withoutComments(text));
        // The column of letters in a table can hold anything, but no row of numbers comes before an array.
        return opening.find()
                && !ADDRESS_IN_BRACKETS.matcher(text).find()
                && text.substring(0, opening.start() + 1).lines().noneMatch(line -> line.matches("\\h*+\\d.*"));
    }

    static DumpImage read(String source) {
        String text = withoutComments(source);
        Matcher opening = OPENING.matcher(text);
        int start = opening.find() ? opening.end() - 1 : 0;
        int end = end(text, start);
        if (opening.find(end)) {
            throw fault(text, opening.start(), "a second array; keep only the one that is the dump");
        } else if (WIDE_TYPE.matcher(text.substring(0, start)).find()) {
            throw fault(text, start, "the array holds words, which could be in either byte order; give it as bytes");
        }
        List<Integer> bytes = new ArrayList<>();
        DumpImage image = new DumpImage();
        for (Matcher item = ITEM.matcher(text).region(start, end); item.find(); ) {
            try {
                bytes.add(value(item.group()));
                image.put(bytes.size() - 1L, bytes.get(bytes.size() - 1));
            } catch (InputException e) {
                throw fault(text, item.start(), e.getMessage());
            }
        }
        List<Long> lengths = LENGTH.matcher(text.substring(0, start))
                .results()
                .map(length -> Numbers.whole(length.group(1)))
                .toList();
        if (!lengths.isEmpty() && lengths.stream().reduce(1L, (a, b) -> a * b) != bytes.size()) {
            throw fault(
                    text,
                    start,
                    "the array has " + bytes.size() + " values, which is not its stated length, so"
                            + " the rest could be zero or erased; list them all, or leave the length out");
        }
        return image;
    }

    private static int value(String item) {
        Matcher literal = LITERAL.matcher(item);
        if (!literal.matches()) {
            throw new InputException(InputException.quote(item) + " is not a plain byte; write it like 0x9B or 155");
        }
        return (int) Numbers.whole(literal.group(1), 0, 0xFF);
    }

    private static int end(String text, int start) {
        int depth = 1;
        for (int at = start; at < text.length(); at++) {
            depth += "{[".indexOf(text.charAt(at)) >= 0 ? 1 : "}]".indexOf(text.charAt(at)) >= 0 ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        throw fault(text, text.length() - 1, "the array does not end; the file may be cut short");
    }

    /** Blanks take their place, so that everything stays where it was. */
    private static String withoutComments(String text) {
        return COMMENT.matcher(text).replaceAll(comment -> comment.group().replaceAll("[^\\n]", " "));
    }

    private static LineFault fault(String text, int at, String problem) {
        return new LineFault(
                1 + (int) text.chars().limit(at).filter(c -> c == '\n').count(), problem);
    }
}
