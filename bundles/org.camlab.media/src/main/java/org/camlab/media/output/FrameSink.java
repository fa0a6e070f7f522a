package org.camlab.media.output;

import java.nio.file.Path;
import org.camlab.chip.api.Frame;

/** One kind of output for frames. Its files belong to a set of outputs, which names or removes them. */
public interface FrameSink extends AutoCloseable {
    /** Whether it takes more than one frame. */
    boolean holdsMany();

    /** Adds a frame, whose array may be reused as soon as this returns. */
    void write(Frame frame);

    /** Has it take a video file's sound, from so long after that file's first frame, if it can hold sound. */
    default void addSound(Path video, double afterSeconds) {}

    /** Says how the next frames were taken. */
    default void describe(Conditions conditions) {}

    /** Finishes its files, if it has had a frame. */
    void commit();

    @Override
    void close();
}
