package org.camlab.lab.edit;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Where the tables and keys stand in a lab's text. tomlj tells only where a key begins, and nothing about a text with a
 * fault. This reads past faults, since the text may be half typed.
 *
 * @param tables in the order of the text, the nameless root first
 */
public record LabText(String text, List<Table> tables, List<Entry> entries) {
    /** The characters from one offset up to another. */
    public record Span(int from, int to) {
        public boolean contains(int offset) {
            return from <= offset && offset <= to;
        }
    }

    /**
     * A table, named with the tables around it.
     *
     * @param span its heading, or all of it if it is written inline between braces
     */
    public record Table(String name, boolean inline, Span span) {
        /** Whether it is an {@code [[at]]} or lies within one. */
        public boolean event() {
            return (name + ".").toLowerCase(Locale.ROOT).startsWith("at.");
        }

        /** What stands before the names of its keys. */
        public String prefix() {
            return name.isEmpty() ? "" : name + ".";
        }
    }

    /** A key with its value, which may be an inline table. Its name includes its table's. */
    public record Entry(String name, Table table, Span key, Span value) {
        /** The key of the lab that it sets, now or in an event. */
        public String labKey() {
            return name.replaceFirst("(?i)^at\\.set\\.", "");
        }
    }

    public static LabText of(String text) {
        return new TextScanner(text).scan();
    }

    public String at(Span span) {
        return text.substring(span.from(), span.to());
    }

    public List<Entry> entriesOf(Table table) {
        return entries.stream().filter(entry -> entry.table().equals(table)).toList();
    }

    /** The entries that give a plain value to a key outside any event. */
    List<Entry> values() {
        return entries.stream()
                .filter(entry -> !entry.table().event()
                        && !entry.name().equalsIgnoreCase("at")
                        && !at(entry.value()).startsWith("{"))
                .toList();
    }

    String replaced(int from, int to, String with) {
        return text.substring(0, from) + with + text.substring(to);
    }

    /** The line ending that the text uses. */
    String newline() {
        Matcher first = Pattern.compile("\\r*\\n|\\r").matcher(text);
        return first.find() ? first.group() : "\n";
    }

    int lineStart(int offset) {
        return Math.max(text.lastIndexOf('\n', offset - 1), text.lastIndexOf('\r', offset - 1)) + 1;
    }

    /** Where a line's ending begins. */
    int lineEnd(int offset) {
        int end = offset;
        while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
            end++;
        }
        return end;
    }

    int nextLine(int offset) {
        int end = lineEnd(offset);
        return Math.min(
                text.length(),
                end + (text.startsWith(newline(), end) ? newline().length() : text.startsWith("\r\n", end) ? 2 : 1));
    }
}
