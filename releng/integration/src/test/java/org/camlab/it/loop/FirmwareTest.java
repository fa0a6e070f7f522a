package org.camlab.it.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camlab.it.loop.Loops.CODE_AT_256;
import static org.camlab.it.loop.Loops.FLAT_BENCH;
import static org.camlab.it.loop.Loops.camlab;
import static org.camlab.it.loop.Loops.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Arduino sketches on simavr. */
class FirmwareTest {
    private static final Path ARDUINO = Path.of("/usr/share/arduino/hardware/arduino/avr");

    @TempDir
    static Path core;

    @TempDir
    Path folder;

    @BeforeEach
    void needs() {
        Needs.tools("cc", "avr-gcc", "avr-objcopy");
        Needs.that(
                Files.exists(ARDUINO) && Files.exists(Path.of("/usr/include/simavr")),
                "arduino-core-avr or libsimavr-dev is not installed");
    }

    private String build(Path sketch) {
        Program.run(
                        folder,
                        "env",
                        "ARDUINO_BUILD=" + core,
                        "sh",
                        Loops.example("arduino/build.sh").toString(),
                        sketch.toString(),
                        "sketch.elf")
                .succeeded();
        return "sketch.elf";
    }

    private String build(String setup) throws IOException {
        return build(Files.writeString(
                folder.resolve("sketch.ino"),
                "#include <SPI.h>\n#include <Wire.h>\nvoid loop() {}\nvoid setup() {\n" + setup + "\n}\n"));
    }

    @Test
    void arduinosOwnScannerFindsBothChipsFromIntelHex() throws IOException {
        Program.run(
                        folder,
                        "avr-objcopy",
                        "-O",
                        "ihex",
                        build(ARDUINO.resolve("libraries/Wire/examples/i2c_scanner/i2c_scanner.ino")),
                        "scanner.hex")
                .succeeded();

        Program run = camlab(
                        folder,
                        "run",
                        List.of(),
                        "--firmware",
                        "scanner.hex",
                        "--duration",
                        "300ms",
                        "--uart",
                        "said.txt")
                .succeeded();

        assertThat(run.text()).isEmpty();
        assertThat(Files.readString(folder.resolve("said.txt")).lines().filter(line -> line.contains("found")))
                .containsExactly("I2C device found at address 0x1F  !", "I2C device found at address 0x50  !");
    }

    @Test
    void wireMirrorsThePictureFromWhereItWritesAndReadsTheEeprom() throws IOException {
        String sketch = build("""
                Serial.begin(115200); Wire.begin(); delay(40);
                Wire.beginTransmission(0x1F); Wire.write(0x9B); Wire.write(0x03); Wire.endTransmission();
                Wire.beginTransmission(0x50); Wire.write(1); Wire.endTransmission(false); Wire.requestFrom(0x50, 2);
                while (Wire.available()) Serial.print(Wire.read(), HEX);""");

        Program run = camlab(
                        folder,
                        "run",
                        List.of("--scene", "pattern:ramp", "--set", "eeprom.contents=FF 5A C3"),
                        "--firmware",
                        sketch,
                        "--frames",
                        "3",
                        "-o",
                        "f%d.pgm")
                .succeeded();

        // 40.3 ms is line 109 of the second frame's first field, where row 0 is on line 15.
        List<int[]> frames = new ArrayList<>();
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file : files.filter(path -> path.toString().endsWith(".pgm"))
                    .sorted()
                    .toList()) {
                frames.add(samples(file));
            }
        }
        assertThat(frames.stream()
                        .map(frame -> List.of(
                                Loops.mirrored(frame, 170), Loops.mirrored(frame, 210), Loops.mirrored(frame, 171))))
                .containsExactly(List.of(false, false, false), List.of(false, true, true), List.of(true, true, true));
        assertThat(run.text()).isEqualTo("5AC3");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "true  | pinMode(5, OUTPUT); pinMode(6, OUTPUT); digitalWrite(4, LOW); shiftOut(6, 5, LSBFIRST, 0); shiftOut(6, 5, LSBFIRST, 8); | CS=PD4,SCK=PD5,SDATA=PD6",
                "false | pinMode(5, OUTPUT); pinMode(6, OUTPUT); digitalWrite(4, LOW); shiftOut(6, 5, MSBFIRST, 8); shiftOut(6, 5, MSBFIRST, 0); | CS=4,SCK=D5,SDATA=6",
                "true  | SPI.begin(); SPI.beginTransaction(SPISettings(1000000, LSBFIRST, SPI_MODE0)); digitalWrite(4, LOW); SPI.transfer16(0x0800); | CS=PD4",
                "false | SPI.begin(); SPI.beginTransaction(SPISettings(1000000, MSBFIRST, SPI_MODE0)); digitalWrite(4, LOW); SPI.transfer16(0x0800); | CS=PD4"
            })
    void aGainWordNeedsTheRightBitOrder(boolean right, String send, String wires) throws IOException {
        String sketch = build("digitalWrite(4, HIGH); pinMode(4, OUTPUT); " + send + " digitalWrite(4, HIGH);");

        camlab(folder, "run", FLAT_BENCH, "--firmware", sketch, "--wire", wires, "--frames", "2", "--raw", "out.pgm")
                .succeeded();

        assertThat(IntStream.of(samples(folder.resolve("out.pgm"))).distinct())
                .singleElement()
                .matches(code -> (code == CODE_AT_256) == right);
    }

    @Test
    void spiAtItsTrueRateBreaksTheChipsLimit() throws IOException {
        String sketch = build(
                "SPI.begin(); SPI.beginTransaction(SPISettings(8000000, LSBFIRST, SPI_MODE0)); digitalWrite(10, LOW); SPI.transfer16(0x0800); digitalWrite(10, HIGH);");

        Program run = camlab(folder, "run", FLAT_BENCH, "--firmware", sketch, "--frames", "1");

        assertThat(run.status()).isEqualTo(1);
        assertThat(run.errors()).contains("hd49338.sck-period", "125 ns");
    }

    @Test
    void openDrainPinsGetTheirAcknowledgeAndAModePinActs() throws IOException {
        String sketch = build("""
                Serial.begin(115200);
                auto line = [](int pin, bool high) { pinMode(pin, high ? INPUT : OUTPUT); delayMicroseconds(5); };
                for (int address = 0x1E; address <= 0x1F; address++) {
                  line(7, 0); line(8, 0);
                  for (int bit = 7; bit >= 0; bit--) { line(7, address << 1 >> bit & 1); line(8, 1); line(8, 0); }
                  line(7, 1); line(8, 1); Serial.print(digitalRead(7)); line(8, 0); line(7, 0); line(8, 1); line(7, 1);
                }
                digitalWrite(9, HIGH); pinMode(9, OUTPUT);""");

        Program run = camlab(
                        folder,
                        "run",
                        List.of("--scene", "pattern:ramp"),
                        "--firmware",
                        sketch,
                        "--wire",
                        "SDA=7,SCL=8,MIRROR=9",
                        "--frames",
                        "2",
                        "-o",
                        "out.pgm")
                .succeeded();

        assertThat(run.text()).isEqualTo("10");
        assertThat(Loops.mirrored(samples(folder.resolve("out.pgm")), 0)).isTrue();
    }

    @Test
    void theExampleBootsTheChipAndStepsItsGainInBlankingWithNoFinding() throws IOException {
        Program run = camlab(
                        folder,
                        "run",
                        FLAT_BENCH,
                        "--from-power-on",
                        "--firmware",
                        build(Loops.example("arduino/gain_steps/gain_steps.ino")),
                        "--wire",
                        "VD=PD2",
                        "--duration",
                        "100ms",
                        "--raw",
                        "out.pgm")
                .succeeded();

        assertThat(run.errors()).isEmpty();
        assertThat(run.text()).startsWith("booted").endsWith("gain 384\r\n");
        assertThat(samples(folder.resolve("out.pgm"))).containsOnly((int) Math.round(
                128 + 409.6 * Math.pow(10, (-2.36 + 0.033 * 384) / 20)));
    }

    @Test
    void aCrashFailsTheRunAndSilenceIsTold() throws IOException {
        Program crashed =
                camlab(folder, "run", FLAT_BENCH, "--firmware", build("((void (*)()) 0x3000)();"), "--frames", "1");
        Program silent = camlab(folder, "run", FLAT_BENCH, "--firmware", build(""), "--frames", "1");

        assertThat(crashed.status()).isEqualTo(1);
        assertThat(crashed.errors()).contains("firmware.crashed");
        assertThat(silent.succeeded().errors()).contains("changed no pin of the lab");
    }
}
