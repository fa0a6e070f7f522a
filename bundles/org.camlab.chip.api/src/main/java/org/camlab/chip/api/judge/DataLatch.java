package org.camlab.chip.api.judge;

import java.util.List;
import java.util.stream.LongStream;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.PinSink;
import org.camlab.chip.api.Chip;
import org.camlab.chip.api.FrontEnd;

/** Reads a chip's data pins once in each clock, as the next chip would: just before the clock rises. A code that
 * leaves in two halves is also read just before the clock falls. */
public final class DataLatch implements PinSink {
    /** The code of a clock at which some data pin has no level. */
    public static final int UNKNOWN = -1;

    /** Takes each clock's code. */
    @FunctionalInterface
    public interface Listener {
        void code(long picos, int code);
    }

    private final long clock;
    private final long[] bits;
    private final long data;
    private final Listener listener;
    private final Chip chip;
    private int afterRise;
    private long wasHigh;
    private long wasKnown;

    /** Latches the data pins, which must be {@link #possible}. */
    public DataLatch(JudgedPins pins, Listener listener) {
        this.listener = listener;
        chip = pins.main().chip();
        clock = pins.mask(clocks(pins).get(0));
        bits = pins.driven(Pin.Role.DATA).stream().mapToLong(pins::mask).toArray();
        data = LongStream.of(bits).sum();
    }

    /** Whether all the data pins are given, with a clock for them. */
    public static boolean possible(JudgedPins pins) {
        List<Pin> data = pins.declared(Pin.Role.DATA);
        return !data.isEmpty()
                && pins.driven(Pin.Role.DATA).equals(data)
                && !clocks(pins).isEmpty();
    }

    @Override
    public void levels(long picos, long high, long known) {
        if (((high ^ wasHigh) & known & wasKnown & clock) != 0) {
            int pins = (wasKnown & data) == data ? code() : UNKNOWN;
            if ((high & clock) == 0) {
                afterRise = pins;
            } else {
                listener.code(
                        picos,
                        pins != UNKNOWN && chip instanceof FrontEnd front
                                ? Math.max(UNKNOWN, front.code(afterRise, pins))
                                : pins);
            }
        }
        wasHigh = high;
        wasKnown = known;
    }

    private int code() {
        int code = 0;
        for (int bit = 0; bit < bits.length; bit++) {
            code |= (wasHigh & bits[bit]) != 0 ? 1 << bit : 0;
        }
        return code;
    }

    private static List<Pin> clocks(JudgedPins pins) {
        return pins.driven(Pin.Role.DATA_CLOCK, Pin.Role.PIXEL_CLOCK).stream()
                .filter(pin ->
                        pin.role() == Pin.Role.DATA_CLOCK || pins.pixelPins().contains(pin))
                .toList();
    }
}
