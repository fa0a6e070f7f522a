package org.camlab.board.api;

/**
 * Something outside the board that drives its pins or buses: a capture, a program, firmware or an HDL simulation. The
 * board keeps the time, and asks each driver to play up to a moment. A driver's times count from when it was connected.
 */
public interface Driver extends AutoCloseable {
    /** What it is, for a message, such as "the firmware blink.hex". */
    String name();

    /** Gives it the board, at its time 0. */
    void connect(Nets nets);

    /**
     * Plays all that happens before a time, in order.
     *
     * @return false once it has nothing more to play; the lab then takes back the pins that it held
     */
    boolean drive(long untilPicos);

    /** How far the times of its edges may be from the true ones; 0 if they are exact. */
    default long resolutionPicos() {
        return 0;
    }

    /** Whether its pins also carry what the chips once sent, as a capture's do. */
    default boolean recorded() {
        return false;
    }

    @Override
    default void close() {}
}
