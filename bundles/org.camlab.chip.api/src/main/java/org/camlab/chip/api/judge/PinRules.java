package org.camlab.chip.api.judge;

import java.util.List;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;

/** The findings about edges that are the same for every chip. Its pins' roles say where each applies. */
public final class PinRules {
    public static final Rule STUCK = rule("pins.stuck", Severity.ERROR, "a clock or pulse stands still");
    public static final Rule UNKNOWN = rule("pins.unknown", Severity.ERROR, "an input is x or z");
    public static final Rule RATE =
            rule("pins.not-once-a-pixel", Severity.ERROR, "a sampling pulse and the clock are out of step");
    public static final Rule NO_CLAMP =
            rule("pins.clamp-missing", Severity.WARNING, "lines pass without a clamp pulse");
    public static final Rule TEST_PATTERN =
            rule("pins.test-pattern", Severity.ERROR, "the data pins do not carry the test pattern");
    public static final Rule CLAMP_LEVEL =
            rule("pins.clamp-level", Severity.WARNING, "the data pins do not carry the clamp level in blanking");
    public static final Rule READ_BACK = rule("pins.read-back", Severity.ERROR, "a register reads back wrongly");
    public static final Rule UNKNOWN_BIT =
            rule("capture.unknown-level", Severity.WARNING, "the data pin is x or z at a clock, and is read as 0");
    public static final Rule SPIKE = rule("i2c.spike", Severity.WARNING, "the input filter removes a spike");
    public static final Rule I2C_READ_BACK =
            rule("i2c.read-back", Severity.WARNING, "a byte reads back otherwise than it was written");
    public static final Rule NO_START = rule(
            "i2c.no-start",
            Severity.WARNING,
            "SDA and SCL fall together, which is no START, so the chip ignores what follows");
    public static final Rule BYTE_CUT = rule("i2c.byte-cut-off", Severity.WARNING, "a START or STOP cuts a byte off");
    public static final Rule NO_ADDRESS = rule("i2c.no-address", Severity.NOTE, "no address follows a START");

    /** All of them, for a reference page. */
    public static final List<Rule> ALL = List.of(
            STUCK,
            UNKNOWN,
            RATE,
            NO_CLAMP,
            TEST_PATTERN,
            CLAMP_LEVEL,
            READ_BACK,
            UNKNOWN_BIT,
            SPIKE,
            I2C_READ_BACK,
            NO_START,
            BYTE_CUT,
            NO_ADDRESS);

    private PinRules() {}

    private static Rule rule(String name, Severity severity, String summary) {
        return new Rule(name, severity, Origin.DERIVED, summary);
    }
}
