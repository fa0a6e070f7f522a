package org.camlab.media.scene;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.camlab.io.InputException;

/** What a file's structure shows that its first bytes, and ffprobe, do not. */
final class Containers {
    private static final int RIFF = 0x52494646;
    private static final int RIFF_HEADER = 8;
    private static final int START_OF_IMAGE = 0xD8;
    private static final int END_OF_IMAGE = 0xD9;
    private static final int START_OF_SCAN = 0xDA;
    /** Room for a web camera's headers between two pictures. */
    private static final int LONGEST_GAP = 256;

    private Containers() {}

    /** Refuses an AVI that is shorter than it says, which ffmpeg would play as far as it goes without a word. */
    static void refuseCutAvi(Path file) throws IOException {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            for (long at = 0; at + RIFF_HEADER <= in.length(); ) {
                in.seek(at);
                int type = in.readInt();
                int size = Integer.reverseBytes(in.readInt());
                // A file that was written to a pipe gives no size.
                if (type != RIFF || size == 0 || size == -1) {
                    return;
                }
                at += RIFF_HEADER + Integer.toUnsignedLong(size);
                if (at > in.length()) {
                    throw new InputException(file + ": the video is cut short, at " + in.length() + " of its " + at
                            + " bytes; copy it again, or keep what is there with ffmpeg -i FILE -c copy whole.avi");
                }
                at += at % 2;
            }
        }
    }

    /** Whether a JPEG is followed by another of the same size. A photo with further views inside it is not. */
    static boolean isMotionJpeg(Path file) throws IOException {
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(Files.newInputStream(file), 1 << 16))) {
            in.skipNBytes(2);
            byte[] shape = shape(in);
            if (shape.length == 0) {
                return false;
            }
            for (int marker = marker(in, Long.MAX_VALUE); marker != END_OF_IMAGE; marker = marker(in, Long.MAX_VALUE)) {
                if (marker < 0xD0 || marker > END_OF_IMAGE) {
                    in.skipNBytes(Math.max(0, in.readUnsignedShort() - 2));
                }
            }
            return marker(in, LONGEST_GAP) == START_OF_IMAGE && Arrays.equals(shape, shape(in));
        } catch (EOFException e) {
            return false;
        }
    }

    /** Reads up to the first scan, and returns the frame's header; nothing if it is a picture of several views. */
    private static byte[] shape(DataInputStream in) throws IOException {
        byte[] shape = {};
        for (int marker = 0; marker != START_OF_SCAN; ) {
            marker = marker(in, Long.MAX_VALUE);
            byte[] segment = in.readNBytes(Math.max(0, in.readUnsignedShort() - 2));
            if (marker == 0xE2 && new String(segment, StandardCharsets.ISO_8859_1).startsWith("MPF\0")) {
                return new byte[0];
            }
            shape = marker >= 0xC0 && marker <= 0xC3 ? segment : shape;
        }
        return shape;
    }

    /** The next marker within so many bytes, or else 0. */
    private static int marker(DataInputStream in, long reach) throws IOException {
        int before = 0;
        for (long read = 0; read < reach; read++) {
            int next = in.readUnsignedByte();
            if (before == 0xFF && next != 0xFF && next != 0) {
                return next;
            }
            before = next;
        }
        return 0;
    }
}
