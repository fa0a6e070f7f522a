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

/** The input of a recorder, and its table in a lab file. */
@Component(service = StageModel.class)
public final class RecorderModel implements VideoModel {
    static final Setting.Real BANDWIDTH = Setting.real(
            "bandwidth_mhz",
            0,
            0,
            20,
            "Where its Gaussian low-pass filter has lost 3 dB. With 0 here and for the jitter, there is no recorder");
    static final Setting.Real JITTER = Setting.real(
            "jitter_ns", 0, 0, 2000, "Standard deviation of each line's start, besides what noise on the sync adds");
    static final Setting.Flag AGC =
            Setting.flag("agc", true, "Whether it scales the signal so that sync is 40 IRE deep again");

    private static final Description DESCRIPTION = Description.of(
                    "recorder", "The input of a recorder, after the cable")
            .withSettings(List.of(BANDWIDTH, JITTER, AGC));

    /** For Declarative Services, and for use without a framework. */
    public RecorderModel() {}

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public int order() {
        return 100;
    }

    @Override
    public Optional<VideoStage> create(StageContext context) {
        Settings settings = context.settings();
        return settings.get(BANDWIDTH) + settings.get(JITTER) == 0
                ? Optional.empty()
                : Optional.of(new Recorder(settings));
    }
}
