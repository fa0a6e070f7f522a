package org.camlab.chip.api;

import java.util.List;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterMap;

/** One part on one board. One thread at a time calls it. Times never run backwards on any one pin or bus, but a transfer on a bus may be a little ahead of the samples. */
public interface Chip {
    /** A look inside, which no bus is needed for. Callers only read it. */
    default RegisterFile registers() {
        return new RegisterFile(RegisterMap.EMPTY);
    }

    /** Takes changed settings between two fields, and keeps its state. */
    default void configure(Settings settings) {}

    /** A mode pin or a control pulse takes a level. The board gives each its first level at power on. */
    default void pin(String name, boolean high, long picos) {}

    /** What a meter or a debugger could see at this moment: gain, power, a DAC's voltage. */
    default List<Reading> readings() {
        return List.of();
    }

    /** Whether each of its loops is on its target, at its limit, or stopped. */
    default boolean settled() {
        return true;
    }

    /**
     * Saves or restores all that it remembers: its registers, the levels of its pins, its loops and its pipeline. It is
     * restored into a new part that has the same seed and settings. This method is provisional.
     *
     * @return false if it cannot, which makes a snapshot fail by its name and a design in the loop run slowly
     */
    default boolean keepState(State state) {
        return false;
    }
}
