package org.camlab.it.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camlab.it.loop.Loops.CODE_AT_256;
import static org.camlab.it.loop.Loops.FLAT_BENCH;
import static org.camlab.it.loop.Loops.camlab;
import static org.camlab.it.loop.Loops.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Test benches in the three simulators. The examples are run on a small sensor. */
class HdlTest {
    private static final List<String> SMALL_BENCH = Stream.concat(
                    FLAT_BENCH.stream(), Stream.of("--set", "generator.width=64", "--set", "generator.height=24"))
            .toList();
    private static final List<String> SMALL_CCD = List.of(
            "progressive", "--set", "custom.width=64", "--set", "custom.height=24", "--set", "shutter.speed=1/500");

    @TempDir
    Path folder;

    /** Copies an example, with a small frame and these pairs of a text and its replacement. */
    private String example(String simulator, String... changes) throws IOException {
        Needs.tools("cc", simulator.equals("icarus") ? "iverilog" : simulator);
        String name = simulator.equals("ghdl") ? "vhdl/capture_frame.vhd" : "verilog/capture_frame.v";
        String text = Files.readString(Loops.example(name)).replace("640", "64").replace("480", "24");
        for (int i = 0; i < changes.length; i += 2) {
            assertThat(text).contains(changes[i]);
            text = text.replace(changes[i], changes[i + 1]);
        }
        return Files.writeString(folder.resolve(Path.of(name).getFileName()), text)
                .toString();
    }

    private Program capture(List<String> lab, String simulator, String source) {
        return camlab(
                folder,
                "hdl",
                lab,
                "--source",
                source,
                "--simulator",
                simulator,
                "--from-power-on",
                "--raw",
                "tap.pgm");
    }

    private Program icarus(List<String> lab, String body, String... options) throws IOException {
        Needs.tools("cc", "iverilog");
        Files.writeString(folder.resolve("tb.v"), "`timescale 1ns/1ps\nmodule tb;\n" + body + "\nendmodule\n");
        return camlab(
                folder,
                "hdl",
                lab,
                Stream.concat(Stream.of("--source", "tb.v"), Stream.of(options)).toArray(String[]::new));
    }

    @ParameterizedTest
    @ValueSource(strings = {"icarus", "verilator", "ghdl"})
    void aDesignThatMakesEveryClockReadsTheCodeAtThePipelineDelay(String simulator) throws IOException {
        Program run = capture(SMALL_BENCH, simulator, example(simulator)).succeeded();

        assertThat(run.errors()).isEmpty();
        // A clock more or less would bring in a black pixel at one end of each row.
        assertThat(samples(folder.resolve("captured.pgm"))).hasSize(64 * 24).containsOnly(CODE_AT_256);
    }

    @ParameterizedTest
    @ValueSource(strings = {"icarus", "verilator", "ghdl"})
    void theFrameThatItCapturesIsTheRawTap(String simulator) throws IOException {
        Program run = capture(SMALL_CCD, simulator, example(simulator)).succeeded();

        int[] tap = samples(folder.resolve("tap.pgm"));
        assertThat(run.errors()).isEmpty();
        assertThat(samples(folder.resolve("captured.pgm"))).isEqualTo(tap);
        assertThat(IntStream.of(tap).distinct().count()).isGreaterThan(200);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                ".SPBLK(spblk), .SPSIG(spsig) | .SPBLK(spsig), .SPSIG(spblk)",
                "#8.5 spsig = 0 | #8.5 spsig = 1",
                "#8.5 spblk = 0 | #8.5 spblk = 1"
            })
    void swappedOrStoppedPulsesSpoilTheCodesAndFailTheRun(String sound, String broken) throws IOException {
        Program run = capture(SMALL_BENCH, "icarus", example("icarus", sound, broken));

        assertThat(run.status()).as(run.errors()).isEqualTo(1);
        assertThat(IntStream.of(samples(folder.resolve("captured.pgm"))).max().orElseThrow())
                .isLessThan(200);
        assertThat(samples(folder.resolve("captured.pgm"))).isEqualTo(samples(folder.resolve("tap.pgm")));
    }

    @Test
    void aDesignThatDrivesOnlyABusGetsItsReadBackAndFindingsAtItsOwnTime() throws IOException {
        Program run = icarus(List.of("bench", "--frontend", "ad9806"), """
                reg sl = 1, sck = 0, out = 0; reg [13:0] back; integer i;
                wire sd = out;
                model_ad9806 afe (.SL(sl), .SCK(sck), .SDATA(sd));
                task word(input [13:0] value, input integer half); begin
                  sl = 0;
                  for (i = 0; i < 14; i = i + 1) begin out = value[0] && i > 3 ? 1'bz : value[i]; #half sck = 1; back[i] = sd; #half sck = 0; end
                  #100 sl = 1; #100;
                end endtask
                initial begin #1000 word({10'd95, 4'b0100}, 100); word(14'b0101, 100); $display("%0d", back[13:4]); word({10'd95, 4'b0100}, 40); end""", "--raw", "tap.pgm");

        assertThat(run.text()).isEqualTo("95\n");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.errors()).contains("ad9806.sck-period at 7.12 us");
        assertThat(folder.resolve("tap.pgm")).exists();
    }

    @Test
    void i2cIsAcknowledgedOverTheWireAndTheDspCanBeListenedTo() throws IOException {
        Program run = icarus(
                        List.of("cctv-eia-510", "--ideal", "--scene", "pattern:flat=0.5"), """
                reg scl = 1, low = 0; integer i; wire [7:0] y; wire mcko, hd;
                wire sda = low ? 0 : 1'bz;
                model_cxd3152 dsp (.SCL(scl), .SDA(sda), .Y(y), .MCKO(mcko));
                model_24c01 rom (.SCL(scl), .SDA(sda));
                model_timing generator (.HD(hd));
                task probe(input [7:0] address); begin
                  #5000 low = 1; #5000 scl = 0;
                  for (i = 7; i >= -1; i = i - 1) begin #1000 low = i >= 0 && !address[i]; #4000 scl = 1; if (i < 0) $write("%b ", sda); #5000 scl = 0; end
                  #1000 low = 1; #4000 scl = 1; #5000 low = 0;
                end endtask
                initial begin
                  probe(8'h3E); probe(8'h40); probe(8'hA0);
                  repeat (40) @(posedge hd); repeat (300) @(posedge mcko);
                  $display("%0d", y); $finish;
                end""", "--digital", "tap.pgm")
                .succeeded();

        assertThat(run.text()).startsWith("0 1 0 " + samples(folder.resolve("tap.pgm"))[200 * 510 + 255] + "\n");
    }

    @Test
    void theWrittenModelsRunUnderAttach() throws IOException {
        String source = example("icarus");
        camlab(folder, "hdl", List.of(), "--write", "kit").succeeded();

        camlab(
                        folder,
                        "attach",
                        SMALL_BENCH,
                        "--from-power-on",
                        "--raw",
                        "tap.pgm",
                        "--",
                        "sh",
                        "-ec",
                        "iverilog-vpi --name=camlab kit/hdl.c kit/icarus.c; iverilog -y kit -o tb \"$0\"; vvp -n -M . -m camlab tb",
                        source)
                .succeeded();

        assertThat(samples(folder.resolve("tap.pgm"))).containsOnly(CODE_AT_256);
    }

    @Test
    void aDesignThatFailsIsTold() throws IOException {
        Program wrongPart = icarus(List.of("bench"), "reg a = 1; model_ad9806 afe (.SL(a));");
        Program broken = icarus(List.of("bench"), "model_sensor s (.HD(1'b1)) oops;");
        Program fatal = icarus(
                List.of("bench"),
                "reg a = 1; model_sensor s (.HD(a)); initial #5 $fatal(1, \"no\");",
                "--raw",
                "tap.pgm");
        Program hung = icarus(
                List.of("bench"),
                "reg a = 1, b = 0; model_sensor s (.HD(a)); initial #5 forever b = !b;",
                "--timeout",
                "1");

        assertThat(Stream.of(wrongPart, broken, fatal, hung).map(Program::status))
                .containsExactly(2, 1, 1, 1);
        assertThat(wrongPart.errors()).contains("'ad9806'", "--frontend");
        assertThat(broken.errors()).contains("tb.v:3", "does not build");
        assertThat(fatal.errors()).contains("the simulation ended with status 1");
        assertThat(folder.resolve("tap.pgm")).doesNotExist();
        assertThat(hung.errors()).contains("left the lab alone");
    }

    @Test
    void aSignalEndsBothSidesAndKeepsTheFramesSoFar() throws IOException {
        String source = example(
                "icarus",
                "$fclose(file);",
                "",
                "$finish;",
                "$fflush; forever begin vd = 0; @(negedge hd) vd = 1; repeat (30) @(negedge hd); $display(\"again\"); $fflush; end");

        Program run = Program.run(folder, "sh", "-c", """
                mkdir tmp; export TMPDIR=$PWD/tmp
                "$0" hdl bench --set generator.width=64 --set generator.height=24 --from-power-on --source "$1" --raw 'f%d.pgm' >said &
                until [ "$(grep -c again said)" -gt 20 ]; do kill -0 $! || exit 9; sleep 0.1; done
                kill $!; wait $!; ls tmp; ls f*.pgm | wc -l""", Camlab.command().get(0), source);

        assertThat(run.errors()).contains("interrupted after");
        assertThat(Integer.parseInt(run.text().strip())).isGreaterThan(10);
        assertThat(ProcessHandle.allProcesses().flatMap(process -> process.info().commandLine().stream()))
                .noneMatch(line -> line.contains(folder.toString()));
    }
}
