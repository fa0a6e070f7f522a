package org.camlab.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.CRC32;
import org.camlab.chip.api.Frame;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Tap;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What was built against camlab 1.0.0 runs unchanged. The jars and the expected output were made with that release. */
class ReleasedTest {
    private static final Path RELEASED = Needs.root().resolve("releng/integration/src/test/resources/released");
    private static final String CHIP =
            RELEASED.resolve("example-frontend-1.0.0.jar").toString();

    @TempDir
    Path folder;

    @Test
    void aJavaProgramPrintsWhatItDid() throws IOException {
        String classPath = String.join(
                File.pathSeparator,
                Camlab.home().resolve("lib/bundles") + "/*",
                CHIP,
                RELEASED.resolve("old-program-1.0.0.jar").toString());

        Program run = Program.run(
                        folder,
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        classPath,
                        "OldProgram")
                .succeeded();

        assertThat(run.text()).isEqualTo(Files.readString(RELEASED.resolve("old-program.txt")));
    }

    @Test
    void aChipBundleRunsAndIsNamedWhenASnapshotCannotHoldIt() {
        Program run = Camlab.feed(
                folder,
                "expect picture.mean 128 40\nsnapshot lab.snapshot\n",
                "shell",
                "--bundle",
                CHIP,
                "--frontend",
                "example");

        assertThat(run.errors()).contains(":2", "the chip example cannot save its state");
        assertThat(folder.resolve("lab.snapshot")).doesNotExist();
    }

    /** Each line of the file is a digest of two frames' codes and pictures, a lab, and its keys. */
    static List<String> labs() throws IOException {
        return Files.readAllLines(RELEASED.resolve("labs.txt"));
    }

    @ParameterizedTest
    @MethodSource("labs")
    void aBuiltInLabGivesTheBitsThatItDid(String line) {
        List<String> words = List.of(line.split(" ", -1));
        CRC32 digest = new CRC32();
        try (Camera camera =
                Labs.start(words.get(1), words.subList(2, words.size()).toArray(String[]::new))) {
            for (Tap tap : List.of(Tap.RAW, Tap.PICTURE)) {
                Frame frame = camera.grab(tap);
                for (int i = 0; i < frame.width() * frame.height(); i++) {
                    int sample = frame.at(i % frame.width(), i / frame.width());
                    digest.update(sample);
                    digest.update(sample >> 8);
                }
            }
        }
        assertThat(Long.toHexString(digest.getValue())).isEqualTo(words.get(0));
    }
}
