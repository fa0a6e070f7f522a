package org.camlab.chip.ad9826;

import static org.camlab.bus.api.Origin.ASSUMED;
import static org.camlab.bus.api.Origin.DATASHEET;
import static org.camlab.bus.api.Origin.DERIVED;
import static org.camlab.bus.api.Severity.ERROR;
import static org.camlab.bus.api.Severity.NOTE;
import static org.camlab.bus.api.Severity.WARNING;

import java.util.List;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;
import org.camlab.chip.api.judge.Evidence;

/** The misuse that the model itself reports. */
final class Rules {
    static final Rule WORD_LENGTH = rule("word-length", ERROR, ASSUMED, "a word of the wrong length is dropped");
    static final Rule FIXED_BITS = rule("fixed-bits", ERROR, DATASHEET, "a bit that must be 0 is 1");
    static final Rule MUX = rule("channel-choice", WARNING, DERIVED, "MUX must pick one or two channels");
    static final Rule UNWIRED = rule(
            "input-not-selected", WARNING, DERIVED, "the channel that is converted is not the one with the signal");
    static final Rule MULTIPLEXED = rule(
            "multiplexed",
            NOTE,
            ASSUMED,
            "camlab converts the wired channel at every clock, so the data pins do not show the others");
    static final Rule CLOCK_RATE =
            rule("clock-over-rating", WARNING, DATASHEET, "the pixel clock is above the rated 12.5 MHz (tPRB)");
    static final Rule CLOCK_FAST = rule("clock-too-fast", ERROR, DATASHEET, "the pixel clock is too fast for the mode");
    static final Rule SUPPLY = rule("supply", ERROR, DATASHEET, "a supply is outside the part's range");
    static final Rule OVERLOAD =
            rule("input-overload", WARNING, DATASHEET, "the signal is larger than the input clamp allows");
    static final Rule POLARITY = rule("polarity", WARNING, DERIVED, "CDSCLK1 and CDSCLK2 are not active high");

    static final List<Rule> ALL = List.of(
            WORD_LENGTH, FIXED_BITS, MUX, UNWIRED, MULTIPLEXED, CLOCK_RATE, CLOCK_FAST, SUPPLY, OVERLOAD, POLARITY);

    private Rules() {}

    /** What a capture must show before a rule can fire. */
    static Evidence evidence(Rule rule) {
        if (rule.equals(POLARITY)) {
            return Evidence.of().withEdgesOn(Pins.CDSCLK1, Pins.CDSCLK2);
        }
        return Evidence.of(
                List.of(WORD_LENGTH, FIXED_BITS, MUX).contains(rule) ? Evidence.Kind.TRANSFER : Evidence.Kind.LAB);
    }

    static Rule rule(String name, Severity severity, Origin origin, String summary) {
        return new Rule("ad9826." + name, severity, origin, summary);
    }
}
