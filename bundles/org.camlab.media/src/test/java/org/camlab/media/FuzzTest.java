package org.camlab.media;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Random;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageWriteParam;
import javax.imageio.ImageWriter;
import javax.imageio.stream.ImageOutputStream;
import org.camlab.chip.api.Scene;
import org.camlab.io.InputException;
import org.camlab.media.picture.PictureFormat;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A garbled file is read as finite light, or refused in one line. */
@Tag("slow")
class FuzzTest {
    private static final int TRIES = Integer.getInteger("fuzz.tries", 200);

    @TempDir
    Path folder;

    private static byte[] mutate(byte[] whole, Random random) {
        if (random.nextInt(5) == 0) {
            return Arrays.copyOf(whole, random.nextInt(whole.length));
        }
        byte[] bytes = whole.clone();
        byte[] telling = {0, 1, -1, 127, -128, '0', '9', ' ', '-', (byte) random.nextInt(), (byte) random.nextInt(20)};
        for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
            bytes[random.nextInt(Math.min(bytes.length, random.nextBoolean() ? 200 : 800))] =
                    telling[random.nextInt(telling.length)];
        }
        return bytes;
    }

    private byte[] original(String kind) throws IOException {
        if (kind.equals("radiance")) {
            return Media.bytes("#?RADIANCE\n\n-Y 2 +X 8\n\2\2\0\b" + "\u0084a\4bcde".repeat(4) + "abc\u0080".repeat(8));
        } else if (kind.startsWith(".")) {
            return Files.readAllBytes(Media.save(folder.resolve("whole" + kind), Media.noise(9, 7, 12, 1)));
        }
        String[] parts = kind.split(":", -1);
        BufferedImage image = new BufferedImage(9, 7, Integer.parseInt(parts[1]));
        image.setRGB(0, 0, 9, 7, new Random(1).ints(63).toArray(), 0, 9);
        ImageWriter writer = ImageIO.getImageWritersByFormatName(parts[0]).next();
        ImageWriteParam how = writer.getDefaultWriteParam();
        if (parts.length > 2) {
            how.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
            how.setCompressionType(parts[2]);
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ImageOutputStream out = ImageIO.createImageOutputStream(bytes)) {
            writer.setOutput(out);
            writer.write(null, new IIOImage(image, null, null), how);
        }
        return bytes.toByteArray();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".png",
                ".pgm",
                ".tif",
                ".fits",
                "radiance",
                "png:2",
                "png:13",
                "jpeg:1",
                "bmp:1",
                "bmp:13",
                "tiff:2:LZW",
                "tiff:13:PackBits",
                "tiff:1:Deflate"
            })
    void pictures(String kind) throws IOException {
        byte[] whole = original(kind);
        Path file = Files.write(folder.resolve("garbled"), whole);
        float[][] clean = PictureFormat.readLight(file).rows();
        Random random = new Random(kind.hashCode());
        int refused = 0;
        for (int i = 0; i < TRIES; i++) {
            Files.write(file, mutate(whole, random));
            try {
                float[][] rows = PictureFormat.readLight(file).rows();
                assertThat(Arrays.stream(Media.values(rows)).allMatch(v -> v >= 0 && Double.isFinite(v)))
                        .isTrue();
                if (kind.contains("png")) {
                    assertThat(rows).as("checksums leave no room for a misread").isDeepEqualTo(clean);
                }
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith(file + ": ").doesNotContain("Exception", "null");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }

    @Test
    void y4m() {
        byte[] whole = Media.bytes(
                "YUV4MPEG2 W2 H2 F25:1 It A1:1 C420p10 XCOLORRANGE=FULL\n" + "FRAME\nabcdefghijkl".repeat(2));
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 10 * TRIES; i++) {
            try (Scene scene = Media.piped(mutate(whole, random))) {
                assertThat(scene.seek(1e6)).isEqualTo(Scene.ENDED);
                assertThat(Media.centre(scene)).isBetween(0f, 2f);
            } catch (InputException e) {
                assertThat(e.getMessage()).startsWith("standard input: ");
                refused++;
            }
        }
        assertThat(refused).isPositive();
    }
}
