package org.camlab.it.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Snapshots and times, from one process to the next. */
class SnapshotCommandsTest {
    private static final int FRAME_BYTES = "FRAME\n".length() + 510 * 492;

    @TempDir
    Path folder;

    /** A clip of stripes that move and fade, so that the gain rises. */
    @BeforeEach
    void writeClip() throws IOException {
        ByteArrayOutputStream clip = new ByteArrayOutputStream();
        clip.writeBytes("YUV4MPEG2 W64 H48 F30:1 Ip Cmono\n".getBytes(StandardCharsets.US_ASCII));
        for (int frame = 0; frame < 20; frame++) {
            clip.writeBytes("FRAME\n".getBytes(StandardCharsets.US_ASCII));
            for (int i = 0; i < 64 * 48; i++) {
                clip.write(30 + (i + frame) % 16 * (14 - frame / 2));
            }
        }
        Files.write(folder.resolve("clip.y4m"), clip.toByteArray());
    }

    private byte[] last(int frames, String name) throws IOException {
        byte[] bytes = Files.readAllBytes(folder.resolve(name));
        return Arrays.copyOfRange(bytes, bytes.length - frames * FRAME_BYTES, bytes.length);
    }

    private static String[] lab(String command, String... more) {
        return Stream.concat(
                        Stream.of(
                                command,
                                "cctv-eia-510",
                                "--frontend",
                                "hd49338",
                                "--scene",
                                "clip.y4m",
                                "--set",
                                "scene.lux=8",
                                "--set",
                                "cxd3152.registers.AGCWAIT=0"),
                        Stream.of(more))
                .toArray(String[]::new);
    }

    @Test
    void tenFramesAreFourASnapshotAndSixMore() throws IOException {
        Camlab.run(folder, lab("run", "--duration", "333ms", "-o", "all.y4m")).succeeded();
        Camlab.run(folder, lab("run", "--frames", "4", "--snapshot", "four")).succeeded();
        Camlab.feed(
                        folder,
                        "step 8\nadvance 100lines\nadvance 20us\nsnapshot midline\nstep 50\nrestore four\nsnapshot again\n",
                        lab("shell"))
                .succeeded();

        for (String snapshot : List.of("four", "midline", "again")) {
            Camlab.run(folder, "run", "--resume", snapshot, "--frames", "6", "-o", "rest.y4m")
                    .succeeded();
            assertThat(last(6, "rest.y4m")).as(snapshot).isEqualTo(last(6, "all.y4m"));
        }

        Files.delete(folder.resolve("clip.y4m"));
        Program refused = Camlab.run(folder, "run", "--resume", "four");
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused.errors()).contains("four: ", "clip.y4m is missing").hasLineCount(1);
    }

    /** The file is of an ideal bench at 0.1 V, in mid-field, after the word for gain code 256. It is never renewed. */
    @Test
    void aStoredSnapshotOfFormatOneResumes() {
        Path stored = Needs.root().resolve("releng/integration/src/test/resources/stored/format-1.snapshot");

        Program run = Camlab.feed(folder, "get raw.mean\n", "shell", "--resume", stored.toString());

        assertThat(run.succeeded().text().strip()).isEqualTo("954");
    }

    @Test
    void aSavedLabHasTheEepromsBytesAndOnlyTheEventsToCome() throws IOException {
        Files.writeString(folder.resolve("a.lab.toml"), """
                [[at]]
                time = "1ms"
                set = { "scene.lux" = 50 }
                [[at]]
                field = 9
                line = 3
                set = { "scene.lux" = 60 }
                """);

        Camlab.feed(folder, """
                advance 2ms
                expect scene.lux 50
                set scene.lux 70
                i2c write 0x50 0 0x24 0x30
                save lab b.lab.toml
                load b.lab.toml
                expect cxd3152.registers.PED 48
                step 9
                expect scene.lux 70
                advance 3lines
                step
                expect scene.lux 60
                """, "shell", "a.lab.toml").succeeded();

        assertThat(Files.readString(folder.resolve("b.lab.toml")))
                .contains("line = 3")
                .doesNotContain("1ms");
    }
}
