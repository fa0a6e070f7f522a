package org.camlab.media.scene;

import java.util.Optional;

/** The bytes of a stream's frames, in order. */
interface Frames {
    /**
     * The next frame, in exchange for the one before. At the end it is empty, and the caller keeps its array.
     *
     * @param number the next frame's, from 1, for messages
     */
    Optional<byte[]> next(byte[] spent, long number);

    void close();
}
