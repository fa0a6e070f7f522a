package org.camlab.chip.api.judge;

/** Turns what a chip's data pins carry back into samples. It is given every clock, in order. */
@FunctionalInterface
public interface CodeDecoder {
    /** For data pins that carry plain binary. */
    CodeDecoder PLAIN = (pins, blanking) -> pins;

    /** The sample behind one clock's pins, where {@code blanking} is the blanking input at that clock. */
    int decode(int pins, boolean blanking);

    /** The black clamp pulse has begun since the last clock. */
    default void clampPulse() {}
}
