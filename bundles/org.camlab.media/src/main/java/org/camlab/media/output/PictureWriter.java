package org.camlab.media.output;

import java.util.Optional;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.InputException;

/** One frame in one file. */
final class PictureWriter implements FrameSink {
    private final Destination destination;
    private final PictureEncoding encoding;
    private final VideoFormat format;
    private Optional<Conditions> conditions = Optional.empty();
    private boolean written;

    PictureWriter(Destination destination, PictureEncoding encoding, VideoFormat format) {
        this.destination = destination;
        this.encoding = encoding;
        this.format = format;
    }

    @Override
    public boolean holdsMany() {
        return false;
    }

    @Override
    public void describe(Conditions taken) {
        conditions = Optional.of(taken);
    }

    @Override
    public void write(Frame frame) {
        if (written) {
            throw new InputException(
                    destination.name() + ": holds one frame; put %04d in its name, or write a video such as .y4m");
        }
        byte[] file = encoding.encode(frame, format.pixelAspect(), conditions);
        destination.write(file, file.length);
        written = true;
    }

    @Override
    public void commit() {
        if (written) {
            destination.commit();
        }
    }

    @Override
    public void close() {
        destination.close();
    }
}
