package org.camlab.chip.cxd3152;

import static org.camlab.bus.api.Origin.ASSUMED;
import static org.camlab.bus.api.Origin.DATASHEET;
import static org.camlab.bus.api.Origin.DERIVED;
import static org.camlab.bus.api.Severity.ERROR;
import static org.camlab.bus.api.Severity.WARNING;

import java.util.List;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;
import org.camlab.chip.api.judge.Evidence;

/** The findings that the model itself reports. */
final class Rules {
    static final Rule ADC_RATE = rule("adc-rate", ERROR, DATASHEET, "The pixel clock is too fast for the ADC");
    static final Rule INPUT_RANGE = rule("input-range", WARNING, DATASHEET, "The signal on CCDIN is too large");
    static final Rule POLARITY = rule("polarity", WARNING, ASSUMED, "SHP and SHD are not active low");

    static final List<Rule> FRONT_END = List.of(ADC_RATE, INPUT_RANGE, POLARITY);

    static final Rule MODE = rule("mode-mismatch", ERROR, DERIVED, "The EIA and CCD modes do not match the sensor");
    static final Rule NO_SYNC = rule("no-sync", ERROR, DATASHEET, "No composite sync reaches CSYNC_IN");
    static final Rule TEST_PIN = rule("test-pin", ERROR, DATASHEET, "The TEST pin is low");
    static final Rule BOOT_BUS = rule(
            "bus-during-boot", ERROR, DATASHEET, "Another master uses the I2C bus while the chip reads its EEPROM");
    static final Rule PROHIBITED = rule("prohibited-value", ERROR, DATASHEET, "A register is given a prohibited value");
    static final Rule UNDEFINED = rule(
            "undefined-value", WARNING, DATASHEET, "A register is given a value that the datasheet does not define");
    static final Rule DUMMY_BITS = rule("dummy-bits", WARNING, DATASHEET, "A write sets bits that have no effect");
    static final Rule UNLISTED = rule("unlisted-address", WARNING, ASSUMED, "No register has this address");
    static final Rule WRITE_ONLY = rule("write-only", WARNING, DATASHEET, "A write-only register is read");
    static final Rule BURST =
            rule("burst", WARNING, ASSUMED, "A transfer has more than the one data byte that is specified");
    static final Rule NO_STOP = rule("no-stop", WARNING, DATASHEET, "A transfer of data is not ended by a STOP");
    static final Rule IN_RESET = rule("write-in-reset", WARNING, DERIVED, "A write is lost because REGRES is 0");
    static final Rule ORDER =
            rule("limit-order", WARNING, ASSUMED, "A register lies below the one that it should follow");

    static final List<Rule> DSP = List.of(
            MODE,
            NO_SYNC,
            TEST_PIN,
            BOOT_BUS,
            PROHIBITED,
            UNDEFINED,
            DUMMY_BITS,
            UNLISTED,
            WRITE_ONLY,
            BURST,
            NO_STOP,
            IN_RESET,
            ORDER);

    private Rules() {}

    /** What a capture must show before a rule can fire. The rules about the picture fire only while a lab runs. */
    static Evidence evidence(Rule rule) {
        if (rule.equals(ADC_RATE)) {
            return Evidence.of(Evidence.Kind.CLOCK);
        } else if (rule.equals(POLARITY)) {
            return Evidence.of().withEdgesOn("SHP", Pins.SHD.name());
        }
        boolean lab = List.of(INPUT_RANGE, MODE, NO_SYNC, BOOT_BUS, ORDER).contains(rule);
        return rule.equals(TEST_PIN) ? Evidence.of() : Evidence.of(lab ? Evidence.Kind.LAB : Evidence.Kind.TRANSFER);
    }

    static Rule rule(String name, Severity severity, Origin origin, String summary) {
        return new Rule(Cxd3152Model.NAME + "." + name, severity, origin, summary);
    }
}
