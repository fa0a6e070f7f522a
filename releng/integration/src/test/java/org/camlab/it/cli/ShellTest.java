package org.camlab.it.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ShellTest {
    private static final Path EXAMPLE = Needs.root().resolve("releng/example-chip/target/example-frontend.jar");

    @TempDir
    Path folder;

    @Test
    void wordsSetTheGainThatTheDatasheetsGive() {
        Program run = Camlab.feed(
                        folder,
                        """
                \uFEFFword 0x0800\r
                STEP 60   # a comment
                expect raw.mean 953.6 1
                swap frontend ad9806
                word 05F4h
                step 60
                expect raw.mean 135.9 1
                word 0x0005
                get ad9806.registers.gain
                """,
                        "shell",
                        "bench",
                        "--ideal",
                        "--frontend",
                        "hd49338",
                        "--scene",
                        "pattern:flat=0.1")
                .succeeded();
        assertThat(run.text()).isEqualTo("0x05F5\n95\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            expect raw.mean 5 1 | 1 | standard input:2: raw.mean is
            load nowhere.toml   | 2 | standard input:2: nowhere.toml: no such file
            stop nothing        | 2 | standard input:2: unknown bundle
            stpe 3              | 2 | did you mean 'step'?
            i2c write 0x22 1    | 2 | no acknowledge from 0x22
            """)
    void aScriptStopsAtTheFirstCommandThatFails(String command, int status, String message) {
        Program run = Camlab.feed(folder, "echo before\n" + command + "\necho after\n", "shell");
        assertThat(run.text()).isEqualTo("before\n");
        assertThat(run.errors()).hasLineCount(1).contains(message);
        assertThat(run.status()).isEqualTo(status);
    }

    @Test
    void aBackslashInAPathStays() {
        Program run = Camlab.feed(
                folder,
                "echo out\\a.png C:\\users\\new \"a b\\t\" 'c\\d' \\\\host\\x e\\\\f g\\;h end\\\n",
                "shell",
                "bench");
        assertThat(run.succeeded().text())
                .isEqualTo("out\\a.png C:\\users\\new a b\\t c\\d \\\\host\\x e\\f g;h end\\\n");
    }

    @Test
    void aScriptCannotSaveOverItself() throws IOException {
        Path script = Files.writeString(folder.resolve("script"), "save lab script\n");
        assertThat(Camlab.run(folder, "shell", "bench", "--script", "script").errors())
                .contains("is also an input");
        assertThat(script).hasContent("save lab script\n");
        Files.createSymbolicLink(folder.resolve("b.png"), script);
        Files.writeString(script, "save raw b.png\n");
        assertThat(Program.run(
                                folder,
                                "sh",
                                "-c",
                                "\"$0\" shell bench <script",
                                Camlab.command().get(0))
                        .errors())
                .contains("is also an input");
        assertThat(script).hasContent("save raw b.png\n");
    }

    @Test
    void aFindingDoesNotStopAScriptButSetsItsStatus() {
        Program run = Camlab.feed(folder, "word 0x0800 15\nfindings\necho after\n", "shell", "bench");
        assertThat(run.text()).contains("error hd49338.", "15 clocks").endsWith("after\n");
        assertThat(run.status()).isEqualTo(1);
    }

    @Test
    void theLabFollowsItsChipsBundleAndCanBeSaved() {
        Program run = Camlab.feed(folder, """
                swap frontend hd49338
                set hd49338.registers.CLAMP 20
                i2c write 0x1F 0x9B 0x03
                i2c read 0x1F 0x64
                stop hd49338
                get chain.frontend
                start hd49338
                save lab saved.lab.toml
                load bench
                load saved.lab.toml
                get chain.frontend
                get hd49338.registers.CLAMP
                get cxd3152.registers.MIRROR
                """, "shell").succeeded();
        assertThat(run.text().lines()).containsExactly("0x00", "cxd3152", "hd49338", "20", "3");
        assertThat(run.errors()).contains("falls back", "come back");
    }

    @Test
    void aChipFromOutsideHasItsRegistersChecked() throws IOException {
        Files.writeString(
                folder.resolve("a.toml"), "[chain]\nfrontend = \"example\"\n[example]\nregisters = { black = 256 }\n");
        assertThat(Camlab.run(folder, "run", "a.toml", "--bundle", EXAMPLE.toString())
                        .errors())
                .isEqualTo("camlab: a.toml:4: example.registers.black: 256 is out of range; use 0 to 255\n");
    }

    @Test
    @Timeout(value = 2, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void aRunningLabTakesADroppedInChipAndASavedFile() throws Exception {
        Path lab = Files.writeString(folder.resolve("a.toml"), "[scene]\nlux = 500\n");
        ProcessBuilder builder = new ProcessBuilder(Camlab.command("shell", "a.toml", "--watch"))
                .directory(folder.toFile())
                .redirectError(folder.resolve("errors").toFile());
        builder.environment().put("CAMLAB_DROPINS", folder.toString());
        Process process = builder.start();
        try (Writer in = process.outputWriter(StandardCharsets.UTF_8);
                BufferedReader out = process.inputReader(StandardCharsets.UTF_8)) {
            await(in, out, "run; status", "running");
            Files.copy(EXAMPLE, folder.resolve("example.jar"));
            await(in, out, "chips", "Imaginary 14-bit front end");
            await(in, out, "swap frontend example; get example.registers.gain", "199");
            Files.writeString(lab, "[scene]\nlux = oops\n");
            while (!Files.readString(folder.resolve("errors")).contains("a.toml:2")) {
                Thread.sleep(50);
            }
            await(in, out, "get chain.frontend", "example");
            Files.delete(folder.resolve("example.jar"));
            await(in, out, "get chain.frontend", "cxd3152");
            Files.writeString(lab, "[scene]\nlux = 700\n");
            await(in, out, "get scene.lux", "700");
        }
        assertThat(process.waitFor()).isZero();
    }

    /** Repeats a command until its answer holds a text. */
    private static void await(Writer in, BufferedReader out, String command, String wanted) throws Exception {
        while (true) {
            in.write(command + "\necho END\n");
            in.flush();
            StringBuilder answer = new StringBuilder();
            for (String line = out.readLine(); !"END".equals(line); line = out.readLine()) {
                assertThat(line).as("the shell has ended after: " + command).isNotNull();
                answer.append(line);
            }
            if (answer.toString().contains(wanted)) {
                return;
            }
            Thread.sleep(50);
        }
    }
}
