package org.camlab.capture.cli;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.SerialWord;
import org.camlab.capture.Capture;
import org.camlab.capture.Channel;
import org.camlab.capture.CheckReport;
import org.camlab.capture.Transfer;
import org.camlab.io.Numbers;

/** A check for a script to read, with one line for each transaction and finding. */
final class JsonOutput implements CheckOutput {
    private static final String OPENING = "{\n  \"transactions\": [";
    private static final String ITEM = "\n    ";

    private final Printer out;
    private boolean opened;

    JsonOutput(Printer out) {
        this.out = out;
    }

    @Override
    public void transfer(Transfer transfer) {
        StringBuilder text =
                out.text().append(opened ? "," : OPENING).append(ITEM).append("{\"time_ns\": ");
        opened = true;
        Printer.nanos(text, transfer.transaction().picos());
        if (transfer.transaction() instanceof I2cTransaction i2c) {
            text.append(", \"address\": ")
                    .append(i2c.address())
                    .append(", \"read\": ")
                    .append(i2c.read());
            text.append(", \"acked\": ")
                    .append(i2c.acked())
                    .append(", \"bytes\": ")
                    .append(i2c.bytes());
            text.append(", \"last_acked\": ")
                    .append(i2c.lastAcked())
                    .append(", \"stopped\": ")
                    .append(i2c.stopped());
        } else if (transfer.transaction() instanceof SerialWord word) {
            text.append(", \"bits\": ")
                    .append(word.bits())
                    .append(", \"word\": ")
                    .append(transfer.value());
        }
        text.append(", \"cut_off\": ").append(!transfer.whole());
        text.append(", \"meaning\": ").append(quoted(transfer.meaning())).append('}');
    }

    @Override
    public void finish(Capture capture, CheckReport report, List<Expectation> expectations) {
        out.text().append(opened ? "\n  ]" : OPENING + "]");
        array("findings", report.findings().stream().map(JsonOutput::finding));
        RegisterFile registers = report.registers();
        array(
                "registers",
                registers.map().registers().stream()
                        .map(register -> "{\"register\": " + quoted(register.name())
                                + ", \"address\": " + register.address() + ", \"value\": "
                                + registers.read(register.address())
                                + ", \"written\": " + report.written().contains(register.address())
                                + ", \"meaning\": " + quoted(registers.explain(register)) + "}"));
        array(
                "expectations",
                expectations.stream()
                        .map(wanted -> "{\"name\": " + quoted(wanted.name()) + ", \"expected\": " + wanted.value()
                                + ", \"value\": " + wanted.actual(report) + ", \"met\": " + wanted.met(report) + "}"));
        array("checked", report.checked().stream().map(JsonOutput::quoted));
        array("unchecked", pairs("rule", "reason", report.unchecked()));
        array("pins", pairs("pin", "channel", report.channels()));
        out.text()
                .append(",\n  \"clock_hz\": ")
                .append(Numbers.text(report.clockHz()))
                .append(",\n");
        describe(capture);
        out.text().append("\n}\n");
    }

    @Override
    public void channels(Capture capture) {
        List<Long> edges = capture.countEdges();
        List<Channel> channels = capture.channels();
        out.text().append("{\n");
        describe(capture);
        array(
                "channels",
                IntStream.range(0, channels.size())
                        .mapToObj(i -> "{\"name\": " + quoted(channels.get(i).path()) + ", \"width\": "
                                + channels.get(i).width() + (edges.isEmpty() ? "" : ", \"edges\": " + edges.get(i))
                                + "}"));
        out.text().append("\n}\n");
    }

    private void describe(Capture capture) {
        StringBuilder text = out.text().append("  \"format\": ").append(quoted(capture.format()));
        Printer.nanos(text.append(",\n  \"sample_period_ns\": "), capture.samplePicos());
    }

    private void array(String key, Stream<String> items) {
        out.text().append(",\n  \"").append(key).append("\": [");
        boolean any = false;
        for (Iterator<String> each = items.iterator(); each.hasNext(); any = true) {
            out.text().append(any ? "," : "").append(ITEM).append(each.next());
        }
        out.text().append(any ? "\n  ]" : "]");
    }

    private static Stream<String> pairs(String key, String value, Map<String, String> map) {
        return map.entrySet().stream()
                .map(entry -> "{\"" + key + "\": " + quoted(entry.getKey()) + ", \"" + value + "\": "
                        + quoted(entry.getValue()) + "}");
    }

    private static String finding(Finding finding) {
        return "{\"rule\": " + quoted(finding.rule().name()) + ", \"severity\": \""
                + finding.rule().severity()
                + "\", \"time_ns\": " + Printer.nanos(new StringBuilder(), finding.picos())
                + ", \"message\": " + quoted(finding.message()) + ", \"count\": " + finding.count() + "}";
    }

    private static String quoted(String text) {
        StringBuilder json = new StringBuilder("\"");
        JsonStringEncoder.getInstance().quoteAsString(text, json);
        return json.append('"').toString();
    }
}
