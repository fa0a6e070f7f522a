package org.camlab.capture.cli;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.Severity;
import org.camlab.bus.api.Time;
import org.camlab.capture.Capture;
import org.camlab.capture.CheckReport;
import org.camlab.capture.Transfer;
import org.camlab.capture.Units;
import org.camlab.cli.Console;
import org.camlab.cli.Table;
import org.camlab.io.Numbers;

/** A check for a person to read. */
final class TextOutput implements CheckOutput {
    private static final int TIME_WIDTH = 15;
    private static final HexFormat BYTES = HexFormat.of().withUpperCase();

    private final Printer out;
    private final Console console;
    private final Set<String> timingRules;
    private long count;

    TextOutput(Printer out, Console console, Set<String> timingRules) {
        this.timingRules = timingRules;
        this.out = out;
        this.console = console;
    }

    @Override
    public void transfer(Transfer transfer) {
        StringBuilder text = out.text().append(count++ == 0 ? "Transactions\n" : "");
        String micros = BigDecimal.valueOf(transfer.transaction().picos() / Time.NANOSECOND, 3)
                .toPlainString();
        text.append(" ".repeat(Math.max(1, TIME_WIDTH - micros.length())))
                .append(micros)
                .append(" us  ");
        if (transfer.transaction() instanceof I2cTransaction i2c) {
            hex(text.append(i2c.read() ? "read " : "write"), i2c.address());
            text.append(i2c.bytes().isEmpty() ? "" : ":");
            for (int value : i2c.bytes()) {
                hex(text, value);
            }
            text.append(i2c.acked() ? "" : " (no acknowledge)").append(transfer.whole() ? "" : " (cut off)");
        } else {
            text.append(transfer.transaction());
        }
        text.append(transfer.meaning().isEmpty() ? "" : "  ")
                .append(transfer.meaning())
                .append('\n');
    }

    @Override
    public void finish(Capture capture, CheckReport report, List<Expectation> expectations) {
        StringBuilder text = out.text().append(count == 0 ? "No transactions\n" : "");
        RegisterFile registers = report.registers();
        List<List<String>> rows = new ArrayList<>();
        for (Register register : registers.map().registers()) {
            int value = registers.read(register.address());
            if (report.written().contains(register.address()) || value != register.reset()) {
                rows.add(List.of(register.name(), Numbers.hex(value, register.width()), registers.explain(register)));
            }
        }
        if (!rows.isEmpty()) {
            text.append('\n').append(new Table("Registers at the end", List.of(), rows).text());
            int others = registers.map().registers().size() - rows.size();
            text.append(others == 0 ? "" : "  Not written, and taken as at reset: " + others + " more\n");
        }
        text.append("\nCapture\n  ").append(summary(capture));
        text.append(report.clockHz() > 0 ? ", pixel clock " + Units.rate(report.clockHz()) : "")
                .append('\n');
        StringJoiner pins = new StringJoiner(", ", "  Pins: ", "\n").setEmptyValue("");
        report.channels()
                .forEach((pin, channel) ->
                        pins.add(channel.equals(pin) || channel.endsWith("." + pin) ? pin : pin + "=" + channel));
        text.append(pins);
        coverage(text, "Timing rules", report, timingRules::contains);
        coverage(text, "Other rules", report, rule -> !timingRules.contains(rule));
        text.append(expectations.isEmpty() ? "" : "\nExpectations\n");
        expectations.forEach(wanted -> text.append(wanted.met(report) ? "  met: " : "  FAILED: ")
                .append(wanted.outcome(report))
                .append('\n'));
        text.append("\nFindings: ").append(tally(report.findings())).append('\n');
        out.flush();
        console.report(report.findings());
    }

    @Override
    public void channels(Capture capture) {
        List<Long> edges = capture.countEdges();
        out.text().append(summary(capture)).append(edges.isEmpty() ? "\n" : "\n       Edges  Channel\n");
        for (int i = 0; i < capture.channels().size(); i++) {
            String number = edges.isEmpty() ? "" : String.format(Locale.ROOT, "%12d", edges.get(i));
            out.text()
                    .append(number)
                    .append("  ")
                    .append(capture.channels().get(i))
                    .append('\n');
        }
    }

    private static void coverage(StringBuilder text, String title, CheckReport report, Predicate<String> wanted) {
        List<String> checked = report.checked().stream().filter(wanted).toList();
        text.append(checked.isEmpty() ? "" : "\n" + title + " checked\n  " + String.join(", ", checked) + "\n");
        Map<String, List<String>> byReason = new LinkedHashMap<>();
        report.unchecked().forEach((rule, why) -> {
            if (wanted.test(rule)) {
                byReason.computeIfAbsent(why, key -> new ArrayList<>()).add(rule);
            }
        });
        text.append(byReason.isEmpty() ? "" : "\n" + title + " not checked\n");
        byReason.forEach((why, rules) -> text.append("  " + String.join(", ", rules) + ": " + why + "\n"));
    }

    private static void hex(StringBuilder text, int value) {
        text.append(" 0x").append(BYTES.toHighHexDigit(value)).append(BYTES.toLowHexDigit(value));
    }

    private static String summary(Capture capture) {
        if (!capture.hasEdges()) {
            return capture.format() + ", with no timing";
        }
        long picos = capture.samplePicos();
        return capture.format() + (picos == 0 ? ", exact times" : ", a sample every " + Time.text(picos));
    }

    private static String tally(List<Finding> findings) {
        StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
        for (Severity severity : List.of(Severity.ERROR, Severity.WARNING, Severity.NOTE)) {
            long number = findings.stream()
                    .filter(finding -> finding.rule().severity() == severity)
                    .count();
            if (number > 0) {
                text.add(number + " " + severity + (number == 1 ? "" : "s"));
            }
        }
        return text.toString();
    }
}
