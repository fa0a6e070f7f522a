package org.camlab.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.camlab.pipeline.TestLabs.BENCH;
import static org.camlab.pipeline.TestLabs.CATALOG;
import static org.camlab.pipeline.TestLabs.CCTV;
import static org.camlab.pipeline.TestLabs.rules;
import static org.camlab.pipeline.TestLabs.samples;
import static org.camlab.pipeline.TestLabs.settled;
import static org.camlab.pipeline.TestLabs.setup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.camlab.bus.api.Severity;
import org.camlab.capture.VcdWriter;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Edges cause samples. */
@Tag("slow")
class EdgesTest {
    private static final List<String> SMALL = List.of(
            "chain.sensor=custom",
            "custom.width=480",
            "custom.height=4",
            "shutter.speed=1/250",
            "scene.source=pattern:ramp");

    @TempDir
    Path folder;

    /** A frame, and the file of some pins from power on to its end. */
    private record Recorded(int[] codes, Path file) {}

    private Recorded record(Setup lab, long fromPicos, List<String> pins) throws IOException {
        Probe probe = Probe.between(fromPicos, Long.MAX_VALUE, pins);
        try (Camera camera = Camera.powerOn(lab, CATALOG, TestLabs.SCENES, probe)) {
            camera.step(2);
            return new Recorded(samples(camera.grab(Tap.RAW)), write(probe));
        }
    }

    private Path write(Probe probe) throws IOException {
        StringBuilder text = new StringBuilder();
        VcdWriter.write(probe.waveform(List.of()), 1, text::append);
        return Files.writeString(folder.resolve("own.vcd"), text);
    }

    private static Camera driven(Setup lab, Path file, String... more) {
        return settled(lab.with(
                        CATALOG,
                        TestLabs.assignments(
                                "replay.mode=timeline", "replay.capture=" + file, "timing.generator=false"))
                .with(CATALOG, TestLabs.assignments(more)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"hd49338", "ad9806"})
    void aLabThatIsDrivenByTheFileOfItsOwnPinsGivesTheSameCodes(String frontEnd) throws IOException {
        Setup lab = setup(SMALL, "chain.frontend=" + frontEnd, frontEnd + ".registers.gain=200");
        Recorded own = record(lab, 0, List.of());

        try (Camera camera = driven(lab, own.file(), "chain.from_power_on=true")) {
            camera.step(2);

            assertThat(samples(camera.grab(Tap.RAW))).isEqualTo(own.codes());
            assertThat(IntStream.of(own.codes()).distinct().count()).isGreaterThan(100);
            assertThat(camera.findings().list())
                    .allMatch(finding -> finding.rule().severity() == Severity.NOTE);
        }
    }

    @Test
    void soDoesACameraWithADsp() throws IOException {
        Setup lab = setup(CCTV, "chain.frontend=hd49338");
        try (Camera own = settled(lab)) {
            Probe probe = own.probeLines(
                    0, 526, List.of("hd49338.ADCLK", "hd49338.SPBLK", "hd49338.SPSIG", "OBP", "PBLK", "HD", "VD"));
            int[] picture = samples(own.grab(Tap.PICTURE));
            try (Camera camera = driven(lab, write(probe))) {
                assertThat(samples(camera.grab(Tap.PICTURE))).isEqualTo(picture);
            }
        }
    }

    @Test
    void withoutItsClockTheCodesStandStill() throws IOException {
        Setup lab = setup(SMALL, "chain.frontend=hd49338");
        Recorded own = record(lab, 0, List.of("serial", "pulses", "SPBLK", "SPSIG"));

        try (Camera camera = driven(lab, own.file(), "chain.from_power_on=true")) {
            camera.step(2);
            assertThat(IntStream.of(samples(camera.grab(Tap.RAW))).distinct()).hasSize(1);
        }
    }

    @Test
    void theLabDrivesWhatTheFileDoesNot() throws IOException {
        Setup lab = setup(SMALL, "chain.frontend=hd49338");
        for (List<String> pins :
                List.of(List.of("ADCLK"), List.of("SPBLK", "SPSIG"), List.of("HD", "VD"), List.of("OBP", "PBLK"))) {
            try (Camera own = Camera.powerOn(lab, CATALOG, TestLabs.SCENES)) {
                Probe probe = own.probeLines(0, 1000, pins);
                long start = own.picos();
                int[] codes = samples(own.grab(Tap.RAW));
                own.step(1);
                Path file = write(probe);
                // The file's times count from power on, and a driver's from the first field.
                Files.writeString(
                        file,
                        Pattern.compile("(?m)^#(\\d+)")
                                .matcher(Files.readString(file))
                                .replaceAll(time -> "#" + Math.max(0, Long.parseLong(time.group(1)) - start)));
                Setup replayed =
                        lab.with(CATALOG, TestLabs.assignments("replay.mode=timeline", "replay.capture=" + file));

                try (Camera camera = Camera.powerOn(replayed, CATALOG, TestLabs.SCENES)) {
                    assertThat(samples(camera.grab(Tap.RAW)))
                            .as(pins.toString())
                            .isEqualTo(codes);
                }
            }
        }
    }

    // At 18 MHz the HD49338's black pulse ends at 23.3 ns and ADCLK rises at 13.9 ns. It must not rise 1 to 9 ns after
    // the pulse.
    @ParameterizedTest
    @CsvSource({"0, 0", "9, 0", "14, 15.6", "19, 0"})
    void aClockInTheInhibitWindowAddsTheAssumedNoise(String shift, double expectedLsb) {
        try (Camera camera = settled(BENCH, "ideal=true", "timing.clock_shift_ns=" + shift)) {
            // 5 mV x 4096 x 0.762
            assertThat(Statistics.of(camera.grab(Tap.RAW)).deviation()).isCloseTo(expectedLsb, within(0.4));
            assertThat(rules(camera).contains("hd49338.adclk-inhibit")).isEqualTo(expectedLsb > 0);
        }
    }

    @Test
    void aClockThatIsMovedPastTheSampleConvertsEachPixelOneClockSooner() {
        try (Camera usual = settled(BENCH, "ideal=true", "scene.source=pattern:ramp");
                Camera late = settled(BENCH, "ideal=true", "scene.source=pattern:ramp", "timing.clock_shift_ns=33")) {
            assertThat(Arrays.copyOf(samples(late.grab(Tap.RAW)), 1023))
                    .isEqualTo(Arrays.copyOfRange(samples(usual.grab(Tap.RAW)), 1, 1024));
        }
    }

    // The pulse lasts 13.89 ns, and needs 5: 128 + 312 x its share.
    @ParameterizedTest
    @CsvSource({"-8, 440", "-11.39, 284", "-13.8, 134"})
    void aShortSamplingPulseTakesOnlyAShareOfTheSignal(String widen, int code) {
        try (Camera camera = settled(BENCH, "ideal=true", "timing.signal_widen_ns=" + widen)) {
            assertThat(samples(camera.grab(Tap.RAW))).containsOnly(code);
        }
    }
}
