package org.camlab.chip.api;

/**
 * A stream of random numbers with no state: each is a hash of the seed, the source's name and a position. So the same
 * seed gives the same bits in any order, on any thread and on any JDK.
 */
public final class Noise {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;
    private static final int BLOCK_BITS = 20;
    /** Where the hashes for a block's tails begin, past those for its body. */
    private static final int FIRST_TAIL = 7 << (BLOCK_BITS - 3);

    private static final int DRAWS_PER_HASH = Long.SIZE / NormalTable.BITS;

    private final long key;

    /** The stream of one source, such as "part.prnu". */
    public Noise(long seed, String source) {
        long hash = mix(seed + GOLDEN);
        for (int i = 0; i < source.length(); i++) {
            hash = mix(hash + GOLDEN * source.charAt(i));
        }
        key = hash;
    }

    /** 64 random bits. */
    public long bits(long position) {
        return mix(key + position * GOLDEN);
    }

    /** Uniform from 0 up to 1. */
    public double uniform(long position) {
        return (bits(position) >>> 11) * 0x1.0p-53;
    }

    /** Standard normal. */
    public float normal(long position) {
        return NormalTable.draw(bits(position));
    }

    /** Fills the start of an array, up to four million values, with the standard normal draws of one block, such as a line. */
    public void fill(long block, float[] out, int count) {
        long position = block << BLOCK_BITS;
        fillBody(key + position * GOLDEN, out, count);
        placeTails(key + (position + FIRST_TAIL) * GOLDEN, out, count);
    }

    /** The tails are laid over afterwards, which keeps this loop free of branches. */
    private static void fillBody(long first, float[] out, int count) {
        long counter = first;
        int whole = count - count % DRAWS_PER_HASH;
        for (int i = 0; i < whole; i += DRAWS_PER_HASH) {
            long hash = mix(counter);
            out[i] = NormalTable.body(hash);
            out[i + 1] = NormalTable.body(hash >>> NormalTable.BITS);
            out[i + 2] = NormalTable.body(hash >>> (2 * NormalTable.BITS));
            out[i + 3] = NormalTable.body(hash >>> (3 * NormalTable.BITS));
            out[i + 4] = NormalTable.body(hash >>> (4 * NormalTable.BITS));
            counter += GOLDEN;
        }
        for (int i = whole; i < count; i++) {
            out[i] = NormalTable.body(mix(counter) >>> ((i - whole) * NormalTable.BITS));
        }
    }

    private static void placeTails(long first, float[] out, int count) {
        long counter = first;
        long hash = mix(counter);
        for (int at = NormalTable.gap(hash); at < count; at += 1 + NormalTable.gap(hash)) {
            out[at] = NormalTable.tail(hash);
            counter += GOLDEN;
            hash = mix(counter);
        }
    }

    /** The finaliser of SplitMix64. */
    static long mix(long value) {
        long z = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
