package org.camlab.loop.internal.pins;

import java.util.Set;
import org.camlab.board.api.PartPins;
import org.camlab.bus.api.Pin;

/** Those pins of a simulator's port that lead to one part, and the translation between the two orders of their bits. */
final class Strand {
    private static final Set<Pin.Role> FAST = Set.of(
            Pin.Role.PIXEL_CLOCK,
            Pin.Role.DOUBLE_CLOCK,
            Pin.Role.BLACK_SAMPLE,
            Pin.Role.SIGNAL_SAMPLE,
            Pin.Role.DATA,
            Pin.Role.DATA_CLOCK);

    private final PartPins part;

    /** The part's bit for each bit of the port. */
    private final long[] partBits = new long[Long.SIZE];

    private final LevelQueue scheduled = new LevelQueue();
    private final LevelQueue watched = new LevelQueue();

    // These masks are the port's.
    private long mask;
    private long held;
    private long wasHigh;
    private long wasKnown;
    private long slow;
    private long fast;

    private long partHigh;
    private long partKnown;

    Strand(PartPins part) {
        this.part = part;
    }

    PartPins part() {
        return part;
    }

    void add(int bit, String pin) {
        partBits[bit] = part.wires().mask(pin);
        mask |= 1L << bit;
    }

    /** The port's bits of the pins that have some roles. */
    long bits(Pin.Role... roles) {
        long bits = 0;
        for (Pin.Role role : roles) {
            bits |= toPort(part.wires().mask(part.description().pins(role)));
        }
        return bits;
    }

    long bits(String pin) {
        return toPort(part.wires().mask(pin));
    }

    /** The bits of the pins that the simulator has taken from the lab. */
    long held() {
        return held;
    }

    /**
     * Takes the simulator's levels. A pin is the simulator's from the first moment at which it does not float.
     *
     * @param inputs the bits that may be taken at all
     * @param pulled those that are taken from the start, since they float when they are high
     */
    void drive(long picos, long high, long known, long inputs, long pulled) {
        long taken = mask & inputs & (known | ~high | pulled) & ~held;
        long changed = (((high ^ wasHigh) | (known ^ wasKnown)) & held) | taken;
        if (changed == 0) {
            return;
        }
        wasHigh = high;
        wasKnown = known;
        for (; changed != 0; changed &= changed - 1) {
            int bit = Long.numberOfTrailingZeros(changed);
            partHigh = (partHigh & ~partBits[bit]) | (partBits[bit] & -(high >> bit & 1));
            partKnown = (partKnown & ~partBits[bit]) | (partBits[bit] & -(known >> bit & 1));
        }
        if (taken != 0) {
            // What has changed at an earlier moment must act before these pins are the simulator's.
            part.levels(picos, partHigh, partKnown);
            held |= taken;
            part.hold(toPart(taken));
        }
        part.levels(picos, partHigh, partKnown);
    }

    /** The simulator wants the lab's levels on some pins. */
    void listen(long bits) {
        fast = bits & bits(FAST.toArray(Pin.Role[]::new)) & ~held;
        slow = bits & mask & ~fast & ~bits(Pin.Role.SERIAL);
        if (fast != 0) {
            part.watch(toPart(fast), watched);
        }
    }

    void schedule(long fromPicos, long toPicos) {
        if (slow != 0) {
            part.schedule(fromPicos, toPicos, scheduled);
        }
    }

    long nextPicos() {
        return Math.min(scheduled.nextPicos(), watched.nextPicos());
    }

    /** Takes the next change of the lab's levels. */
    void take(Levels into) {
        boolean isSlow = scheduled.nextPicos() <= watched.nextPicos();
        (isSlow ? scheduled : watched)
                .take((picos, high, known) -> into.set(isSlow ? slow : fast, toPort(high), toPort(known)));
    }

    /** The levels of a port's pins. */
    static final class Levels {
        long high = -1;
        long known;

        void set(long bits, long newHigh, long newKnown) {
            high = (high & ~bits) | (newHigh & bits);
            known = (known & ~bits) | (newKnown & bits);
        }
    }

    private long toPart(long portBits) {
        long bits = 0;
        for (long left = portBits & mask; left != 0; left &= left - 1) {
            bits |= partBits[Long.numberOfTrailingZeros(left)];
        }
        return bits;
    }

    private long toPort(long bits) {
        long portBits = 0;
        for (long left = mask; left != 0; left &= left - 1) {
            portBits |= (partBits[Long.numberOfTrailingZeros(left)] & bits) != 0 ? Long.lowestOneBit(left) : 0;
        }
        return portBits;
    }
}
