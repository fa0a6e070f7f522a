package org.camlab.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SceneRequest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The light that a video gives: its colours, its fields, and its frames within an exposure. */
@Tag("slow")
class VideoLightTest {
    private static final int[][] COLOURS = {{255, 0, 0}, {0, 255, 0}, {0, 0, 255}, {200, 120, 40}};
    private static final String WHITE = "\u00FF";

    @TempDir
    Path folder;

    private static byte[] grey(String tags, int frames, IntFunction<String> frame) {
        return Media.bytes("YUV4MPEG2 Cmono " + tags + "\n"
                + IntStream.range(0, frames)
                        .mapToObj(i -> "FRAME\n" + frame.apply(i))
                        .collect(Collectors.joining()));
    }

    private static String bar(int width, int at, int wide) {
        return "\0".repeat(at) + WHITE.repeat(wide) + "\0".repeat(width - at - wide);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-pix_fmt yuv420p a.y4m",
                "-pix_fmt yuv411p a.y4m",
                "-strict -1 -pix_fmt yuv422p10le a.y4m",
                "-pix_fmt yuv420p -qp 0 a.mp4",
                "-vf scale=out_color_matrix=bt709 -colorspace bt709 -pix_fmt yuv420p -qp 0 a.mp4",
                "-vf scale=1280:16:flags=neighbor:out_color_matrix=bt709 -pix_fmt yuv420p a.y4m",
                "-vf scale=out_color_matrix=bt2020:out_range=pc -color_range pc -colorspace bt2020nc -pix_fmt yuv444p10le -c:v ffv1 a.mkv",
                "-pix_fmt yuvj422p -c:v mjpeg -q:v 1 a.avi",
                "-pix_fmt nv12 -c:v rawvideo a.nut",
                "-pix_fmt yuva420p -c:v ffv1 a.mkv",
                "-c:v png a.mov",
                "-pix_fmt gbrp12le -c:v ffv1 a.mkv",
                "-f apng a.png"
            })
    void aColourHasTheLuminanceThatItHasInAPicture(String options) throws IOException {
        StringBuilder row = new StringBuilder();
        for (int[] colour : COLOURS) {
            row.append((colour[0] + " " + colour[1] + " " + colour[2] + " ").repeat(32));
        }
        Files.writeString(
                folder.resolve("in.ppm"), "P3 128 16 255\n" + row.toString().repeat(16));
        Media.tool(folder, "ffmpeg -v error -loop 1 -i in.ppm -frames:v 2 " + options);
        try (Scene scene =
                Media.open(folder.resolve(options.substring(options.lastIndexOf(' ') + 1)), SceneRequest.Fit.STRETCH)) {
            assertThat(scene.moving()).isTrue();
            float[] light = Media.draw(scene, 12, 1, 1)[0];
            for (int i = 0; i < COLOURS.length; i++) {
                double expected = Media.luminance(
                        Media.srgb(COLOURS[i][0] / 255.0),
                        Media.srgb(COLOURS[i][1] / 255.0),
                        Media.srgb(COLOURS[i][2] / 255.0));
                assertThat((double) light[3 * i + 1]).isCloseTo(expected, within(0.012));
            }
        }
    }

    /** BT.2408 gives reference white as 75% HLG and 58% PQ, and PQ's 75.2% is 1000 cd/m2. HLG's 50% is 1/12 of its peak. */
    @ParameterizedTest
    @CsvSource({
        "arib-std-b67, 721, 1",
        "arib-std-b67, 502, 0.3145",
        "arib-std-b67, 940, 3.774",
        "smpte2084, 573, 1",
        "smpte2084, 723, 4.93"
    })
    void highDynamicRangeKeepsItsRange(String curve, int code, double light) {
        Media.tool(
                folder,
                "ffmpeg -v error -f lavfi -i nullsrc=s=16x16:d=0.1,format=yuv420p10le,geq=" + code
                        + ":512:512 -color_trc " + curve
                        + " -color_primaries bt2020 -colorspace bt2020nc -c:v ffv1 a.mkv");
        assertThat((double) Media.light(folder.resolve("a.mkv"), 1, 1)[0][0]).isCloseTo(light, within(0.01 * light));
    }

    @ParameterizedTest
    @CsvSource({"It, 0, 4, false", "Ib, 4, 0, false", "It, 0, 4, true", "Ib, 4, 0, true"})
    void aMovingBarAppearsOnceInEachField(String order, int first, int second, boolean packed) throws IOException {
        Path file = Files.write(
                folder.resolve("a.y4m"), grey("W8 H4 F25:1 " + order, 1, i -> (bar(8, 0, 2) + bar(8, 4, 2)).repeat(2)));
        if (packed) {
            Media.tool(folder, "ffmpeg -v error -i a.y4m -flags +ildct+ilme -c:v ffv1 a.mkv");
        }
        try (Scene scene = Media.open(packed ? folder.resolve("a.mkv") : file)) {
            for (int field = 0; field < 2; field++) {
                assertThat(scene.seek(field / 50.0)).isEqualTo(field);
                float[] expected = new float[8];
                expected[field == 0 ? first : second] = 1;
                expected[1 + (field == 0 ? first : second)] = 1;
                assertThat(Media.draw(scene, 8, 4, 2))
                        .isDeepEqualTo(new float[][] {expected, expected, expected, expected});
            }
            assertThat(scene.seek(2 / 50.0)).isEqualTo(Scene.ENDED);
        }
    }

    /** A bar of 4 pixels that moves one in each of 16 frames covers 19, and lights the middle ones for a quarter of the time. */
    @Test
    void anExposureSumsTheFramesThatFallInIt() {
        Scene scene = Media.piped(grey("W40 H1 F960:1", 32, i -> bar(40, i, 4)));
        Raster raster = Raster.of(40, 1, 40);
        for (int field = 0; field < 2; field++) {
            assertThat(scene.seek(field / 60.0)).isNotEqualTo(Scene.ENDED);
            scene.draw(raster, 1 / 60.0, Bands.ONE);
            for (int x = 0; x < 40; x++) {
                int frames = Math.max(0, Math.min(15, x - 16 * field) - Math.max(0, x - 16 * field - 3) + 1);
                assertThat(raster.rows()[0][x]).isCloseTo(frames / 16f, within(1e-5f));
            }
        }
        assertThat(scene.seek(2 / 60.0)).isEqualTo(Scene.ENDED);
    }

    @Test
    void interpolationBlursAnOrdinaryClipAlongItsMotion() throws IOException {
        Path file = Files.write(
                folder.resolve("a.y4m"),
                grey("W96 H48 F25:1", 6, i -> bar(96, 20 + 8 * i, 8).repeat(48)));
        Media.tool(folder, "ffprobe -version");
        try (Scene scene = Scenes.open(
                new SceneRequest(file.toString(), SceneRequest.Fit.CROP, 1, 1, 200), InputStream.nullInputStream())) {
            scene.seek(2 / 25.0);
            Raster raster = Raster.of(96, 48, 2);
            scene.draw(raster, 1 / 25.0, Bands.ONE);
            // From 36 to 44 in eight steps, so the pixel at 40 is lit in five of them, and that at 48 in three.
            assertThat(raster.rows()[24][40]).isCloseTo(5 / 8f, within(0.15f));
            assertThat(raster.rows()[24][48]).isCloseTo(3 / 8f, within(0.15f));
            assertThat(scene.seek(5.9 / 25)).isNotEqualTo(Scene.ENDED);
            assertThat(scene.seek(6.2 / 25)).isEqualTo(Scene.ENDED);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aClipThatFadesInIsSettledOnWhatItFadesTo(boolean piped) throws IOException {
        byte[] y4m =
                grey("W1 H1 F25:1", 30, i -> "" + (char) (i < 20 ? Math.max(0, Math.min(150, 30 * (i - 3))) : 255));
        try (Scene scene = piped ? Media.piped(y4m) : Media.open(Files.write(folder.resolve("a.y4m"), y4m))) {
            Raster raster = Raster.of(1, 1, 1);
            scene.drawForSettling(raster, Bands.ONE);
            assertThat((double) raster.rows()[0][0]).isCloseTo(Media.srgb(150 / 255.0), within(1e-6));
            assertThat(Media.centre(scene)).isZero();
            scene.seek(4 / 25.0);
            assertThat((double) Media.centre(scene)).isCloseTo(Media.srgb(30 / 255.0), within(1e-6));
        }
    }

    /** A lamp in the dark, a white wall, and a scrap of white in a bright sky. */
    @ParameterizedTest
    @CsvSource({"6, 40, 1000", "60, 40, 1", "6, 225, 1"})
    void onlyASmallClippedPatchInDarkSurroundingsIsALight(int side, int around, float expected) throws IOException {
        String ground = "" + (char) around;
        String patch = (ground.repeat(20) + WHITE.repeat(side) + ground.repeat(80 - side)).repeat(side);
        Path file = Files.write(
                folder.resolve("a.pgm"),
                Media.bytes("P5 100 100 255\n" + ground.repeat(2000) + patch + ground.repeat(100 * (80 - side))));
        try (Scene scene = Scenes.open(
                new SceneRequest(file.toString(), SceneRequest.Fit.CROP, 1, 1000, 0), InputStream.nullInputStream())) {
            float[][] light = Media.draw(scene, 100, 100, 1);
            assertThat(light[22][22]).isCloseTo(expected, within(0.01f));
            assertThat((double) light[5][5]).isCloseTo(Media.srgb(around / 255.0), within(1e-6));
        }
    }
}
