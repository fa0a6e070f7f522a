package org.camlab.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camlab.pipeline.TestLabs.BENCH;
import static org.camlab.pipeline.TestLabs.CATALOG;
import static org.camlab.pipeline.TestLabs.CCTV;
import static org.camlab.pipeline.TestLabs.assignments;
import static org.camlab.pipeline.TestLabs.column;
import static org.camlab.pipeline.TestLabs.samples;
import static org.camlab.pipeline.TestLabs.settled;
import static org.camlab.pipeline.TestLabs.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.LongRange;
import net.jqwik.api.constraints.Size;
import org.camlab.bus.api.Time;
import org.camlab.capture.VcdWriter;
import org.camlab.chip.api.Frame;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TimelineTest {
    // 128 + 0.1 V x 4096 x the gain, which is -2.36 dB at code 0 and 6.09 dB at code 256.
    private static final int LOW = 440;
    private static final int HIGH = 954;
    private static final long LINE_PICOS = Time.ofClocks(1136, 18e6);

    @TempDir
    Path folder;

    /** A capture of one word 0x0800 that ends at a time. */
    private Path wordEndingAt(long nanos) throws IOException {
        StringBuilder text = new StringBuilder(
                "$timescale 1ns $end $var wire 1 c CS $end $var wire 1 k SCK $end $var wire 1 d SDATA $end $enddefinitions $end\n#0 1c 0k 0d\n");
        long start = nanos - 16 * 400 - 200;
        for (int bit = 0; bit < 16; bit++) {
            text.append("#" + (start + 400L * bit) + " 0c 0k " + (0x0800 >> bit & 1) + "d\n#"
                    + (start + 400L * bit + 200) + " 1k\n");
        }
        return Files.writeString(
                folder.resolve("word.vcd"),
                text + "#" + (nanos - 200) + " 0k\n#" + nanos + " 1c\n#" + (nanos + 1000) + "\n");
    }

    @ParameterizedTest
    @ValueSource(longs = {2_000_000, 202_000_000})
    void aReplayedWordActsFromTheSampleAtWhichItEnds(long nanos) throws IOException {
        long clock = (long) Math.ceil(nanos * 18e-3);
        int row = (int) (clock / 1136 % 70) - 6;
        int x = (int) (clock % 1136) - 20;
        try (Camera camera =
                settled(BENCH, "ideal=true", "replay.mode=timeline", "replay.capture=" + wordEndingAt(nanos))) {
            for (long frame = 0; frame < clock / 1136 / 70; frame++) {
                assertThat(samples(camera.grab(Tap.RAW))).containsOnly(LOW);
            }
            int[] codes = samples(camera.grab(Tap.RAW));

            assertThat(Arrays.copyOf(codes, row * 1024 + x)).containsOnly(LOW);
            assertThat(Arrays.copyOfRange(codes, row * 1024 + x + 1, codes.length))
                    .containsOnly(HIGH);
            assertThat(camera.setup().value("hd49338.registers.REG0.gain")).contains("256");
            assertThat(camera.drivers()).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 20, 0", "0, 90, 0", "0, 0, 5680000000", "1, 10, 631111111"})
    void anEventHappensAtItsFieldPlusItsLinesPlusItsTime(long field, long lines, long picos) {
        Setup lab = setup(BENCH, "ideal=true")
                .at(CATALOG, new Setup.Event(field, lines, picos, assignments("hd49338.registers.gain=256")));
        try (Camera camera = settled(lab)) {
            assertThat(samples(camera.grab(Tap.RAW))).containsOnly(LOW);
            assertThat(camera.setup().events()).hasSize(1);
            int[] rows = column(camera.grab(Tap.RAW), 1000);

            assertThat(Arrays.copyOf(rows, 20 - 6)).containsOnly(LOW);
            assertThat(Arrays.copyOfRange(rows, 20 - 6, 64)).containsOnly(HIGH);
            assertThat(camera.setup().events())
                    .as("an event that is past is not saved")
                    .isEmpty();
        }
    }

    @Property(tries = 10, seed = "14")
    void theBitsDoNotDependOnWhereTimeStops(
            @ForAll @Size(min = 1, max = 12) List<@LongRange(max = 350_000_000) Long> steps, @ForAll boolean other) {
        String frontEnd = "chain.frontend=" + (other ? "ad9806" : "hd49338");
        try (Camera whole = settled(BENCH, frontEnd, "scene.source=pattern:ramp");
                Camera cut = settled(BENCH, frontEnd, "scene.source=pattern:ramp")) {
            long start = cut.picos();
            steps.forEach(step -> cut.advance(step, field -> {}));

            assertThat(cut.picos() - start)
                    .isEqualTo(steps.stream().mapToLong(step -> step).sum());
            assertThat(samples(cut.grab(Tap.RAW))).isEqualTo(samples(whole.grab(Tap.RAW)));
        }
    }

    @Test
    void aWriteToTheDspShowsFromTheLineAfterItsEnd() {
        try (Camera plain = settled(CCTV, "ideal=true", "cxd3152.pins.APCON=0");
                Camera written = settled(CCTV, "ideal=true", "cxd3152.pins.APCON=0")) {
            written.advance(written.linePicos(100), field -> {});
            // START and three bytes take 280 us, which is 4.4 lines.
            written.host().i2cWrite(0x1F, List.of(0x9B, 0x03));
            Frame before = plain.grab(Tap.PICTURE);
            Frame after = written.grab(Tap.PICTURE);

            int firstRow = 2 * (105 - plain.format().firstLine());
            for (int y = 0; y < before.height(); y++) {
                boolean mirrored = y % 2 == 1 || y >= firstRow;
                assertThat(after.at(100, y))
                        .as("row " + y)
                        .isCloseTo(before.at(mirrored ? before.width() - 101 : 100, y), within(1));
            }
        }
    }

    @Test
    void theCameraWaitsForAHostThatIsFarAhead() {
        try (Camera camera = settled(CCTV)) {
            for (int i = 0; i < 1500; i++) {
                camera.host().i2cWrite(0x1F, List.of(0x24, i & 0x3F));
            }
            camera.step(1);

            List<Traffic> traffic = camera.traffic();
            assertThat(traffic.get(traffic.size() - 1).transaction().picos())
                    .isLessThan(camera.picos())
                    .isGreaterThan(1499 * 290 * Time.MICROSECOND);
        }
    }

    @Test
    void theEndStateReplayKeepsTheWaitBeforeItsFirstWord() throws IOException {
        Probe probe = Probe.powerOn(List.of("serial"));
        Camera.powerOn(setup(BENCH), CATALOG, TestLabs.SCENES, probe).step(1);
        StringBuilder text = new StringBuilder();
        VcdWriter.write(probe.waveform(List.of()), 1, text::append);
        Path file = Files.writeString(folder.resolve("boot.vcd"), text);

        try (Camera camera = settled(BENCH, "chain.power_on=false", "replay.capture=" + file)) {
            assertThat(TestLabs.rules(camera)).containsOnly("board.replayed");
        }
    }

    @Test
    void aLabFromPowerOnSendsNothingAndDoesNotSettle() {
        try (Camera camera = settled(BENCH, "chain.from_power_on=true", "hd49338.registers.gain=5")) {
            assertThat(camera.picos()).isZero();
            camera.advance(3 * LINE_PICOS, field -> {});

            assertThat(camera.traffic()).isEmpty();
            assertThat(camera.get("hd49338.registers.RESET")).isEqualTo("0");
        }
    }
}
