package org.camlab.chip.api;

import java.util.Arrays;

/**
 * An analog-to-digital converter with INL and DNL. Without them it rounds to the nearest code. It serves one thread at a
 * time.
 */
public final class Adc {
    private static final float STEPS = Linearity.STEPS;

    /** Adding this rounds a float and leaves the whole number in its lowest bits. Java 17 cannot cast on vectors. */
    private static final float ROUNDER = 0x1.8p23f;

    /** The code of each step, from half a code below 0. Its length is a power of two, so a mask is the only range check. */
    private final char[] table;

    private final float lastStep;
    private float[] steps = new float[0];

    /** See {@link Linearity#errors} for the two figures. */
    public Adc(int bits, double inlLsb, double dnlLsb, Noise noise) {
        int codes = 1 << bits;
        int used = codes * Linearity.STEPS;
        int[] errors = Linearity.steps(codes - 1, inlLsb, dnlLsb, noise);
        table = new char[2 * Integer.highestOneBit(used)];
        lastStep = used - 1f;
        int begin = 0;
        for (int code = 0; code < codes; code++) {
            int end = code == codes - 1 ? used : (code + 1) * Linearity.STEPS + errors[code];
            end = Math.max(begin, Math.min(end, used));
            Arrays.fill(table, begin, end, (char) code);
            begin = end;
        }
    }

    /** Converts levels, given in codes, at the indexes {@code from} to {@code to}. */
    public void convert(float[] levels, int[] codes, int from, int to) {
        if (steps.length < to) {
            steps = new float[levels.length];
        }
        round(levels, lastStep, steps, from, to);
        lookUp(table, steps, codes, from, to);
    }

    public int convert(float level) {
        return code(table, step(level, lastStep));
    }

    private static void round(float[] levels, float last, float[] steps, int from, int to) {
        for (int i = from; i < to; i++) {
            steps[i] = step(levels[i], last);
        }
    }

    private static void lookUp(char[] table, float[] steps, int[] codes, int from, int to) {
        for (int i = from; i < to; i++) {
            codes[i] = code(table, steps[i]);
        }
    }

    /** A level's step, held within the range, plus {@link #ROUNDER}. On vectors, {@code abs} is far cheaper than {@code min}. */
    private static float step(float level, float last) {
        float half = level * (STEPS / 2) + (STEPS - 1) / 4;
        float room = last - (half + Math.abs(half));
        return ROUNDER + last - (room + Math.abs(room)) * 0.5f;
    }

    private static int code(char[] table, float step) {
        return table[Float.floatToRawIntBits(step) & (table.length - 1)];
    }
}
