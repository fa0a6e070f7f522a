package org.camlab.it.gate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Statistics;
import org.camlab.pipeline.Tap;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The AD9826 on a board and under the commands, none of which has code of its own for it. */
class Ad9826BoardTest {
    /** Writes 0x00D8 and reads it back, and prints both bytes after each rise of the clock in one line. */
    private static final String BENCH = """
`timescale 1ns/1ps
module tb;
  reg c1 = 0, c2 = 0, clk = 0, sload = 1, sclk = 0, out = 0, drive = 1, hd = 1, vd = 1;
  wire sdata = drive ? out : 1'bz;
  wire [7:0] d;
  reg [15:0] back;
  reg [7:0] high;
  integer i, line, n;
  model_sensor ccd (.HD(hd), .VD(vd));
  model_ad9826 afe (.CDSCLK1(c1), .CDSCLK2(c2), .ADCCLK(clk), .SLOAD(sload), .SCLK(sclk), .SDATA(sdata), .D(d));
  task send(input [15:0] word);
    begin
      sload = 0;
      for (i = 15; i >= 0; i = i - 1) begin
        drive = !word[15] || i > 11;
        out = word[i];
        #100 sclk = 1;
        back[i] = sdata;
        #100 sclk = 0;
      end
      #100 sload = 1;
      #100 drive = 1;
    end
  endtask
  initial begin
    #100 send(16'h00D8);
    send(16'h5000);
    send(16'h8000);
    $display("read %h", back[8:0]);
    vd = 0;
    #100 vd = 1;
    for (line = 0; line < 24; line = line + 1) begin
      hd = 0;
      #100 hd = 1;
      for (n = 0; n < 200; n = n + 1) begin
        #20 c1 = 1;
        #20 c1 = 0;
        #20 c2 = 1;
        #10 clk = 1;
        #15 c2 = 0;
        #35 high = d;
        clk = 0;
        #20 if (line == 14) $display("pixel %0d %0d", n, {high, d});
      end
    end
    $finish;
  end
endmodule
""";

    @TempDir
    Path folder;

    @Test
    void itSwapsInAndOutWithThePictureAsBright() {
        try (Camera camera = Labs.start("cctv-eia-510")) {
            double own = settled(camera, "cxd3152");
            assertThat(settled(camera, "ad9826")).isCloseTo(own, within(0.03 * own));
            assertThat(settled(camera, "cxd3152")).isCloseTo(own, within(0.03 * own));
            assertThat(rules(camera)).noneMatch(rule -> rule.matches("ad9826.*|.*reach"));
            camera.set("scene.lux", "1");
            settled(camera, "ad9826");
            assertThat(rules(camera)).contains("board.gain-out-of-reach");
        }
        try (Camera camera = Labs.start("cctv-eia", "chain.frontend=ad9826")) {
            assertThat(rules(camera)).containsExactly("ad9826.clock-over-rating");
        }
    }

    @Test
    void itsOwnPinsPassTheCheckAndCarryThePicture() throws IOException {
        Camlab.run(
                        folder,
                        "run",
                        "bench",
                        "--ideal",
                        "--frontend",
                        "ad9826",
                        "--set",
                        "generator.clock_mhz=10",
                        "--scene",
                        "pattern:flat=0.1",
                        "--set",
                        "ad9826.registers.OFFSET_R=0",
                        "--vcd",
                        "a.vcd")
                .succeeded();
        assertThat(Camlab.run(
                                folder,
                                "check",
                                "a.vcd",
                                "--chip",
                                "ad9826",
                                "--fail-on",
                                "warning",
                                "--expect",
                                "CONFIG=0xD8",
                                "-o",
                                "a.pgm")
                        .succeeded()
                        .text())
                .contains("0x00D8 (16 bits)");
        // 65536 x 0.1 / 4 is 0x0666.
        assertThat(Files.readString(folder.resolve("a.pgm"), StandardCharsets.ISO_8859_1))
                .contains("\6f".repeat(100));
    }

    @Test
    void theExportedSequencerSendsTheHighestBitFirst() {
        Needs.tools("iverilog");
        Camlab.run(folder, "export", "astro", "--as", "verilog", "-o", "setup.v")
                .succeeded();
        Program.run(folder, "sh", "-c", "iverilog -o setup setup.v && vvp setup +vcd=setup.vcd")
                .succeeded();
        Camlab.run(
                        folder,
                        "check",
                        "setup.vcd",
                        "--chip",
                        "ad9826",
                        "--fail-on",
                        "warning",
                        "--expect",
                        "CONFIG=0xD8",
                        "--expect",
                        "GAIN_R=57")
                .succeeded();
    }

    @Test
    void aTestBenchReadsBackAndGetsTwoBytesThreeClocksLate() throws IOException {
        Needs.tools("iverilog", "gcc");
        Files.writeString(folder.resolve("tb.v"), BENCH);
        String text = Camlab.run(
                        folder,
                        "hdl",
                        "bench",
                        "--ideal",
                        "--frontend",
                        "ad9826",
                        "--set",
                        "generator.clock_mhz=10",
                        "--set",
                        "generator.width=64",
                        "--set",
                        "generator.height=16",
                        "--scene",
                        "pattern:flat=0.1",
                        "--source",
                        "tb.v",
                        "--fail-on",
                        "warning")
                .succeeded()
                .text();
        int first;
        try (Camera camera = Labs.start("bench")) {
            first = camera.format().firstPixel() + 3;
        }
        assertThat(text)
                .contains(
                        "read 0d8",
                        "pixel " + (first - 1) + " 0\n",
                        "pixel " + first + " 1638\n",
                        "pixel " + (first + 63) + " 1638\n",
                        "pixel " + (first + 64) + " 0\n");
    }

    @Test
    void astroWritesItsExposureAndTemperature() throws IOException {
        Camlab.run(folder, "run", "astro", "--raw", "a.fits", "--fail-on", "warning")
                .succeeded();
        assertThat(Files.readString(folder.resolve("a.fits"), StandardCharsets.ISO_8859_1)
                        .substring(0, 2880)
                        .replaceAll(" +", " "))
                .contains("BITPIX = 16 ", "EXPTIME = 5.0", "CCD-TEMP= -20.0");
    }

    private static double settled(Camera camera, String frontEnd) {
        camera.set("chain.frontend", frontEnd);
        camera.settle();
        return Statistics.of(camera.grab(Tap.PICTURE)).mean();
    }

    private static List<String> rules(Camera camera) {
        return camera.findings().list().stream()
                .map(finding -> finding.rule().name())
                .toList();
    }
}
