package org.camlab.chip.ad9826;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.camlab.bus.api.Origin;
import org.camlab.chip.api.Adc;
import org.camlab.chip.api.Noise;
import org.camlab.chip.api.Setting;
import org.camlab.chip.api.Settings;

/** The settings, and what follows from them and the seed. */
record Parameters(
        Channel input,
        Adc adc,
        double inputNoiseVolts,
        double outputNoiseLsb,
        double offsetErrorVolts,
        double crosstalk,
        double offsetPinVolts,
        double referenceShare,
        double supplyVolts,
        double driverVolts) {
    private static final Setting.Choice INPUT = Setting.choice(
            "input",
            Stream.of(Channel.values()).map(Channel::word).toList(),
            "The input that the signal is wired to; the others are grounded");
    private static final Setting.Real INPUT_NOISE = Setting.real(
                    "input_noise_uv", 87.5, 0, 10_000, "Noise before the gain, rms")
            .from(Origin.DERIVED)
            .flaw();
    private static final Setting.Real OUTPUT_NOISE = Setting.real(
                    "output_noise_lsb", 2.64, 0, 1000, "Noise after the gain, rms")
            .from(Origin.DERIVED)
            .flaw();
    private static final Setting.Real INL = Setting.real(
                    "inl_lsb",
                    32,
                    0,
                    500,
                    "INL, peak to peak, for the printed 16 either way; its shape is drawn from the seed")
            .from(Origin.DATASHEET)
            .flaw();
    private static final Setting.Real DNL = Setting.real("dnl_lsb", 0.5, 0, 0.95, "The largest DNL; no code is missing")
            .from(Origin.DATASHEET)
            .flaw();
    private static final Setting.Real OFFSET_ERROR =
            Setting.real("offset_error_mv", 0, -300, 300, "An offset before the gain, besides the register's");
    private static final Setting.Real CROSSTALK = Setting.real(
                    "crosstalk", 1, 0, 1000, "Crosstalk into a grounded channel, as a multiple of the datasheet's")
            .flaw();
    private static final Setting.Real OFFSET_PIN =
            Setting.real("offset_pin_v", 0, 0, 5, "The level on OFFSET, which SHA mode subtracts");
    private static final Setting.Real EXTERNAL =
            Setting.real("external_reference", 1, 0.1, 2, "An external reference, as a multiple of the internal one");
    private static final Setting.Real SUPPLY =
            Setting.real("supply_v", 5, 0, 7, "AVDD").from(Origin.DATASHEET);
    private static final Setting.Real DRIVER = Setting.real("driver_supply_v", 5, 0, 7, "DRVDD");

    static final List<Setting<?>> SETTINGS = List.of(
            INPUT, INPUT_NOISE, OUTPUT_NOISE, INL, DNL, OFFSET_ERROR, CROSSTALK, OFFSET_PIN, EXTERNAL, SUPPLY, DRIVER);

    static Parameters of(Settings settings, long seed) {
        return new Parameters(
                input(settings),
                new Adc(Laws.BITS, settings.get(INL), settings.get(DNL), new Noise(seed, "ad9826.adc")),
                settings.get(INPUT_NOISE) * 1e-6,
                settings.get(OUTPUT_NOISE),
                settings.get(OFFSET_ERROR) * 1e-3,
                settings.get(CROSSTALK),
                settings.get(OFFSET_PIN),
                settings.get(EXTERNAL),
                settings.get(SUPPLY),
                settings.get(DRIVER));
    }

    static Channel input(Settings settings) {
        return Channel.valueOf(settings.get(INPUT).toUpperCase(Locale.ROOT));
    }
}
