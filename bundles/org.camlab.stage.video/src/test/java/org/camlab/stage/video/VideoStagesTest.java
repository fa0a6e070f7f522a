package org.camlab.stage.video;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.camlab.board.api.VideoStage;
import org.camlab.chip.api.Noise;
import org.camlab.chip.api.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VideoStagesTest {
    private static final double HZ = 4 * 315e6 / 88;
    private static final int LINE = 910;
    private static final int LINES = 262;

    private static float[] pass(VideoStage stage, int perClock, int lines, IntToDoubleFunction signal) {
        VideoStage.Field field =
                new VideoStage.Field(3, 0, 0, lines, LINE * perClock, HZ * perClock, new Noise(1, "test"));
        float[] in = new float[field.samples()];
        for (int i = 0; i < in.length; i++) {
            in[i] = (float) signal.applyAsDouble(i);
        }
        float[] out = new float[in.length];
        stage.pass(field, in, out);
        return out;
    }

    private static double rms(DoubleStream values) {
        return Math.sqrt(values.map(value -> value * value).average().orElseThrow());
    }

    private static double gainDb(VideoStage stage, int perClock, double mhz) {
        float[] out = pass(stage, perClock, 24, i -> Math.sin(2 * Math.PI * mhz * 1e6 * i / (HZ * perClock)));
        return 20
                * Math.log10(Math.sqrt(2)
                        * rms(IntStream.range(2 * LINE * perClock, 23 * LINE * perClock)
                                .mapToDouble(i -> out[i])));
    }

    /** Sync of 4.7 us, and a step to white in the middle of the line. */
    private static double video(int sample) {
        return sample % LINE < 67 ? -40 : sample % LINE >= 500 && sample % LINE < 800 ? 100 : 0;
    }

    /** How far each line's step is from where it was sent, in ns. */
    private static DoubleStream stepErrors(float[] out) {
        return IntStream.range(20, 250)
                .mapToDouble(line -> (20
                                - IntStream.range(480, 520)
                                        .mapToDouble(x -> out[line * LINE + x] / 100.0)
                                        .sum())
                        / HZ
                        * 1e9);
    }

    @ParameterizedTest
    @CsvSource({"30, 1", "300, 1", "300, 2", "600, 2", "1000, 1", "1000, 2"})
    void aSweepLosesWhatTheFormulaSays(double metres, int perClock) {
        Cable cable = new Cable(Settings.DEFAULTS.with(CableModel.LENGTH, metres));
        for (double mhz = 0.05; mhz < 6.5; mhz *= 1.2) {
            double expected = -metres / 100 * 1.1 * Math.sqrt(mhz) + 20 * Math.log10(150 / (150 + metres / 100 * 4.5));
            assertThat(gainDb(cable, perClock, mhz)).as(mhz + " MHz").isCloseTo(expected, within(0.5));
        }
    }

    /** A load of 150 ohms reflects a third, and 200 m at 0.66 c take 1.01 us, or 14 samples. */
    @Test
    void aWrongLoadRaisesTheSignalAndAddsAnEcho() {
        Settings lossless = Settings.DEFAULTS
                .with(CableModel.LENGTH, 100.0)
                .with(CableModel.LOSS, 0.0)
                .with(CableModel.RESISTANCE, 0.0);
        float[] out = pass(new Cable(lossless.with(CableModel.TERMINATION, 150.0)), 1, 1, i -> i == 100 ? 90 : 0);
        assertThat(out[100]).isCloseTo(120, within(1e-3f));
        assertThat(out[114]).isCloseTo(120 / 3f * 0.2f, within(1e-3f));
    }

    @Test
    void humAndNoiseHaveTheirSizes() {
        float[] hum = pass(
                new Cable(Settings.DEFAULTS.with(CableModel.HUM, 5.0).with(CableModel.HUM_HZ, 50.0)), 1, LINES, i -> 0);
        assertThat(hum[(int) (HZ / 200)]).isCloseTo(5, within(0.01f));
        assertThat(hum[(int) (HZ * 3 / 200)]).isCloseTo(-5, within(0.01f));
        float[] noise = pass(new Cable(Settings.DEFAULTS.with(CableModel.NOISE, 2.0)), 1, LINES, i -> 0);
        assertThat(rms(IntStream.range(0, noise.length).mapToDouble(i -> noise[i])))
                .isCloseTo(2, within(0.02));
    }

    @ParameterizedTest
    @CsvSource({"1, 3", "2, 3", "2, 5"})
    void aRecorderLosesThreeDecibelsAtItsBandwidth(int perClock, double mhz) {
        Recorder recorder = new Recorder(Settings.DEFAULTS.with(RecorderModel.BANDWIDTH, mhz));
        assertThat(gainDb(recorder, perClock, mhz)).isCloseTo(-3.01, within(0.3));
    }

    @Test
    void aRecorderFollowsLateSyncAndRestoresTheLevel() {
        Recorder recorder = new Recorder(Settings.DEFAULTS.with(RecorderModel.BANDWIDTH, 4.0));
        float[] out = pass(recorder, 1, LINES, i -> video(i + LINE - i / LINE % 5) / 2);
        assertThat(rms(stepErrors(out))).isLessThan(2);
        assertThat(out[100 * LINE + 600]).isCloseTo(100, within(0.1f));
    }

    @Test
    void jitterHasItsSizeAndNoiseOnTheSyncAddsSome() {
        Recorder jittery = new Recorder(Settings.DEFAULTS.with(RecorderModel.JITTER, 60.0));
        assertThat(rms(stepErrors(pass(jittery, 1, LINES, VideoStagesTest::video))))
                .isCloseTo(60, within(8.0));
        // The mean of 8 samples has 4 / sqrt(8) IRE of noise, on a slope of 5 IRE a sample: 0.28 samples, or 20 ns.
        Noise noise = new Noise(2, "sync");
        Recorder steady = new Recorder(Settings.DEFAULTS.with(RecorderModel.BANDWIDTH, 4.0));
        float[] out = pass(steady, 1, LINES, i -> video(i) + ((i + 20) % LINE < 40 ? 4 * noise.normal(i) : 0));
        assertThat(rms(stepErrors(out))).isCloseTo(20, within(4.0));
    }
}
