package org.camlab.chip.hd49338;

import static org.camlab.bus.api.Origin.ASSUMED;
import static org.camlab.bus.api.Origin.DATASHEET;
import static org.camlab.bus.api.Origin.DERIVED;
import static org.camlab.bus.api.Severity.ERROR;
import static org.camlab.bus.api.Severity.NOTE;
import static org.camlab.bus.api.Severity.WARNING;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;
import org.camlab.chip.api.judge.Evidence;

/** The misuse that the model itself reports. */
final class Rules {
    static final Rule WORD_LENGTH = rule("word-length", ERROR, DATASHEET, "a word of the wrong length is dropped");
    static final Rule TEST_REGISTER = rule("test-register", ERROR, DATASHEET, "a factory test register is written");
    static final Rule FIXED_BITS = rule("fixed-bits", ERROR, DATASHEET, "a fixed bit has the wrong value");
    static final Rule TWO_INPUTS = rule("two-inputs", ERROR, DERIVED, "two inputs are selected");
    static final Rule SHA_FSEL = rule("sha-fsel", NOTE, DATASHEET, "SHA_fsel has no such setting, and acts as 1");
    static final Rule ACTIVE_VIDEO = rule("active-video", WARNING, DATASHEET, "a word is sent during active video");
    static final Rule EARLY_RESET =
            rule("early-reset", WARNING, DATASHEET, "the reset word comes too soon after power on");
    static final Rule SHORT_RESET = rule("short-reset", WARNING, DATASHEET, "the reset is too short");
    static final Rule RELEASE_WORD =
            rule("release-word", WARNING, DATASHEET, "the word that ends the reset changes other bits too");
    static final Rule EARLY_WORD =
            rule("early-word", WARNING, DATASHEET, "a register is set before the offset calibration has ended");
    static final Rule NO_CALIBRATION =
            rule("calibration-skipped", WARNING, DATASHEET, "the chip is used without an offset calibration");
    static final Rule LEFT_IN_RESET = rule("ends-in-reset", WARNING, DERIVED, "the chip is left in reset");
    static final Rule BLANKED_CALIBRATION =
            rule("calibration-blanked", WARNING, DATASHEET, "the offset calibration runs during vertical blanking");
    static final Rule LATE_OBP = rule("late-obp", NOTE, DATASHEET, "OBP has not started when the reset ends");
    static final Rule STANDBY_RECOVERY =
            rule("standby-recovery", NOTE, DATASHEET, "a picture comes before the black level is back from standby");
    static final Rule CLOCK_FAST = rule("clock-too-fast", ERROR, DATASHEET, "ADCLK is too fast for the power mode");
    static final Rule CLOCK_SLOW = rule("clock-too-slow", ERROR, DATASHEET, "ADCLK is too slow");
    static final Rule SPARE_POWER =
            rule("normal-power-clock", NOTE, DATASHEET, "ADCLK is below the range of LoPwr = 0; LoPwr = 1 suits it");
    static final Rule SUPPLY = rule("supply", ERROR, DATASHEET, "the supply is outside the part's range");
    static final Rule C4 = rule("c4-too-small", ERROR, DATASHEET, "C4 is too small for SHA_fsel and LoPwr");
    static final Rule LOOP_RINGS =
            rule("black-loop-rings", WARNING, DATASHEET, "the black loop overshoots; raise C3 or lower HGain_Nsel");
    static final Rule LOOP_DIVERGES =
            rule("black-loop-diverges", ERROR, DATASHEET, "the black loop oscillates; raise C3 or lower HGain_Nsel");
    static final Rule BLACK_RANGE =
            rule("black-offset", WARNING, DATASHEET, "the level after OBP is more than the black loop can remove");
    static final Rule OVERLOAD =
            rule("input-overload", WARNING, DERIVED, "the input spans more than the converter even at the lowest gain");
    static final Rule POLARITY =
            rule("polarity", WARNING, DERIVED, "a pulse's polarity does not match SPinv or OBPinv");
    static final Rule BLANKED_OBP =
            rule("obp-blanked", WARNING, ASSUMED, "PBLK hides the black pixels at OBP; check its place and SPinv");

    static final List<Rule> ALL = List.of(
            WORD_LENGTH,
            TEST_REGISTER,
            FIXED_BITS,
            TWO_INPUTS,
            SHA_FSEL,
            ACTIVE_VIDEO,
            EARLY_RESET,
            SHORT_RESET,
            RELEASE_WORD,
            EARLY_WORD,
            NO_CALIBRATION,
            LEFT_IN_RESET,
            BLANKED_CALIBRATION,
            LATE_OBP,
            STANDBY_RECOVERY,
            CLOCK_FAST,
            CLOCK_SLOW,
            SPARE_POWER,
            SUPPLY,
            C4,
            LOOP_RINGS,
            LOOP_DIVERGES,
            BLACK_RANGE,
            OVERLOAD,
            POLARITY,
            BLANKED_OBP);

    /** The steps from power on to a calibrated chip. */
    static final Set<Rule> POWER_ON = Set.of(
            EARLY_RESET, SHORT_RESET, RELEASE_WORD, EARLY_WORD, NO_CALIBRATION, LEFT_IN_RESET, BLANKED_CALIBRATION);

    private Rules() {}

    /** What a capture must show before a rule can fire. */
    static Evidence evidence(Rule rule) {
        Evidence word = Evidence.of(Evidence.Kind.TRANSFER);
        Evidence reset = word.when("a word with RESET = 0", registers -> !registers.isSet(Registers.RESET));
        if (List.of(STANDBY_RECOVERY, SUPPLY, BLACK_RANGE, OVERLOAD).contains(rule)) {
            return Evidence.of(Evidence.Kind.LAB);
        } else if (List.of(CLOCK_FAST, CLOCK_SLOW, SPARE_POWER, LOOP_RINGS, LOOP_DIVERGES)
                .contains(rule)) {
            return Evidence.of(Evidence.Kind.TRANSFER, Evidence.Kind.CLOCK)
                    .when("a word with RESET = 1", registers -> registers.isSet(Registers.RESET));
        }
        return Map.of(
                        C4, word.when("a word with RESET = 1", registers -> registers.isSet(Registers.RESET)),
                        ACTIVE_VIDEO, word.withEdgesOn(Pins.PBLK),
                        EARLY_RESET, Evidence.of(Evidence.Kind.TRANSFER, Evidence.Kind.POWER_ON),
                        NO_CALIBRATION, Evidence.of(Evidence.Kind.POWER_ON),
                        BLANKED_CALIBRATION, reset.withEdgesOn(Pins.PBLK, Pins.OBP),
                        LATE_OBP, reset.withEdgesOn(Pins.OBP),
                        POLARITY, Evidence.of().withEdgesOn(Pins.OBP),
                        BLANKED_OBP, word.withEdgesOn(Pins.PBLK, Pins.OBP))
                .getOrDefault(
                        rule, List.of(SHORT_RESET, RELEASE_WORD, EARLY_WORD).contains(rule) ? reset : word);
    }

    static Rule rule(String name, Severity severity, Origin origin, String summary) {
        return new Rule("hd49338." + name, severity, origin, summary);
    }
}
