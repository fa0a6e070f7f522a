package org.camlab.media.output;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.VideoFormat;
import org.camlab.media.common.Fraction;
import org.jspecify.annotations.Nullable;

/** Grey, full-range YUV4MPEG2. */
final class Y4mWriter implements FrameSink {
    private static final byte[] FRAME = {'F', 'R', 'A', 'M', 'E', '\n'};

    private final Destination destination;
    private final VideoFormat format;
    private @Nullable VideoShape shape;
    private ByteBuffer packed = ByteBuffer.allocate(0);

    Y4mWriter(Destination destination, VideoFormat format) {
        this.destination = destination;
        this.format = format;
    }

    @Override
    public boolean holdsMany() {
        return true;
    }

    @Override
    public void write(Frame frame) {
        if (shape == null) {
            shape = VideoShape.of(frame);
            byte[] header = header(shape).getBytes(StandardCharsets.US_ASCII);
            destination.write(header, header.length);
        }
        Frame fitted = shape.conform(frame, destination.name());
        int size = Samples.size(fitted);
        if (fitted instanceof Frame.Bytes bytes) {
            destination.write(FRAME, FRAME.length);
            destination.write(bytes.samples(), size);
            return;
        }
        if (packed.capacity() == 0) {
            packed = ByteBuffer.allocate(FRAME.length + size).order(ByteOrder.LITTLE_ENDIAN);
        }
        Samples.putRows(fitted, 0, fitted.height(), packed.clear().put(FRAME));
        destination.write(packed.array(), packed.position());
    }

    @Override
    public void commit() {
        if (shape != null) {
            destination.commit();
        }
    }

    @Override
    public void close() {
        destination.close();
    }

    private String header(VideoShape video) {
        return "YUV4MPEG2 W" + video.width() + " H" + video.height()
                + " F" + Fraction.of(format.frameHz()).text(':')
                + (format.interlaced() ? " It" : " Ip")
                + " A" + Fraction.of(format.pixelAspect()).text(':')
                + " Cmono" + depth(video.bits()) + " XCOLORRANGE=FULL\n";
    }

    /** The least depth that ffmpeg reads and that holds the codes. */
    private static String depth(int bits) {
        if (bits <= Byte.SIZE) {
            return "";
        } else if (bits <= 10) {
            return Integer.toString(bits);
        }
        return bits <= 12 ? "12" : "16";
    }
}
