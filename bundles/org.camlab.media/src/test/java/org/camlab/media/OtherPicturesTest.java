package org.camlab.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.zip.GZIPOutputStream;
import org.camlab.chip.api.Scene;
import org.camlab.io.InputException;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The formats that come through ffmpeg or gzip, those that may hold many pictures, and those that are refused. */
class OtherPicturesTest {
    private static final String RED_BLUE_CLEAR =
            "convert -size 1x1 xc:red xc:blue xc:rgba(255,255,255,0) +append +repage ";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.gif", "a.webp"})
    void colourAndTransparencyAreAsInPng(String name) {
        Needs.tools("ffmpeg");
        Media.tool(folder, RED_BLUE_CLEAR + "-define webp:lossless=true " + name);
        assertThat(Media.values(Media.light(folder.resolve(name), 3, 1)))
                .containsExactly(new double[] {0.2126, 0.0722, 0}, within(1e-4));
    }

    @Test
    void aWebpIsTurnedAsItsExifSays() throws IOException {
        Needs.tools("ffmpeg");
        Media.tool(folder, RED_BLUE_CLEAR + "-define webp:lossless=true a.webp");
        byte[] plain = Files.readAllBytes(folder.resolve("a.webp"));
        byte[] quarterTurn = HexFormat.of().parseHex("4d4d002a00000008000101120003000000010006000000000000");
        ByteBuffer file =
                ByteBuffer.allocate(plain.length + 18 + 8 + quarterTurn.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(Media.bytes("RIFF"))
                .putInt(file.capacity() - 8)
                .put(Media.bytes("WEBPVP8X\n\0\0\0\30\0\0\0\2\0\0\0\0\0"));
        file.put(plain, 12, plain.length - 12)
                .put(Media.bytes("EXIF"))
                .putInt(quarterTurn.length)
                .put(quarterTurn);
        assertThat(Media.values(Media.light(Files.write(folder.resolve("b.webp"), file.array()), 1, 3)))
                .containsExactly(new double[] {0.2126, 0.0722, 0}, within(1e-4));
    }

    @Test
    void anAnimatedWebpIsAVideoOrIsNamed() {
        Media.tool(folder, "ffmpeg -v error -f lavfi -i testsrc=s=32x24:d=0.2 -c:v libwebp_anim a.webp");
        try (Scene scene = Media.open(folder.resolve("a.webp"))) {
            assertThat(scene.moving()).isTrue();
        } catch (InputException olderFfmpeg) {
            assertThat(olderFfmpeg).hasMessageContainingAll("animated WebP", "-coalesce");
        }
    }

    @Test
    void rawMjpegHasAllItsFramesAndAPhotoWithAThumbnailAfterItIsOne() throws IOException {
        Media.tool(
                folder,
                "ffmpeg -v error -f lavfi -i testsrc=s=32x24 -frames:v 10 a.mjpeg -frames:v 1 a.jpg -s 16x12 -frames:v 1 b.jpg");
        try (Scene scene = Media.open(folder.resolve("a.mjpeg"))) {
            assertThat(scene.seek(0.95)).isEqualTo(9);
            assertThat(scene.seek(1)).isEqualTo(Scene.ENDED);
        }
        Media.tool(folder, "dd if=b.jpg of=a.jpg oflag=append conv=notrunc");
        assertThat(Media.open(folder.resolve("a.jpg")).moving()).isFalse();
    }

    @Test
    void openExrKeepsItsRange() throws IOException {
        ByteBuffer planes = ByteBuffer.allocate(24).order(ByteOrder.LITTLE_ENDIAN);
        planes.asFloatBuffer().put(new float[] {500, 0, 500, 0, 500, 40});
        Files.write(folder.resolve("gbr"), planes.array());
        Media.tool(folder, "ffmpeg -v error -f rawvideo -pix_fmt gbrpf32le -s 2x1 -i gbr a.exr");
        assertThat(Media.values(Media.light(folder.resolve("a.exr"), 2, 1)))
                .containsExactly(new double[] {500, 0.2126 * 40}, within(1e-3));
    }

    /** A mantissa of 128 stands for 128.5 / 256 of two to the exponent less 128. */
    @ParameterizedTest
    @ValueSource(strings = {"02020008888088808880888a", "8080808a"})
    void radianceKeepsItsRangeWithRunsOrWithout(String row) throws IOException {
        String pixels = row.length() == 8 ? row.repeat(8) : row;
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        file.writeBytes(Media.bytes("#?RADIANCE\nFORMAT=32-bit_rle_rgbe\n\n-Y 1 +X 8\n"));
        file.writeBytes(HexFormat.of().parseHex(pixels));
        assertThat(Media.light(Files.write(folder.resolve("a.hdr"), file.toByteArray()), 8, 1)[0])
                .containsOnly(514);
    }

    @Test
    void gzippedFitsIsReadAndItsChecksumTested() throws IOException {
        Path plain = Media.save(folder.resolve("a.fits"), Media.noise(9, 7, 12, 1));
        Path packed = folder.resolve("a.fits.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(packed))) {
            Files.copy(plain, out);
        }
        assertThat(Media.light(packed, 9, 7)).isDeepEqualTo(Media.light(plain, 9, 7));
        byte[] bytes = Files.readAllBytes(packed);
        bytes[bytes.length - 6] ^= 1;
        Files.write(packed, bytes);
        Media.assertRefused(() -> Media.open(packed), "damaged");
    }

    @ParameterizedTest
    @CsvSource({
        "....ftypheic....mif1, HEIC, heif-convert",
        "%PDF-1.4, PDF, pdftoppm",
        "<svg>, SVG, rsvg-convert",
        "version https://git-lfs, LFS, git lfs pull"
    })
    void aRefusalNamesTheKindAndACure(String start, String kind, String cure) throws IOException {
        Path file = Files.write(folder.resolve("a.jpg"), Arrays.copyOf(Media.bytes(start), 100));
        Media.assertRefused(() -> Media.open(file), kind, cure);
    }
}
