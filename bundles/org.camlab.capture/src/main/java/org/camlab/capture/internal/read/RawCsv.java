package org.camlab.capture.internal.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camlab.bus.api.Time;
import org.camlab.capture.Channel;
import org.camlab.capture.Level;
import org.camlab.capture.Units;
import org.camlab.io.InputException;
import org.camlab.io.Names;

/** The raw digital export of Logic 1 and 2: a time, and a column for each channel or one number for them all. */
final class RawCsv implements Source.Edges {
    private static final int ROWS_FOR_RATE = 20_000;
    private static final int PACKED_BITS = 16;

    /** The rates that Saleae's analysers offer, in MHz. */
    private static final List<Double> RATES = List.of(
            1.0, 2.0, 2.5, 3.125, 4.0, 5.0, 6.25, 8.0, 10.0, 12.0, 12.5, 16.0, 20.0, 24.0, 25.0, 32.0, 40.0, 48.0, 50.0,
            62.5, 80.0, 100.0, 125.0, 200.0, 250.0, 500.0, 1000.0);

    private final CaptureFile file;
    private final List<Channel> channels = new ArrayList<>();
    private final int timeColumn;
    private final int packedColumn;
    private final BigDecimal unitPicos;
    private final boolean guessed;
    private final double sampleHz;

    RawCsv(CaptureFile file, CsvRows rows, OptionalDouble givenHz) throws IOException {
        this.file = file;
        List<String> keys = rows.header().stream().map(CsvRows::key).toList();
        List<String> times = keys.stream().filter(CsvFormats::isTime).toList();
        if (times.size() > 1) {
            throw rows.fault("it has several columns of times; export the digital channels alone, in one table");
        }
        timeColumn = keys.indexOf(times.get(0));
        packedColumn = keys.indexOf("datahex");
        // A column of volts or of remarks is no channel.
        boolean empty = !rows.next();
        for (int column = 0; column < keys.size(); column++) {
            String name = rows.header().get(column);
            if (column == packedColumn) {
                channels.add(new Channel("", "Data", PACKED_BITS - 1, 0, column));
            } else if (column != timeColumn
                    && !name.isEmpty()
                    && (empty || rows.cell(column).strip().matches("[01]([.,]0+)?|[xX]"))) {
                channels.add(Source.scalar(name, column));
            }
        }
        unitPicos = unit(times.get(0), givenHz.orElse(0));
        guessed = givenHz.isEmpty();
        sampleHz = givenHz.orElseGet(this::slowestRate);
    }

    @Override
    public String format() {
        return "Saleae raw CSV";
    }

    @Override
    public List<Channel> channels() {
        return channels;
    }

    @Override
    public long samplePicos() {
        return Picos.period(sampleHz);
    }

    @Override
    public Optional<String> assumption() {
        return guessed && sampleHz > 0
                ? Optional.of("it records no sample rate, and " + Units.rate(sampleHz)
                        + " is the lowest that fits its times; --sample-rate gives the true one")
                : Optional.empty();
    }

    @Override
    public void read(ValueSink sink) {
        CsvClock clock = new CsvClock(unitPicos);
        CsvFormats.each(file, rows -> {
            if (!sink.time(clock.picos(rows, timeColumn))) {
                return false;
            }
            for (Channel channel : channels) {
                if (channel.signal() == packedColumn) {
                    byte[] digits = packed(rows);
                    sink.value(packedColumn, digits, 0, digits.length);
                } else {
                    Digits.send(sink, channel.signal(), level(rows, channel));
                }
            }
            return true;
        });
    }

    private BigDecimal unit(String key, double givenHz) {
        if (key.startsWith("time")) {
            String unit = key.replaceFirst("time(stamp)?", "");
            return Picos.exact("1" + (unit.isEmpty() ? "s" : unit));
        } else if (givenHz <= 0) {
            throw file.fault("it counts samples and not time; give their rate with --sample-rate");
        }
        return BigDecimal.valueOf(Time.SECOND / givenHz);
    }

    private byte[] packed(CsvRows rows) {
        String text = Names.fold(rows.cell(packedColumn)).replaceFirst("^0x", "");
        if (!text.matches("[0-9a-f]{1,4}")) {
            throw rows.fault(InputException.quote(text) + " is not a hexadecimal number of " + PACKED_BITS + " bits");
        }
        return Integer.toBinaryString(Integer.parseInt(text, 16)).getBytes(StandardCharsets.US_ASCII);
    }

    private static Level level(CsvRows rows, Channel channel) {
        String text = rows.cell(channel.signal());
        return switch (text.length() == 1 ? text : text.strip().replaceFirst("[.,]0+$", "")) {
            case "0" -> Level.LOW;
            case "1" -> Level.HIGH;
            case "X", "x" -> Level.UNKNOWN;
            default ->
                throw rows.fault(InputException.quote(channel.name()) + " is " + InputException.quote(text)
                        + ", not 0 or 1; export the digital channels alone, and leave no cell empty");
        };
    }

    /** The lowest rate on whose samples all the first times lie, which accuses nobody wrongly; 0 if there is none. */
    private double slowestRate() {
        List<Double> fitting = new ArrayList<>(RATES);
        CsvClock clock = new CsvClock(unitPicos);
        List<Long> times = new ArrayList<>();
        CsvFormats.each(file, rows -> times.add(clock.picos(rows, timeColumn)) && times.size() < ROWS_FOR_RATE);
        // The first and the last row mark the ends of the export, which need not lie on samples.
        for (int i = 2; i < times.size() - 1; i++) {
            long step = times.get(i) - times.get(i - 1);
            fitting.removeIf(megahertz -> !fits(step, Time.MICROSECOND / megahertz));
        }
        return fitting.isEmpty() ? 0 : fitting.get(0) * 1e6;
    }

    /** Times are written to the nanosecond, so a period that is no whole number of them is rounded. */
    private static boolean fits(long stepPicos, double periodPicos) {
        double tolerance = periodPicos % Time.NANOSECOND == 0 ? 1 : (double) Time.NANOSECOND;
        return Math.abs(Math.IEEEremainder((double) stepPicos, periodPicos)) < tolerance;
    }
}
