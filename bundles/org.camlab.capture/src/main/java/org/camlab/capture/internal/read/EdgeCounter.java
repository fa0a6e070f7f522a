package org.camlab.capture.internal.read;

import java.util.List;
import org.camlab.capture.Channel;

/** Counts the changes of every signal. It keeps a hash of each value, so that wide vectors take no room. */
public final class EdgeCounter implements ValueSink {
    private final long[] hashes;
    private final long[] values;

    public EdgeCounter(List<Channel> channels) {
        int signals = channels.stream().mapToInt(Channel::signal).max().orElse(0) + 1;
        hashes = new long[signals];
        values = new long[signals];
    }

    public long edges(Channel channel) {
        return Math.max(0, values[channel.signal()] - 1);
    }

    @Override
    public boolean time(long picos) {
        return true;
    }

    @Override
    public void value(int signal, byte[] digits, int from, int to) {
        int first = from;
        while (first + 1 < to && implied(digits[first], digits[first + 1])) {
            first++;
        }
        long hash = 1;
        for (int i = first; i < to; i++) {
            hash = (hash ^ Character.toLowerCase(digits[i])) * 0x100_0000_01B3L;
        }
        if (signal < hashes.length && hash != hashes[signal]) {
            hashes[signal] = hash;
            values[signal]++;
        }
    }

    /** Whether a leading digit is what a shorter value would be extended by anyway. */
    private static boolean implied(byte digit, byte next) {
        return Digits.isLevel(digit) && (digit == '0' ? next == '0' || next == '1' : digit != '1' && digit == next);
    }
}
