package org.camlab.bus.api;

import java.util.Optional;
import java.util.OptionalInt;

/** How a chip's 3-wire words carry register writes. A word is a number as the chip's datasheet writes it. */
public interface WordFormat {
    /** The clocks in a normal word. */
    int bits();

    long encode(RegisterWrite write);

    /** The write that a word makes, given the registers before it; empty for a read, or a word that the chip drops. */
    Optional<RegisterWrite> decode(SerialWord word, RegisterFile registers);

    /** The address that a word reads back, on a chip that can. */
    default OptionalInt readAddress(SerialWord word) {
        return OptionalInt.empty();
    }

    /** The bits of a word that the chip takes from the host, which may leave the data pin floating at the others. */
    default long takenBits(SerialWord word) {
        return -1;
    }

    /** The bits of a word that the chip drives in a read-back. */
    default long drivenBits(SerialWord word) {
        return 0;
    }

    /** Whether a word's highest bit goes first on the wire. By default the lowest does. */
    default boolean highestBitFirst() {
        return false;
    }

    /** Turns a word of some length into its bits in the order of the wire, with the first lowest; or those back into the word. */
    default long wireOrder(int bits, long word) {
        return highestBitFirst() && bits > 0 ? Long.reverse(word) >>> (Long.SIZE - Math.min(bits, Long.SIZE)) : word;
    }
}
