package org.camlab.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What happens with a small heap, a full disk, no ffmpeg, or Ctrl-C. */
@Tag("slow")
class HardshipTest {
    @TempDir
    Path folder;

    private String run(List<String> prefix, String... arguments) {
        List<String> command = Stream.concat(prefix.stream(), ChildJvm.command(arguments).stream())
                .toList();
        return Program.run(folder, new byte[0], command).succeeded().text();
    }

    @Test
    void theQuickPathLoadsNeitherAwtNorImageIo() {
        Media.save(folder.resolve("in.png"), Media.flat(4, 4, 9));
        for (String[] job : new String[][] {{"pattern:chart", "a.png"}, {"in.png", "a.y4m"}}) {
            assertThat(run(List.of(), "-verbose:class", job[0], job[1], "1"))
                    .contains("org.camlab.media.output.Destination")
                    .doesNotContain("java.awt", "javax.imageio");
        }
    }

    @Test
    void withoutFfmpegTheMessageSaysHowToGetIt() throws IOException {
        Needs.tools("env");
        List<String> bare = List.of("env", "PATH=" + folder);
        Files.writeString(folder.resolve("in.mp4"), "anything else");
        assertThat(run(bare, "in.mp4", "a.png", "1")).contains("refused in.mp4", "apt install ffmpeg");
        assertThat(run(bare, "pattern:flat", "a.mp4", "0")).contains("refused a.mp4", "apt install ffmpeg");
        assertThat(Media.names(folder)).containsExactly("in.mp4");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.png", "a.y4m", "a.mp4", "%d.pgm"})
    void aFileThatCannotGrowIsAnErrorAndLeavesNothing(String name) throws IOException {
        Needs.tools("sh", "ffmpeg");
        assertThat(run(List.of("sh", "-c", "ulimit -f 20; exec \"$@\"", "sh"), "pattern:flat", name, "1"))
                .contains("refused ");
        assertThat(Media.names(folder)).isEmpty();
    }

    @Test
    void aVeryLargePictureFitsASmallHeap() throws IOException {
        try (java.io.RandomAccessFile file =
                new java.io.RandomAccessFile(folder.resolve("big.pbm").toFile(), "rw")) {
            file.write(Media.bytes("P4 9001 8001\n"));
            file.setLength(file.length() + 1126 * 8001);
        }
        String light = run(List.of(), "big.pbm", "a.png", "1").strip().replace("light ", "");
        assertThat(Double.parseDouble(light)).isCloseTo(1, within(1e-4));
    }

    @ParameterizedTest
    @ValueSource(strings = {"P5 65536 1 255 ", "P5 12000 12000 255 ", "P5 99999999999 1 255 "})
    void aPicturePastTheLimitIsRefusedByItsHeader(String header) throws IOException {
        Path file = Files.writeString(folder.resolve("huge.pgm"), header);
        Media.assertRefused(() -> Media.open(file), "huge.pgm", "past the limit");
    }

    @Test
    void ctrlCOnTheProcessGroupLosesNoFrame() throws IOException, InterruptedException {
        Needs.tools("setsid", "bash", "ffmpeg", "ffprobe");
        // The child leads a group of its own, and carries on through the signal as the command line does.
        List<String> command = new ArrayList<>(List.of("setsid", "bash", "-c", "trap '' INT; exec \"$@\"", "bash"));
        command.addAll(ChildJvm.command("pattern:flat", "a.mp4", "20", "wait"));
        Process child = new ProcessBuilder(command).directory(folder.toFile()).start();
        try (BufferedReader says = child.inputReader(StandardCharsets.UTF_8)) {
            assertThat(says.lines().filter("waiting"::equals).findFirst()).isPresent();
            Program.run(folder, "bash", "-c", "kill -INT -- -" + child.pid()).succeeded();
            child.getOutputStream().close();
            assertThat(child.waitFor()).isZero();
        }
        assertThat(Media.tool(folder, "ffprobe -v error -count_frames -show_entries stream=nb_read_frames a.mp4")
                        .text())
                .contains("nb_read_frames=21");
    }
}
