package org.camlab.bus.api;

/** Hears an I2C bus byte by byte. */
public interface I2cListener {
    /** A START, repeated or not. */
    void start(long picos);

    /** Eight bits have been clocked. The first byte after a START is the address and the direction. */
    void octet(long picos, int value);

    /** The ninth clock. */
    void acknowledge(long picos, boolean acked);

    void stop(long picos);

    /** The clock runs although no START has been seen, so the bytes that follow may be out of step. */
    default void joined(long picos) {}

    /** Both lines of an idle bus fall at one moment, which is no START. */
    default void missedStart(long picos) {
        joined(picos);
    }

    /** A byte is left unfinished after some bits, by what comes next. */
    default void cut(long picos, int bits) {}

    /** The levels are no longer known, or the capture ends. */
    default void lost(long picos) {}
}
