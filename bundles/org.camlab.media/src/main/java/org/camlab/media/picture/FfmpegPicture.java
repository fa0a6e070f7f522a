package org.camlab.media.picture;

import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.List;
import org.camlab.io.InputException;
import org.camlab.media.common.Ffmpeg;
import org.camlab.media.common.Ffprobe;

/** GIF, WebP and OpenEXR. ffmpeg only unpacks their samples, which then follow the same rules as any picture's. */
final class FfmpegPicture {
    private static final String NEED = "reading this kind of picture";
    private static final int RGBA = 4;
    /** The planes of a float picture come one after the other, so it has to be held whole. */
    private static final long MOST_FLOAT_PIXELS = 8192 * 4320;

    private final Ffprobe probe;
    private final int width;
    private final int height;

    private FfmpegPicture(Path file, String demuxer) {
        probe = Ffprobe.video(file, List.of("-f", demuxer), NEED);
        width = (int) probe.number("width");
        height = (int) probe.number("height");
        if (!probe.found() || width == 0) {
            throw unreadable(probe.outcome());
        }
        Layout.checkSize(width, height);
    }

    static void gif(Path file, PixelSink sink) throws IOException {
        new FfmpegPicture(file, "gif").bytes(Tone.SRGB, Layout.UPRIGHT, sink);
    }

    static void webp(Path file, InputStream in, PixelSink sink) throws IOException {
        WebpChunks chunks = WebpChunks.read(in);
        new FfmpegPicture(file, "webp_pipe").bytes(chunks.tone(), chunks.orientation(), sink);
    }

    static void exr(Path file, PixelSink sink) throws IOException {
        new FfmpegPicture(file, "exr_pipe").floats(sink);
    }

    private void bytes(Tone tone, int orientation, PixelSink sink) throws IOException {
        sink.start(new Layout(width, height, 3, true, 255, tone, orientation, 1));
        byte[] row = new byte[RGBA * width];
        float[] samples = new float[row.length];
        unpack("-sws_flags accurate_rnd+full_chroma_int -pix_fmt rgba", in -> {
            for (int y = 0; y < height; y++) {
                in.readFully(row);
                for (int i = 0; i < row.length; i++) {
                    samples[i] = row[i] & 0xFF;
                }
                sink.pixels(y, 0, 1, samples, width);
            }
        });
    }

    /** The colours of OpenEXR are already multiplied by their opacity, so its plane is not needed. */
    private void floats(PixelSink sink) throws IOException {
        String format = probe.text("pix_fmt");
        if (!format.matches("(gbra?p|gray)f(16|32)le")) {
            throw new InputException(
                    "is an OpenEXR picture that this ffmpeg does not read as floats; save it as a float TIFF");
        } else if ((long) width * height > MOST_FLOAT_PIXELS) {
            throw new InputException(width + " x " + height + " is past the limit for OpenEXR of " + MOST_FLOAT_PIXELS
                    + " pixels; save it as a float TIFF");
        }
        boolean half = format.contains("f16");
        double red = Tone.LINEAR.redShare();
        double blue = Tone.LINEAR.blueShare();
        double[] shares = format.startsWith("gray") ? new double[] {1} : new double[] {1 - red - blue, blue, red};
        float[][] light = new float[height][width];
        ByteBuffer row =
                ByteBuffer.allocate(width * (half ? Short.BYTES : Float.BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        unpack("-pix_fmt " + format, in -> {
            for (double share : shares) {
                for (float[] sums : light) {
                    in.readFully(row.clear().array());
                    for (int x = 0; x < width; x++) {
                        float value = half ? PackedSamples.half(row.getChar()) : row.getFloat();
                        sums[x] += value > 0 ? (float) (share * value) : 0;
                    }
                }
            }
        });
        sink.start(new Layout(width, height, 1, false, 1, Tone.LINEAR, Layout.UPRIGHT, 1));
        for (int y = 0; y < height; y++) {
            sink.pixels(y, 0, 1, light[y], width);
        }
    }

    private interface Reader {
        void read(DataInputStream in) throws IOException;
    }

    private void unpack(String options, Reader reader) throws IOException {
        List<String> arguments = Ffmpeg.words("-nostdin -noautorotate");
        arguments.addAll(probe.input());
        arguments.addAll(Ffmpeg.words("-frames:v 1 " + options + " -f rawvideo pipe:1"));
        try (Ffmpeg decoder = Ffmpeg.start("ffmpeg", arguments, NEED)) {
            try {
                reader.read(new DataInputStream(decoder.output()));
                decoder.output().transferTo(OutputStream.nullOutputStream());
            } catch (EOFException e) {
                throw unreadable(decoder.finish());
            }
            if (!decoder.finish().complaints().isEmpty()) {
                throw unreadable(decoder.finish());
            }
        }
    }

    private static InputException unreadable(Ffmpeg.Outcome outcome) {
        return new InputException("the picture is damaged or of a rare kind (" + outcome.reason()
                + "); save it again, as PNG or, for high dynamic range, as a float TIFF");
    }
}
