package org.camlab.media;

import java.io.OutputStream;
import java.nio.file.Path;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.OutputSet;
import org.camlab.media.output.FrameWriters;
import org.camlab.media.picture.PictureFormat;

/** Reads and writes single pictures as the codes that they hold. */
public final class Pictures {
    private Pictures() {}

    /**
     * A grey picture's stored values, unscaled and with no gamma, top row first. An 8-bit picture gives {@link
     * Frame.Bytes}, and any other {@link Frame.Words}.
     *
     * @throws org.camlab.io.InputException if it is in colour, or holds a value that is not a whole number from 0 to 65535
     */
    public static Frame readCodes(Path file) {
        return PictureFormat.readCodes(file);
    }

    /** Writes a frame as one of many pictures among a command's outputs, in the format that the extension picks. */
    public static void write(Frame frame, VideoFormat format, Path file, OutputSet outputs) {
        outputs.createOneOfMany(file).fill(FrameWriters.encode(frame, format, file));
    }

    /** Writes a frame, whole or not at all, in the format that the file's extension picks. */
    public static void write(Frame frame, VideoFormat format, Path file) {
        try (FrameWriter writer = FrameWriter.open(file.toString(), format, OutputStream.nullOutputStream())) {
            writer.write(frame);
            writer.commit();
        }
    }
}
