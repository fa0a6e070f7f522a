package org.camlab.media;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SceneRequest;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.InputException;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;

/** Short ways to open, draw and make the files that the tests need. */
final class Media {
    static final double EIA_HZ = 30_000.0 / 1001;
    static final VideoFormat EIA = new VideoFormat(EIA_HZ, 4.0 / 3 * 494 / 768, true);

    private Media() {}

    static Scene open(Object source) {
        return open(source, SceneRequest.Fit.CROP);
    }

    static Scene open(Object source, SceneRequest.Fit fit) {
        return Scenes.open(new SceneRequest(source.toString(), fit, 10), InputStream.nullInputStream());
    }

    static Scene piped(byte[] y4m) {
        return Scenes.open(new SceneRequest("-", SceneRequest.Fit.CROP, 10), new ByteArrayInputStream(y4m));
    }

    /** Draws over stale values, which must not show through. */
    static float[][] draw(Scene scene, int width, int height, double aspect) {
        Raster raster = Raster.of(width, height, aspect);
        for (float[] row : raster.rows()) {
            Arrays.fill(row, Float.NaN);
        }
        scene.draw(raster);
        return raster.rows();
    }

    /** A source on a raster of square pixels. */
    static float[][] light(Object source, int width, int height) {
        try (Scene scene = open(source)) {
            return draw(scene, width, height, (double) width / height);
        }
    }

    static float centre(Scene scene) {
        return draw(scene, 3, 3, 1)[1][1];
    }

    /** The curve of IEC 61966-2-1. */
    static double srgb(double stored) {
        return stored <= 0.04045 ? stored / 12.92 : Math.pow((stored + 0.055) / 1.055, 2.4);
    }

    static double luminance(double red, double green, double blue) {
        return 0.2126 * red + 0.7152 * green + 0.0722 * blue;
    }

    static double mean(float[][] rows, int left, int top, int width, int height) {
        double sum = 0;
        for (int y = top; y < top + height; y++) {
            for (int x = left; x < left + width; x++) {
                sum += rows[y][x];
            }
        }
        return sum / (width * height);
    }

    static double[] values(float[][] rows) {
        int width = rows[0].length;
        return IntStream.range(0, rows.length * width)
                .mapToDouble(i -> rows[i / width][i % width])
                .toArray();
    }

    static int[] codes(Frame frame) {
        return IntStream.range(0, frame.width() * frame.height())
                .map(i -> frame.at(i % frame.width(), i / frame.width()))
                .toArray();
    }

    static Frame noise(int width, int height, int bits, long seed) {
        Random random = new Random(seed);
        byte[] bytes = new byte[width * height];
        short[] words = new short[width * height];
        for (int i = 0; i < words.length; i++) {
            words[i] = (short) random.nextInt(1 << bits);
            bytes[i] = (byte) words[i];
        }
        return bits == 8 ? new Frame.Bytes(width, height, bytes) : new Frame.Words(width, height, bits, words);
    }

    static Frame flat(int width, int height, int code) {
        byte[] bytes = new byte[width * height];
        Arrays.fill(bytes, (byte) code);
        return new Frame.Bytes(width, height, bytes);
    }

    static Path save(Path file, Frame... frames) {
        return save(file, EIA, frames);
    }

    static Path save(Path file, VideoFormat format, Frame... frames) {
        try (FrameWriter writer = FrameWriter.open(file.toString(), format, OutputStream.nullOutputStream())) {
            Stream.of(frames).forEach(writer::write);
            writer.commit();
        }
        return file;
    }

    static byte[] bytes(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Runs a tool whose arguments are parted by spaces. */
    static Program tool(Path folder, String line) {
        String[] command = line.split(" ", -1);
        Needs.tools(command[0]);
        if (command[0].equals("convert")) {
            // Other programs have this name too, as on Windows. ImageMagick's comes with identify.
            Needs.tools("identify");
        }
        return Program.run(folder, command).succeeded();
    }

    static List<String> names(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }

    static void assertRefused(org.assertj.core.api.ThrowableAssert.ThrowingCallable action, String... words) {
        assertThatThrownBy(action).isInstanceOf(InputException.class).hasMessageContainingAll(words);
    }
}
