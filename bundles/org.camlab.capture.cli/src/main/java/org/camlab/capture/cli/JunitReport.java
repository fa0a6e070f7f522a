package org.camlab.capture.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camlab.bus.api.Finding;
import org.camlab.capture.CheckReport;

/** A check as JUnit XML: a test case for each rule and each expectation. A rule that could not fire is skipped. */
final class JunitReport {
    private final String chip;
    private final StringBuilder cases = new StringBuilder();
    private int tests;
    private int failures;
    private int skipped;

    private JunitReport(String chip) {
        this.chip = chip;
    }

    /** The file's text. A finding that does not fail the check is its test's output. */
    static String text(
            Path capture, String chip, CheckReport report, List<Expectation> expectations, Predicate<Finding> fails) {
        JunitReport junit = new JunitReport(chip);
        Map<String, List<Finding>> byRule = new LinkedHashMap<>();
        Stream.concat(report.checked().stream(), report.unchecked().keySet().stream())
                .forEach(rule -> byRule.put(rule, new ArrayList<>()));
        report.findings()
                .forEach(finding -> byRule.computeIfAbsent(finding.rule().name(), rule -> new ArrayList<>())
                        .add(finding));
        byRule.forEach(
                (rule, found) -> junit.rule(rule, found, report.unchecked().getOrDefault(rule, ""), fails));
        for (Expectation expectation : expectations) {
            String outcome = expectation.outcome(report);
            junit.add(
                    "expectations",
                    expectation.toString(),
                    expectation.met(report) ? "" : junit.failure("expectation", outcome, outcome));
        }
        String counts = " tests=\"" + junit.tests + "\" failures=\"" + junit.failures + "\" errors=\"0\"";
        return "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<testsuites" + counts + ">\n  <testsuite name=\""
                + escaped("camlab check " + capture) + "\"" + counts + " skipped=\"" + junit.skipped
                + "\" time=\"0\">\n" + junit.cases + "  </testsuite>\n</testsuites>\n";
    }

    private void rule(String name, List<Finding> found, String whyUnchecked, Predicate<Finding> fails) {
        String lines = found.stream().map(Finding::toString).collect(Collectors.joining("\n"));
        Optional<Finding> failed = found.stream().filter(fails).findFirst();
        if (failed.isPresent()) {
            add(
                    "rules",
                    name,
                    failure(
                            failed.get().rule().severity().toString(),
                            failed.get().message(),
                            lines));
        } else if (!found.isEmpty()) {
            add("rules", name, "<system-out>" + escaped(lines) + "</system-out>");
        } else {
            skipped += whyUnchecked.isEmpty() ? 0 : 1;
            add("rules", name, whyUnchecked.isEmpty() ? "" : "<skipped message=\"" + escaped(whyUnchecked) + "\"/>");
        }
    }

    private String failure(String type, String message, String details) {
        failures++;
        return "<failure type=\"" + type + "\" message=\"" + escaped(message) + "\">" + escaped(details) + "</failure>";
    }

    private void add(String group, String name, String body) {
        tests++;
        cases.append("    <testcase classname=\"" + escaped(chip + "." + group) + "\" name=\"" + escaped(name)
                + "\" time=\"0\">" + body + "</testcase>\n");
    }

    /** XML 1.0 cannot hold control characters at all. */
    private static String escaped(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;")
                .replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF&&[^\\n]]", "?");
    }
}
