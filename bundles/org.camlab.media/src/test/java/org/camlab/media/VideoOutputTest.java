package org.camlab.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import java.util.stream.IntStream;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.VideoFormat;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class VideoOutputTest {
    @TempDir
    Path folder;

    @BeforeEach
    void needFfmpeg() {
        Needs.tools("ffmpeg", "ffprobe");
    }

    private String probe(String name, String entries) {
        return Media.tool(
                        folder, "ffprobe -v error -count_frames -of default=nw=1 -show_entries " + entries + " " + name)
                .text();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.mp4", "a.MKV", "a.mov", "a.y4m"})
    void rateFieldOrderAndShapeAreTrue(String name) {
        Frame grey = Media.flat(768, 494, 100);
        Media.save(folder.resolve(name), grey, grey, grey);
        assertThat(probe(name, "stream:format=duration").lines())
                .contains(
                        "width=768",
                        "height=494",
                        "r_frame_rate=30000/1001",
                        "field_order=tt",
                        "display_aspect_ratio=4:3",
                        "nb_read_frames=3")
                .anyMatch(line -> line.startsWith("duration=0.10"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.mp4", "a.mkv", "a.avi"})
    void playersGetLimitedRangeAndEvenSizes(String name) {
        Media.save(
                folder.resolve(name),
                new VideoFormat(25, 1, false),
                Media.flat(63, 47, 0),
                Media.flat(63, 47, 128),
                Media.flat(63, 47, 255));
        assertThat(probe(name, "stream").lines()).contains("pix_fmt=yuv420p", "width=64", "height=48");
        byte[] yuv = Media.tool(folder, "ffmpeg -v error -i " + name + " -f rawvideo -")
                .output();
        int frame = 64 * 48 * 3 / 2;
        assertThat(yuv).hasSize(3 * frame);
        assertThat(new double[] {yuv[0], yuv[frame] & 0xFF, yuv[2 * frame] & 0xFF, yuv[frame - 1] & 0xFF})
                .containsExactly(new double[] {16, 16 + 219 * 128 / 255.0, 235, 128}, within(1.0));
    }

    @ParameterizedTest
    @CsvSource({"a.mkv,10", "a.mkv,12", "a.y4m,10", "a.y4m,12", "a.y4m,14"})
    void deepCodesAreLossless(String name, int bits) {
        Frame frame = Media.noise(33, 17, bits, 1);
        Media.save(folder.resolve(name), frame);
        ByteBuffer read = ByteBuffer.wrap(Media.tool(folder, "ffmpeg -v error -i " + name + " -f rawvideo -")
                        .output())
                .order(ByteOrder.LITTLE_ENDIAN);
        assertThat(IntStream.range(0, 33 * 17).map(i -> read.getChar(2 * i)).toArray())
                .isEqualTo(Media.codes(frame));
    }

    @Test
    void aNameIsOnlyAName() throws IOException {
        Media.save(folder.resolve("-y pipe:1 100%.mp4"), Media.noise(16, 16, 10, 1));
        assertThat(Media.names(folder)).containsExactly("-y pipe:1 100%.mp4");
    }
}
