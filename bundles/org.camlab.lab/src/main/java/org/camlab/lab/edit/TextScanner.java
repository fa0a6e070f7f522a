package org.camlab.lab.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.camlab.lab.edit.LabText.Entry;
import org.camlab.lab.edit.LabText.Span;
import org.camlab.lab.edit.LabText.Table;

/** One pass over a lab's text. A line that makes no sense is skipped. */
final class TextScanner {
    private static final String STRING = "\"(?:[^\"\\\\\\r\\n]++|\\\\.)*+\"|'[^'\\r\\n]*+'";
    private static final String BLANKS = "[ \\t\\u00A0]*+";
    private static final String WORD = "(?:[\\w-]++|" + STRING + ")";
    private static final String DOTTED = WORD + "(?:" + BLANKS + "\\." + BLANKS + WORD + ")*+";

    private static final Pattern GAP = Pattern.compile("(?:[\\s\\u00A0\\uFEFF]++|#[^\\r\\n]*+)*+");
    private static final Pattern HEADING = Pattern.compile("\\[++" + BLANKS + "(" + DOTTED + ")" + BLANKS + "]++");
    private static final Pattern KEY = Pattern.compile("(" + DOTTED + ")" + BLANKS + "=" + BLANKS);
    private static final Pattern WORDS = Pattern.compile(WORD);
    private static final Pattern VALUE = Pattern.compile(
            "(?s:\"\"\"(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3,5}|'{3}.*?'{3,5})|" + STRING + "|[^\\s\\u00A0,}\\]#]*+");
    private static final Pattern COMMA = Pattern.compile(",");
    private static final Pattern REST_OF_LINE = Pattern.compile("[^\\r\\n]*+");
    private static final int DEEPEST = 16;

    private final String text;
    private final List<Table> tables = new ArrayList<>();
    private final List<Entry> entries = new ArrayList<>();
    private int at;

    TextScanner(String text) {
        this.text = text;
    }

    LabText scan() {
        Table table = new Table("", false, new Span(0, 0));
        tables.add(table);
        for (take(GAP); at < text.length(); take(GAP)) {
            Optional<MatchResult> heading = take(HEADING);
            if (heading.isPresent()) {
                table = new Table(
                        name(heading.get().group(1)),
                        false,
                        new Span(heading.get().start(), at));
                tables.add(table);
            } else {
                entry(table, 0);
            }
            take(REST_OF_LINE);
        }
        entries.sort(Comparator.comparingInt(entry -> entry.key().from()));
        tables.sort(Comparator.comparingInt(found -> found.span().from()));
        return new LabText(text, List.copyOf(tables), List.copyOf(entries));
    }

    private boolean entry(Table table, int depth) {
        Optional<MatchResult> key = take(KEY);
        key.ifPresent(found -> {
            String name = table.prefix() + name(found.group(1));
            value(name, depth);
            entries.add(new Entry(name, table, new Span(found.start(1), found.end(1)), new Span(found.end(), at)));
        });
        return key.isPresent();
    }

    private void value(String name, int depth) {
        if (depth < DEEPEST && text.startsWith("{", at)) {
            inline(name, depth + 1);
        } else if (depth < DEEPEST && text.startsWith("[", at)) {
            at++;
            items("]", () -> {
                value(name, depth + 1);
                return true;
            });
        } else {
            take(VALUE);
        }
    }

    /** A table's span is known only at its end, so its entries get it then. */
    private void inline(String name, int depth) {
        Table open = new Table(name, true, new Span(at, at));
        at++;
        items("}", () -> entry(open, depth));
        Table whole = new Table(name, true, new Span(open.span().from(), at));
        tables.add(whole);
        entries.replaceAll(entry ->
                entry.table().equals(open) ? new Entry(entry.name(), whole, entry.key(), entry.value()) : entry);
    }

    /** Reads items between commas. With no closing bracket, the list ends after its last item. */
    private void items(String closing, BooleanSupplier item) {
        int end = at;
        do {
            take(GAP);
            if (!text.startsWith(closing, at) && item.getAsBoolean()) {
                end = at;
                take(GAP);
            }
        } while (take(COMMA).isPresent());
        at = text.startsWith(closing, at) ? at + 1 : end;
    }

    private Optional<MatchResult> take(Pattern pattern) {
        Matcher matcher = pattern.matcher(text).region(at, text.length());
        if (!matcher.lookingAt()) {
            return Optional.empty();
        }
        at = matcher.end();
        return Optional.of(matcher);
    }

    private static String name(String dotted) {
        return WORDS.matcher(dotted)
                .results()
                .map(word -> word.group().replaceAll("^[\"']|[\"']$", ""))
                .collect(Collectors.joining("."));
    }
}
