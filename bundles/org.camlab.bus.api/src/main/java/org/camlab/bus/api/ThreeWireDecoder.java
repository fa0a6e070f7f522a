package org.camlab.bus.api;

import java.math.BigInteger;
import java.util.function.Consumer;

/** Turns the edges of a 3-wire bus into words. The clock may idle high or low. */
public final class ThreeWireDecoder implements PinSink {
    /** How many bits of an overlong word are kept. The rest are only counted. */
    public static final int KEPT_BITS = 4096;

    /**
     * What was clocked while the select pin was low.
     *
     * @param value all the bits that were kept, as a number in the chip's order
     * @param opened whether the select pin was seen to fall
     * @param latched whether it was seen to rise
     * @param sound whether the data pin was high or low at every clock; a bit that was neither counts as 0
     */
    public record Burst(
            SerialWord word, BigInteger value, long endPicos, boolean opened, boolean latched, boolean sound) {
        /** This burst, whose first bit is the lowest, in the order of a chip's words. */
        public Burst inOrderOf(WordFormat format) {
            if (!format.highestBitFirst()) {
                return this;
            }
            BigInteger turned = BigInteger.ZERO;
            int kept = Math.min(word.bits(), KEPT_BITS);
            for (int bit = 0; bit < kept; bit++) {
                turned = value.testBit(bit) ? turned.setBit(kept - 1 - bit) : turned;
            }
            return new Burst(
                    new SerialWord(word.picos(), word.bits(), format.wireOrder(word.bits(), word.word())),
                    turned,
                    endPicos,
                    opened,
                    latched,
                    sound);
        }
    }

    private final long select;
    private final long clock;
    private final long data;
    private final int normalBits;
    private final WordFormat format;
    private final Consumer<Burst> listener;
    private final byte[] kept = new byte[KEPT_BITS / Byte.SIZE];
    private long wasHigh;
    private long wasLow;
    private long beginPicos;
    private int bits;
    private boolean opened;
    private boolean sound;
    private long unknownBits;

    public ThreeWireDecoder(Port.ThreeWire port, Wires wires, Consumer<Burst> listener) {
        select = wires.mask(port.selectPin());
        clock = wires.mask(port.clockPin());
        data = wires.mask(port.dataPin());
        format = port.format();
        normalBits = format.bits();
        this.listener = listener;
    }

    @Override
    public void levels(long picos, long high, long known) {
        long nowHigh = high & known;
        long nowLow = ~high & known;
        boolean selected = (nowLow & select) != 0;
        boolean wasSelected = (wasLow & select) != 0;
        if (selected && !wasSelected) {
            beginPicos = picos;
            bits = 0;
            opened = (wasHigh & select) != 0;
            sound = true;
            unknownBits = 0;
        }
        // A clock in the same sample as the latch is the word's last if it lacks just that one.
        if ((wasLow & nowHigh & clock) != 0 && (selected || (wasSelected && bits == normalBits - 1))) {
            unknownBits |= (known & data) == 0 && bits < Long.SIZE ? 1L << bits : 0;
            shift((nowHigh & data) != 0);
            sound &= (known & data) != 0;
        }
        wasHigh = nowHigh;
        wasLow = nowLow;
        if (wasSelected && !selected) {
            deliver(picos, (nowHigh & select) != 0);
        }
    }

    /** Whether the select pin has been low from the start with no clock, as on a board that is still powering up. */
    public boolean dormant() {
        return (wasLow & select) != 0 && !opened && bits == 0;
    }

    /** Those of the last word's first 64 bits at which the data pin was neither high nor low. */
    public long unknownBits() {
        return format.wireOrder(bits, unknownBits);
    }

    /** The capture ends, perhaps within a word. */
    public void end(long picos) {
        levels(picos, 0, 0);
    }

    private void shift(boolean one) {
        if (bits < KEPT_BITS) {
            int index = kept.length - 1 - bits / Byte.SIZE;
            int before = bits % Byte.SIZE == 0 ? 0 : kept[index];
            kept[index] = (byte) (before | (one ? 1 << (bits % Byte.SIZE) : 0));
        }
        bits += bits < Integer.MAX_VALUE ? 1 : 0;
    }

    private void deliver(long picos, boolean latched) {
        if (bits > 0 || (opened && latched)) {
            int bytes = (Math.min(bits, KEPT_BITS) + Byte.SIZE - 1) / Byte.SIZE;
            BigInteger value = bytes == 0 ? BigInteger.ZERO : new BigInteger(1, kept, kept.length - bytes, bytes);
            listener.accept(
                    new Burst(new SerialWord(beginPicos, bits, value.longValue()), value, picos, opened, latched, sound)
                            .inOrderOf(format));
        }
    }
}
