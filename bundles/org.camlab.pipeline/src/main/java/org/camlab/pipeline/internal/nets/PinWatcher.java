package org.camlab.pipeline.internal.nets;

import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.TimingChecker;
import org.camlab.bus.api.Wires;
import org.camlab.chip.api.Description;

/** Something that looks at the board's pins. The board is at the pin level for as long as it has one. */
public interface PinWatcher {
    /**
     * Clips on to a part.
     *
     * @param sampling false to leave out the sampling pins, which another part of the same package shows
     * @param checker a judge of the part's timing for the watcher's own use
     */
    Contact touch(Description part, Wires wires, boolean sampling, TimingChecker checker);

    /** A watcher on one part. */
    interface Contact extends PinSink {
        /** Whether it wants the edges of every pixel period between two times. */
        boolean wantsPixels(long fromPicos, long toPicos);

        /** A transfer has crossed the part's bus, and left its registers so. */
        default void heard(BusRecord transfer, long endPicos, RegisterFile registers) {}
    }
}
