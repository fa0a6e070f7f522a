package org.camlab.pipeline.internal.config;

import java.util.List;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;

/** The findings that belong to the board and not to a chip. */
public final class BoardRules {
    public static final Rule REPLAYED = rule("board.replayed", Severity.NOTE, "a capture has been replayed");
    public static final Rule GAIN_REACH = rule(
            "board.gain-out-of-reach",
            Severity.WARNING,
            "the front end cannot give the gain that the DSP asks for, so the picture is darker or brighter");
    public static final Rule LINK_SUSPENDED = rule(
            "board.gain-link-suspended",
            Severity.NOTE,
            "the front end's gain was written, so the DSP no longer sets it");
    public static final Rule CODED_INPUT =
            rule("board.coded-input", Severity.WARNING, "the DSP takes plain binary, so the picture is garbled");
    public static final Rule FLOATING_INPUT = rule(
            "board.floating-input",
            Severity.WARNING,
            "the front end does not drive its data pins, so its codes read as 0");
    public static final Rule NOT_SETTLED =
            rule("board.not-settled", Severity.WARNING, "a loop had not settled when the run began");
    public static final Rule PART_MISSING = rule("board.part-missing", Severity.WARNING, "a part in use has gone");
    public static final Rule PART_BACK = rule("board.part-back", Severity.NOTE, "a part has come back");
    public static final Rule PART_FAILED =
            rule("board.part-failed", Severity.ERROR, "a part's code failed, so it was taken out");
    public static final Rule NO_LENS =
            rule("board.no-lens", Severity.WARNING, "no lens is on offer, so the scene falls straight on the sensor");
    public static final Rule SHORT_FIELD = rule(
            "board.short-field",
            Severity.WARNING,
            "VD fell before the sensor's last effective line, so the field was dropped");
    public static final Rule SHORT_LINE = rule(
            "board.short-line",
            Severity.WARNING,
            "HD rose again before the line's last effective pixel had left the front end");
    public static final Rule PULSE_ORDER = rule(
            "board.pulse-order",
            Severity.ERROR,
            "the sampling pulses seem swapped, so each is taken to meet the other's level of the sensor's signal");

    public static final Rule LONG_SHUTTER = rule(
            "board.long-shutter",
            Severity.WARNING,
            "a television camera cannot expose for longer than a field, so the shutter is simply open");

    static final List<Rule> ALL = List.of(
            LINK_SUSPENDED,
            GAIN_REACH,
            CODED_INPUT,
            FLOATING_INPUT,
            NOT_SETTLED,
            PART_MISSING,
            PART_BACK,
            PART_FAILED,
            REPLAYED,
            NO_LENS,
            LONG_SHUTTER,
            SHORT_FIELD,
            SHORT_LINE,
            PULSE_ORDER);

    private BoardRules() {}

    private static Rule rule(String name, Severity severity, String summary) {
        return new Rule(name, severity, Origin.ASSUMED, summary);
    }
}
