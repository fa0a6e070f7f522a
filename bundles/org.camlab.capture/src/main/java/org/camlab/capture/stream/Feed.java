package org.camlab.capture.stream;

/** Something of a capture that comes in order of time. */
interface Feed extends AutoCloseable {
    /** When the next thing happens; {@link Long#MAX_VALUE} after the last. */
    long nextPicos();

    /** Hands over all that happens up to and at a time. */
    void deliverUntil(long picos);

    /** The latest time that has been read. */
    long lastPicos();

    @Override
    void close();
}
