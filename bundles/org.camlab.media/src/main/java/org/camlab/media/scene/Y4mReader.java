package org.camlab.media.scene;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camlab.io.InputException;

/** Takes a YUV4MPEG2 stream apart into its header and the bytes of its frames. */
final class Y4mReader implements Frames {
    static final int LONGEST_LINE = 4096;

    private static final int CHUNK_BYTES = 1 << 16;
    private static final byte[] FRAME = {'F', 'R', 'A', 'M', 'E'};

    private final String name;
    private final InputStream in;
    private final byte[] line = new byte[LONGEST_LINE];
    private final Y4mHeader header;
    private final int headerBytes;

    /**
     * Reads the header.
     *
     * @param in a buffered stream
     * @param stacked how many planes lie one above the other in each of its grey frames; 1 for ordinary Y4M
     */
    Y4mReader(String name, InputStream in, int stacked) {
        this.name = name;
        this.in = in;
        try {
            int length = line();
            String text = new String(line, 0, Math.max(0, length), StandardCharsets.ISO_8859_1);
            if (!text.startsWith(Y4mHeader.MAGIC + " ")) {
                throw new InputException(
                        (length < 0 ? "is empty" : "is not Y4M") + "; make it with ffmpeg -i FILE -f yuv4mpegpipe -");
            }
            header = Y4mHeader.parse(text, stacked);
            headerBytes = length + 1;
        } catch (IOException e) {
            throw unreadable(e);
        } catch (InputException e) {
            throw e.in(name);
        }
    }

    String name() {
        return name;
    }

    Y4mHeader header() {
        return header;
    }

    /** How long a file of this size lasts, if it holds whole frames with nothing between them. */
    OptionalDouble seconds(long size) {
        long frameBytes = FRAME.length + 1L + header.frameBytes();
        long count = (size - headerBytes) / frameBytes;
        return count > 0 && count * frameBytes == size - headerBytes
                ? OptionalDouble.of((double) count / header.frameHz())
                : OptionalDouble.empty();
    }

    @Override
    public Optional<byte[]> next(byte[] frame, long number) {
        try {
            int length = line();
            if (length < 0) {
                return Optional.empty();
            }
            if (length < FRAME.length || !Arrays.equals(line, 0, FRAME.length, FRAME, 0, FRAME.length)) {
                throw damaged(number, "does not start with FRAME");
            }
            for (int at = 0; at < frame.length; at += CHUNK_BYTES) {
                int count = Math.min(CHUNK_BYTES, frame.length - at);
                if (in.readNBytes(frame, at, count) < count) {
                    throw damaged(number, "is cut short");
                }
            }
            return Optional.of(frame);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Notes the present place, to which {@link #reset} goes back as long as no more than this has been read. */
    void mark(int bytes) {
        in.mark(bytes);
    }

    void reset() {
        try {
            in.reset();
            in.mark(0);
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    @Override
    public void close() {
        try {
            in.close();
        } catch (IOException e) {
            throw unreadable(e);
        }
    }

    /** Reads a line, and gives its length, or -1 at the end. */
    private int line() throws IOException {
        for (int length = 0; length < LONGEST_LINE; length++) {
            int next = in.read();
            if (next == '\n' || next < 0) {
                return next < 0 && length == 0 ? -1 : length;
            }
            line[length] = (byte) next;
        }
        return 0;
    }

    private InputException damaged(long number, String how) {
        return new InputException(name + ": frame " + number + " " + how + "; the video is damaged");
    }

    private InputException unreadable(IOException cause) {
        return new InputException(name + ": cannot be read: " + cause.getMessage(), cause);
    }
}
