package org.camlab.it.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.camlab.testing.Camlab;
import org.camlab.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How camlab starts, whatever the user's Java and settings. */
class StartTest {
    private static final String CAMLAB = Camlab.command().get(0);

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "CAMLAB_OPTS"})
    void theUsersCollectorWins(String variable) {
        Program run =
                Program.run(folder, "env", variable + "=-XX:+UseG1GC -XX:+PrintCommandLineFlags", CAMLAB, "--version");
        assertThat(run.succeeded().text()).contains("+UseG1GC", "camlab 1.").doesNotContain("+UseSerialGC");
    }

    @Test
    void theClassArchiveGoesIntoTheUsersCacheAndNativeAccessIsAllowed() {
        Program run = Program.run(
                folder,
                "env",
                "XDG_CACHE_HOME=" + folder,
                "CAMLAB_OPTS=-XX:+PrintCommandLineFlags",
                CAMLAB,
                "--version");
        File[] cached = folder.resolve("camlab").toFile().listFiles();
        assertThat(cached).hasSize(1);
        assertThat(run.succeeded().text()).contains("SharedArchiveFile=" + cached[0], "+UseSerialGC");
        assertThat(Camlab.home().resolve("lib/java.options"))
                .content()
                .contains("\n--enable-native-access=ALL-UNNAMED\n");
    }

    /** The Windows launcher cannot say which streams are terminals. From JDK 22 on, this console is there in a pipe. */
    @Test
    void aPipedScriptStopsAtAFailureWithoutTheLaunchersWord() {
        Path lib = Camlab.home().resolve("lib");
        List<String> command = List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "@" + lib.resolve("java.options"),
                "-Djdk.console=jdk.internal.le",
                "-Dcamlab.home=" + Camlab.home(),
                "-cp",
                lib.resolve("launcher.jar") + File.pathSeparator + lib.resolve("org.apache.felix.framework.jar"),
                "org.camlab.launcher.Launcher",
                "shell",
                "bench");
        Program run = Program.run(folder, "expect raw.mean 1\necho after\n".getBytes(StandardCharsets.UTF_8), command);
        assertThat(run.text()).isEmpty();
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void aPhotoOfAnySizeInPlaceOfTheLabPointsToTheSceneOption() throws IOException {
        Files.write(folder.resolve("a.jpg"), Arrays.copyOf(new byte[] {-1, (byte) 0xD8, -1, (byte) 0xE0}, 1 << 20));
        assertThat(Camlab.run(folder, "run", "a.jpg").errors()).contains("a JPEG picture", "--scene a.jpg");
    }
}
