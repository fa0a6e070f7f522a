package org.camlab.bus.api;

import org.camlab.io.Numbers;

/**
 * The bits clocked in on a 3-wire bus while the select pin was low.
 *
 * @param bits how many clocks there were, which may be any number
 * @param word the first 64 bits, as a number in the order of the chip's {@link WordFormat}; for most chips the first is the lowest
 */
public record SerialWord(long picos, int bits, long word) implements Transaction {
    @Override
    public String toString() {
        return Numbers.hex(word, Math.min(bits, Long.SIZE)) + " (" + bits + " bits)";
    }
}
