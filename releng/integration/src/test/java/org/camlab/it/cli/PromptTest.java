package org.camlab.it.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import org.camlab.io.TextFile;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.VirtualDisplay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The shell on a real pseudo-terminal, which util-linux's script provides. */
class PromptTest {
    @TempDir
    Path folder;

    private Process shell;

    @Test
    void controlCStopsTheCommandAndExitAsksAboutUnsavedChanges() throws Exception {
        Needs.tools("script");
        Needs.that(System.getProperty("os.name").equals("Linux"), "the options of script are those of Linux");
        Path lab = Files.writeString(folder.resolve("a.lab.toml"), "[scene]\nlux = 500 # noon\n");
        // A build that runs in the background hands its children an ignored SIGINT, which no terminal does.
        ProcessBuilder builder = new ProcessBuilder(
                        "script",
                        "-qec",
                        "stty cols 200 rows 50; exec env --default-signal=INT \"$CAMLAB\" shell a.lab.toml",
                        "/dev/null")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("screen").toFile());
        builder.environment()
                .putAll(Map.of(
                        "CAMLAB",
                        Camlab.command().get(0),
                        "TERM",
                        "xterm",
                        "SHELL",
                        "/bin/sh",
                        "CAMLAB_OPTS",
                        "-Duser.home=" + folder));
        shell = builder.start();
        try {
            answer("camlab> ", "set scene.lux 7; echo 'be''gun'; step 2000000000\n");
            answer("begun", "\u0003");
            answer("(?s)camlab: interrupted.*camlab\\*> ", "exit\n");
            answer("Discard them\\? \\[y/N] ", "n\n");
            answer("(?s)Discard them.*camlab\\*> ", "save lab; exit\n");
            assertThat(shell.waitFor(2, TimeUnit.MINUTES)).as(screen()).isTrue();
            assertThat(shell.exitValue()).isZero();
            assertThat(lab).hasContent("[scene]\nlux = 7 # noon\n");
        } finally {
            shell.descendants().forEach(ProcessHandle::destroyForcibly);
            shell.destroyForcibly();
        }
    }

    private void answer(String pattern, String keys) throws IOException {
        VirtualDisplay.await(
                pattern, () -> Pattern.compile(pattern).matcher(screen()).find() || !shell.isAlive());
        assertThat(screen()).containsPattern(pattern);
        shell.getOutputStream().write(keys.getBytes(StandardCharsets.UTF_8));
        shell.getOutputStream().flush();
    }

    private String screen() {
        return TextFile.read(folder.resolve("screen"), 1 << 20);
    }
}
