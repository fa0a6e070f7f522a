package org.camlab.media;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.OutputSet;
import org.camlab.media.output.FrameWriters;

/**
 * Writes frames as a picture, a numbered sequence or a video. Nothing takes its final name before {@link #commit}. A
 * failure is an {@link org.camlab.io.InputException}, or a {@link ClosedPipeException} if a pipe's reader has gone. One thread at a
 * time may use it.
 */
public interface FrameWriter extends AutoCloseable {
    /**
     * Starts an output, failing at once if it cannot be written.
     *
     * @param target a file whose extension picks the format, a name with {@code %04d}, or {@code -} for Y4M
     * @param standardOutput written only if the target is {@code -}, and never closed
     */
    static FrameWriter open(String target, VideoFormat format, OutputStream standardOutput) {
        return Writers.alone(
                outputs -> FrameWriters.open(target, format, standardOutput, outputs), Writers.Frames::new);
    }

    /** The same, as one of a command's outputs: after {@link #commit} it takes its name together with the others. */
    static FrameWriter open(String target, VideoFormat format, OutputStream standardOutput, OutputSet outputs) {
        return new Writers.Frames(FrameWriters.open(target, format, standardOutput, outputs), Optional.empty());
    }

    /** Whether it takes more than one frame. */
    boolean holdsMany();

    /** Adds a frame, whose array may be reused as soon as this returns. */
    void write(Frame frame);

    /**
     * Has {@link #commit} carry a scene's sound over, if the scene has any and this format can hold it.
     *
     * @param afterSeconds the scene's time at the first frame that was written
     */
    default void addSound(Path scene, double afterSeconds) {}

    /** Says how the next frames were taken, which a FITS file records as EXPTIME and CCD-TEMP. */
    default void describe(double exposureSeconds, double sensorCelsius) {}

    /** Finishes the output and gives it its name. With no frame written, no file is made. */
    void commit();

    /** Removes whatever has not been committed. */
    @Override
    void close();
}
