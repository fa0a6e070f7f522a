package org.camlab.chip.api;

/**
 * The standard normal distribution in two parts. Its body is a table of the inverse distribution. Its tails, which take
 * one draw in {@link #TAIL_ODDS}, are a finer table, and the outer 0.8% of those go by the formula.
 */
final class NormalTable {
    /** The random bits that a draw from the body uses. */
    static final int BITS = 12;

    private static final int TAIL_ODDS = 128;

    private static final int SIZE = 1 << BITS;
    /** The probability of each tail. */
    private static final double TAIL = 0.5 / TAIL_ODDS;

    private static final double GAP_PER_LOG = 1 / StrictMath.log1p(-1.0 / TAIL_ODDS);
    private static final int FINE_SIZE = 1024;
    private static final int FINE_TAIL_BINS = 8;

    // Coefficients of Acklam's rational approximation, highest power first; its relative error is about 1e-9.
    private static final double LOWER_REGION = 0.02425;
    private static final double[] CENTRE_ABOVE = {
        -39.69683028665376,
        220.9460984245205,
        -275.9285104469687,
        138.357751867269,
        -30.66479806614716,
        2.506628277459239
    };
    private static final double[] CENTRE_BELOW = {
        -54.47609879822406, 161.5858368580409, -155.6989798598866, 66.80131188771972, -13.28068155288572, 1
    };
    private static final double[] LOWER_ABOVE = {
        -0.007784894002430293,
        -0.3223964580411365,
        -2.400758277161838,
        -2.549732539343734,
        4.374664141464968,
        2.938163982698783
    };
    private static final double[] LOWER_BELOW = {
        0.007784695709041462, 0.3224671290700398, 2.445134137142996, 3.754408661907416, 1
    };

    private static final float[] BODY = new float[SIZE];
    private static final float[] FINE = new float[FINE_SIZE];

    static {
        for (int i = 0; i < SIZE; i += 2) {
            BODY[i] = (float) lowerQuantile(TAIL + (i / 2.0 + 0.5) / SIZE * (1 - 2 * TAIL));
            BODY[i + 1] = -BODY[i];
        }
        for (int i = FINE_TAIL_BINS; i < FINE_SIZE; i++) {
            FINE[i] = (float) lowerQuantile((i + 0.5) / FINE_SIZE * TAIL);
        }
    }

    private NormalTable() {}

    /** A single draw from the whole distribution. The lowest {@link #BITS} bits of a hash pick its bin and its sign. */
    static float draw(long hash) {
        int index = (int) hash & (SIZE - 1);
        return index < SIZE / TAIL_ODDS
                ? tail(Noise.mix(hash + 1))
                : (float) lowerQuantile(((index >> 1) + 0.5) / SIZE) * (1 - 2 * (index & 1));
    }

    /** A draw from the body, by the lowest {@link #BITS} bits of a hash. */
    static float body(long hash) {
        return BODY[(int) hash & (SIZE - 1)];
    }

    /** A draw from either tail, by the lower half of a hash. */
    static float tail(long hash) {
        int index = (int) (hash >>> 1) & (FINE_SIZE - 1);
        return (index >= FINE_TAIL_BINS ? FINE[index] : farTail(index, Noise.mix(hash))) * (1 - 2 * (int) (hash & 1));
    }

    /**
     * How many draws from the body come before the next from a tail, by the upper half of a hash. The gaps are geometric,
     * which is the same as tossing for each draw. No input lies near enough to a step for the last digits of
     * {@code Math.log}, which differ between machines, to matter.
     */
    static int gap(long hash) {
        return (int) (Math.log(((hash >>> Integer.SIZE) + 0.5) * 0x1.0p-32) * GAP_PER_LOG);
    }

    private static float farTail(int index, long hash) {
        return (float) lowerQuantile((index + ((hash >>> BITS) + 0.5) * 0x1.0p-52) / FINE_SIZE * TAIL);
    }

    private static double lowerQuantile(double probability) {
        if (probability < LOWER_REGION) {
            double q = StrictMath.sqrt(-2 * StrictMath.log(probability));
            return polynomial(LOWER_ABOVE, q) / polynomial(LOWER_BELOW, q);
        }
        double q = probability - 0.5;
        return q * polynomial(CENTRE_ABOVE, q * q) / polynomial(CENTRE_BELOW, q * q);
    }

    private static double polynomial(double[] coefficients, double x) {
        double sum = 0;
        for (double coefficient : coefficients) {
            sum = sum * x + coefficient;
        }
        return sum;
    }
}
