package org.camlab.capture.internal.read;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.capture.Channel;
import org.camlab.capture.Units;
import org.camlab.io.InputException;

/** The declarations of a VCD file, as IEEE 1364 lays them down and as simulators bend them. */
final class VcdHeader {
    static final int MOST_CHANNELS = 250_000;
    static final int DEEPEST = 256;
    static final int MOST_CHARACTERS = 32 << 20;
    private static final int LONGEST_SECTION = 1 << 13;
    private static final Pattern RANGE = Pattern.compile("\\[ ?(-?\\d{1,7}) ?: ?(-?\\d{1,7}) ?]$");

    /** How sigrok, and camlab, record the rate at which the times were sampled. */
    private static final Pattern SAMPLED = Pattern.compile("(?:channels|sampled) at ([\\d.]{1,20} ?[kMGT]?Hz)");

    private final List<Channel> channels = new ArrayList<>();
    private final VcdCodes codes = new VcdCodes();
    private final Deque<String> scopes = new ArrayDeque<>(List.of(""));
    private Optional<BigDecimal> tickPicos = Optional.empty();
    private double sampleHz;
    private long characters;

    /** Reads as far as the first value or time. */
    VcdHeader(VcdTokens tokens) throws IOException {
        while (tokens.next()) {
            String keyword = tokens.text();
            if (!channels.isEmpty() && (keyword.equals("$dumpvars") || keyword.matches("#\\d+"))) {
                // Migen leaves $enddefinitions out.
                tokens.again();
                return;
            }
            count(keyword, tokens);
            switch (keyword) {
                case "$var" -> variable(tokens);
                case "$scope" -> enter(tokens);
                case "$end" -> {}
                default -> {
                    if (keyword.startsWith("$")) {
                        section(keyword, tokens);
                    } else if (!channels.isEmpty()) {
                        throw tokens.fault(InputException.quote(keyword) + " stands before $enddefinitions");
                    }
                }
            }
            if (keyword.equals("$enddefinitions")) {
                return;
            }
        }
        throw tokens.fault("the file ends before $enddefinitions; it is cut short");
    }

    /** Passes over the declarations of a file that has been opened before. */
    static void skip(VcdTokens tokens) throws IOException {
        new VcdHeader(tokens);
    }

    List<Channel> channels() {
        return channels;
    }

    VcdCodes codes() {
        return codes;
    }

    Optional<BigDecimal> tickPicos() {
        return tickPicos;
    }

    /** Whether Vivado's logic analyser wrote it, whose "1 ps" is one sample. */
    boolean countsSamples() {
        return channels.stream()
                                .map(Channel::name)
                                .filter(List.of("_TRIGGER", "_WINDOW", "_GAP")::contains)
                                .distinct()
                                .count()
                        > 1
                && tickPicos.filter(tick -> tick.compareTo(BigDecimal.ONE) == 0).isPresent();
    }

    /** The rate at which a logic analyser took it; 0 for a simulation. */
    double sampleHz() {
        return sampleHz;
    }

    private void section(String keyword, VcdTokens tokens) throws IOException {
        String text = String.join(" ", tokens.untilEnd(LONGEST_SECTION));
        Matcher sampled = SAMPLED.matcher(text);
        try {
            if (keyword.equals("$timescale")) {
                tickPicos = Optional.of(Picos.exact(text));
                if (Picos.rounded(tickPicos.get().movePointRight(3)) <= 0) {
                    throw new InputException("the timescale must be at least 1 fs");
                }
            } else if (keyword.equals("$comment") && sampled.find()) {
                sampleHz = Units.hertz(sampled.group(1));
            } else if (keyword.equals("$upscope") && scopes.size() > 1) {
                scopes.removeLast();
            }
        } catch (InputException e) {
            throw tokens.fault(e.getMessage());
        }
    }

    private void enter(VcdTokens tokens) throws IOException {
        List<String> words = tokens.untilEnd(LONGEST_SECTION);
        if (scopes.size() > DEEPEST) {
            throw tokens.fault("scopes are nested deeper than the limit of " + DEEPEST);
        }
        String name = words.size() < 2 ? "" : unescaped(String.join(" ", words.subList(1, words.size())));
        String outer = scopes.getLast();
        scopes.addLast(outer.isEmpty() || name.isEmpty() ? outer + name : outer + "." + name);
        count(scopes.getLast(), tokens);
    }

    private void variable(VcdTokens tokens) throws IOException {
        if (channels.size() == MOST_CHANNELS) {
            throw tokens.fault("more than the limit of " + MOST_CHANNELS + " channels; dump only the chip's pins");
        }
        boolean typed = tokens.next();
        int width = typed && tokens.next() ? width(tokens.text()) : -1;
        // The code is taken by its place, since it may be any word at all.
        if (width < 0 || !tokens.next()) {
            throw tokens.fault("a $var needs a type, a width of at most " + VcdTokens.LONGEST + ", a code and a name");
        }
        count(tokens.text(), tokens);
        int signal = codes.declare(tokens.bytes(), tokens.from(), tokens.to());
        List<String> words = tokens.untilEnd(LONGEST_SECTION);
        if (words.isEmpty() || words.contains("$var")) {
            throw tokens.fault("a $var lacks its name or its $end");
        }
        String name = unescaped(String.join(" ", words).replace(" [", "["));
        count(name, tokens);
        int left = Math.max(0, width - 1);
        int right = 0;
        Matcher range = RANGE.matcher(name);
        if (name.endsWith("]") && range.find()) {
            name = name.substring(0, range.start());
            int first = Integer.parseInt(range.group(1));
            int last = Integer.parseInt(range.group(2));
            if (Math.abs(first - last) == left) {
                left = first;
                right = last;
            }
        }
        channels.add(new Channel(scopes.getLast(), name, left, right, signal));
    }

    private void count(String text, VcdTokens tokens) {
        characters += text.length();
        if (characters > MOST_CHARACTERS) {
            throw tokens.fault(
                    "the names exceed the limit of " + MOST_CHARACTERS + " characters; dump only the chip's pins");
        }
    }

    private static int width(String text) {
        try {
            int width = Integer.parseInt(text);
            return width <= VcdTokens.LONGEST ? width : -1;
        } catch (NumberFormatException e) {
            return -1;
        }
    }

    private static String unescaped(String name) {
        return name.startsWith("\\") ? name.substring(1) : name;
    }
}
