package org.camlab.media.scene;

import java.util.OptionalDouble;

/** Frames, or the fields of interlaced ones, at a steady rate. It stands at its first frame when it is opened. */
interface Clip extends AutoCloseable {
    double frameHz();

    /** How often its picture changes, which is less if it repeats frames to keep its rate steady. */
    default double pictureHz() {
        return frameHz();
    }

    /** Its length, if that is known beforehand. */
    OptionalDouble seconds();

    /** Moves to the next frame. At the end it says false, and the last frame stays. */
    boolean next();

    Plane frame();

    @Override
    void close();
}
