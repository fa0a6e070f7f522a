package org.camlab.chip.hd49338;

import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.State;
import org.camlab.io.Numbers;

/** The reset and the automatic offset calibration. It follows words and their times, so it works on a capture too. */
final class OffsetCalibration {
    static final long CLOCKS_FIRST_PICOS = Time.MILLISECOND;
    static final long RESET_PICOS = 2 * Time.MILLISECOND;
    static final int CLOCKS = 40_000;

    /** How long a picture may run uncalibrated while firmware gets round to the reset word. */
    private static final long GRACE_PICOS = 2 * Time.MILLISECOND;
    /** Past this, a reset is taken as never to be released. */
    private static final long LONG_RESET_PICOS = 100 * Time.MILLISECOND;
    /** Blanking that lasts more lines than this is vertical. */
    private static final int HORIZONTAL_LINES = 2;
    /** A television line. Shorter ones count as this long, so that a pause for a few words is not vertical blanking. */
    private static final long LEAST_LINE_PICOS = 64 * Time.MICROSECOND;

    private static final String SEQUENCE = "RESET = 0, 2 ms, RESET = 1, 40000 clocks";

    private enum Phase {
        POWERED,
        RESET,
        CALIBRATING,
        /** Also the state at the start of a capture, which gets the benefit of the doubt. */
        CALIBRATED,
        UNCALIBRATED
    }

    private final FindingSink findings;
    private double clockHz;
    private boolean clockStopped;

    /** When the clocks last started or stopped. */
    private long clockPicos;

    private Phase phase;
    private long sincePicos;
    private long endPicos;
    private boolean blankingReported;

    OffsetCalibration(ChipContext context) {
        findings = context.findings();
        clockHz = context.clockHz();
        phase = context.powerOnPicos().isPresent() ? Phase.POWERED : Phase.CALIBRATED;
        sincePicos = context.powerOnPicos().orElse(0);
        clockPicos = sincePicos;
    }

    /** Whether the offset has been cancelled. */
    boolean done() {
        return phase == Phase.CALIBRATED;
    }

    boolean calibrating() {
        return phase == Phase.CALIBRATING;
    }

    /** Whether the chip is past its reset and calibration, be it calibrated or not. */
    boolean running() {
        return phase == Phase.CALIBRATED || phase == Phase.UNCALIBRATED;
    }

    /** The clocks change their rate, or stop, which is 0. The calibration counts cycles, so its end moves. */
    void clock(double hertz, long picos) {
        advance(picos);
        if (calibrating()) {
            long leftPicos = endPicos - Math.max(sincePicos, clockStopped ? clockPicos : picos);
            endPicos = picos + (hertz > 0 && clockHz > 0 ? Math.round(leftPicos * clockHz / hertz) : leftPicos);
        }
        clockPicos = clockStopped || hertz == 0 ? picos : clockPicos;
        clockStopped = hertz == 0;
        clockHz = clockStopped ? clockHz : hertz;
    }

    /** No more edges will come from outside, so the chip stays as it is. */
    void end(boolean awake, long picos) {
        clock(clockHz, picos);
        clockStopped = false;
        if (phase == Phase.RESET) {
            findings.report(Rules.LEFT_IN_RESET, sincePicos, "RESET stays 0 to the end", SEQUENCE);
        } else if (awake && (phase == Phase.POWERED || phase == Phase.UNCALIBRATED)) {
            findings.report(Rules.NO_CALIBRATION, sincePicos, "none follows to the end", SEQUENCE);
        }
    }

    /** Whether the chip waits for its reset, or is in it. */
    boolean beforeRelease() {
        return phase == Phase.POWERED || phase == Phase.RESET;
    }

    void advance(long picos) {
        if (calibrating() && !clockStopped && picos >= endPicos) {
            enter(Phase.CALIBRATED, picos);
        }
    }

    /** Moves on to a run's clock, and returns the index up to which nothing changes here. */
    int steadyUntil(SampleRun run, int from, int to) {
        if (!calibrating()) {
            return to;
        }
        advance(run.picos(from));
        int end = to;
        while (calibrating() && !clockStopped && run.picos(end - 1) >= endPicos) {
            end--;
        }
        return end;
    }

    /** Follows a write to a register. */
    void written(int address, RegisterFile before, RegisterFile after, long picos) {
        boolean asleep = after.isSet(Registers.SLP);
        boolean woken = before.isSet(Registers.SLP) && !asleep;
        if (address == Registers.REG2.address()) {
            resetWritten(before, after, picos);
        } else if (address != Registers.REG3.address() && !running() && !woken) {
            early(address, picos);
        } else if (address == Registers.REG0.address() && phase == Phase.UNCALIBRATED && !asleep) {
            findings.report(Rules.NO_CALIBRATION, picos, "the gain is set with none in force", SEQUENCE);
        }
        // Standby keeps a finished calibration, but stops the circuits that one under way needs.
        boolean stalled = calibrating() && after.isSet(Registers.STBY);
        if (stalled || ((asleep || woken) && (running() || calibrating()))) {
            enter(Phase.UNCALIBRATED, picos);
        }
    }

    /** Whether a calibration should have been under way by this time. */
    boolean overdue(long picos) {
        return !done()
                && !calibrating()
                && picos - sincePicos > (phase == Phase.RESET ? LONG_RESET_PICOS : GRACE_PICOS);
    }

    /** A picture is being converted although the calibration is overdue. */
    void reportPicture(long picos) {
        String seen = phase == Phase.RESET ? "a picture while RESET stays 0" : "a picture with none in force";
        findings.report(Rules.NO_CALIBRATION, picos, seen, SEQUENCE);
    }

    /** PBLK has been active from one time to another. Call this before {@link #advance}. */
    void blanked(long fromPicos, long toPicos, long linePicos) {
        if (!calibrating() || blankingReported || linePicos == 0) {
            return;
        }
        long overlapPicos = Math.min(toPicos, endPicos) - Math.max(fromPicos, sincePicos);
        if (overlapPicos > HORIZONTAL_LINES * Math.max(linePicos, LEAST_LINE_PICOS)) {
            blankingReported = true;
            findings.report(
                    Rules.BLANKED_CALIBRATION,
                    Math.max(fromPicos, sincePicos),
                    "PBLK active for more than " + HORIZONTAL_LINES + " lines",
                    "horizontal blanking only");
        }
    }

    private void resetWritten(RegisterFile before, RegisterFile after, long picos) {
        if (!after.isSet(Registers.RESET)) {
            if (phase == Phase.POWERED) {
                checkClocksFirst(picos);
            }
            if (phase != Phase.RESET) {
                enter(Phase.RESET, picos);
            }
        } else if (phase == Phase.RESET) {
            release(before, after, picos);
        } else if (phase == Phase.POWERED) {
            findings.report(Rules.NO_CALIBRATION, picos, "RESET = 1 with no reset word before it", SEQUENCE);
            enter(Phase.UNCALIBRATED, picos);
        } else if (calibrating() && reg2(before) != reg2(after)) {
            early(Registers.REG2.address(), picos);
        }
    }

    private void checkClocksFirst(long picos) {
        String limit = "at least " + Time.text(CLOCKS_FIRST_PICOS);
        if (clockStopped) {
            findings.report(Rules.EARLY_RESET, picos, "the clocks are not running", limit + " of clocks");
        } else if (picos - sincePicos >= CLOCKS_FIRST_PICOS && picos - clockPicos < CLOCKS_FIRST_PICOS) {
            findings.report(
                    Rules.EARLY_RESET,
                    picos,
                    Time.text(Math.max(0, picos - clockPicos)) + " after the clocks start",
                    limit);
        } else {
            checkElapsed(Rules.EARLY_RESET, picos, CLOCKS_FIRST_PICOS);
        }
    }

    private void release(RegisterFile before, RegisterFile after, long picos) {
        checkElapsed(Rules.SHORT_RESET, picos, RESET_PICOS);
        int expected = Registers.RESET.insert(reg2(before), 1);
        if (reg2(after) != expected) {
            findings.report(Rules.RELEASE_WORD, picos, reg2Word(reg2(after)), reg2Word(expected));
        }
        // With no clock to go by, the fastest one accuses nobody wrongly.
        endPicos = picos
                + Time.ofClocks(
                        CLOCKS, clockHz > 0 ? clockHz : PowerMode.of(after).maxClockHz());
        blankingReported = false;
        enter(Phase.CALIBRATING, picos);
    }

    private void early(int address, long picos) {
        String register = "REG" + address;
        if (calibrating()) {
            String seen = register + " " + Time.text(picos - sincePicos) + " after the reset ended";
            String limit =
                    "at least " + CLOCKS + " clocks" + (clockStopped ? "" : ", " + Time.text(endPicos - sincePicos));
            findings.report(Rules.EARLY_WORD, picos, seen, limit);
        } else {
            findings.report(Rules.EARLY_WORD, picos, register + " while in reset", "after " + SEQUENCE);
        }
    }

    private void checkElapsed(Rule rule, long picos, long leastPicos) {
        if (picos - sincePicos < leastPicos) {
            findings.report(rule, picos, Time.text(picos - sincePicos), "at least " + Time.text(leastPicos));
        }
    }

    private void enter(Phase next, long picos) {
        phase = next;
        sincePicos = picos;
    }

    private static int reg2(RegisterFile registers) {
        return registers.read(Registers.REG2.address());
    }

    private static String reg2Word(int value) {
        return Numbers.hex(value | Registers.REG2.address(), SerialInterface.WORD_BITS);
    }

    void keepState(State state) {
        clockHz = state.keep("clockHz", clockHz);
        clockStopped = state.keep("clockStopped", clockStopped);
        clockPicos = state.keep("clockPicos", clockPicos);
        phase = state.keep("phase", phase);
        sincePicos = state.keep("sincePicos", sincePicos);
        endPicos = state.keep("endPicos", endPicos);
        blankingReported = state.keep("blankingReported", blankingReported);
    }
}
