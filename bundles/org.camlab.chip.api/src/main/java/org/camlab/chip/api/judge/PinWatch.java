package org.camlab.chip.api.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Time;

/** What the watches of all clock and pulse inputs share: the pin's level and duty, and the faults found on it. */
abstract sealed class PinWatch permits ClockWatch, SampleWatch, LineWatch {
    final Pin pin;
    final long wire;
    PinDuty duty;

    /** Whether it has moved since it was first needed. Until then it may stand still, as in a design's own reset. */
    boolean started;

    boolean high;
    boolean known;

    /** When it last changed, or was last excused. */
    long sincePicos;

    final Tally stuck = new Tally(PinRules.STUCK);
    private final Tally unknown = new Tally(PinRules.UNKNOWN);
    private final List<Tally> tallies = new ArrayList<>(List.of(stuck, unknown));
    private boolean floating;

    PinWatch(Pin pin, long wire) {
        this.pin = pin;
        this.wire = wire;
        duty = PinDuty.of(pin, false);
    }

    /** Takes the pin's level, and tells whether that is an edge. */
    final boolean level(long picos, long allHigh, long allKnown) {
        boolean nowKnown = (allKnown & wire) != 0;
        boolean nowHigh = (allHigh & wire) != 0;
        boolean edge = known && nowKnown && nowHigh != high;
        floating = !nowKnown && nowHigh;
        if (known && !nowKnown && started && duty.needed()) {
            if (unknown.hit(picos)) {
                unknown.describe(pin.name() + (floating ? " turns z" : " turns x"), "");
            }
            restart(picos);
        }
        known = nowKnown;
        high = nowHigh;
        return edge;
    }

    final boolean active() {
        return known && high == duty.activeHigh();
    }

    /** Takes a duty. If a first write has changed it, what was found under the assumed one is undecided. */
    final void follow(PinDuty next, boolean revealed, long picos) {
        if (!next.equals(duty)) {
            if (revealed) {
                reveal();
            }
            boolean woken = next.needed() && !duty.needed();
            duty = next;
            if (woken) {
                restart(picos);
            }
        }
    }

    /** Forgets the past, as after a gap in the capture. */
    void restart(long picos) {
        started = false;
        sincePicos = picos;
    }

    final void reveal() {
        tallies.forEach(Tally::reveal);
    }

    /** Reports a pin that has stood still until now; {@code last} says that no more edges will come. */
    abstract void poll(long picos, boolean last);

    /** Adds the rules that have met enough edges to fire. */
    abstract void met(Set<Rule> rules);

    final Tally tally(Rule rule) {
        Tally tally = new Tally(rule);
        tallies.add(tally);
        return tally;
    }

    /** Counts a time without edges under a tally, or as an unknown level if the pin has none. */
    final void still(Tally tally, long picos, String limit) {
        Tally own = known ? tally : unknown;
        if (own.hit(sincePicos)) {
            String level = known ? (high ? "high" : "low") : floating ? "z" : "x";
            own.describe(pin.name() + " stays " + level + " for " + Time.text(picos - sincePicos), limit);
        }
    }

    final void drain(Consumer<Finding> findings) {
        tallies.forEach(tally -> tally.drain(findings));
    }
}
