package org.camlab.chip.api;

/** A converter's pipeline: codes come out a number of clocks after they went in, across runs. */
public final class DelayLine {
    private int[] held;
    private int[] spare;

    /** A pipeline of this many clocks, full of zeros. */
    public DelayLine(int clocks) {
        held = new int[clocks];
        spare = new int[clocks];
    }

    public int clocks() {
        return held.length;
    }

    /** Delays the codes at the indexes {@code from} to {@code to}, in place. */
    public void pass(int[] codes, int from, int to) {
        int[] leaving = held;
        int out = Math.min(leaving.length, to - from);
        held = spare;
        spare = leaving;
        System.arraycopy(leaving, out, held, 0, leaving.length - out);
        System.arraycopy(codes, to - out, held, leaving.length - out, out);
        System.arraycopy(codes, from, codes, from + out, to - from - out);
        System.arraycopy(leaving, 0, codes, from, out);
    }

    /** Saves or restores the codes that are on their way through it. */
    public void keepState(State state) {
        state.fill("held", held);
    }
}
