package org.camlab.capture.internal.read;

/** Takes a capture's values in the order of the file. */
public interface ValueSink {
    /** Moves on to a time that is not earlier than the last. Returns false to stop reading. */
    boolean time(long picos);

    /** A signal takes a value, in the digits of a VCD file with the highest first. It may be the one that it has. */
    void value(int signal, byte[] digits, int from, int to);
}
