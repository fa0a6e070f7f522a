package org.camlab.capture;

import java.nio.channels.FileChannel;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.camlab.capture.internal.read.CaptureFile;
import org.camlab.io.InputException;
import org.jspecify.annotations.Nullable;

/** One pin over time: its first level, and each change after it. Before its first entry it is unknown. */
public final class Trace {
    private static final int LEVEL_BITS = 2;
    private static final List<Level> LEVELS = List.of(Level.values());

    private final String part;
    private final String pin;

    /** Each entry is a time with a level in its lowest bits. */
    private long[] entries = new long[4];

    private int size;
    /** How many of the first entries are in the spool, and not in the array. */
    private int spooled;

    private @Nullable Spool spool;

    Trace(String part, String pin) {
        this.part = part;
        this.pin = pin;
    }

    /** The chip that has the pin. */
    public String part() {
        return part;
    }

    public String pin() {
        return pin;
    }

    /** How many entries it has. Their times rise, and no two in a row have the same level. */
    public int size() {
        return size;
    }

    public long picos(int index) {
        return entry(index) >> LEVEL_BITS;
    }

    public Level level(int index) {
        return LEVELS.get((int) entry(index) & ((1 << LEVEL_BITS) - 1));
    }

    /** The last entry at or before a time, or -1. */
    public int indexAt(long picos) {
        long bounded = Math.max(-CaptureFile.LATEST_PICOS - 1, Math.min(picos, CaptureFile.LATEST_PICOS));
        int low = -1;
        for (int high = size; high - low > 1; ) {
            int middle = (low + high) >>> 1;
            if (picos(middle) <= bounded) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** The level at a time, after any change at that very time. */
    public Level at(long picos) {
        int index = indexAt(picos);
        return index < 0 ? Level.UNKNOWN : level(index);
    }

    /** Adds a level. One at a time that has been reached already replaces the last. */
    void add(long picos, Level level) {
        long time = picos;
        if (size > 0 && picos(size - 1) >= picos) {
            time = picos(size - 1);
            size--;
        }
        if (level != (size == 0 ? Level.UNKNOWN : level(size - 1))) {
            if (size - spooled == entries.length) {
                makeRoom();
            }
            entries[size++ - spooled] = time << LEVEL_BITS | LEVELS.indexOf(level);
        }
    }

    void spoolTo(FileChannel file) {
        if (spool == null) {
            spool = new Spool(file);
        }
    }

    private void makeRoom() {
        if (spool == null || entries.length < 2 * Spool.PAGE) {
            entries = Arrays.copyOf(entries, entries.length + entries.length / 2);
        } else if (size > Integer.MAX_VALUE - 2 * Spool.PAGE) {
            throw new InputException(pin + " has more than the limit of 2^31 edges; choose a shorter span");
        } else {
            spool.add(entries);
            spooled += Spool.PAGE;
            System.arraycopy(entries, Spool.PAGE, entries, 0, entries.length - Spool.PAGE);
        }
    }

    private long entry(int index) {
        return Objects.checkIndex(index, size) >= spooled
                ? entries[index - spooled]
                : Objects.requireNonNull(spool).entry(index);
    }
}
