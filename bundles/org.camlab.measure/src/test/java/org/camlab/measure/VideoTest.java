package org.camlab.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.camlab.measure.Benches.measure;

import java.util.stream.DoubleStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VideoTest {
    private static Result result;

    @BeforeAll
    static void measureALinearCameraWithAFastLoop() {
        result = measure(
                Measurement.VIDEO,
                "cctv-ccir-510",
                "ideal=true icx255.shot_noise=1 lens.blur_px=1 cxd3152.pins.APCON=0 cxd3152.pins.GAMMA2=1 cxd3152.pins.MIRROR=1 cxd3152.registers.AGCTM=1 cxd3152.registers.AGCWAIT.AGCWAIT=4");
    }

    @ParameterizedTest
    @CsvSource({
        "sync_ire, -40, 0.1",
        "blanking_ire, 0, 0.1",
        "black_ire, 7.7, 0.3",
        "line_us, 64, 0.001",
        "sync_us, 4.7, 0.11",
        "front_porch_us, 1.65, 0.15",
        "back_porch_us, 5.7, 0.15",
        "equalising_us, 2.35, 0.11",
        "broad_us, 27.3, 0.11",
        "field_hz, 50, 0.001",
        "gamma, 1, 0.02"
    })
    void findsTheSystemsLevelsAndTiming(String key, double expected, double tolerance) {
        assertThat(result.value(key)).isCloseTo(expected, within(tolerance));
    }

    /** A Gaussian of one pixel and the pixel's width pass half at 0.180 cycles a pixel; summing two rows, at 0.161. */
    @Test
    void findsTheLenssResolution() {
        assertThat(result.value("mtf50_horizontal_tvl")).isCloseTo(2 * 0.180 * 500 * 3 / 4, withinPercentage(2));
        assertThat(result.value("mtf50_vertical_tvl")).isCloseTo(2 * 0.161 * 582, withinPercentage(2));
    }

    /** The card gives 0.188 V, or 7520 electrons, and the knee is 520 codes where the card is 192. */
    @Test
    void findsShotNoiseAndTheKnee() {
        assertThat(result.value("snr_1000_lux_db")).isCloseTo(10 * Math.log10(7520), within(1.5));
        assertThat(result.value("snr_10_lux_db") - result.value("snr_1_lux_db")).isCloseTo(10, within(1.5));
        assertThat(result.value("white_over_grey")).isCloseTo(520.0 / 192, withinPercentage(4));
    }

    /** From half the level to 95% is 5.58 dB, at four steps of 12.4 / 255 dB a field, after ten fields of hold. */
    @Test
    void findsTheGainLoopsSpeed() {
        assertThat(result.value("light_fall_90_s")).isCloseTo((10 + 5.58 / (4 * 12.4 / 255)) / 50, within(0.05));
        assertThat(result.value("light_fall_overshoot_percent")).isLessThan(2);
    }

    /**
     * Summing two rows passes cos(pi f), which is nothing at 494 lines. With a pixel's height and the lens it falls to 10%
     * near 420 lines, and the aperture correction adds little there. The white clip is at 130.7 IRE, above the knee.
     */
    @Test
    void theUsualCameraResolvesLessThanItsRowsAndShowsItsKnee() {
        Result usual =
                measure(Measurement.VIDEO, "cctv-eia", "cxd3152.registers.AGCTM=1 cxd3152.registers.AGCWAIT.AGCWAIT=1");
        assertThat(usual.value("mtf10_vertical_tvl")).isBetween(415.0, 455.0);
        Plot gamma = usual.plots().stream()
                .filter(plot -> plot.title().equals("Gamma curve"))
                .findFirst()
                .orElseThrow();
        assertThat(DoubleStream.of(gamma.series().get(0).y()).max().orElseThrow())
                .isBetween(105.0, 131.0);
    }

    @Test
    void needsADsp() {
        assertThatThrownBy(() -> measure(Measurement.VIDEO, "bench", "")).hasMessageContaining("needs a DSP");
    }
}
