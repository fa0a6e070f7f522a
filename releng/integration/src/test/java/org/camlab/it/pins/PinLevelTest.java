package org.camlab.it.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.bus.api.Severity;
import org.camlab.bus.api.Time;
import org.camlab.capture.Level;
import org.camlab.capture.Trace;
import org.camlab.capture.VcdWriter;
import org.camlab.capture.Waveform;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.SensorFormat;
import org.camlab.lab.BuiltInLab;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Probe;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Socket;
import org.camlab.pipeline.Statistics;
import org.camlab.pipeline.Tap;
import org.camlab.pipeline.Traffic;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class PinLevelTest {
    private static final Catalog CATALOG = Catalog.fromClassPath();

    @TempDir
    Path folder;

    static List<String> frontEnds() {
        return CATALOG.names(Socket.FRONTEND);
    }

    @ParameterizedTest
    @MethodSource("frontEnds")
    void bothLevelsGiveTheSameCodesAndTraffic(String frontEnd) {
        List<int[][]> frames = new ArrayList<>();
        List<List<Traffic>> traffic = new ArrayList<>();
        for (String level : List.of("line", "pin")) {
            try (Camera camera = start(
                    "cctv-eia",
                    "chain.frontend=" + frontEnd,
                    "timing.level=" + level,
                    "scene.lux=5",
                    "cxd3152.registers.HAPGAIN=9")) {
                camera.step(30);
                camera.host().i2cRead(0x1F, 0x64, 1);
                frames.add(new int[][] {samples(camera.grab(Tap.RAW)), samples(camera.grab(Tap.PICTURE))});
                traffic.add(camera.traffic());
            }
        }
        assertThat(Arrays.deepEquals(frames.get(1), frames.get(0))).isTrue();
        assertThat(traffic.get(1)).isEqualTo(traffic.get(0));
    }

    @ParameterizedTest
    @MethodSource("frontEnds")
    void noBuiltInLabBreaksARule(String frontEnd) {
        for (String lab : BuiltInLab.names()) {
            try (Camera camera = start(lab, "chain.frontend=" + frontEnd, "timing.level=pin")) {
                camera.step(3);
                // Above 16 MHz the AD9826's clock cannot have its two phases of 30 ns.
                boolean tooFast = frontEnd.equals("ad9826") && camera.format().clockHz() > 16e6;
                assertThat(errors(camera).isEmpty())
                        .as("%s: %s", lab, errors(camera))
                        .isEqualTo(!tooFast);
            }
        }
    }

    // At 14.318 MHz a period is 69.84 ns. The HD49338's pulses are 0.42 of it apart, and may be 0.3825 to 0.45.
    @ParameterizedTest
    @CsvSource({
        "hd49338, signal_shift_ns, 2.0, 2.2, hd49338.sample-spacing",
        "hd49338, black_widen_ns, 3.4, 3.6, hd49338.spblk-width",
        "hd49338, clock_widen_ns, 23.8, 24, hd49338.adclk-width",
        "hd49338, clamp_clocks, 2, 1, hd49338.obp-width",
        "ad9806, signal_widen_ns, -7.4, -7.6, ad9806.shd-width",
        "ad9806, clock_shift_ns, -31.8, -32, ad9806.adcclk-inhibit",
        "cxd3152, signal_shift_ns, 23.6, 23.8, cxd3152.tdly7"
    })
    void anEdgeMovedPastALimitIsFoundAtEitherLevel(
            String frontEnd, String key, String inside, String outside, String rule) {
        for (String level : List.of("line", "pin")) {
            try (Camera camera = start(
                    "cctv-eia",
                    "chain.frontend=" + frontEnd,
                    "timing.level=" + level,
                    "timing." + key + "=" + inside)) {
                camera.step(1);
                assertThat(errors(camera)).isEmpty();
                camera.set("timing." + key, outside);
                camera.step(1);
                assertThat(errors(camera)).containsOnly(rule);
            }
        }
    }

    @Test
    void playingEveryPeriodFindsNothingMore() {
        List<Set<String>> results = new ArrayList<>();
        for (boolean every : new boolean[] {false, true}) {
            try (Camera camera = start(
                    "bench",
                    "timing.level=pin",
                    "timing.black_shift_ns=9",
                    "timing.clock_widen_ns=19",
                    "timing.clamp_clocks=1")) {
                if (every) {
                    camera.probeLines(0, 1000, List.of("ADCLK"));
                }
                camera.step(1);
                results.add(camera.findings().list().stream()
                        .map(finding -> finding.rule().name())
                        .collect(Collectors.toSet()));
            }
        }
        assertThat(results.get(0)).hasSizeGreaterThan(2).isEqualTo(results.get(1));
    }

    @Test
    void invertedPulsesWithTheirRegistersAndASwapBreakNoRule() {
        try (Camera camera = start(
                "cctv-eia",
                "chain.frontend=hd49338",
                "timing.level=pin",
                "timing.invert_sampling=1",
                "timing.invert_blanking=1",
                "hd49338.registers.SPinv=1",
                "ad9806.registers.C=2",
                "cxd3152.pins.MCKPHS=1")) {
            camera.step(2);
            camera.set("chain.frontend", "ad9806");
            camera.step(2);
            assertThat(errors(camera)).isEmpty();
        }
    }

    @Test
    void theDataPinsCarryTheCodesAfterThePipelineDelay() {
        try (Camera plain = start("bench");
                Camera probed = start("bench")) {
            SensorFormat format = plain.format();
            Frame frame = plain.grab(Tap.RAW);
            Waveform waveform = probed.waveform(format.firstLine() + 3, 1);
            int delay = ((FrontEnd) probed.part(Socket.FRONTEND).orElseThrow().chip()).pipelineDelay();
            for (int x = 0; x < format.width(); x++) {
                // ADCLK rises a quarter into a period, and the next edge of it latches what that one put out.
                long picos = waveform.fromPicos()
                        + Math.round((format.firstPixel() + x + delay + 1.25) * 1e12 / format.clockHz());
                assertThat(bus(waveform, "D", 12, picos)).isEqualTo(frame.at(x, 3));
            }
        }
    }

    @Test
    void theDspsPinsCarrySyncAndTheDigitalPicture() {
        try (Camera camera = Labs.start("cctv-eia", "scene.source=pattern:flat=0.5", "ideal=true")) {
            int level = camera.grab(Tap.DIGITAL).at(384, 200);
            Waveform waveform = camera.waveform(100, 1);
            Trace sync = waveform.trace("CSYNC_IN").orElseThrow();
            assertThat(sync.level(0)).isEqualTo(Level.LOW);
            assertThat(Time.nanos(sync.picos(1) - sync.picos(0))).isCloseTo(4700, within(35.0));
            assertThat(bus(waveform, "Y", 8, waveform.fromPicos() + 6 * Time.MICROSECOND))
                    .isZero();
            assertThat(bus(waveform, "Y", 8, waveform.fromPicos() + 35 * Time.MICROSECOND))
                    .isPositive()
                    .isEqualTo(level);
        }
    }

    @Test
    void aWaveformTellsABrokenRuleAtAnEdgeOfItsOwn() {
        try (Camera camera = start("bench", "timing.black_widen_ns=8")) {
            camera.step(2);
            Waveform waveform = camera.waveform(10, 1);
            assertThat(waveform.findings()).singleElement().satisfies(finding -> {
                Trace pulse = waveform.trace("SPBLK").orElseThrow();
                assertThat(finding.rule().name()).isEqualTo("hd49338.spblk-width");
                assertThat(pulse.picos(pulse.indexAt(finding.picos()))).isEqualTo(finding.picos());
            });
        }
    }

    @Test
    void aReadBackCrossesTheDataPin() {
        try (Camera camera = start("bench", "chain.frontend=ad9806", "timing.level=pin", "ad9806.registers.gain=95")) {
            assertThat(camera.host().word(0x0005).word()).isEqualTo(0x05F5);
        }
    }

    @Test
    void aReplayGivesThePictureOfTheFirmwaresSettings() throws IOException {
        String[] settings = {
            "chain.frontend=hd49338",
            "ideal=true",
            "hd49338.registers.gain=200",
            "hd49338.registers.CLAMP=20",
            "cxd3152.registers.PED=40"
        };
        Probe probe = Probe.powerOn(List.of("serial"));
        Path file = folder.resolve("firmware.vcd");
        Camera.powerOn(setup("cctv-eia", settings), CATALOG, Labs.scenes(InputStream.nullInputStream()), probe)
                .step(1);
        try (java.io.Writer out = Files.newBufferedWriter(file)) {
            VcdWriter.write(probe.waveform(List.of()), 1, out::write);
        }
        try (Camera direct = Labs.start("cctv-eia", settings);
                Camera replayed = Labs.start(
                        "cctv-eia",
                        settings[0],
                        settings[1],
                        "chain.power_on=false",
                        "timing.level=pin",
                        "replay.capture=" + file)) {
            assertThat(replayed.get("hd49338.registers.gain")).isEqualTo("200");
            assertThat(replayed.findings().list())
                    .allMatch(finding -> finding.rule().severity() == Severity.NOTE);
            for (Tap tap : List.of(Tap.RAW, Tap.PICTURE)) {
                assertThat(Statistics.of(replayed.grab(tap)).mean())
                        .isCloseTo(Statistics.of(direct.grab(tap)).mean(), within(1.0));
            }
        }
        assertThatThrownBy(() -> start("bench", "chain.frontend=ad9806", "replay.capture=" + file))
                .hasMessageContainingAll("nothing to replay", "SL");
    }

    private static int[] samples(Frame frame) {
        return IntStream.range(0, frame.width() * frame.height())
                .map(i -> frame.at(i % frame.width(), i / frame.width()))
                .toArray();
    }

    private static int bus(Waveform waveform, String stem, int bits, long picos) {
        return IntStream.range(0, bits)
                .map(bit -> "01"
                                .indexOf(waveform.trace(stem + bit)
                                        .orElseThrow()
                                        .at(picos)
                                        .digit())
                        << bit)
                .sum();
    }

    private static List<String> errors(Camera camera) {
        return camera.findings().list().stream()
                .filter(finding -> finding.rule().severity() == Severity.ERROR)
                .map(finding -> finding.rule().name())
                .toList();
    }

    private static Setup setup(String lab, String... settings) {
        return Labs.load(lab, CATALOG)
                .with(CATALOG, Stream.of(settings).map(Assignment::parse).toList());
    }

    private static Camera start(String lab, String... settings) {
        return Camera.powerOn(setup(lab, settings), CATALOG, Labs.scenes(InputStream.nullInputStream()));
    }
}
