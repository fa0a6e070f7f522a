package org.camlab.stage.optics;

import java.util.List;
import org.camlab.board.api.Optics;
import org.camlab.board.api.OpticsModel;
import org.camlab.board.api.StageContext;
import org.camlab.board.api.StageModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Setting;
import org.osgi.service.component.annotations.Component;

/** The lens, and its table in a lab file. */
@Component(service = StageModel.class)
public final class LensModel implements OpticsModel {
    static final Setting.Real F_NUMBER = Setting.real("f_number", 1.4, 0.5, 1000, "Aperture");
    static final Setting.Real BLUR = Setting.real(
                    "blur_px", 0.4, 0, 20, "Standard deviation of the blur, in pixels each way")
            .flaw();
    static final Setting.Real VIGNETTING = Setting.real(
                    "vignetting",
                    0.05,
                    0,
                    1,
                    "Share of the light lost in the corners; the loss grows with the square of the radius")
            .flaw();
    static final Setting.Real GLARE =
            Setting.real("glare", 0, 0, 1, "Share of the light that is scattered into a wide halo");
    static final Setting.Real DISTORTION = Setting.real(
            "distortion",
            0,
            -0.3,
            0.3,
            "Barrel distortion, as the share by which the corners move in; below 0, pincushion");
    static final Setting.Real ZOOM = Setting.real(
            "zoom", 1, 0.5, 10, "Magnification. At 1 / (1 - distortion), the scene fills the corners again");

    private static final Description DESCRIPTION = Description.of("lens", "The lens")
            .withSettings(List.of(F_NUMBER, BLUR, VIGNETTING, GLARE, DISTORTION, ZOOM));

    /** For Declarative Services, and for use without a framework. */
    public LensModel() {}

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Optics create(StageContext context) {
        return new Lens(context.format(), context.settings());
    }
}
