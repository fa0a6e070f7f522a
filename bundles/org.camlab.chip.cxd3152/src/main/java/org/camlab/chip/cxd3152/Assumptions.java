package org.camlab.chip.cxd3152;

import java.util.ArrayList;
import java.util.List;
import org.camlab.chip.api.Setting;
import org.camlab.chip.api.judge.SpikeFilter;

/** Every number that the datasheet leaves open, as a setting. */
final class Assumptions {
    static final Setting.Real NOISE = Setting.real("noise_lsb", 0.4, 0, 50, "The front end's own noise, rms")
            .flaw();
    static final Setting.Real ADC_INL = Setting.real(
                    "adc_inl_lsb", 1.5, 0, 20, "The ADC's INL, peak to peak; the datasheet allows 2 either way")
            .flaw();
    static final Setting.Real ADC_DNL = Setting.real(
                    "adc_dnl_lsb", 0.5, 0, 0.95, "The ADC's largest DNL; the datasheet allows 1")
            .flaw();
    static final Setting.Whole ADC_DELAY = Setting.whole("adc_delay_clocks", 3, 0, 16, "The ADC's pipeline delay");
    static final Setting.Real IRIS_AVERAGE =
            Setting.real("iris_average_ms", 100, 0.01, 10_000, "The time over which the IRISOUT reading is a mean");

    static final List<Setting<?>> FRONT_END = List.of(NOISE, ADC_INL, ADC_DNL, ADC_DELAY, IRIS_AVERAGE);

    static final Setting.File EEPROM = new Setting.File("eeprom", "", "A dump of the EEPROM that the chip boots from");
    static final Setting.Real DAC_INL = Setting.real(
                    "dac_inl_lsb", 1, 0, 20, "The DAC's INL, peak to peak; the datasheet allows 2 either way")
            .flaw();
    static final Setting.Real DAC_DNL = Setting.real(
                    "dac_dnl_lsb", 0.3, 0, 0.95, "The DAC's largest DNL; the datasheet allows 1")
            .flaw();
    static final Setting.Whole DIGITAL_STEP =
            Setting.whole("digital_step_codes", 2, 1, 4, "DAC codes in one step of Y0-Y7");

    static final Setting.Whole AGC_REF_STEP =
            Setting.whole("agc_ref_step_codes", 8, 1, 8, "ADC codes in one step of AGC_REF");
    static final Setting.Real AGC_BAND = Setting.real(
            "agc_band_percent",
            5,
            2,
            50,
            "How far the window's mean may stray from AGC_REF before the gain loop starts");
    static final Setting.Whole AGC_SLOW =
            Setting.whole("agc_slow_steps", 1, 1, 64, "Gain steps in a field with AGCTM = 0");
    static final Setting.Whole AGC_FAST =
            Setting.whole("agc_fast_steps", 4, 1, 64, "Gain steps in a field with AGCTM = 1");

    static final Setting.Real CLAMP_HOLD_STEP =
            Setting.real("clamp_hold_step_codes", 0.125, 0, 8, "ADC codes in one step of HLDAREA");
    static final Setting.Whole CLAMP_WIDE =
            Setting.whole("clamp_wide_times", 4, 1, 16, "How much DCLP.WIDE widens the clamp's dead band");
    static final Setting.Whole CLAMP_SLOWEST = Setting.whole(
            "clamp_slowest_renewals", 4, 1, 64, "The clamp's time constant with DCLP.TIME = 3; with 0 it is 1");
    static final Setting.Whole CLAMP_FIRST =
            Setting.whole("clamp_first_pixel", 2, 0, 39, "The first rear black pixel that the digital clamp measures");
    static final Setting.Whole CLAMP_PIXELS =
            Setting.whole("clamp_pixels", 20, 2, 40, "How many rear black pixels of a line it measures");

    static final Setting.Real BLEMISH_DARK = Setting.real(
            "blemish_dark_codes", 2, 0, 1023, "A field is dark while its mean is within this of black, before DGC");
    static final Setting.Whole BLEMISH_LEVEL = Setting.whole(
            "blemish_level_codes", 24, 1, 1023, "How far a blemish stands above its four neighbours, after DGC");
    static final Setting.Real BLEMISH_SIGMAS =
            Setting.real("blemish_sigmas", 5, 0, 100, "The same, in standard deviations of the black pixels' noise");

    static final Setting.Whole APERTURE_UNITY =
            Setting.whole("aperture_unity_steps", 16, 4, 128, "The HAPGAIN or VAPGAIN that would be a gain of 1");
    static final Setting.Whole APERTURE_CLIP_STEP =
            Setting.whole("aperture_clip_step_codes", 8, 1, 16, "ADC codes in one step of APCLIP's two fields");

    static final Setting.Whole GAMMA_STEP =
            Setting.whole("gamma_step_codes", 8, 1, 8, "ADC codes in one step of YGAM1-6 and of the breaks below");
    static final List<Setting.Whole> GAMMA_045 = breaks("045", "0.45", 0x00, 0x07, 0x09, 0x11, 0x1A, 0x41);
    static final List<Setting.Whole> GAMMA_S = breaks("s", "S", 0x0C, 0x1C, 0x26, 0x30, 0x38, 0x41);
    static final Setting.Whole GAMMA_LINEAR_KNEE =
            Setting.whole("gamma_linear_knee_steps", 0x41, 1, 0x7F, "The knee of the 1.0 curve");

    private Assumptions() {}

    static List<Setting<?>> dsp() {
        List<Setting<?>> all = new ArrayList<>(List.of(EEPROM, SpikeFilter.WIDTH, DAC_INL, DAC_DNL, DIGITAL_STEP));
        all.addAll(List.of(AGC_REF_STEP, AGC_BAND, AGC_SLOW, AGC_FAST));
        all.addAll(List.of(CLAMP_HOLD_STEP, CLAMP_WIDE, CLAMP_SLOWEST, CLAMP_FIRST, CLAMP_PIXELS));
        all.addAll(List.of(BLEMISH_DARK, BLEMISH_LEVEL, BLEMISH_SIGMAS, APERTURE_UNITY, APERTURE_CLIP_STEP));
        all.addAll(List.of(GAMMA_STEP, GAMMA_LINEAR_KNEE));
        all.addAll(GAMMA_045);
        all.addAll(GAMMA_S);
        return all;
    }

    private static List<Setting.Whole> breaks(String key, String curve, int... places) {
        List<Setting.Whole> settings = new ArrayList<>();
        for (int n = 1; n <= places.length; n++) {
            settings.add(Setting.whole(
                    "gamma_" + key + "_break" + n + "_steps",
                    places[n - 1],
                    n == places.length ? 1 : 0,
                    0x7F,
                    "What YGAM" + n + " would be for the " + curve + " curve"));
        }
        return List.copyOf(settings);
    }
}
