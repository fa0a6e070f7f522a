package org.camlab.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SceneRequest;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class VideoInputTest {
    private static final String GREY = "color=0x808080:s=36x20:r=25:d=0.2,format=rgb24";

    @TempDir
    Path folder;

    private Path make(String source, String options) {
        Needs.tools("ffprobe");
        Media.tool(folder, "ffmpeg -v error -y -f lavfi -i " + source + " " + options);
        return folder.resolve(options.substring(options.lastIndexOf(' ') + 1));
    }

    /** The light in the centre of each field, until the end. */
    private static List<Float> fields(Path file, double fieldHz) {
        List<Float> fields = new ArrayList<>();
        try (Scene scene = Media.open(file)) {
            while (scene.seek(fields.size() / fieldHz) != Scene.ENDED) {
                fields.add(Media.centre(scene));
            }
        }
        return fields;
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "-pix_fmt yuv420p a.mp4",
                "-pix_fmt yuvj420p a.mp4",
                "-pix_fmt yuv422p a.mov",
                "-s 35x19 -pix_fmt yuv420p10le -c:v ffv1 a.mkv",
                "-s 35x19 -pix_fmt yuv410p -c:v ffv1 a.avi",
                "-vf scale=out_range=pc -color_range pc -pix_fmt yuv444p12le -c:v ffv1 a.mkv",
                "-pix_fmt gray -c:v ffv1 a.mkv",
                "-pix_fmt gray16le -c:v ffv1 a.mkv",
                "-c:v png a.mov",
                "-pix_fmt rgb48be -c:v png a.mov",
                "-pix_fmt uyvy422 -c:v rawvideo a.mov",
                "-c:v mjpeg a.avi"
            })
    void everyCodingGivesTheSameGreyForTheSameTime(String options) {
        assertThat(fields(make(GREY, options), 50))
                .hasSize(10)
                .allSatisfy(light -> assertThat((double) light).isCloseTo(Media.srgb(128 / 255.0), within(0.004)));
    }

    @ParameterizedTest
    @CsvSource({"30000/1001,2,a.mp4", "30000/1001,2,a.mkv", "60000/1001,1,a.mkv", "60000/1001,1,a.ts"})
    void everyFrameIsShownOnce(String rate, int fieldsPerFrame, String name) {
        Path file = make("nullsrc=s=16x16:r=" + rate + ",geq=20+2*N:128:128", "-frames:v 100 -qp 0 " + name);
        List<Float> fields = fields(file, 2 * Media.EIA_HZ);
        assertThat(fields).hasSize(100 * fieldsPerFrame);
        for (int field = 0; field < fields.size(); field++) {
            int code = 20 + 2 * (field / fieldsPerFrame);
            assertThat((double) fields.get(field)).isCloseTo(Media.srgb((code - 16) / 219.0), within(1e-6));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.mp4", "a.mkv"})
    void aVariableRateKeepsItsTimes(String name) {
        // Frames 0, 1 and 2 at 25 Hz, then a gap until frames 10 and 11.
        Path file = make(
                "nullsrc=s=16x16:r=25:d=0.48,geq=20+10*N:128:128,select=lt(n\\,3)+gt(n\\,9)",
                "-vsync vfr -qp 0 -bf 0 " + name);
        List<Float> fields = fields(file, 50);
        assertThat(fields.stream().distinct().map(fields::indexOf)).containsExactly(0, 2, 4, 20, 22);
        assertThat(fields.size()).isBetween(23, 28);
    }

    @Test
    void rotationAndPixelShapeAreApplied() throws IOException {
        Path file = make("nullsrc=s=32x16:d=0.1,geq=if(lt(X\\,16)\\,235\\,16):128:128,setsar=2", "-qp 0 a.mp4");
        // The track's matrix for a quarter turn clockwise, as a phone writes it.
        byte[] mp4 = Files.readAllBytes(file);
        int matrix = new String(mp4, StandardCharsets.ISO_8859_1).indexOf("tkhd") + 44;
        ByteBuffer.wrap(mp4)
                .position(matrix)
                .putInt(0)
                .putInt(1 << 16)
                .putInt(0)
                .putInt(-1 << 16)
                .putInt(0);
        try (Scene scene = Media.open(Files.write(file, mp4), SceneRequest.Fit.PAD)) {
            assertThat(Media.values(Media.draw(scene, 1, 2, 1))).containsExactly(new double[] {0.25, 0}, within(1e-5));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-i.mp4", "concat:a|b.mp4", "100% %04d it's.mp4", "video.png", "video.jpg", "noextension"})
    void aNameIsOnlyAName(String name) throws IOException {
        assertThat(fields(Files.move(make(GREY, "a.mp4"), folder.resolve(name)), 25))
                .hasSize(5);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ffconcat version 1.0\nfile a.ts\n",
                "#EXTM3U\n#EXT-X-TARGETDURATION:1\n#EXT-X-MEDIA-SEQUENCE:0\n#EXTINF:0.2,\na.ts\n#EXT-X-ENDLIST\n"
            })
    void playlistsAreNotFollowed(String playlist) throws IOException {
        make(GREY, "a.ts");
        Path file = Files.writeString(folder.resolve("list.m3u8"), playlist);
        Media.assertRefused(() -> Media.open(file), "list.m3u8", "playlist");
    }

    @Test
    void soundIsIgnoredButIsNotEnough() {
        Path both = make(GREY, "-f lavfi -i sine=d=1 both.mkv");
        assertThat(fields(both, 25)).hasSize(5);
        Path sound = make("sine=d=0.1", "sound.mp4");
        Media.assertRefused(() -> Media.open(sound), "sound.mp4", "only sound", "cut short");
    }

    @Test
    void aGifOfOneFrameIsAPicture() {
        try (Scene scene = Media.open(make("color=white:s=8x8", "-frames:v 1 -pix_fmt gray a.gif"))) {
            assertThat(scene.moving()).isFalse();
            assertThat(Media.centre(scene)).isCloseTo(1, within(0.01f));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.mp4", "-movflags +faststart a.mp4", "a.mkv", "a.avi"})
    void halfAVideoIsRefused(String options) throws IOException {
        Path file = make("testsrc=s=64x48:d=2", "-g 1 " + options);
        byte[] whole = Files.readAllBytes(file);
        Files.write(file, Arrays.copyOf(whole, whole.length / 2));
        Media.assertRefused(() -> fields(file, 25), file.toString());
    }
}
