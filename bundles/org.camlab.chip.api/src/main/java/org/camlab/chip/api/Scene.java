package org.camlab.chip.api;

import java.util.OptionalDouble;

/** What is in front of the camera, still or moving. */
public interface Scene extends AutoCloseable {
    /** What {@link #seek} returns when a video has ended. */
    long ENDED = -1;

    /**
     * Moves on to a time, which never runs backwards.
     *
     * @return a number that changes whenever the picture does, or {@link #ENDED}; the last picture then stays
     */
    default long seek(double seconds) {
        return 0;
    }

    /** Draws the present picture over the whole of a raster of any size, in finite values. */
    void draw(Raster target);

    /** Like {@link #draw(Raster)}, with threads to share the work. */
    default void draw(Raster target, Bands bands) {
        draw(target);
    }

    /**
     * Draws the mean of what it shows from the present time on, for as long as a shutter is open. A video moves on as
     * it does so, and the next {@link #seek} should be to no earlier than the exposure's end.
     */
    default void draw(Raster target, double exposureSeconds, Bands bands) {
        draw(target, bands);
    }

    /** Draws the picture for a camera to settle on. For a video that begins black, that is the one that it fades in to. */
    default void drawForSettling(Raster target, Bands bands) {
        draw(target, bands);
    }

    /** Whether it is a video, which ends. */
    default boolean moving() {
        return false;
    }

    /** A video's length, if that is known beforehand. */
    default OptionalDouble seconds() {
        return OptionalDouble.empty();
    }

    @Override
    default void close() {}
}
