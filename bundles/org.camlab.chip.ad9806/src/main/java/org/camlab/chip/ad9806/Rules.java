package org.camlab.chip.ad9806;

import static org.camlab.bus.api.Origin.ASSUMED;
import static org.camlab.bus.api.Origin.DATASHEET;
import static org.camlab.bus.api.Origin.DERIVED;
import static org.camlab.bus.api.Severity.ERROR;
import static org.camlab.bus.api.Severity.NOTE;
import static org.camlab.bus.api.Severity.WARNING;

import java.util.List;
import java.util.Map;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;
import org.camlab.chip.api.judge.Evidence;

/** The misuse that the model itself reports. */
final class Rules {
    static final Rule ASSUMED_MAP =
            rule("assumed-map", NOTE, ASSUMED, "the address map and bit order are assumed, not from the datasheet");
    static final Rule WORD_LENGTH = rule("word-length", ERROR, DATASHEET, "a word that is too short is dropped");
    static final Rule UNKNOWN_ADDRESS =
            rule("unknown-address", WARNING, ASSUMED, "the assumed map has no register at a word's address");
    static final Rule FIXED_BITS = rule("fixed-bits", ERROR, DATASHEET, "a fixed bit has the wrong value");
    static final Rule ACTIVE_VIDEO = rule("active-video", WARNING, ASSUMED, "a word is sent during active video");
    static final Rule HIGH_SPEED =
            rule("high-speed-mode", WARNING, DATASHEET, "high speed is asked of a mode that does not have it");
    static final Rule CLOCK_RATE = rule("clock-over-rating", WARNING, DATASHEET, "ADCCLK is above its rated 18 MHz");
    static final Rule CLOCK_FAST = rule("clock-too-fast", ERROR, DATASHEET, "ADCCLK is too fast for the mode");
    static final Rule SUPPLY = rule("supply", ERROR, DATASHEET, "the supply is outside the part's range");
    static final Rule OVERLOAD =
            rule("input-overload", WARNING, DATASHEET, "the input is past the range that is guaranteed");
    static final Rule BLACK_RANGE = rule(
            "black-offset", WARNING, ASSUMED, "the level under CLPOB is more than the black level clamp can remove");
    static final Rule POLARITY = rule("polarity", WARNING, DERIVED, "a pulse's polarity does not match register C");
    static final Rule BLANKED_CLPOB = rule(
            "clpob-blanked", WARNING, ASSUMED, "PBLK hides the black pixels at CLPOB; check its place and polarity");

    static final List<Rule> ALL = List.of(
            ASSUMED_MAP,
            WORD_LENGTH,
            UNKNOWN_ADDRESS,
            FIXED_BITS,
            ACTIVE_VIDEO,
            HIGH_SPEED,
            CLOCK_RATE,
            CLOCK_FAST,
            SUPPLY,
            OVERLOAD,
            BLACK_RANGE,
            POLARITY,
            BLANKED_CLPOB);

    private Rules() {}

    /** What a capture must show before a rule can fire. */
    static Evidence evidence(Rule rule) {
        Evidence word = Evidence.of(Evidence.Kind.TRANSFER);
        if (List.of(SUPPLY, OVERLOAD, BLACK_RANGE).contains(rule)) {
            return Evidence.of(Evidence.Kind.LAB);
        } else if (List.of(CLOCK_RATE, CLOCK_FAST).contains(rule)) {
            return Evidence.of(Evidence.Kind.TRANSFER, Evidence.Kind.CLOCK);
        }
        return Map.of(
                        ACTIVE_VIDEO, word.withEdgesOn(Pins.PBLK),
                        POLARITY, Evidence.of().withEdgesOn(Pins.CLPOB),
                        BLANKED_CLPOB, word.withEdgesOn(Pins.PBLK, Pins.CLPOB))
                .getOrDefault(rule, word);
    }

    static Rule rule(String name, Severity severity, Origin origin, String summary) {
        return new Rule("ad9806." + name, severity, origin, summary);
    }
}
