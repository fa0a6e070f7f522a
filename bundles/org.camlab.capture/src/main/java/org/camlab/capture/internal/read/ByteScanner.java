package org.camlab.capture.internal.read;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** Reads short ASCII words eight bytes at a time, since a loop over so few bytes costs more to begin than to run. */
final class ByteScanner {
    /** How far past a place it may read. */
    static final int REACH = 2 * Long.BYTES;

    private static final long EACH = 0x0101_0101_0101_0101L;
    private static final long TOP_BITS = EACH << 7;
    private static final int MOST_DIGITS = 18;
    private static final long EIGHT_DIGITS = 100_000_000;

    private final ByteBuffer bytes;

    ByteScanner(byte[] bytes) {
        this.bytes = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
    }

    /** The index of the first space or control character from a place on; {@link #REACH} further if there is none before. */
    int wordEnd(int from) {
        int length = visible(bytes.getLong(from));
        return from + (length < Long.BYTES ? length : length + visible(bytes.getLong(from + Long.BYTES)));
    }

    /** The value of 1 to 18 decimal digits, or -1 for anything else. */
    long decimal(int from, int to) {
        if (to <= from || to - from > MOST_DIGITS) {
            return -1;
        }
        int first = (to - from - 1) % Long.BYTES + 1;
        long value = digits(from, first);
        for (int at = from + first; at != to && value >= 0; at += Long.BYTES) {
            long next = digits(at, Long.BYTES);
            value = next < 0 ? -1 : value * EIGHT_DIGITS + next;
        }
        return value;
    }

    /** The lowest byte under '!' is the first to borrow in the subtraction. */
    private static int visible(long word) {
        return Long.numberOfTrailingZeros((word - '!' * EACH) & ~word & TOP_BITS) / Byte.SIZE;
    }

    /** Joins up to eight digits into pairs, the pairs into fours, and those into one number. */
    private long digits(int from, int count) {
        long ones = (bytes.getLong(from) ^ ('0' * EACH)) << ((Long.BYTES - count) * Byte.SIZE);
        if (((ones | (ones + (0x80 - 10) * EACH)) & TOP_BITS) != 0) {
            return -1;
        }
        long pairs = (ones * 10 + (ones >>> 8)) & 0x00FF_00FF_00FF_00FFL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000_FFFF_0000_FFFFL;
        return (fours * 10_000 + (fours >>> 32)) & 0xFFFF_FFFFL;
    }
}
