package org.camlab.it.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NothingLostTest {
    private static final String PRECIOUS = "what was there before";
    private static final int FRAME_BYTES = "FRAME\n".length() + 768 * 494;

    @TempDir
    Path folder;

    /** Starts an endless run, and returns once it has written some frames. */
    private Process startLongRun(String... more) throws Exception {
        List<String> command = new ArrayList<>(Camlab.command("run", "--frames", "100000000", "-o", "out.y4m"));
        command.addAll(List.of(more));
        Process process = new ProcessBuilder(command).directory(folder.toFile()).start();
        while (process.isAlive()
                && Stream.of(folder.toFile().listFiles()).noneMatch(file -> file.length() > 3L * FRAME_BYTES)) {
            Thread.sleep(20);
        }
        return process;
    }

    @Test
    void aKilledRunLeavesTheOldFile() throws Exception {
        Files.writeString(folder.resolve("out.y4m"), PRECIOUS);
        startLongRun().destroyForcibly().waitFor();
        assertThat(folder.resolve("out.y4m")).hasContent(PRECIOUS);
    }

    @Test
    void anInterruptedRunLeavesWholeFramesAndSaysHowMany() throws Exception {
        Process process = startLongRun("--vcd", "pins.vcd", "--vcd-pins", "pulses", "--vcd-span", "all");
        // Java treats this signal as it does Ctrl-C, which a build in the background may have been told to ignore.
        process.toHandle().destroy();
        Matcher told = Pattern.compile("camlab: interrupted after (\\d+) frames .*\n")
                .matcher(new String(process.getErrorStream().readAllBytes(), StandardCharsets.UTF_8));
        assertThat(told.matches()).isTrue();
        assertThat(process.waitFor()).isNotZero();
        assertThat(Files.size(folder.resolve("out.y4m")) - Long.parseLong(told.group(1)) * FRAME_BYTES)
                .isBetween(20L, 200L);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("out.y4m", "pins.vcd");
        assertThat(Files.readString(folder.resolve("pins.vcd")))
                .contains("$dumpvars")
                .containsPattern("\n#\\d+\n\\z");
    }

    @Test
    void anInterruptedMeasurementLeavesNothingInTheWayOfTheNext() throws Exception {
        Process process = new ProcessBuilder(Camlab.command("measure", "emva", "--save-data", "set", "-o", "r.html"))
                .directory(folder.toFile())
                .start();
        while (process.isAlive() && folder.resolve("set/images").toFile().list() == null) {
            Thread.sleep(20);
        }
        process.toHandle().destroy();
        process.waitFor();
        // On a very busy machine it may have finished first.
        assertThat(folder.toFile().list()).hasSize(Files.exists(folder.resolve("set/EMVA1288_Data.txt")) ? 2 : 0);
    }

    /** Each output in turn leads to a full disk, and the others to files that must survive. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            run --settle 0 --vcd-pins serial -o a.y4m --raw b.pgm --digital c.png --composite d.wav --vcd e.vcd | a.y4m b.pgm c.png d.wav e.vcd
            run bench --settle 0 --frames 2 -o f%d.pgm --raw g.y4m | f2.pgm g.y4m f1.pgm
            measure emva progressive --set custom.width=32 --set custom.height=32 --save-data set -o r.html | r.html
            run bench --settle 0 -o a.pgm --snapshot b.snapshot | a.pgm b.snapshot
            export bench --as c -o a.h | a.h
            eeprom build -o a.hex | a.hex
            """)
    void aFailureAtAnyOutputLeavesAllTheOldFiles(String command, String outputs) throws IOException {
        failAtEach(command, outputs.split(" ", -1));
    }

    @Test
    void aFitWritesBothOfItsFilesOrNeither(@TempDir Path data) throws IOException {
        String measure = "measure emva progressive --set custom.width=32 --set custom.height=32 --save-data .";
        Camlab.run(data, measure.split(" ", -1)).succeeded();
        Files.createSymbolicLink(folder.resolve("data"), data);
        failAtEach("fit --data data/EMVA1288_Data.txt -o a.toml --report r.html", "a.toml", "r.html");
    }

    @Test
    void aCheckWritesItsReportAndItsPictureOrNeither() throws IOException {
        Camlab.run(folder, "run", "bench", "--frontend", "hd49338", "--vcd", "a.vcd")
                .succeeded();
        failAtEach("check a.vcd --chip hd49338 --junit r.xml -o a.pgm", "r.xml", "a.pgm");
    }

    @Test
    void aProgramInTheLoopLeavesAllTheOldFiles() throws IOException {
        Needs.tools("cc");
        Needs.that(Files.exists(Path.of("/usr/sbin/i2cset")), "i2c-tools is not installed");
        failAtEach(
                "attach --i2c-bus 77 -o a.pgm --raw b.pgm -- /usr/sbin/i2cset -y 77 0x1f 0x9b 0x03", "a.pgm", "b.pgm");
    }

    @Test
    void aDesignInTheLoopLeavesAllTheOldFiles() throws IOException {
        Needs.tools("cc", "iverilog");
        Files.writeString(folder.resolve("tb.v"), """
                `timescale 1ns/1ps
                module tb;
                  model_hd49338 chip(.CS(1'b1), .SCK(1'b0));
                  initial #40000000 $finish;
                endmodule
                """);
        failAtEach("hdl bench --frontend hd49338 --source tb.v -o a.pgm --raw b.pgm", "a.pgm", "b.pgm");
    }

    @ParameterizedTest
    @CsvSource({"save picture, a.png", "save lab, a.lab.toml", "snapshot, a.snapshot"})
    void theShellSaysThatAFileWasNotWritten(String verb, String name) throws IOException {
        Files.writeString(folder.resolve("script"), verb + " " + name + "\n");
        failAtEach("shell bench --script script", name);
    }

    @Test
    void aSweepWritesItsTableAndItsSheetOrNeither() throws IOException {
        String sweep = "sweep bench --vary seed=1..2 -o .";
        Camlab.run(folder, sweep.split(" ", -1)).succeeded();
        failAtEach(sweep, "sweep.csv", "index.html");
    }

    private void failAtEach(String command, String... outputs) throws IOException {
        Needs.that(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
        for (String failing : outputs) {
            for (String name : outputs) {
                Files.deleteIfExists(folder.resolve(name));
                if (name.equals(failing)) {
                    Files.createSymbolicLink(folder.resolve(name), Path.of("/dev/full"));
                } else {
                    Files.writeString(folder.resolve(name), PRECIOUS);
                }
            }
            String[] before = folder.toFile().list();
            Program run = Camlab.run(folder, command.split(" ", -1));
            assertThat(run.errors()).hasLineCount(1).contains(failing);
            assertThat(run.status()).isEqualTo(2);
            assertThat(folder.toFile().list()).containsExactlyInAnyOrder(before);
            assertThat(Stream.of(outputs).filter(name -> !name.equals(failing)))
                    .allSatisfy(name -> assertThat(folder.resolve(name)).hasContent(PRECIOUS));
        }
    }

    @Test
    void aSpanThatTheRunNeverReachesLeavesTheOldVideo() throws IOException {
        Files.writeString(folder.resolve("keep.y4m"), PRECIOUS);
        Program run = Camlab.run(folder, "run", "bench", "-o", "keep.y4m", "--vcd", "p.vcd", "--vcd-span", "5s..6s");
        assertThat(run.status()).isEqualTo(2);
        assertThat(folder.resolve("keep.y4m")).hasContent(PRECIOUS);
        assertThat(folder.toFile().list()).containsExactly("keep.y4m");
    }

    /** One frame of every pin has millions of edges, and a heap of this size could hold under two million. */
    @Test
    void aLongVcdNeedsNoMemory() {
        String script = "CAMLAB_OPTS=-Xmx40m \"$0\" run bench --settle 0 --vcd - --vcd-span all | wc -l";
        Program run = Program.run(
                folder, "bash", "-o", "pipefail", "-c", script, Camlab.command().get(0));
        assertThat(Long.parseLong(run.succeeded().text().strip())).isGreaterThan(3_000_000);
    }

    @Test
    void aDescriptorIsAddedToAndNotReplaced() throws IOException {
        Needs.that(Files.exists(Path.of("/dev/fd")), "there is no /dev/fd");
        Files.writeString(folder.resolve("a"), PRECIOUS);
        Files.writeString(folder.resolve("b"), PRECIOUS);
        String script = "{ \"$0\" run bench -o /dev/stdout --raw /dev/fd/3; echo END; } >>a 3>>b";
        Program.run(folder, "sh", "-c", script, Camlab.command().get(0)).succeeded();
        assertThat(Files.readString(folder.resolve("a"), StandardCharsets.ISO_8859_1))
                .startsWith(PRECIOUS + "YUV4MPEG2")
                .endsWith("END\n");
        assertThat(Files.readString(folder.resolve("b"), StandardCharsets.ISO_8859_1))
                .startsWith(PRECIOUS + "YUV4MPEG2");
    }

    @Test
    void aRunThatFailsHalfWayLeavesTheOldFileAndNoOther() throws IOException {
        Files.writeString(folder.resolve("out.y4m"), PRECIOUS);
        Files.writeString(folder.resolve("a.toml"), "[[at]]\nfield = 6\nset = { scene.source = \"gone.png\" }\n");
        Program run = Camlab.run(folder, "run", "a.toml", "--frames", "9", "-o", "out.y4m", "--raw", "%03d.pgm");
        assertThat(run.errors()).hasLineCount(1).contains("[[at]] field 6", "gone.png");
        assertThat(folder.resolve("out.y4m")).hasContent(PRECIOUS);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.toml", "out.y4m");
    }

    @ParameterizedTest
    @CsvSource({"in1.pgm, ./link.pgm", "in%d.pgm, in%d.pgm", "in1.pgm, in%d.pgm", "in%d.pgm, in1.pgm"})
    void anOutputThatIsAnInputIsRefused(String input, String output) throws IOException {
        String picture = "P2 2 2 255 1 2 3 4\n";
        Files.createSymbolicLink(folder.resolve("link.pgm"), Files.writeString(folder.resolve("in1.pgm"), picture));
        Program run = Camlab.run(folder, "run", "--scene", input, "-o", output);
        assertThat(run.errors()).contains("is also an input");
        assertThat(folder.resolve("in1.pgm")).hasContent(picture);
    }

    @Test
    void aFullDiskIsAnErrorAndAClosedPipeIsNot() {
        Needs.that(Files.exists(Path.of("/dev/full")), "there is no /dev/full");
        String camlab = Camlab.command().get(0);
        for (String command : List.of("run -o -", "chips")) {
            Program full = Program.run(folder, "sh", "-c", "\"$0\" " + command + " >/dev/full", camlab);
            assertThat(full.errors()).hasLineCount(1).contains("No space left");
            assertThat(full.status()).isEqualTo(2);
        }
        Program closed = Program.run(
                        folder, "bash", "-o", "pipefail", "-c", "\"$0\" run --frames 100000 -o - | head -c 9", camlab)
                .succeeded();
        assertThat(closed.text() + closed.errors()).isEqualTo("YUV4MPEG2");
        Program.run(folder, "sh", "-c", "\"$0\" run --frames 3 -o - --digital d.y4m | head -c 9", camlab);
        assertThat(folder.resolve("d.y4m").toFile().length()).isGreaterThan(3L * FRAME_BYTES);
    }
}
