package org.camlab.media.output;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.InputException;
import org.camlab.io.OutputSet;
import org.camlab.media.common.FileNames;
import org.camlab.media.common.NumberedName;

/** Picks the writer for a target. */
public final class FrameWriters {
    private FrameWriters() {}

    /** The bytes of a picture file. */
    public static byte[] encode(Frame frame, VideoFormat format, Path file) {
        return PictureEncoding.of(FileNames.extension(file))
                .orElseThrow(() ->
                        new InputException(file + ": is no picture's name; end it in .png, .jpg, .pgm, .tif or .fits"))
                .encode(frame, format.pixelAspect(), Optional.empty());
    }

    public static FrameSink open(String target, VideoFormat format, OutputStream standardOutput, OutputSet outputs) {
        if (target.equals("-")) {
            return new Y4mWriter(Destination.standardOutput(standardOutput, outputs), format);
        }
        Path file = FileNames.path(target);
        String extension = FileNames.extension(file);
        Optional<PictureEncoding> encoding = PictureEncoding.of(extension);
        Optional<NumberedName> numbered = NumberedName.of(file);
        if (encoding.isPresent()) {
            return numbered.isPresent()
                    ? new SequenceWriter(numbered.get(), encoding.get(), format, outputs)
                    : new PictureWriter(Destination.file(file, outputs), encoding.get(), format);
        } else if (numbered.isPresent()) {
            throw new InputException(
                    file + ": a numbered sequence holds pictures; end it in .png, .jpg, .pgm, .tif or .fits");
        }
        Optional<Container> container = Container.of(extension);
        if (container.isPresent()) {
            return new FfmpegWriter(file, container.get(), format, outputs);
        } else if (extension.equals("y4m") || FileNames.isStream(file)) {
            return new Y4mWriter(Destination.file(file, outputs), format);
        }
        throw new InputException(
                file + ": the extension picks the format; use .png, .jpg, .pgm, .tif, .fits, .y4m, .mp4,"
                        + " .mkv, .mov, .avi, .webm or .gif, or - for Y4M on standard output");
    }
}
