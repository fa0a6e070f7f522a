package org.camlab.pipeline.internal.nets;

import java.util.Comparator;
import java.util.PriorityQueue;
import org.camlab.bus.api.PinSink;

/** The levels on one chip's pins. Edges from the timing generator, the host and the chip meet here in order of time. */
final class EdgeQueue {
    private record Change(long picos, long number, long mask, long high, long known) {}

    private final PriorityQueue<Change> ahead =
            new PriorityQueue<>(Comparator.comparingLong(Change::picos).thenComparingLong(Change::number));
    private final PinSink sink;
    private long changes;
    private long nextPicos = Long.MAX_VALUE;
    private long nowPicos = Long.MIN_VALUE;
    private long high;
    private long known;
    private boolean unsent;

    EdgeQueue(PinSink sink) {
        this.sink = sink;
    }

    /** Takes the levels of pins whose edges may lie ahead of the lab's time, as a bus's do. */
    PinSink ahead(long mask) {
        return (picos, levels, ignored) -> ahead(picos, mask, levels, mask);
    }

    void ahead(long picos, long mask, long levels, long levelsKnown) {
        ahead.add(new Change(picos, changes++, mask, levels, levelsKnown));
        nextPicos = Math.min(nextPicos, picos);
    }

    /** Whether such an edge is waiting before a time. */
    boolean busyBefore(long picos) {
        return nextPicos < picos;
    }

    /** Drives some pins, after all that was waiting for an earlier time. */
    void drive(long picos, long mask, long newHigh, long newKnown) {
        while (nextPicos <= picos) {
            Change change = ahead.remove();
            nextPicos = ahead.isEmpty() ? Long.MAX_VALUE : ahead.element().picos();
            set(change.picos(), change.mask(), change.high(), change.known());
        }
        set(picos, mask, newHigh, newKnown);
    }

    /** Lets time pass, and sends on the last moment. */
    void pass(long picos) {
        drive(picos, 0, 0, 0);
        send();
    }

    private void set(long picos, long mask, long newHigh, long newKnown) {
        if (picos > nowPicos) {
            send();
            nowPicos = picos;
        }
        high = (high & ~mask) | (newHigh & mask);
        known = (known & ~mask) | (newKnown & mask);
        unsent = true;
    }

    private void send() {
        if (unsent) {
            unsent = false;
            sink.levels(nowPicos, high, known);
        }
    }
}
