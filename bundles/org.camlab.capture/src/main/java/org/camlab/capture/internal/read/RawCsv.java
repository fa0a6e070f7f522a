package org.camlab.capture.internal.read;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camlab.capture.Channel;
import org.camlab.capture.Level;
import org.camlab.capture.Units;
import org.camlab.io.Names;
import org.camlab.io.Numbers;

/** Levels or volts in CSV, as logic analysers and oscilloscopes export them: a row for each sample or each change. */
final class RawCsv implements Source.Edges {
    /** The columns and the time base are told from this many rows. */
    private static final int FIRST_ROWS = 20_000;

    private static final int FIRST_CELLS = 400_000;
    private static final int PACKED_BITS = 16;
    private static final Pattern VECTOR = Pattern.compile("(.*?)\\s*\\[(\\d{1,4}):(\\d{1,4})]");
    private static final Map<String, Integer> RADIXES =
            Map.of("binary", 2, "octal", 8, "unsigned", 10, "signed", 10, "hex", 16, "", 16);

    private final CaptureFile file;
    private final List<String> keys;
    private final CsvPreamble preamble;
    private final boolean unitsRow;
    private final CsvTimes times;
    private final List<CsvColumn> columns = new ArrayList<>();
    private final List<String> assumed = new ArrayList<>();
    private final int windowColumn;
    private final double sampleHz;

    RawCsv(CaptureFile file, CsvRows rows, ReadOptions options) throws IOException {
        this.file = file;
        keys = rows.header().stream().map(CsvRows::key).toList();
        preamble = CsvPreamble.of(rows);
        windowColumn = keys.indexOf("sampleinwindow");
        List<List<String>> first = new ArrayList<>();
        while (first.size() < Math.min(FIRST_ROWS, FIRST_CELLS / keys.size()) && rows.next()) {
            first.add(IntStream.range(0, keys.size()).mapToObj(rows::cell).toList());
        }
        unitsRow = !first.isEmpty()
                && first.get(0).get(0).matches("[(\\[]?\\p{L}[\\p{L} -]*[)\\]]?")
                && !CsvColumn.Bit.holds(first.get(0).get(1));
        List<String> units = unitsRow ? first.remove(0) : Collections.nCopies(keys.size(), "");
        if (first.isEmpty()) {
            throw file.fault("has a header but no samples; export the capture again");
        }
        times = CsvTimes.of(
                file, keys, units, first, preamble, options.sampleHz().orElse(0));
        times.assumption().ifPresent(assumed::add);
        findColumns(rows.header(), units, first, options.thresholdVolts());
        sampleHz = options.sampleHz().isPresent() || times.sampleHz() > 0
                ? options.sampleHz().orElse(times.sampleHz())
                : guessRate();
    }

    @Override
    public String format() {
        if (windowColumn >= 0) {
            return "Vivado ILA CSV";
        } else if (!preamble.maker().isEmpty()) {
            return preamble.maker() + " CSV";
        }
        return columns.isEmpty() || !analogOnly() ? "Saleae raw CSV" : "oscilloscope CSV";
    }

    @Override
    public List<Channel> channels() {
        return columns.stream().map(CsvColumn::channel).toList();
    }

    @Override
    public long samplePicos() {
        return Picos.period(sampleHz);
    }

    @Override
    public Optional<String> assumption() {
        return assumed.isEmpty() ? Optional.empty() : Optional.of(String.join("; and ", assumed));
    }

    @Override
    public void read(ValueSink sink) {
        List<Consumer<CsvRows>> readers =
                columns.stream().map(column -> column.reader(sink)).toList();
        boolean[] begun = {false};
        eachTime((rows, picos) -> {
            if (begun[0] && rows.cell(windowColumn).equals("0")) {
                // Any time may have passed between two windows of an ILA.
                sink.time(picos - 1);
                columns.forEach(column -> Digits.send(sink, column.channel().signal(), Level.UNKNOWN));
            }
            begun[0] = true;
            boolean wanted = sink.time(picos);
            for (int i = 0; wanted && i < readers.size(); i++) {
                readers.get(i).accept(rows);
            }
            return wanted;
        });
    }

    private interface RowVisitor {
        boolean visit(CsvRows rows, long picos);
    }

    private void eachTime(RowVisitor visitor) {
        CsvClock clock = new CsvClock(times.unitPicos());
        double unitPicos = times.unitPicos().doubleValue();
        long[] index = {unitsRow ? -1 : 0};
        CsvFormats.each(file, rows -> {
            long row = index[0]++;
            return row < 0
                    || visitor.visit(
                            rows,
                            times.column() < 0
                                    ? Math.round(row * unitPicos)
                                    : clock.picos(rows, times.column()) + times.offsetPicos());
        });
    }

    /**
     * A column of remarks is no channel, nor is the analog twin of a digital one. A channel with a few bad cells stays
     * one, so that its reading names the line; but beside digital channels, volts with gaps are passed over.
     */
    private void findColumns(
            List<String> titles, List<String> units, List<List<String>> first, OptionalDouble thresholdVolts) {
        List<CsvColumn.Analog> analog = new ArrayList<>();
        List<CsvColumn.Analog> gapped = new ArrayList<>();
        for (int i = 0; i < keys.size(); i++) {
            int column = i;
            String name = name(titles, column);
            List<String> cells = first.stream().map(row -> row.get(column)).toList();
            if (column == times.column() || column == windowColumn || name.isEmpty()) {
                continue;
            }
            if (windowColumn >= 0) {
                probe(name, column, units.get(column)).ifPresent(columns::add);
            } else if (keys.get(column).equals("datahex")
                    || (preamble.packed() && keys.get(column).equals("data"))) {
                columns.add(new CsvColumn.Bus(
                        new Channel("", "Data", PACKED_BITS - 1, 0, column), preamble.packed() ? 10 : 16));
            } else if (isAnalog(cells)) {
                boolean milli = CsvRows.key(units.get(column)).equals("mv") || name.matches(".*[(\\[]mV[)\\]]");
                (cells.stream().allMatch(RawCsv::isNumber) ? analog : gapped)
                        .add(new CsvColumn.Analog(
                                Source.scalar(name.replaceFirst("\\s*[(\\[]m?V[)\\]]$", ""), column),
                                milli ? 1e-3 : 1,
                                0,
                                0));
            } else if (CsvColumn.Bit.holds(cells.get(0)) || most(cells, CsvColumn.Bit::holds)) {
                columns.add(new CsvColumn.Bit(Source.scalar(name, column)));
            }
        }
        if (columns.isEmpty()) {
            analog.addAll(gapped);
        }
        analog.removeIf(twin -> channels().stream()
                .anyMatch(channel -> channel.name().equals(twin.channel().name())));
        List<CsvColumn.Analog> cut = Thresholds.of(
                analog,
                visitor -> eachTime((rows, picos) -> {
                    visitor.accept(rows);
                    return true;
                }),
                thresholdVolts);
        columns.addAll(cut);
        if (!cut.isEmpty() && thresholdVolts.isEmpty()) {
            assumed.add(cut.stream()
                    .map(own -> own.channel() + " above " + Numbers.significant(own.thresholdVolts(), 3) + " V")
                    .collect(Collectors.joining(", ", "high is taken as ", "; --threshold says otherwise")));
        }
    }

    /** sigrok may put a unit or nothing over a channel, and its name in a comment. */
    private String name(List<String> titles, int column) {
        boolean unnamed =
                keys.contains("logic") || keys.contains("vdc") || keys.stream().allMatch(String::isEmpty);
        int index = times.column() == 0 ? column - 1 : column;
        if (!unnamed || index < 0 || keys.get(column).equals("trigger")) {
            return titles.get(column);
        }
        return index < preamble.channels().size() ? preamble.channels().get(index) : "D" + index;
    }

    /** Volts are numbers, and some have a fraction. */
    private static boolean isAnalog(List<String> cells) {
        boolean mostlyLevels = cells.contains("1")
                && 2 * cells.stream().filter(cell -> cell.length() == 1).count() >= cells.size();
        return !mostlyLevels
                && most(cells, RawCsv::isNumber)
                && cells.stream()
                        .filter(RawCsv::isNumber)
                        .anyMatch(cell -> cell.length() > 2 && !CsvColumn.Bit.holds(cell) && !cell.matches("\\d+"));
    }

    private static boolean isNumber(String cell) {
        return !Double.isNaN(CsvTimes.number(cell));
    }

    private static boolean most(List<String> cells, Predicate<String> test) {
        return 2 * cells.stream().filter(test).count() > cells.size();
    }

    /** A probe of an ILA, such as {@code top/data[11:0]}. */
    private static Optional<CsvColumn> probe(String title, int column, String radix) {
        Matcher vector = VECTOR.matcher(title);
        boolean wide = vector.matches();
        String path = wide ? vector.group(1) : title;
        int slash = path.lastIndexOf('/');
        Channel channel = new Channel(
                path.substring(0, Math.max(0, slash)).replace('/', '.'),
                path.substring(slash + 1),
                wide ? Integer.parseInt(vector.group(2)) : 0,
                wide ? Integer.parseInt(vector.group(3)) : 0,
                column);
        return Optional.ofNullable(RADIXES.get(Names.fold(radix))).map(base -> new CsvColumn.Bus(channel, base));
    }

    private boolean analogOnly() {
        return columns.stream().allMatch(CsvColumn.Analog.class::isInstance);
    }

    private double guessRate() {
        List<Long> first = new ArrayList<>();
        eachTime((rows, picos) -> first.add(picos) && first.size() < FIRST_ROWS);
        double even = analogOnly() || keys.contains("logic") ? SampleRates.even(first) : 0;
        double hertz = even > 0 ? even : SampleRates.slowestFitting(first);
        if (hertz > 0 && (even == 0 || !analogOnly())) {
            assumed.add("it records no sample rate, and " + Units.rate(hertz)
                    + " is the lowest that fits its times; --sample-rate gives the true one");
        }
        return hertz;
    }
}
