package org.camlab.loop.internal.pins;

import java.util.Arrays;
import org.camlab.bus.api.PinSink;

/** The levels that some pins of one part are going to have, in order of time. */
final class LevelQueue implements PinSink {
    private static final int STRIDE = 3;

    private long[] values = new long[STRIDE * Long.SIZE];
    private int first;
    private int end;

    @Override
    public void levels(long picos, long high, long known) {
        if (first == end) {
            first = 0;
            end = 0;
        } else if (end == values.length) {
            values = Arrays.copyOfRange(values, first, first + 2 * (end - first));
            end -= first;
            first = 0;
        }
        values[end++] = picos;
        values[end++] = high;
        values[end++] = known;
    }

    /** The time of the first; {@link Long#MAX_VALUE} if there is none. */
    long nextPicos() {
        return first == end ? Long.MAX_VALUE : values[first];
    }

    /** Takes the first out. */
    void take(PinSink sink) {
        first += STRIDE;
        sink.levels(values[first - STRIDE], values[first - 2], values[first - 1]);
    }
}
