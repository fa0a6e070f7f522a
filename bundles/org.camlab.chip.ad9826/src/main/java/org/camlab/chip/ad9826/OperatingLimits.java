package org.camlab.chip.ad9826;

import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.RegisterFile;
import org.camlab.io.Numbers;

/** Checks the supplies, the choice of channels, and the pixel rate against the mode. */
final class OperatingLimits {
    private static final double MIN_VOLTS = 4.75;
    private static final double MIN_DRIVER_VOLTS = 3.0;
    private static final double MAX_VOLTS = 5.25;

    /** A crystal's tolerance, so that a clock that is nominally on a limit passes. */
    private static final double CLOCK_TOLERANCE = 1.0001;

    private OperatingLimits() {}

    static void checkSupplies(Parameters parameters, FindingSink findings, long picos) {
        checkSupply("AVDD", parameters.supplyVolts(), MIN_VOLTS, findings, picos);
        checkSupply("DRVDD", parameters.driverVolts(), MIN_DRIVER_VOLTS, findings, picos);
    }

    static void checkChoice(RegisterFile registers, FindingSink findings, long picos) {
        int count = Registers.selected(registers).size();
        if (!registers.isSet(Registers.THREE) && (count == 0 || count == Channel.values().length)) {
            findings.report(Rules.MUX, picos, count + " channels with three_channels = 0", "");
        }
    }

    static void checkRate(RegisterFile registers, double pixelNanos, FindingSink findings, long picos) {
        int channels = Registers.channels(registers);
        double period = pixelNanos * CLOCK_TOLERANCE;
        double least =
                channels == Channel.values().length ? Timing.THREE_CHANNEL_NANOS : channels * Timing.SHORTEST_NANOS;
        String seen = "a pixel of " + Numbers.significant(pixelNanos, 4) + " ns";
        if (period < least) {
            findings.report(
                    Rules.CLOCK_FAST,
                    picos,
                    seen,
                    "at least " + Numbers.text(least) + " ns for " + channels
                            + (channels == 1 ? " channel" : " channels"));
        } else if (period < Timing.RATED_NANOS) {
            findings.report(Rules.CLOCK_RATE, picos, seen, "at least " + Numbers.text(Timing.RATED_NANOS) + " ns");
        }
    }

    private static void checkSupply(String pin, double volts, double least, FindingSink findings, long picos) {
        if (volts < least || volts > MAX_VOLTS) {
            findings.report(
                    Rules.SUPPLY,
                    picos,
                    pin + " is " + Numbers.text(volts) + " V",
                    Numbers.text(least) + " to " + Numbers.text(MAX_VOLTS) + " V");
        }
    }
}
