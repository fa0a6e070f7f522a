package org.camlab.chip.api;

/**
 * Shares work on a picture between threads, in bands of lines. The result must not depend on where the bands are cut, so
 * the work on one line may not read what the work on another writes. This API is provisional.
 */
@FunctionalInterface
public interface Bands {
    /** Does all the work at once, on the caller's thread. */
    Bands ONE = (lines, work) -> work.run(0, lines);

    /** The work on one band, which any thread may be given. It brings its own scratch arrays. */
    @FunctionalInterface
    interface Work {
        /** Works on the lines from {@code from} up to, but not including, {@code to}. */
        void run(int from, int to);
    }

    /** Returns when all the lines are done. What the work throws on any thread is thrown here. */
    void share(int lines, Work work);
}
