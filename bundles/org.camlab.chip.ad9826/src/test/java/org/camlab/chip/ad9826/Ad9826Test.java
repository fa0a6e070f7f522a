package org.camlab.chip.ad9826;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.camlab.chip.api.Settings;
import org.camlab.chip.conformance.Conformance;
import org.camlab.chip.conformance.FrontEndRig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The datasheet's laws, by serial words and output codes. */
class Ad9826Test {
    private static final double CLOCK_HZ = 10e6;

    private static FrontEndRig rig(Settings settings, long... words) {
        FrontEndRig rig = new FrontEndRig(new Ad9826Model(), settings, CLOCK_HZ, 1).powerOn();
        rig.word(0x5000);
        LongStream.of(words).forEach(rig::word);
        return rig;
    }

    private static FrontEndRig ideal(long... words) {
        return rig(Settings.IDEAL, words);
    }

    @Test
    void conforms() {
        Conformance.verify(new Ad9826Model());
    }

    @ParameterizedTest
    @CsvSource({"0x00D8, 4", "0x0058, 2"})
    void allGainsFollowTheLawInBothRanges(int config, double range) {
        FrontEndRig rig = ideal(config);
        for (int code = 0; code < 64; code++) {
            rig.word(0x2000 | code);
            assertThat((double) rig.code(0.3))
                    .isCloseTo(65536 * 0.3 / range * 6 / (1 + 5 * (63 - code) / 63.0), within(0.55));
        }
        assertThat(rig.findings()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "1, 1.013", "62, 5.56", "63, 6"})
    void thePrintedGainsComeOut(int code, double gain) {
        assertThat(ideal(0x2000 | code).code(0.5) / 8192.0).isCloseTo(gain, within(0.002));
    }

    /** 0.4 V is 6553.6 codes, and 300 mV is 4915.2. */
    @ParameterizedTest
    @CsvSource({
        "0x5000, 0, 6554",
        "0x5100, 0, 6554",
        "0x5001, 0, 6573",
        "0x5101, 0, 6534",
        "0x50FF, 0, 11469",
        "0x51FF, 0, 1638",
        "0x51FF, 63, 9830"
    })
    void theOffsetIsSignAndMagnitudeBeforeTheGain(int word, int gain, int code) {
        assertThat(ideal(word, 0x2000 | gain).code(0.4)).isEqualTo(code);
    }

    @Test
    void codesStopAtBothEndsAndAtTheLowClamp() {
        assertThat(ideal(0x51FF).code(0.1)).isZero();
        assertThat(ideal(0x0058).code(2.5)).isEqualTo(65535);
        FrontEndRig clamped = ideal(0x00D0);
        assertThat(clamped.code(3.5)).isEqualTo(49152);
        assertThat(clamped.brokenRules()).containsExactly("ad9826.input-overload");
    }

    @Test
    void everyRegisterPowersOnAsPrintedAndReadsBack() {
        FrontEndRig rig = new FrontEndRig(new Ad9826Model(), Settings.IDEAL, CLOCK_HZ, 1);
        assertThat(LongStream.range(8, 16).map(header -> rig.word(header << 12) & 0x1FF))
                .containsExactly(0xF8L, 0xC0L, 0L, 0L, 0L, 0L, 0L, 0L);
        rig.word(0x00D8);
        rig.word(0x7F55);
        assertThat(List.of(rig.word(0x8000), rig.word(0xF1FF))).containsExactly(0x80D8L, 0xF155L);
    }

    @Test
    void aPixelComesOutThreeClocksLateAsTwoBytes() {
        FrontEndRig rig = ideal();
        int code = rig.clocks(0x1234 / 16384f)[FrontEndRig.FIRST_PIXEL + 3];
        assertThat(List.of(rig.chip().dataPins(code, true), rig.chip().dataPins(code, false)))
                .containsExactly(0x12, 0x34);
        rig.word(0x00D9);
        assertThat(rig.code(0x1234 / 16384.0)).isEqualTo(0x1200);
        assertThat(rig.chip().dataPins(0x1200, false)).isEqualTo(0x12);
    }

    @Test
    void onlyTheWiredInputHasTheSignal() {
        Settings green = new Settings(Map.of("input", "green"), true);
        assertThat(rig(green, 0x6000, 0x303F).code(0.5)).isEqualTo(49152);
        FrontEndRig grounded = rig(new Settings(Map.of("crosstalk", "100"), true), 0x10A0);
        // At 10 MSPS, between the printed 90 dB at 6 and 70 dB at 15.
        assertThat((double) grounded.code(2)).isCloseTo(100 * 32768 * Math.pow(10, -81.11 / 20), within(1.0));
        assertThat(grounded.brokenRules()).containsExactly("ad9826.input-not-selected");
    }

    @Test
    void sampleAndHoldSubtractsTheOffsetPin() {
        assertThat(rig(new Settings(Map.of("offset_pin_v", "0.5"), true), 0x00C8)
                        .code(1.5))
                .isEqualTo(16384);
    }

    @Test
    void powerDownAndOebFreeThePinsAndKeepTheRegisters() {
        FrontEndRig rig = ideal(0x203F, 0x00DC);
        assertThat(rig.chip().driving()).isFalse();
        assertThat(rig.reading("power_mw")).isEqualTo(1);
        rig.word(0x00D8);
        assertThat(rig.code(0.5)).isEqualTo(49152);
        rig.pin("OEB", true);
        assertThat(rig.chip().driving()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({"0, 3", "63, 9"})
    void theNoiseIsThePrintedOne(int gain, double lsb) {
        int[] codes = rig(Settings.DEFAULTS, 0x2000 | gain).flat(0.2, 20_000);
        double mean = Arrays.stream(codes).average().orElseThrow();
        assertThat(Math.sqrt(Arrays.stream(codes)
                        .mapToDouble(code -> (code - mean) * (code - mean))
                        .average()
                        .orElseThrow()))
                .isCloseTo(lsb, within(0.04 * lsb));
    }

    @ParameterizedTest
    @CsvSource({
        "12.5, 0x00D8, ''",
        "12.6, 0x00D8, clock-over-rating",
        "18.1, 0x00D8, clock-too-fast",
        "5, 0x00F8, multiplexed",
        "5.1, 0x00F8, clock-too-fast",
        "5, 0x00DA, fixed-bits",
        "5, 0x1080, channel-choice"
    })
    void misuseIsNamed(double megahertz, int word, String rule) {
        FrontEndRig rig = new FrontEndRig(new Ad9826Model(), Settings.IDEAL, megahertz * 1e6, 1).powerOn();
        rig.word(word);
        rig.code(0);
        assertThat(rig.brokenRules().stream().findFirst().orElse("ad9826.")).isEqualTo("ad9826." + rule);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.1, 1, 9.5, 12.5})
    void theLabsPulsesMeetEveryLimit(double megahertz) {
        assertThat(new FrontEndRig(new Ad9826Model(), Settings.IDEAL, megahertz * 1e6, 1)
                        .powerOn()
                        .brokenTiming())
                .isEmpty();
    }
}
