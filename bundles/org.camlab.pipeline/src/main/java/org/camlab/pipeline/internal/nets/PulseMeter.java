package org.camlab.pipeline.internal.nets;

/** Follows one sampling pin. Its pulse is its shorter phase, whichever level that has. */
final class PulseMeter {
    /** A phase is clearly the shorter one if it lasts less than this share of the other. */
    private static final double CLEARLY = 0.7;

    private boolean activeHigh;
    private long edgePicos;
    private long lastPhasePicos;
    private long edges;

    private long beginPicos;
    private long endPicos;

    /** Starts with the polarity that the chip asks for. */
    PulseMeter(boolean activeHigh) {
        this.activeHigh = activeHigh;
    }

    /** Takes an edge, and tells whether it ends a pulse. */
    boolean edge(boolean rose, long picos) {
        long phase = picos - edgePicos;
        if (edges >= 2 && phase < CLEARLY * lastPhasePicos) {
            activeHigh = !rose;
        } else if (edges >= 2 && lastPhasePicos < CLEARLY * phase) {
            activeHigh = rose;
        }
        boolean ends = edges >= 1 && activeHigh != rose;
        if (ends) {
            beginPicos = edgePicos;
            endPicos = picos;
        }
        edges++;
        lastPhasePicos = phase;
        edgePicos = picos;
        return ends;
    }

    /** When the last whole pulse ended. */
    long endPicos() {
        return endPicos;
    }

    long risePicos() {
        return activeHigh ? beginPicos : endPicos;
    }

    long fallPicos() {
        return activeHigh ? endPicos : beginPicos;
    }
}
