package org.camlab.ui.eclipse.editor;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camlab.chip.api.Setting;
import org.camlab.io.Names;
import org.camlab.media.Scenes;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Key;
import org.camlab.pipeline.Keys;
import org.camlab.pipeline.Socket;

/** What may come next in a lab file: a table, a key or a value. It knows the parts only from their descriptions. */
record Completion(Catalog catalog) {
    private static final Pattern HEADING = Pattern.compile("(?m)^[ \\t]*\\[+[ \\t]*([\\w.-]*)[ \\t]*]");
    private static final Pattern OPEN_HEADING = Pattern.compile("\\s*\\[([\\w.-]*)");
    private static final Pattern INLINE = Pattern.compile("\\s*([\\w.-]+)\\s*=\\s*\\{(?:[^}]*,)?([^},]*)");
    private static final Pattern KEY = Pattern.compile("\\s*(\"?[\\w.-]*)");
    private static final Pattern VALUE = Pattern.compile("\\s*\"?([\\w.-]+)\"?\\s*=\\s*(\"?[\\w:-]*)");
    private static final String EVENT = "at.";
    private static final String EVENT_KEYS = "at.set.";

    /** Text that takes the place of this many characters before the caret. */
    record Proposal(String label, String text, int replaces, String about) {}

    /** The proposals at the end of some text. */
    List<Proposal> after(String before) {
        String line = before.substring(Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1);
        Matcher heading = OPEN_HEADING.matcher(line);
        if (heading.matches()) {
            return tables(heading.group(1));
        }
        String table = HEADING.matcher(before)
                .results()
                .reduce((first, last) -> last)
                .map(found -> found.group(1) + ".")
                .orElse("");
        Matcher inline = INLINE.matcher(line);
        if (inline.matches()) {
            table += inline.group(1) + ".";
            line = inline.group(2);
        }
        table = Names.fold(table);
        String prefix = table.equals(EVENT_KEYS) ? "" : table;
        Matcher value = VALUE.matcher(line);
        if (value.matches()) {
            return values(prefix + value.group(1), value.group(2));
        }
        Matcher key = KEY.matcher(line);
        if (!key.matches()) {
            return List.of();
        } else if (table.equals(EVENT)) {
            return starting(Stream.of("field", "line", "time", "set"), key.group(1))
                    .map(name -> new Proposal(name, name + " = ", key.group(1).length(), ""))
                    .toList();
        }
        return keys(prefix, key.group(1), table.equals(EVENT_KEYS));
    }

    private List<Proposal> tables(String typed) {
        Stream<String> names = Keys.names(catalog).stream()
                .filter(name -> name.contains("."))
                .map(name -> name.replaceFirst("^([^.]+(\\.pins|\\.registers)?)\\..*", "$1"));
        return starting(names, typed)
                .map(name -> new Proposal(name, name + "]", typed.length(), ""))
                .toList();
    }

    private List<Proposal> keys(String table, String typed, boolean quoted) {
        Stream<String> names = Keys.names(catalog).stream()
                .filter(name -> Names.fold(name).startsWith(table))
                .map(name -> name.substring(table.length()));
        boolean quotes = quoted || typed.startsWith("\"");
        return starting(names, typed)
                .map(name -> new Proposal(
                        name,
                        (quotes ? '"' + name + '"' : name) + " = ",
                        typed.length(),
                        new KeyHelp(catalog).about(table + name)))
                .toList();
    }

    private List<Proposal> values(String name, String typed) {
        return starting(choices(name), typed)
                .map(value -> new Proposal(
                        value, value.matches("true|false|[01]") ? value : '"' + value + '"', typed.length(), ""))
                .toList();
    }

    private Stream<String> choices(String name) {
        for (Socket socket : Socket.values()) {
            if (socket.key().equalsIgnoreCase(name)) {
                return catalog.names(socket).stream();
            }
        }
        if (name.equalsIgnoreCase("scene.source")) {
            return Scenes.patterns().stream().map(pattern -> pattern.usage().replaceFirst("=.*", ""));
        }
        return new KeyHelp(catalog).find(name).stream().flatMap(key -> {
            if (key instanceof Key.OfSetting found && found.setting() instanceof Setting.Choice choice) {
                return choice.choices().stream();
            } else if (key instanceof Key.OfSetting found && found.setting() instanceof Setting.Flag) {
                return Stream.of("true", "false");
            }
            return key instanceof Key.OfPin ? Stream.of("0", "1") : Stream.empty();
        });
    }

    private static Stream<String> starting(Stream<String> names, String typed) {
        String start = Names.fold(typed.replace("\"", ""));
        return names.distinct().filter(name -> Names.fold(name).startsWith(start));
    }
}
