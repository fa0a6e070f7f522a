package org.camlab.ui.eclipse.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.io.Names;
import org.camlab.lab.LabFile;
import org.camlab.lab.Problem;
import org.camlab.lab.edit.LabEdits;
import org.camlab.lab.edit.LabText;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Keys;

/** Mends the misspelt keys, tables and chips on a line of a lab file. */
record Fixes(Catalog catalog, Path file) {
    private static final Pattern MISSPELT = Pattern.compile("unknown (?:key|table) '([^']*)'; did you mean '([^']+)'");
    private static final Pattern NO_CHIP = Pattern.compile("unknown chip '([^']*)'; choose from (.+)");

    /** The whole text as it is after a fix. */
    record Fix(String label, String text) {}

    static boolean canFix(String message) {
        return MISSPELT.matcher(message).find() || NO_CHIP.matcher(message).find();
    }

    /** The fixes for a line, counted from 1. */
    List<Fix> on(String text, int line) {
        LabText lab = LabText.of(text);
        List<LabText.Entry> entries = lab.entries().stream()
                .filter(entry -> lineOf(text, entry.key().from()) == line)
                .toList();
        List<Fix> fixes = new ArrayList<>();
        for (Problem problem : LabFile.check(text, file, catalog)) {
            Matcher misspelt = MISSPELT.matcher(problem.message());
            Matcher chip = NO_CHIP.matcher(problem.message());
            if (problem.line() == line && misspelt.find()) {
                heading(lab, misspelt.group(1), misspelt.group(2))
                        .or(() -> entries.stream()
                                .filter(entry -> entry.labKey().equals(misspelt.group(1)))
                                .findFirst()
                                .map(entry -> new Fix(
                                        "Change to " + misspelt.group(2),
                                        new LabEdits(catalog, file).renamed(text, entry, misspelt.group(2)))))
                        .ifPresent(fixes::add);
            } else if (problem.line() == line && chip.find()) {
                String name = Names.nearest(chip.group(1), List.of(chip.group(2).split(", ", -1)))
                        .orElseThrow();
                entries.stream()
                        .filter(entry ->
                                lab.at(entry.value()).matches("[\"']" + Pattern.quote(chip.group(1)) + "[\"']"))
                        .forEach(entry -> fixes.add(
                                new Fix("Change to " + name, replaced(text, entry.value(), '"' + name + '"'))));
            }
        }
        return fixes;
    }

    /** Where no key at all begins with the table's name, it is the heading that is misspelt. */
    private Optional<Fix> heading(LabText lab, String wrong, String right) {
        List<String> keys = Keys.names(catalog);
        return lab.tables().stream()
                .filter(table -> !table.inline()
                        && !table.event()
                        && !table.name().isEmpty()
                        && (wrong + ".").startsWith(table.prefix()))
                .filter(table -> keys.stream().noneMatch(key -> Names.fold(key).startsWith(Names.fold(table.prefix()))))
                .findFirst()
                .flatMap(table -> Names.nearest(
                                table.name(),
                                keys.stream()
                                        .filter(key -> key.contains("."))
                                        .map(key -> key.replaceFirst("^([^.]+(\\.pins|\\.registers)?)\\..*", "$1"))
                                        .toList())
                        .filter(name -> (right + ".").startsWith(name + ".")
                                && lab.tables().stream()
                                        .noneMatch(other -> other.name().equalsIgnoreCase(name)))
                        .map(name -> new Fix(
                                "Change to [" + name + "]", replaced(lab.text(), table.span(), "[" + name + "]"))));
    }

    private static String replaced(String text, LabText.Span span, String with) {
        return text.substring(0, span.from()) + with + text.substring(span.to());
    }

    private static long lineOf(String text, int offset) {
        return (text.substring(0, offset) + ".").lines().count();
    }
}
