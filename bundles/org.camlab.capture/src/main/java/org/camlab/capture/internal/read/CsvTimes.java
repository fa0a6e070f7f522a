package org.camlab.capture.internal.read;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.camlab.bus.api.Time;

/**
 * How a CSV file's rows are placed in time. Where the unit is in doubt, the file is refused.
 *
 * @param column -1 if each row is one sample
 * @param unitPicos what 1 in that column stands for
 * @param offsetPicos what is added to each time
 * @param sampleHz the rate if it is stated or given, and else 0
 */
record CsvTimes(int column, BigDecimal unitPicos, long offsetPicos, double sampleHz, Optional<String> assumption) {
    private static final String UNIT = "[mun\u00B5\u03BCp]?s|(?:milli|micro|nano|pico)?sec(?:ond)?s?";
    private static final Pattern TIME =
            Pattern.compile("(?:time(?:stamp)?|t(?=[mun]?s$))(" + UNIT + ")?|((?:milli|micro|nano|pico)?seconds?)");
    private static final Pattern COUNT = Pattern.compile("samples?(number|inbuffer)?");

    /** What oscilloscopes call their first column, whose unit stands in the row below. */
    private static final Set<String> AXES = Set.of("x", "xaxis");

    /** No bus here is so slow that its edges are all further apart than this, in seconds. */
    private static final double SLOWEST_STEP = 0.01;

    static boolean isTime(String key) {
        return TIME.matcher(key).matches() || COUNT.matcher(key).matches() || AXES.contains(key);
    }

    /**
     * Works out the time base.
     *
     * @param units the row under the header if it holds no values, and else empty cells
     * @param first the first rows
     */
    static CsvTimes of(
            CaptureFile file,
            List<String> keys,
            List<String> units,
            List<List<String>> first,
            CsvPreamble preamble,
            double givenHz) {
        double hertz = givenHz > 0 ? givenHz : preamble.sampleHz();
        int column = column(file, keys, first, preamble);
        String key = column < 0 ? "sample" : keys.get(column);
        if (COUNT.matcher(key).matches()) {
            if (hertz == 0) {
                throw file.fault("it counts samples and not time; give their rate with --sample-rate");
            }
            return new CsvTimes(column, BigDecimal.valueOf(Time.SECOND / hertz), 0, hertz, Optional.empty());
        } else if (keys.contains("increment") && keys.contains("start")) {
            return rigol(file, column, units.get(keys.indexOf("start")), units.get(keys.indexOf("increment")));
        }
        List<String> cells = first.stream().map(row -> row.get(column)).toList();
        Optional<BigDecimal> unit = unit(key).or(() -> unit("time" + CsvRows.key(units.get(column))));
        boolean sigrok = preamble.maker().equals(CsvPreamble.SIGROK) || keys.contains("logic");
        if (hertz > 0 && (sigrok || unit.isEmpty()) && cells.stream().allMatch(cell -> cell.matches("\\d{1,18}"))) {
            Optional<CsvTimes> counted = sigrok(column, cells, unit, hertz, sigrok);
            if (counted.isPresent()) {
                return counted.get();
            }
        }
        if (unit.isPresent() || cells.stream().anyMatch(cell -> cell.contains(":"))) {
            return new CsvTimes(column, unit.orElse(BigDecimal.ONE), 0, hertz, Optional.empty());
        } else if (leastStep(cells) > SLOWEST_STEP) {
            throw file.fault(
                    "its times have no unit, and cannot be seconds; write the unit in the header, as in 'Time [ns]', or for sigrok's CSV give --sample-rate");
        }
        return new CsvTimes(
                column,
                BigDecimal.valueOf(Time.SECOND),
                0,
                hertz,
                Optional.of(
                        "its times have no unit, and are taken as seconds; a header such as 'Time [us]' says otherwise"));
    }

    /** A cell as a number, or NaN. */
    static double number(String cell) {
        try {
            return cell.isEmpty() || !Character.isDigit(cell.charAt(cell.length() - 1))
                    ? Double.NaN
                    : Double.parseDouble(cell.replace(',', '.').replace('\u2212', '-'));
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    private static int column(CaptureFile file, List<String> keys, List<List<String>> first, CsvPreamble preamble) {
        int[] times = IntStream.range(0, keys.size())
                .filter(i -> isTime(keys.get(i)) && (i == 0 || !AXES.contains(keys.get(i))))
                .toArray();
        if (times.length > 1) {
            throw file.fault("it has several columns of times; export the digital channels alone, in one table");
        }
        if (times.length == 1) {
            return times[0];
        }
        // Without a name, a first column that holds more than levels is one of times.
        boolean counts =
                preamble.channels().size() != keys.size() && first.stream().anyMatch(row -> number(row.get(0)) > 1);
        return counts ? 0 : -1;
    }

    private static Optional<BigDecimal> unit(String key) {
        Matcher time = TIME.matcher(key);
        String name = !time.matches() ? null : time.group(1) != null ? time.group(1) : time.group(2);
        if (name == null) {
            return Optional.empty();
        }
        return Optional.of(Picos.exact(
                "1" + (name.startsWith("micro") ? "u" : name.startsWith("s") ? "" : name.substring(0, 1)) + "s"));
    }

    /**
     * sigrok counts in the largest of s, ms, us and ns that is no longer than a sample. Release 0.5 adds up a period that
     * it has rounded down, so its times run short, and only the count of samples is true.
     */
    private static Optional<CsvTimes> sigrok(
            int column, List<String> cells, Optional<BigDecimal> stated, double hertz, boolean certain) {
        double periodPicos = Time.SECOND / hertz;
        long unitPicos = Time.SECOND;
        while (unitPicos > periodPicos && unitPicos > 1) {
            unitPicos /= 1000;
        }
        unitPicos = stated.map(BigDecimal::longValue).orElse(unitPicos);
        long step = (long) (periodPicos / unitPicos);
        if (step > 0 && cells.stream().allMatch(cell -> Long.parseLong(cell) % step == 0)) {
            long offset = cells.isEmpty() || Long.parseLong(cells.get(0)) == 0 ? 0 : -Math.round(periodPicos);
            Optional<String> assumed = certain
                    ? Optional.empty()
                    : Optional.of("its times have no unit, and are taken as sigrok writes them, with " + step
                            + " for each sample");
            return Optional.of(new CsvTimes(column, BigDecimal.valueOf(periodPicos / step), offset, hertz, assumed));
        }
        return certain
                ? Optional.of(new CsvTimes(column, BigDecimal.valueOf(unitPicos), 0, hertz, Optional.empty()))
                : Optional.empty();
    }

    /** Rigol numbers the samples, and gives the first time and the step under the header. */
    private static CsvTimes rigol(CaptureFile file, int column, String start, String increment) {
        double step = number(increment);
        if (!(step > 0) || Double.isNaN(number(start))) {
            throw file.fault("the row under its header must give Start and Increment in seconds");
        }
        return new CsvTimes(
                column,
                BigDecimal.valueOf(step).movePointRight(12),
                Math.round(number(start) * Time.SECOND),
                1 / step,
                Optional.empty());
    }

    private static double leastStep(List<String> cells) {
        return IntStream.range(1, cells.size())
                .mapToDouble(i -> number(cells.get(i)) - number(cells.get(i - 1)))
                .filter(step -> step > 0)
                .min()
                .orElse(0);
    }
}
