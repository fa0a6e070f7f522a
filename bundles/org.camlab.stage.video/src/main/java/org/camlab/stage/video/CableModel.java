package org.camlab.stage.video;

import java.util.List;
import java.util.Optional;
import org.camlab.board.api.StageContext;
import org.camlab.board.api.StageModel;
import org.camlab.board.api.VideoModel;
import org.camlab.board.api.VideoStage;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Setting;
import org.camlab.chip.api.Settings;
import org.osgi.service.component.annotations.Component;

/** The coaxial cable, and its table in a lab file. The defaults are those of a solid copper RG-59. */
@Component(service = StageModel.class)
public final class CableModel implements VideoModel {
    static final double IMPEDANCE_OHM = 75;

    static final Setting.Real LENGTH = Setting.real("length_m", 0, 0, 2000, "Length of the cable");
    static final Setting.Real LOSS = Setting.real(
            "loss_db", 1.1, 0, 5, "Loss in 100 m at 1 MHz, which grows with the square root of the frequency");
    static final Setting.Real RESISTANCE =
            Setting.real("resistance_ohm", 4.5, 0, 100, "Resistance of 100 m, core and screen together");
    static final Setting.Real TERMINATION = Setting.real(
            "termination_ohm",
            IMPEDANCE_OHM,
            1,
            1e7,
            "The load at the far end. Any but 75 sends part of the signal back");
    static final Setting.Real MISMATCH = Setting.real(
            "source_reflection", 0.2, -1, 1, "Share of that which the camera's output sends forward again, as an echo");
    static final Setting.Real HUM = Setting.real("hum_ire", 0, 0, 100, "Peak of the hum from an earth loop");
    static final Setting.Real HUM_HZ = Setting.real("hum_hz", 60, 1, 1000, "Its frequency");
    static final Setting.Real NOISE =
            Setting.real("noise_ire", 0, 0, 100, "Standard deviation of the white noise in each sample at the far end");

    private static final Description DESCRIPTION = Description.of("cable", "The coaxial cable after the DAC")
            .withSettings(List.of(LENGTH, LOSS, RESISTANCE, TERMINATION, MISMATCH, HUM, HUM_HZ, NOISE));

    /** For Declarative Services, and for use without a framework. */
    public CableModel() {}

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Optional<VideoStage> create(StageContext context) {
        Settings settings = context.settings();
        boolean absent = settings.get(LENGTH) + settings.get(HUM) + settings.get(NOISE) == 0
                && settings.get(TERMINATION) == IMPEDANCE_OHM;
        return absent ? Optional.empty() : Optional.of(new Cable(settings));
    }
}
