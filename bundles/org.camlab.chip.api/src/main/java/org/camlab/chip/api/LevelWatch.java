package org.camlab.chip.api;

import java.util.OptionalInt;
import org.camlab.bus.api.Time;

/** Finds samples above a level, such as an overload, at most once in 10 ms so that a lasting one stays cheap. */
public final class LevelWatch {
    private static final long QUIET_PICOS = 10 * Time.MILLISECOND;

    private long quietUntilPicos = Long.MIN_VALUE;

    /** The index of the run's first sample whose signal is above a level. */
    public OptionalInt firstAbove(SampleRun run, double volts) {
        if (run.peakVolts() <= volts || run.picos(run.to() - 1) < quietUntilPicos) {
            return OptionalInt.empty();
        }
        float level = (float) volts;
        for (int i = run.from(); i < run.to(); i++) {
            if (run.volts(i) > level && run.picos(i) >= quietUntilPicos) {
                quietUntilPicos = run.picos(i) + QUIET_PICOS;
                return OptionalInt.of(i);
            }
        }
        return OptionalInt.empty();
    }

    /** Saves or restores what it remembers. */
    public void keepState(State state) {
        quietUntilPicos = state.keep("quietUntilPicos", quietUntilPicos);
    }
}
