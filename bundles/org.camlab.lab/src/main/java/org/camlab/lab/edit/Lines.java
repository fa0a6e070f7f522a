package org.camlab.lab.edit;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.camlab.lab.edit.LabText.Entry;
import org.camlab.lab.edit.LabText.Table;

/** Adds one key to a lab's text, or takes one out, and leaves every other character where it is. */
final class Lines {
    private static final Pattern BARE = Pattern.compile("[\\w-]+");

    private Lines() {}

    /** The text with a key that it lacked, in the table where a person would look for it. */
    static String add(LabText lab, String key, String value) {
        List<String> path = List.of(key.split("\\.", 3));
        String parent = String.join(".", path.subList(0, path.size() - 1));
        Table nearest = lab.tables().stream()
                .filter(table -> !table.event() && startsWith(key, table.prefix()))
                .max(Comparator.comparingInt(table -> table.name().length()))
                .orElseThrow();
        List<String> rest = path.subList(
                nearest.name().isEmpty()
                        ? 0
                        : Math.min(path.size() - 1, nearest.name().split("\\.", -1).length),
                path.size());
        List<String> own = nearest.name().length() > parent.length()
                ? List.of(key.substring(nearest.prefix().length()))
                : rest;
        String line = line(own, value);
        List<Entry> siblings = lab.entriesOf(nearest);
        if (nearest.inline()) {
            int end = siblings.isEmpty()
                    ? nearest.span().from() + 1
                    : last(siblings).value().to();
            return lab.replaced(
                    end,
                    end,
                    siblings.isEmpty() ? " " + line + (lab.text().startsWith(" ", end) ? "" : " ") : ", " + line);
        }
        // TOML allows no heading for a table that dotted keys have begun.
        List<Entry> dotted = siblings.stream()
                .filter(entry -> startsWith(entry.name(), nearest.prefix() + own.get(0) + "."))
                .toList();
        if (own.size() > 1 && dotted.isEmpty()) {
            return addTable(lab, path.get(0), "[" + parent + "]" + lab.newline() + line(List.of(last(own)), value));
        }
        List<Entry> before = own.size() > 1 ? dotted : siblings;
        if (!before.isEmpty()) {
            Entry neighbour = last(before);
            String indent = lab.text()
                    .substring(
                            lab.lineStart(neighbour.key().from()),
                            neighbour.key().from());
            return after(lab, neighbour.value().to(), indent + line);
        }
        return nearest.name().isEmpty()
                ? atTop(lab, line)
                : after(lab, nearest.span().to(), line);
    }

    /** The text without an entry. A comment on its line stays. */
    static String remove(LabText lab, Entry entry) {
        if (!entry.table().inline()) {
            return removeLine(lab, entry.key().from(), entry.value().to());
        }
        List<Entry> siblings = lab.entriesOf(entry.table());
        int index = siblings.indexOf(entry);
        if (index + 1 < siblings.size()) {
            return lab.replaced(
                    entry.key().from(), siblings.get(index + 1).key().from(), "");
        }
        return index > 0
                ? lab.replaced(
                        siblings.get(index - 1).value().to(), entry.value().to(), "")
                : lab.replaced(entry.table().span().from() + 1, entry.value().to(), "");
    }

    /** The text without a heading or an entry that begins its line. */
    static String removeLine(LabText lab, int from, int to) {
        String rest = lab.text().substring(to, lab.lineEnd(to));
        return rest.isBlank()
                ? lab.replaced(lab.lineStart(from), lab.nextLine(to), "")
                : lab.replaced(from, lab.lineEnd(to), rest.stripLeading());
    }

    /** The text with a block of lines at its end, after a blank one. */
    static String append(LabText lab, String block) {
        String newline = lab.newline();
        String text = lab.text();
        String gap = text.isBlank() || text.endsWith(newline + newline)
                ? ""
                : text.endsWith(newline) ? newline : newline + newline;
        return text + gap + block + newline;
    }

    /** A new table follows the others of its part, or else the last table that is no event. */
    private static String addTable(LabText lab, String part, String block) {
        List<Table> headed = lab.tables().stream()
                .filter(table ->
                        !table.inline() && !table.event() && !table.name().isEmpty())
                .toList();
        List<Table> related = headed.stream()
                .filter(table -> startsWith(table.prefix(), part + "."))
                .toList();
        if (headed.isEmpty()) {
            return append(lab, block);
        }
        Table previous = last(related.isEmpty() ? headed : related);
        List<Entry> entries = lab.entriesOf(previous);
        int end =
                entries.isEmpty() ? previous.span().to() : last(entries).value().to();
        return after(lab, pastComments(lab, end), lab.newline() + block);
    }

    /** Comments that follow a line at once belong to it, unless a heading follows them at once. */
    private static int pastComments(LabText lab, int offset) {
        int end = offset;
        while (line(lab, lab.nextLine(end)).startsWith("#")) {
            end = lab.nextLine(end);
        }
        return line(lab, lab.nextLine(end)).startsWith("[") ? offset : end;
    }

    private static String atTop(LabText lab, String line) {
        int at = 0;
        while (line(lab, at).startsWith("#")) {
            at = lab.nextLine(at);
        }
        return at == 0
                ? line + lab.newline() + lab.text()
                : after(lab, lab.lineStart(at - lab.newline().length()), line);
    }

    private static String line(List<String> key, String value) {
        return key.stream()
                        .map(word -> BARE.matcher(word).matches() ? word : '"' + word + '"')
                        .collect(Collectors.joining("."))
                + " = " + value;
    }

    private static String line(LabText lab, int start) {
        return lab.text().substring(start, lab.lineEnd(start)).strip();
    }

    private static String after(LabText lab, int offset, String line) {
        int end = lab.lineEnd(offset);
        return lab.replaced(end, end, lab.newline() + line);
    }

    private static boolean startsWith(String name, String prefix) {
        return name.regionMatches(true, 0, prefix, 0, prefix.length());
    }

    private static <T> T last(List<T> list) {
        return list.get(list.size() - 1);
    }
}
