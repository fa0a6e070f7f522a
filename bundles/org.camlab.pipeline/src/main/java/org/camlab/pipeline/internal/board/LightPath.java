package org.camlab.pipeline.internal.board;

import java.util.ArrayList;
import java.util.List;
import org.camlab.board.api.Optics;
import org.camlab.board.api.OpticsModel;
import org.camlab.board.api.StageContext;
import org.camlab.bus.api.FindingSink;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.SensorFormat;
import org.camlab.pipeline.internal.config.Difference;
import org.camlab.pipeline.internal.config.LabConfig;

/** From a scene through the stages in front of the sensor, to the image on its pixels. */
final class LightPath {
    private record Stage(OpticsModel model, Optics optics) {}

    private final OpenScene scene;
    private final SensorFormat format;
    private final Raster drawn;
    private final List<Stage> stages = new ArrayList<>();

    private Raster image;
    private long images;
    private long picture;
    private boolean drawnForSettling;

    LightPath(OpenScene scene, SensorFormat format, List<OpticsModel> models, LabConfig config, FindingSink findings) {
        this.scene = scene;
        this.format = format;
        drawn = Raster.of(format.width(), format.height(), format.aspect());
        image = drawn;
        for (OpticsModel model : models) {
            StageContext context = new StageContext(config.seed(), config.settings(model.name()), format, findings);
            stages.add(new Stage(model, PartFailure.guard(model, () -> model.create(context))));
        }
    }

    /** Whether it can stay through a change. */
    boolean suits(OpenScene wantedScene, SensorFormat wantedFormat, List<OpticsModel> models, Difference difference) {
        return wantedScene.equals(scene)
                && wantedFormat.equals(format)
                && !difference.newSpecimens()
                && models.equals(stages.stream().map(Stage::model).toList())
                && models.stream().noneMatch(model -> difference.hasTable(model.name()));
    }

    OpenScene scene() {
        return scene;
    }

    /** The light on the sensor for each lux on a white scene. */
    double transmission() {
        double share = 1;
        for (Stage stage : stages) {
            share *= stage.optics().transmission();
        }
        return share;
    }

    /** Draws the scene once, since a damaged picture may fail only then. */
    void check(Bands bands) {
        if (images == 0) {
            image(true, 0, bands);
        }
    }

    /** The image of what the scene shows during an exposure, which is worked out again only when that has changed. */
    Raster image(boolean settling, double exposureSeconds, Bands bands) {
        if (images == 0
                || picture != scene.picture()
                || (settling != drawnForSettling && scene.scene().moving())) {
            if (settling) {
                scene.scene().drawForSettling(drawn, bands);
            } else {
                scene.scene().draw(drawn, exposureSeconds, bands);
            }
            drawnForSettling = settling;
            image = drawn;
            for (Stage stage : stages) {
                image = PartFailure.guard(stage.model(), () -> stage.optics().image(image, bands));
            }
            picture = scene.picture();
            images++;
        }
        return image;
    }

    /** How many images it has worked out. */
    long images() {
        return images;
    }
}
