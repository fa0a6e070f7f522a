package org.camlab.chip.api.judge;

import java.util.Optional;
import org.camlab.bus.api.Pin;

/**
 * A {@link Chip} that tells a {@link ChipJudge} more than its description can. Of any other chip, the judge expects
 * steady clocks and active-low pulses for as long as it drives its data pins.
 */
public interface PinAware {
    /** What it now expects on a clock or pulse input. It is asked again after each transfer and mode pin's change. */
    PinDuty duty(Pin pin);

    /** The pixel clock has started along with the sampling pulses, has changed its rate, or has stopped, which is 0. */
    default void clock(double hertz, long picos) {}

    /** The edges end, so it reports a state that a design must not leave it in. */
    default void end(long picos) {}

    /** What its data pins must now carry, within blanking or outside it, if that does not depend on the signal. */
    default Optional<FixedCode> fixedCode(boolean blanking) {
        return Optional.empty();
    }

    /** A new decoder for its data pins under the present registers. */
    default CodeDecoder decoder() {
        return CodeDecoder.PLAIN;
    }
}
