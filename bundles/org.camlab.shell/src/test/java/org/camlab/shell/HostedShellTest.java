package org.camlab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.camlab.cli.Console;
import org.camlab.lab.Labs;
import org.camlab.lab.edit.LabSource;
import org.camlab.lab.edit.OpenLab;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.ChipRegistry;
import org.camlab.testing.VirtualDisplay;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands, through Gogo, on a small lab in this process. */
class HostedShellTest {
    private static final String TEXT = """
            # A bench.
            ideal = true
            [chain]
            sensor = "generator"
            frontend = "hd49338"   # under test
            dsp = "none"
            [scene]
            source = "pattern:flat=0.1"
            """;

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final ByteArrayOutputStream err = new ByteArrayOutputStream();
    private Path file;
    private OpenLab lab;
    private HostedShell shell;

    @BeforeEach
    void open(@TempDir Path folder) throws IOException {
        ChipRegistry chips = new ChipRegistry();
        Catalog.fromClassPath().models().forEach(chips::addModel);
        file = Files.writeString(folder.resolve("a.lab.toml"), TEXT);
        lab = new OpenLab(
                LabSource.named(file.toString(), chips.catalog()), chips, Labs.scenes(InputStream.nullInputStream()));
        shell = new HostedShell(
                lab,
                new Console(
                        InputStream.nullInputStream(),
                        out,
                        new PrintStream(err, true, StandardCharsets.UTF_8),
                        false,
                        false));
    }

    @AfterEach
    void close() {
        shell.close();
        lab.close();
    }

    private String run(String line) {
        out.reset();
        assertThat(shell.execute(line)).as(errors()).isZero();
        return out.toString(StandardCharsets.UTF_8);
    }

    private String errors() {
        return err.toString(StandardCharsets.UTF_8);
    }

    @Test
    void saveLabWritesOnlyTheChangedKeysIntoItsOwnFile() {
        run("swap frontend ad9806; set scene.lux 5; save lab");
        assertThat(file).hasContent(TEXT.replace("hd49338", "ad9806") + "lux = 5\n");
    }

    @Test
    void aCopyKeepsTheCommentsAndLeavesTheOwnFileAlone() {
        Path copy = file.resolveSibling("b.lab.toml");
        run("set scene.lux 5; save lab '" + copy + "'");
        assertThat(copy).hasContent(TEXT + "lux = 5\n");
        assertThat(file).hasContent(TEXT);
    }

    /** The gain lies in bits 3 to 12 of the word, so 0x0800 is code 256. */
    @Test
    void aRawWordIsAChangeThatCanBeUndoneRedoneAndReset() {
        assertThat(run("word 0x0800; get hd49338.registers.gain")).isEqualTo("256\n");
        assertThat(run("text")).contains("REG0 = 0x800");
        assertThat(run("undo; get hd49338.registers.gain")).isEqualTo("0\n");
        assertThat(run("redo; get hd49338.registers.gain")).isEqualTo("256\n");
        assertThat(run("reset hd49338.registers.gain; get hd49338.registers.gain"))
                .isEqualTo("0\n");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "stpe | 2 | did you mean 'step'",
                "set scene.lux | 2 | is not KEY=VALUE",
                "save raw | 2 | name the file",
                "undo | 2 | nothing to undo",
                "i2c write 0x1F 1 | 2 | no DSP",
                "expect scene.lux 3 | 1 | scene.lux is 100; expected 3"
            })
    void aFailureIsOneLineAndChangesNothing(String line, int status, String complaint) {
        assertThat(shell.execute(line)).isEqualTo(status);
        assertThat(errors().lines()).singleElement().asString().contains(complaint);
        assertThat(lab.document().modified()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"step 2000000000", "sleep 80000"})
    void anInterruptionStopsTheCommandAndNotTheShell(String endless) {
        CompletableFuture<Integer> command =
                CompletableFuture.supplyAsync(() -> shell.execute(endless + "; set seed 9"));
        VirtualDisplay.await("the command to stop", () -> {
            shell.interrupt();
            return command.isDone();
        });
        assertThat(command.join()).isEqualTo(Console.UNUSABLE);
        assertThat(errors()).isEqualTo("camlab: interrupted\n");
        assertThat(run("step; get seed")).isEqualTo("1\n");
    }
}
