package org.camlab.chip.hd49338;

import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.State;
import org.camlab.io.Numbers;

/** Checks the supply, the clock and the two capacitors against what the registers ask of them. */
final class OperatingLimits {
    private static final double MIN_VOLTS = 2.70;
    private static final double H_VARIANT_MIN_VOLTS = 2.85;
    private static final double MAX_VOLTS = 3.3;
    private static final double MEGA = 1e6;
    /** A crystal's tolerance, so that a clock that is nominally on a limit passes. */
    private static final double CLOCK_TOLERANCE = 1.0001;

    private final FindingSink findings;
    private double clockHz;

    OperatingLimits(ChipContext context) {
        findings = context.findings();
        clockHz = context.clockHz();
    }

    /** The clock runs at another rate. */
    void clock(double hertz) {
        clockHz = hertz;
    }

    void keepState(State state) {
        clockHz = state.keep("clockHz", clockHz);
    }

    void checkSupply(Parameters parameters, long picos) {
        double minVolts = parameters.variant().startsWith("H") ? H_VARIANT_MIN_VOLTS : MIN_VOLTS;
        if (parameters.supplyVolts() < minVolts || parameters.supplyVolts() > MAX_VOLTS) {
            String limit = Numbers.text(minVolts) + " to " + Numbers.text(MAX_VOLTS) + " V for " + parameters.variant();
            findings.report(Rules.SUPPLY, picos, Numbers.text(parameters.supplyVolts()) + " V", limit);
        }
    }

    /** Checks what depends on the registers, once the chip is out of reset. */
    void checkRunning(RegisterFile registers, Parameters parameters, long picos) {
        if (!registers.isSet(Registers.RESET)) {
            return;
        }
        double minPf = SampleHold.of(registers).minC4Pf();
        if (parameters.c4Pf() < minPf) {
            findings.report(
                    Rules.C4,
                    picos,
                    Numbers.text(parameters.c4Pf()) + " pF",
                    "at least " + Numbers.text(minPf) + " pF");
        }
        if (clockHz > 0) {
            checkClock(PowerMode.of(registers), picos);
            checkLoop(registers, parameters, picos);
        }
    }

    private void checkClock(PowerMode mode, long picos) {
        if (clockHz > mode.maxClockHz() * CLOCK_TOLERANCE) {
            findings.report(Rules.CLOCK_FAST, picos, megahertz(clockHz), "at most " + megahertz(mode.maxClockHz()));
        } else if (clockHz * CLOCK_TOLERANCE < PowerMode.MIN_CLOCK_HZ) {
            findings.report(
                    Rules.CLOCK_SLOW, picos, megahertz(clockHz), "at least " + megahertz(PowerMode.MIN_CLOCK_HZ));
        } else if (mode == PowerMode.NORMAL && clockHz * CLOCK_TOLERANCE < PowerMode.LOW.maxClockHz()) {
            String limit = "at least " + megahertz(PowerMode.LOW.maxClockHz());
            findings.report(Rules.SPARE_POWER, picos, megahertz(clockHz), limit);
        }
    }

    private void checkLoop(RegisterFile registers, Parameters parameters, long picos) {
        double gain = BlackLoop.gainPerLine(clockHz, parameters.c3Uf()) * BlackLoop.leadInFactor(registers);
        if (gain > 1) {
            findings.report(
                    gain >= BlackLoop.unstableGain(registers) ? Rules.LOOP_DIVERGES : Rules.LOOP_RINGS,
                    picos,
                    "a gain of " + Numbers.significant(gain, 3) + " per line during lead-in",
                    "at most 1");
        }
    }

    private static String megahertz(double hertz) {
        return Numbers.significant(hertz / MEGA, 6) + " MHz";
    }
}
