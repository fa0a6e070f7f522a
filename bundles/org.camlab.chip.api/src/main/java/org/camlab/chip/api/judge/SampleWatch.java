package org.camlab.chip.api.judge;

import java.util.Set;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Time;

/**
 * Watches a sampling pulse against the clock. It counts both of the clock's edges, so a pulse that jitters across one of
 * them is off by one, and a pulse too many or too few is off by two.
 */
final class SampleWatch extends PinWatch {
    /** Pulses may stop this many pixels before blanking, and start as many after it. */
    private static final int SLACK_PIXELS = 3;

    /** A pulse that has never run gets this many unblanked pixels to start before the edges end. */
    private static final int START_PIXELS = 64;

    /** Longer than vertical blanking in either television system. */
    private static final long BLANKING_PICOS = 2 * Time.MILLISECOND;

    /** Where the edges go on, it must start within this time. */
    private static final long LATEST_START_PICOS = 10 * Time.MILLISECOND;

    private final Tally rate = tally(PinRules.RATE);
    private final Tally pause = tally(PinRules.STUCK);
    private final ClockWatch clock;
    private final boolean blankingHidden;
    private long clockEdges;
    private long idleLines;
    private long unclocked;
    private int balance;
    private int lowest;
    private int highest;
    private boolean inStep;
    private boolean accused;
    private boolean counted;

    /** Watches a pin. {@code blankingHidden} says that the chip has a blanking input whose level is not known. */
    SampleWatch(Pin pin, long wire, ClockWatch clock, boolean blankingHidden) {
        super(pin, wire);
        this.clock = clock;
        this.blankingHidden = blankingHidden;
    }

    /** The clock has an edge. */
    void clockEdge(long picos, boolean blanked) {
        unclocked = 0;
        if (!blanked) {
            clockEdges++;
        } else if (started) {
            if (clockEdges > 0) {
                endGap(picos);
            }
            sincePicos = picos;
        }
        inStep &= !blanked;
    }

    /** Blanking has ended while the clock runs. */
    void line(long picos) {
        if (!started && duty.needed() && ++idleLines > 2 && !accused) {
            accuse(picos);
        }
    }

    /** The pin has risen. */
    void pulse(long picos, boolean blanked) {
        if (++unclocked > START_PIXELS) {
            clock.missed(picos);
        }
        if (inStep && duty.needed() && clockEdges <= edges(ClockWatch.STOP_CYCLES) && !clock.stopped(picos)) {
            count(picos);
        } else {
            if (started) {
                endGap(picos);
            } else {
                poll(picos, false);
            }
            balance = 0;
            lowest = 0;
            highest = 0;
        }
        started = true;
        accused = false;
        inStep = !blanked && clock.started;
        clockEdges = 0;
        sincePicos = picos;
    }

    @Override
    void restart(long picos) {
        super.restart(picos);
        inStep = false;
        clockEdges = 0;
        idleLines = 0;
    }

    @Override
    void poll(long picos, boolean last) {
        boolean overdue = started
                ? clockEdges > edges(ClockWatch.STOP_CYCLES)
                : (last || (picos - sincePicos > LATEST_START_PICOS && duty.need() == PinDuty.Need.STEADY))
                        && clockEdges > edges(START_PIXELS);
        if (overdue && duty.needed() && !accused && (last || !mayBeBlanked(picos))) {
            accuse(picos);
        }
        if (last) {
            pause.doubt("as the blanking pin was not captured");
        }
    }

    @Override
    void met(Set<Rule> rules) {
        if (counted) {
            rules.add(PinRules.RATE);
        }
    }

    private void count(long picos) {
        counted = true;
        balance += (int) (clockEdges - edges(1));
        lowest = Math.min(lowest, balance);
        highest = Math.max(highest, balance);
        if (highest - lowest > 1) {
            if (rate.hit(picos)) {
                rate.describe(
                        pin.name() + " has too " + (balance > lowest ? "few" : "many") + " pulses for "
                                + clock.pin.name(),
                        "one in each pixel");
            }
            balance = 0;
            lowest = 0;
            highest = 0;
        }
    }

    /** A time without pulses ends, at a pulse or at blanking. */
    private void endGap(long picos) {
        if (clockEdges > edges(SLACK_PIXELS) + 1 && duty.needed() && !accused) {
            accuse(picos);
        }
        clockEdges = 0;
    }

    private void accuse(long picos) {
        accused = true;
        still(mayBeBlanked(picos) ? pause : stuck, picos, "one pulse in each pixel outside blanking");
    }

    private boolean mayBeBlanked(long picos) {
        return blankingHidden && started && picos - sincePicos < BLANKING_PICOS;
    }

    private long edges(int pixels) {
        return 2L * pixels * clock.duty.clocksPerPixel();
    }
}
