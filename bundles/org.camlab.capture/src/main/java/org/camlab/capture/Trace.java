package org.camlab.capture;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.camlab.capture.internal.read.CaptureFile;

/** One pin over time: its first level, and each change after it. Before its first entry it is unknown. */
public final class Trace {
    private static final int LEVEL_BITS = 2;
    private static final List<Level> LEVELS = List.of(Level.values());

    private final String part;
    private final String pin;

    /** Each entry is a time with a level in its lowest bits. */
    private long[] entries = new long[4];

    private int size;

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
        return entries[Objects.checkIndex(index, size)] >> LEVEL_BITS;
    }

    public Level level(int index) {
        return LEVELS.get((int) entries[Objects.checkIndex(index, size)] & ((1 << LEVEL_BITS) - 1));
    }

    /** The last entry at or before a time, or -1. */
    public int indexAt(long picos) {
        long bounded = Math.max(-CaptureFile.LATEST_PICOS - 1, Math.min(picos, CaptureFile.LATEST_PICOS));
        int found = Arrays.binarySearch(entries, 0, size, ((bounded + 1) << LEVEL_BITS) - 1);
        return found >= 0 ? found : -found - 2;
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
            if (size == entries.length) {
                entries = Arrays.copyOf(entries, size + size / 2);
            }
            entries[size++] = time << LEVEL_BITS | LEVELS.indexOf(level);
        }
    }
}
