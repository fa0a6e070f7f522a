package org.camlab.chip.api.judge;

import java.util.Optional;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Rule;

/**
 * What a chip, in its present state, expects on a clock or pulse input.
 *
 * @param clocksPerPixel for a clock, how many of its cycles make a pixel
 * @param polarity the chip's rule for sampling pulses of the wrong polarity
 */
public record PinDuty(Need need, boolean activeHigh, int clocksPerPixel, Optional<Rule> polarity) {
    /** Whether a pin has to move. */
    public enum Need {
        /** The chip ignores it, as in standby. */
        NONE,
        /** It must run, but all the pixel pins may pause together for any time. */
        MAY_PAUSE,
        /** It must keep running. Sampling pulses may still pause in blanking. */
        STEADY
    }

    /** The duty of a pin that is active low and must keep running, if it is needed at all. */
    public static PinDuty of(Pin pin, boolean needed) {
        return new PinDuty(
                needed ? Need.STEADY : Need.NONE, false, pin.role() == Pin.Role.DOUBLE_CLOCK ? 2 : 1, Optional.empty());
    }

    /** The same duty with a known polarity, and the rule that the other polarity breaks. */
    public PinDuty active(boolean high, Rule rule) {
        return new PinDuty(need, high, clocksPerPixel, Optional.of(rule));
    }

    boolean needed() {
        return need != Need.NONE;
    }
}
