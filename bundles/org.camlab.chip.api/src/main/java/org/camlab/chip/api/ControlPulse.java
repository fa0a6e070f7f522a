package org.camlab.chip.api;

import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.Rule;

/** A clamp or blanking input whose polarity a register chooses. It is inactive until it is given a level. */
public final class ControlPulse {
    /** What a new level meant. */
    public enum Change {
        NONE,
        LEADING,
        TRAILING
    }

    /** Enough cycles that a change of polarity in mid-line is not taken for a mistake. */
    private static final int CYCLES_FOR_EVIDENCE = 4;

    private boolean activeHigh;
    private boolean connected;
    private boolean high;
    private boolean toggled;
    private long edgePicos;
    private long activePicos;
    private int longCycles;
    private boolean accused;

    public void polarity(boolean newActiveHigh) {
        if (activeHigh != newActiveHigh) {
            activeHigh = newActiveHigh;
            activePicos = 0;
            longCycles = 0;
            accused = false;
        }
    }

    /** Takes the pin's level. The first level is no edge. */
    public Change level(boolean newHigh, long picos) {
        boolean edge = connected && high != newHigh;
        if (!connected) {
            edgePicos = picos;
        }
        connected = true;
        high = newHigh;
        if (!edge) {
            return Change.NONE;
        }
        long lastedPicos = toggled ? picos - edgePicos : 0;
        toggled = true;
        edgePicos = picos;
        if (!active()) {
            activePicos = lastedPicos;
            return Change.TRAILING;
        }
        longCycles = activePicos > lastedPicos ? Math.min(longCycles + 1, CYCLES_FOR_EVIDENCE) : 0;
        accused &= longCycles > 0;
        return Change.LEADING;
    }

    public boolean active() {
        return connected && high == activeHigh;
    }

    /** Whether it has been given a level, which a capture without this pin never does. */
    public boolean connected() {
        return connected;
    }

    /** Whether it has had an edge. */
    public boolean toggled() {
        return toggled;
    }

    /** When it took its present level. */
    public long sincePicos() {
        return edgePicos;
    }

    /** Reports, once, a clamp pulse that is active for most of each cycle. */
    public void checkPolarity(String pin, Rule rule, FindingSink findings) {
        if (longCycles == CYCLES_FOR_EVIDENCE && !accused) {
            accused = true;
            findings.report(
                    rule,
                    edgePicos,
                    pin + " is " + (activeHigh ? "high" : "low") + " for most of each line",
                    "a short " + (activeHigh ? "high" : "low") + " pulse");
        }
    }

    /** Saves or restores what it remembers. */
    public void keepState(State state) {
        activeHigh = state.keep("activeHigh", activeHigh);
        connected = state.keep("connected", connected);
        high = state.keep("high", high);
        toggled = state.keep("toggled", toggled);
        edgePicos = state.keep("edgePicos", edgePicos);
        activePicos = state.keep("activePicos", activePicos);
        longCycles = state.keep("longCycles", longCycles);
        accused = state.keep("accused", accused);
    }
}
