package org.camlab.capture.internal.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Numbers the identifier codes of a VCD file, and finds one without making a string of it. */
final class VcdCodes {
    private final List<byte[]> codes = new ArrayList<>();

    /** A signal's number plus 1, by the hash of its code. */
    private int[] slots = new int[1 << 8];

    /** The same for the codes of one character, which is what most are. */
    private final int[] single = new int[1 << Byte.SIZE];

    /** A code's signal, which is new if the code is. */
    int declare(byte[] bytes, int from, int to) {
        int slot = slot(bytes, from, to);
        if (slots[slot] != 0) {
            return slots[slot] - 1;
        }
        codes.add(Arrays.copyOfRange(bytes, from, to));
        slots[slot] = codes.size();
        if (to - from == 1) {
            single[bytes[from] & 0xFF] = codes.size();
        }
        if (2 * codes.size() > slots.length) {
            slots = new int[2 * slots.length];
            for (int i = 0; i < codes.size(); i++) {
                slots[slot(codes.get(i), 0, codes.get(i).length)] = i + 1;
            }
        }
        return codes.size() - 1;
    }

    /** A code's signal, or -1. */
    int find(byte[] bytes, int from, int to) {
        return (to - from == 1 ? single[bytes[from] & 0xFF] : slots[slot(bytes, from, to)]) - 1;
    }

    private int slot(byte[] bytes, int from, int to) {
        long hash = 0;
        for (int i = from; i < to; i++) {
            hash = (hash + bytes[i]) * 0x9E37_79B9_7F4A_7C15L;
        }
        int slot = (int) (hash >>> Integer.SIZE) & (slots.length - 1);
        while (slots[slot] != 0 && !same(codes.get(slots[slot] - 1), bytes, from, to)) {
            slot = (slot + 1) & (slots.length - 1);
        }
        return slot;
    }

    private static boolean same(byte[] code, byte[] bytes, int from, int to) {
        return Arrays.equals(code, 0, code.length, bytes, from, to);
    }
}
