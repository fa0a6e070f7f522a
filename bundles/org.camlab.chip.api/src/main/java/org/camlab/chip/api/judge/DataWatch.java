package org.camlab.chip.api.judge;

import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Rule;
import org.camlab.chip.api.FrontEnd;
import org.camlab.io.Numbers;

/** Compares the data pins with the test pattern or the clamp level, once a change has passed through the pipeline. */
final class DataWatch implements DataLatch.Listener {
    /** Clocks besides the pipeline's: the latch's own, an output delay of more than a period, and one at each end. */
    private static final int SPARE_CLOCKS = 4;

    private final JudgedPins pins;
    private final BooleanSupplier blanked;
    private final int bits;
    private final Tally pattern = new Tally(PinRules.TEST_PATTERN);
    private final Tally level = new Tally(PinRules.CLAMP_LEVEL);
    private Optional<FixedCode> inBlanking = Optional.empty();
    private Optional<FixedCode> outside = Optional.empty();
    private int delayClocks;
    private int steadyClocks;
    private boolean wasBlanked;
    private boolean patternMet;
    private boolean levelMet;

    DataWatch(JudgedPins pins, BooleanSupplier blanked) {
        this.pins = pins;
        this.blanked = blanked;
        bits = pins.declared(Pin.Role.DATA).size();
    }

    /** Asks the chip what its pins must carry. */
    void follow(boolean revealed) {
        Optional<FixedCode> next = fixed(true);
        if (!next.equals(inBlanking) || !fixed(false).equals(outside)) {
            steadyClocks = 0;
            if (revealed) {
                pattern.reveal();
                if (next.isEmpty()) {
                    level.forget();
                } else {
                    level.reveal();
                }
            }
        }
        inBlanking = next;
        outside = fixed(false);
        delayClocks = SPARE_CLOCKS + (pins.main().chip() instanceof FrontEnd front ? front.pipelineDelay() : 0);
    }

    @Override
    public void code(long picos, int code) {
        boolean now = blanked.getAsBoolean();
        steadyClocks = now == wasBlanked ? Math.min(steadyClocks + 1, delayClocks) : 0;
        wasBlanked = now;
        Optional<FixedCode> expected = now ? inBlanking : outside;
        // Pins that nothing drives are a bench without the chip, and say nothing about the design.
        if (steadyClocks == delayClocks && expected.isPresent() && code != DataLatch.UNKNOWN) {
            compare(expected.get(), code, picos);
        }
    }

    void met(Set<Rule> rules) {
        if (patternMet) {
            rules.add(PinRules.TEST_PATTERN);
        }
        if (levelMet) {
            rules.add(PinRules.CLAMP_LEVEL);
        }
    }

    void drain(Consumer<Finding> findings) {
        pattern.drain(findings);
        level.drain(findings);
    }

    private void compare(FixedCode fixed, int code, long picos) {
        patternMet |= fixed.pattern();
        levelMet |= !fixed.pattern();
        Tally tally = fixed.pattern() ? pattern : level;
        if (Math.abs(code - fixed.code()) > fixed.toleranceLsb() && tally.hit(picos)) {
            String within = fixed.toleranceLsb() > 0 ? ", within " + fixed.toleranceLsb() + " LSB" : "";
            tally.describe(text(fixed, code), text(fixed, fixed.code()) + within);
        }
    }

    private String text(FixedCode fixed, int code) {
        return fixed.pattern() ? Numbers.hex(code, bits) : Integer.toString(code);
    }

    private Optional<FixedCode> fixed(boolean blanking) {
        return pins.aware().flatMap(chip -> chip.fixedCode(blanking).stream()).findFirst();
    }
}
