package org.camlab.chip.api;

/**
 * Tells from a black loop's errors whether it has arrived. Noise and dark signal keep single errors large for ever, so
 * a loop has arrived when the mean error of a block of lines has lately vanished or changed its sign.
 */
public final class SettlingWatch {
    private static final int BLOCK_LINES = 32;
    /** Longer than a field, since the step in dark signal at vertical blanking can be the only change of sign. */
    private static final int MEMORY_BLOCKS = 12;

    private static final double TOLERANCE_LSB = 0.25;

    private int lines;
    private double sumLsb;
    private double largestLsb;
    private double lastMeanLsb;
    private int blocksLeft;

    /** Something has moved the loop's target. */
    public void disturb() {
        lines = 0;
        sumLsb = 0;
        largestLsb = 0;
        lastMeanLsb = 0;
        blocksLeft = 0;
    }

    /**
     * Takes one line's error; 0 for a loop that is at its limit.
     *
     * @param stable whether the loop's gain lets it converge: an oscillation changes its sign too
     */
    public void line(double errorLsb, boolean stable) {
        sumLsb += errorLsb;
        largestLsb = Math.max(largestLsb, Math.abs(errorLsb));
        if (++lines < BLOCK_LINES) {
            return;
        }
        double meanLsb = sumLsb / BLOCK_LINES;
        boolean arrived =
                stable ? Math.abs(meanLsb) <= TOLERANCE_LSB || meanLsb * lastMeanLsb < 0 : largestLsb <= TOLERANCE_LSB;
        int left = arrived ? MEMORY_BLOCKS : Math.max(0, blocksLeft - 1);
        disturb();
        lastMeanLsb = meanLsb;
        blocksLeft = left;
    }

    public boolean settled() {
        return blocksLeft > 0;
    }

    /** Saves or restores what it remembers. */
    public void keepState(State state) {
        lines = state.keep("lines", lines);
        sumLsb = state.keep("sumLsb", sumLsb);
        largestLsb = state.keep("largestLsb", largestLsb);
        lastMeanLsb = state.keep("lastMeanLsb", lastMeanLsb);
        blocksLeft = state.keep("blocksLeft", blocksLeft);
    }
}
