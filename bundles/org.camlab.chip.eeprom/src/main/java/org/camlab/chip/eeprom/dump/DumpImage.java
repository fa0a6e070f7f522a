package org.camlab.chip.eeprom.dump;

import java.util.Arrays;
import java.util.BitSet;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;

/** The bytes of a dump as a reader finds them, in any order and with holes. */
public final class DumpImage {
    public static final int ERASED = 0xFF;

    /** A 24C01's size, to which a shorter dump is filled up. */
    public static final int MIN_BYTES = 128;

    /** A 24C02's size: all that one address byte reaches. */
    public static final int MAX_BYTES = 256;

    private final byte[] bytes = resized(new byte[0], MAX_BYTES);
    private final BitSet given = new BitSet();
    private boolean overlong;

    /** Contents cut short, or filled up with erased bytes. */
    public static byte[] resized(byte[] contents, int size) {
        byte[] resized = Arrays.copyOf(contents, size);
        Arrays.fill(resized, Math.min(contents.length, size), size, (byte) ERASED);
        return resized;
    }

    /** Takes a byte. An erased one past the end is padding, as a programmer set to a larger part writes it. */
    void put(long address, int value) {
        if (address >= MAX_BYTES) {
            if (value != ERASED) {
                throw new InputException("data at address " + Numbers.hex(address, Byte.SIZE) + ", past the "
                        + MAX_BYTES + " bytes of a 24C02; is the dump from another part?");
            }
            overlong = true;
            return;
        }
        int at = (int) address;
        if (given.get(at) && bytes[at] != (byte) value) {
            throw new InputException(
                    "a second, different value for address " + Numbers.hex(at, Byte.SIZE) + "; keep one");
        }
        bytes[at] = (byte) value;
        given.set(at);
    }

    boolean has(int address) {
        return given.get(address);
    }

    /** Whether it has every byte of a 24C01 or a 24C02, and no more. */
    boolean isWholePart() {
        return !overlong && (given.cardinality() == MIN_BYTES || given.cardinality() == MAX_BYTES);
    }

    boolean isEmpty() {
        return given.isEmpty();
    }

    /** The contents, as large as the smallest part that holds them. */
    byte[] contents() {
        return Arrays.copyOf(bytes, given.length() <= MIN_BYTES ? MIN_BYTES : MAX_BYTES);
    }
}
