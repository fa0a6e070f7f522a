package org.camlab.media.picture;

/** Unpacks samples that are stored highest bit first, as in PNG and PNM. */
final class PackedSamples {
    private PackedSamples() {}

    /** Reads samples of 1, 2, 4, 8 or 16 bits. */
    static void unpack(byte[] bytes, int offset, int bits, float[] into, int count) {
        if (bits == Short.SIZE) {
            for (int i = 0; i < count; i++) {
                into[i] = (char) (bytes[offset + 2 * i] << 8 | (bytes[offset + 2 * i + 1] & 0xFF));
            }
            return;
        }
        int mask = (1 << bits) - 1;
        for (int i = 0, bit = 0; i < count; i++, bit += bits) {
            into[i] = (char) ((bytes[offset + (bit >> 3)] >> (Byte.SIZE - bits - (bit & 7))) & mask);
        }
    }

    static float half(int stored) {
        int exponent = (stored >> 10) & 31;
        int fraction = stored & 1023;
        if (exponent == 31 && fraction != 0) {
            return Float.NaN;
        }
        float size = Math.scalb((float) (exponent == 0 ? 2 * fraction : 1024 + fraction), exponent - 25);
        return stored >> 15 == 0 ? size : -size;
    }
}
