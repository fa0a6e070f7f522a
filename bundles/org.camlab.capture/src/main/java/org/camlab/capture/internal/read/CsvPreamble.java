package org.camlab.capture.internal.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camlab.capture.Units;
import org.camlab.io.InputException;

/**
 * What the lines above a CSV file's header say.
 *
 * @param maker the program that wrote it; empty if it does not say
 * @param sampleHz 0 if no rate is stated
 * @param channels their names, as sigrok lists them
 * @param packed whether a column "Data" holds all the channels as one decimal number
 */
record CsvPreamble(String maker, double sampleHz, List<String> channels, boolean packed) {
    static final String SIGROK = "sigrok";

    private static final Pattern RATE = Pattern.compile(
            "(?i)sampl(?:e|ing)[ _]?(?:rate|frequency)\"?\\s*[:=,;\\t]\\s*\"?([\\d.]+(?:e[+-]?\\d+)? ?[kmg]?)(?:hz|sa?/s|sps|[\"\\s,;]*$)");
    private static final Pattern CHANNELS = Pattern.compile("Channels \\(\\d+/\\d+\\): (.*)");

    static CsvPreamble of(CsvRows rows) {
        String text = String.join("\n", rows.remarks());
        double hertz = 0;
        for (String line : rows.remarks()) {
            Matcher rate = RATE.matcher(line);
            try {
                hertz = rate.find() ? Units.hertz(rate.group(1)) : hertz;
            } catch (InputException e) {
                throw rows.fault("above this header, " + e.getMessage());
            }
        }
        Matcher names = CHANNELS.matcher(text);
        String maker = text.contains("libsigrok4DSL")
                ? "DSView"
                : text.contains("libsigrok") || text.contains("META samplerate")
                        ? SIGROK
                        : text.contains("WaveForms") ? "WaveForms" : "";
        return new CsvPreamble(
                maker,
                hertz,
                names.find()
                        ? Stream.of(names.group(1).split(",", -1))
                                .map(String::strip)
                                .filter(name -> !name.isEmpty())
                                .toList()
                        : List.of(),
                text.contains("Analyzer Raw Data"));
    }
}
