package org.camlab.bus.api;

/** The pixel clock's period as its pin shows it, from one rise to the next. */
final class PixelPeriod {
    /** How far rounding to picoseconds can move a period. */
    private static final long ROUNDING_PICOS = 2;

    private final long tolerancePicos;
    private int cyclesPerPixel = 1;
    private double picos;
    private double beforePicos;
    private boolean risen;
    private long risePicos;
    private long runPicos;
    private long runCycles;

    PixelPeriod(double picos, long samplePicos) {
        this.picos = picos;
        beforePicos = picos;
        tolerancePicos = samplePicos + ROUNDING_PICOS;
    }

    /** The last whole period; 0 while it is unknown. */
    double picos() {
        return picos;
    }

    /** The period before that. */
    double beforePicos() {
        return beforePicos;
    }

    void divide(int cycles) {
        cyclesPerPixel = cycles;
    }

    /** The pin has no level, so the next rise ends no period. */
    void lose() {
        risen = false;
    }

    /** Takes a rise. Cycles that differ by no more than the sampling can explain are averaged. */
    void rise(long now) {
        long cycle = now - risePicos;
        beforePicos = picos;
        if (!risen) {
            runCycles = 0;
        } else if (Math.abs(cycle - picos / cyclesPerPixel) > tolerancePicos) {
            picos = (double) cycle * cyclesPerPixel;
            runPicos = cycle;
            runCycles = 1;
        } else {
            runPicos = runCycles == 0 ? cycle : runPicos + cycle;
            if (Long.bitCount(++runCycles) == 1 && runCycles > 1) {
                picos = (double) runPicos / runCycles * cyclesPerPixel;
            }
        }
        risen = true;
        risePicos = now;
    }
}
