package org.camlab.lab;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.Numbers;
import org.camlab.io.TextFile;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlParseResult;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** Reads a lab file. It is data: it names parts and files, and never loads or runs code. */
public final class LabFile {
    /** The version of the format that this camlab writes, and the newest that it reads. */
    public static final int FORMAT = 1;

    /** The size of the largest lab file. */
    public static final int MAX_BYTES = 256 * 1024;

    private static final int MAX_PROBLEMS = 50;

    /** A key with a plain value, and the line that it is on. */
    private record Entry(String key, String value, int line) {}

    /** The keys that say when an event happens. They add up. */
    private enum When {
        FIELD,
        LINE,
        TIME
    }

    private final Catalog catalog;
    private final Path file;
    private final List<Problem> problems = new ArrayList<>();
    private Setup setup;

    private LabFile(String text, Path file, Catalog catalog) {
        this.catalog = catalog;
        this.file = file;
        setup = BuiltInLab.base(catalog);
        LooseToml.pastLimits(text).ifPresentOrElse(problems::add, () -> parse(text));
        problems.sort(Comparator.comparingInt(Problem::line));
    }

    /** The lab in a file, or an {@link InputException} with the first fault and its line. */
    public static Setup read(Path file, Catalog catalog) {
        return parse(TextFile.read(file, MAX_BYTES), file, catalog);
    }

    /** Like {@link #read}, for a text that stands for the file, as an editor's does. */
    public static Setup parse(String text, Path file, Catalog catalog) {
        LabFile lab = new LabFile(TextFile.decode(text.getBytes(StandardCharsets.UTF_8)), file, catalog);
        if (!lab.problems.isEmpty()) {
            throw InputException.at(
                    file, lab.problems.get(0).line(), lab.problems.get(0).message());
        }
        return lab.setup;
    }

    /** The faults in a lab file's text, in order, as an editor shows them. */
    public static List<Problem> check(String text, Path file, Catalog catalog) {
        return List.copyOf(new LabFile(TextFile.decode(text.getBytes(StandardCharsets.UTF_8)), file, catalog).problems);
    }

    private void parse(String text) {
        TomlParseResult toml = Toml.parse(LooseToml.mend(text));
        if (toml.hasErrors()) {
            toml.errors().stream()
                    .limit(MAX_PROBLEMS)
                    .forEach(error -> problems.add(new Problem(
                            error.position().line(),
                            "not valid TOML at column " + error.position().column() + ": " + error.getMessage())));
            return;
        }
        List<Entry> entries = new ArrayList<>();
        for (String key : toml.keySet()) {
            List<String> path = List.of(key);
            if (key.equalsIgnoreCase("at") && toml.isArray(path)) {
                events(toml.getArrayOrEmpty(path));
            } else {
                flatten(toml, key, key, entries);
            }
        }
        for (Entry entry : entries) {
            if (entry.key().equalsIgnoreCase("format")) {
                attempt(entry.line(), () -> checkFormat(entry.value()));
            } else {
                attempt(entry.line(), () -> setup = setup.with(catalog, List.of(located(entry))));
            }
        }
    }

    private static void checkFormat(String value) {
        if (Numbers.whole(value) != FORMAT) {
            throw new InputException(
                    "this camlab reads lab files of format " + FORMAT + ", not " + value + "; use a newer camlab");
        }
    }

    private void events(TomlArray array) {
        for (int i = 0; i < array.size(); i++) {
            int line = line(array.inputPositionOf(i));
            if (array.isTable(i)) {
                event(array.getTable(i), line);
            } else {
                problems.add(new Problem(line, "an event is a table; start it with [[at]]"));
            }
        }
    }

    private void event(TomlTable table, int line) {
        List<Entry> entries = new ArrayList<>();
        table.keySet().forEach(key -> flatten(table, key, key, entries));
        Map<When, Long> when = new EnumMap<>(When.class);
        List<Assignment> assignments = new ArrayList<>();
        int known = problems.size();
        for (Entry entry : entries) {
            attempt(entry.line(), () -> {
                if (entry.key().equalsIgnoreCase("field")) {
                    when.put(When.FIELD, Numbers.whole(entry.value(), 0, Integer.MAX_VALUE));
                } else if (entry.key().equalsIgnoreCase("line")) {
                    when.put(When.LINE, Times.lines(entry.value()));
                } else if (entry.key().equalsIgnoreCase("time")) {
                    when.put(When.TIME, Times.picos(entry.value()));
                } else if (Names.fold(entry.key()).startsWith("set.")) {
                    assignments.addAll(Setup.check(
                            catalog,
                            located(new Entry(entry.key().substring("set.".length()), entry.value(), entry.line()))));
                } else {
                    throw Names.unknown("key in [[at]]", entry.key(), List.of("field", "line", "time", "set"));
                }
            });
        }
        if (problems.size() == known && when.isEmpty()) {
            problems.add(new Problem(
                    line, "[[at]] does not say when; add a line such as field = 120, line = 40 or time = \"3ms\""));
        } else if (!when.isEmpty()) {
            attempt(
                    line,
                    () -> setup = setup.at(
                            catalog,
                            new Setup.Event(
                                    when.getOrDefault(When.FIELD, 0L),
                                    when.getOrDefault(When.LINE, 0L),
                                    when.getOrDefault(When.TIME, 0L),
                                    assignments)));
        }
    }

    private void flatten(TomlTable table, String key, String name, List<Entry> entries) {
        List<String> path = List.of(key);
        int line = line(table.inputPositionOf(path));
        if (table.isTable(path)) {
            TomlTable inner = table.getTableOrEmpty(path);
            inner.keySet().forEach(innerKey -> flatten(inner, innerKey, name + "." + innerKey, entries));
            if (inner.isEmpty() && !name.contains(".") && !name.equalsIgnoreCase("set")) {
                attempt(line, () -> checkTable(name));
            }
        } else if (table.isArray(path)) {
            problems.add(new Problem(line, name + ": takes one value, not a list"));
        } else if (table.isDouble(path)) {
            entries.add(new Entry(name, Numbers.significant(table.getDouble(path, () -> 0), 17), line));
        } else {
            entries.add(new Entry(name, String.valueOf(table.get(path)), line));
        }
    }

    private void checkTable(String name) {
        List<String> tables = Stream.concat(
                        catalog.tables().stream().map(Description::name),
                        catalog.models().stream().map(ChipModel::name))
                .toList();
        if (!tables.contains(Names.fold(name))) {
            throw Names.misspelt("table", name, tables);
        }
    }

    /** An entry with its path, if it has one, taken relative to the lab file. */
    private Assignment located(Entry entry) {
        Assignment given = new Assignment(entry.key(), entry.value());
        if (!Setup.namesFile(catalog, given)) {
            return given;
        }
        try {
            Path asWritten = file.resolveSibling(entry.value());
            Path path = Files.exists(asWritten)
                    ? asWritten
                    : file.resolveSibling(entry.value().replace('\\', '/'));
            return new Assignment(entry.key(), path.toString());
        } catch (InvalidPathException e) {
            throw new InputException(
                    entry.key() + ": " + InputException.quote(entry.value()) + " cannot be a file's name", e);
        }
    }

    private void attempt(int line, Runnable step) {
        try {
            if (problems.size() < MAX_PROBLEMS) {
                step.run();
            }
        } catch (InputException e) {
            problems.add(new Problem(line, e.getMessage()));
        }
    }

    private static int line(@Nullable TomlPosition position) {
        return position == null ? 1 : position.line();
    }
}
