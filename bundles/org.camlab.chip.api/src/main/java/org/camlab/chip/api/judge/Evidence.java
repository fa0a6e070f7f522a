package org.camlab.chip.api.judge;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.TimingRule;

/**
 * What a capture must show before one of a model's own rules can fire.
 *
 * @param pins those that must have edges
 * @param state what the registers must be after some transfer
 */
public record Evidence(Set<Kind> kinds, List<String> pins, Optional<TimingRule.Condition> state) {
    /** What a rule can depend on besides pins and registers. */
    public enum Kind {
        /** A transfer to the chip. */
        TRANSFER,
        /** The pixel clock's rate. */
        CLOCK,
        /** The moment of power on. */
        POWER_ON,
        /** The analog signal, the sensor or the supply, which no capture holds. */
        LAB
    }

    public Evidence {
        kinds = Set.copyOf(kinds);
        pins = List.copyOf(pins);
    }

    public static Evidence of(Kind... kinds) {
        return new Evidence(Set.of(kinds), List.of(), Optional.empty());
    }

    public Evidence withEdgesOn(String... names) {
        return new Evidence(kinds, List.of(names), state);
    }

    /** Adds a state of the registers, with words for it such as "RESET = 0". */
    public Evidence when(String words, Predicate<RegisterFile> test) {
        return new Evidence(kinds, pins, Optional.of(new TimingRule.Condition(words, test)));
    }
}
