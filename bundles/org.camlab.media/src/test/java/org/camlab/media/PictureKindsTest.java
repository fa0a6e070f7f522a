package org.camlab.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.color.ColorSpace;
import java.awt.color.ICC_Profile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.camlab.chip.api.Frame;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** ImageMagick saves one picture in many ways, and each must give its light. */
@Tag("slow")
class PictureKindsTest {
    private static final int WIDTH = 40;
    private static final int HEIGHT = 24;

    @TempDir
    Path folder;

    private final double[] colour = new double[WIDTH * HEIGHT];
    private final double[] grey = new double[WIDTH * HEIGHT];

    @BeforeEach
    void drawOriginals() throws IOException {
        StringBuilder ppm = new StringBuilder("P3 40 24 255\n");
        StringBuilder pgm = new StringBuilder("P2 40 24 255\n");
        for (int i = 0; i < colour.length; i++) {
            int red = 30 + i % WIDTH / 4 * 20;
            int green = 20 + i / WIDTH / 2 * 18;
            ppm.append(red + " " + green + " 90\n");
            pgm.append((red + green) / 2 + "\n");
            colour[i] = Media.luminance(Media.srgb(red / 255.0), Media.srgb(green / 255.0), Media.srgb(90 / 255.0));
            int code = (red + green) / 2;
            grey[i] = Media.srgb(code / 255.0);
        }
        Files.writeString(folder.resolve("colour"), ppm);
        Files.writeString(folder.resolve("grey"), pgm);
    }

    private double[] converted(String arguments) {
        Media.tool(folder, "convert " + arguments + ":OUT.DAT");
        return Media.values(Media.light(folder.resolve("OUT.DAT"), WIDTH, HEIGHT));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "png",
                "png48",
                "png8",
                "-interlace PNG png24",
                "ppm",
                "-depth 16 ppm",
                "bmp",
                "bmp2",
                "bmp3",
                "-type Palette bmp3",
                "-type Palette -compress none bmp3",
                "-alpha on bmp",
                "-compress none tiff",
                "-compress lzw tiff",
                "-compress zip tiff",
                "-compress rle tiff",
                "-depth 16 -compress lzw tiff",
                "-depth 16 -compress zip -define tiff:endian=msb tiff",
                "-depth 32 tiff",
                "-type Palette tiff",
                "-interlace plane -compress lzw tiff",
                "-define tiff:tile-geometry=16x16 -compress zip tiff",
                "-define tiff:rows-per-strip=5 -compress lzw tiff64",
                "-alpha on tiff",
                "-depth 16 -colorspace CMYK tiff"
            })
    void losslessColourIsExact(String how) {
        assertThat(converted("colour " + how)).containsExactly(colour, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "png",
                "pgm",
                "-depth 16 pgm",
                "bmp3",
                "-compress none bmp3",
                "tiff",
                "-depth 16 tiff",
                "-negate -define quantum:polarity=min-is-white -depth 8 tiff",
                "-depth 14 tiff",
                "-depth 24 tiff"
            })
    void losslessGreyIsExact(String how) {
        assertThat(converted("grey " + how)).containsExactly(grey, within(2e-4));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "jpeg",
                "-interlace JPEG jpeg",
                "-sampling-factor 2x2 jpeg",
                "-colorspace CMYK jpeg",
                "-compress jpeg tiff",
                "-colorspace YCbCr -compress none tiff"
            })
    void lossyColourIsClose(String how) {
        assertThat(converted("colour -quality 100 " + how)).containsExactly(colour, within(0.02));
    }

    @Test
    void labIsRefusedByName() {
        Media.tool(folder, "convert colour -colorspace Lab tiff:OUT.DAT");
        Media.assertRefused(() -> Media.light(folder.resolve("OUT.DAT"), WIDTH, HEIGHT), "Lab");
    }

    @Test
    void greyJpegIsNotTakenForLinear() {
        assertThat(converted("grey -quality 100 jpeg")).containsExactly(grey, within(0.01));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "pbm",
                "-compress none pbm",
                "-compress group4 tiff",
                "-depth 1 -compress lzw tiff",
                "-type bilevel bmp3"
            })
    void bitmapsKeepTheirPolarity(String how) {
        double[] expected =
                Arrays.stream(grey).map(v -> v > Media.srgb(0.5) ? 1 : 0).toArray();
        assertThat(converted("grey -threshold 50% " + how)).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"png32", "bmp", "tiff", "-depth 16 -define tiff:alpha=associated tiff"})
    void alphaIsLaidOverBlack(String how) {
        assertThat(converted("colour -alpha set -channel A -evaluate set 40% +channel " + how))
                .containsExactly(Arrays.stream(colour).map(v -> 0.4 * v).toArray(), within(1e-3));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "16 -compress zip",
                "32 -compress zip",
                "32 -compress lzw -define tiff:endian=lsb",
                "64 -compress zip"
            })
    void floatTiffIsLinear(String how) {
        assertThat(converted("-size 40x24 xc:gray(25%) -define quantum:format=floating-point -depth " + how + " tiff")[
                        7])
                .isCloseTo(0.25, within(1e-4));
    }

    @Test
    void floatTiffKeepsLightsBrighterThanWhite() throws IOException {
        ByteBuffer tiff = ByteBuffer.allocate(114).put(Media.bytes("MM\0*")).putInt(24);
        tiff.putFloat(1e6f).putFloat(0.5f).putFloat(-1).putFloat(Float.NaN).putShort((short) 7);
        for (int[] field : new int[][] {{256, 4}, {257, 1}, {258, 32}, {262, 1}, {273, 8}, {279, 16}, {339, 3}}) {
            tiff.putShort((short) field[0]).putShort((short) 4).putInt(1).putInt(field[1]);
        }
        assertThat(Media.light(Files.write(folder.resolve("hdr"), tiff.array()), 4, 1)[0])
                .containsExactly(1e6f, 0.5f, 0, 0);
    }

    @Test
    void longLzwTablesAndSixteenBitsSurvive() {
        Frame noise = Media.noise(300, 200, 16, 1);
        Media.save(folder.resolve("in.pgm"), noise);
        Media.tool(folder, "convert in.pgm -compress lzw out.tif");
        assertThat(Media.codes(Pictures.readCodes(folder.resolve("out.tif")))).isEqualTo(Media.codes(noise));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void exifTurnsThePictureAsImageMagickDoes(int orientation) throws IOException {
        byte[] jpeg = Media.tool(folder, "convert grey -quality 100 jpeg:-").output();
        String exif =
                "\u00FF\u00E1\0\"Exif\0\0MM\0*\0\0\0\b\0\1\1\22\0\3\0\0\0\1\0" + (char) orientation + "\0".repeat(6);
        String text = new String(jpeg, StandardCharsets.ISO_8859_1);
        Path turned =
                Files.write(folder.resolve("turned.jpg"), Media.bytes(text.substring(0, 2) + exif + text.substring(2)));
        Media.tool(
                folder,
                "convert turned.jpg ( +clone -compress none -write turned.tif +delete ) -auto-orient upright.pgm");
        double[] upright = Media.values(Media.light(folder.resolve("upright.pgm"), 12, 12));
        assertThat(Media.values(Media.light(turned, 12, 12))).containsExactly(upright, within(0.005));
        assertThat(Media.values(Media.light(folder.resolve("turned.tif"), 12, 12)))
                .containsExactly(upright, within(1e-5));
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "tiff", "jpeg"})
    void aProfileIsHonoured(String format) throws IOException {
        Files.write(
                folder.resolve("linear.icc"),
                ICC_Profile.getInstance(ColorSpace.CS_LINEAR_RGB).getData());
        Files.write(
                folder.resolve("srgb.icc"),
                ICC_Profile.getInstance(ColorSpace.CS_sRGB).getData());
        assertThat(converted("colour -quality 100 -profile linear.icc " + format)[0])
                .isCloseTo(Media.luminance(30, 20, 90) / 255, within(0.006));
        assertThat(converted("colour -quality 100 -profile srgb.icc " + format))
                .containsExactly(colour, within(format.equals("jpeg") ? 0.02 : 1e-3));
    }

    @Test
    void aPgmWrittenOnWindowsIsNotShifted() throws IOException {
        Path file = Files.write(folder.resolve("a.pgm"), Media.bytes("P5\r\n# note\r\n2 1\r\n255\r\nAB"));
        assertThat(Media.codes(Pictures.readCodes(file))).containsExactly('A', 'B');
    }

    @Test
    void codesComeFromAGreyBmpAndNotFromColour() {
        Media.tool(folder, "convert grey bmp3:grey.bmp");
        assertThat(Media.codes(Pictures.readCodes(folder.resolve("grey.bmp")))).startsWith(25, 25, 25, 25, 35);
        Media.assertRefused(() -> Pictures.readCodes(folder.resolve("colour")), "colour: pixel 0, 0 is in colour");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "tiff", "bmp3", "ppm", "fits"})
    void halfAFileIsRefused(String format) throws IOException {
        Media.save(folder.resolve("in.pgm"), Media.noise(100, 100, 8, 1));
        byte[] whole = Media.tool(folder, "convert in.pgm " + format + ":-").output();
        Path half = Files.write(folder.resolve("half"), Arrays.copyOf(whole, whole.length / 2));
        Media.assertRefused(() -> Media.open(half), "half: the picture is damaged");
    }
}
