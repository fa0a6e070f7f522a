package org.camlab.capture.internal.read;

import org.camlab.capture.Level;

/** The digits of a VCD value, with VHDL's weak and undefined levels. */
public final class Digits {
    /** One of each digit, for readers of other formats to point into. */
    private static final byte[] PLAIN = {'0', '1', 'x'};

    private Digits() {}

    static boolean isLevel(byte digit) {
        return switch (digit) {
            case '0', '1', 'x', 'X', 'z', 'Z', 'h', 'H', 'l', 'L', 'u', 'U', 'w', 'W', '-' -> true;
            default -> false;
        };
    }

    static Level level(byte digit) {
        return switch (digit) {
            case '0', 'l', 'L' -> Level.LOW;
            case '1', 'h', 'H' -> Level.HIGH;
            case 'z', 'Z' -> Level.FLOATING;
            default -> Level.UNKNOWN;
        };
    }

    /** A bit of a value, counted from its last digit. A short value is extended by 0, or by a leading x or z. */
    public static Level bit(byte[] digits, int from, int to, int bit) {
        if (to - bit > from) {
            return level(digits[to - 1 - bit]);
        }
        Level first = to > from ? level(digits[from]) : Level.UNKNOWN;
        return first == Level.HIGH ? Level.LOW : first;
    }

    /** Gives a signal of one bit a level. */
    static void send(ValueSink sink, int signal, Level level) {
        int index = switch (level) {
            case LOW -> 0;
            case HIGH -> 1;
            case UNKNOWN, FLOATING -> 2;
        };
        sink.value(signal, PLAIN, index, index + 1);
    }
}
