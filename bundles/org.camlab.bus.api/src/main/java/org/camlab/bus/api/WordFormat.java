package org.camlab.bus.api;

import java.util.Optional;
import java.util.OptionalInt;

/** How a chip's 3-wire words carry register writes. The first bit on the wire is the lowest. */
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
}
