package org.camlab.pipeline.internal.board;

import java.util.Map;
import java.util.OptionalLong;
import org.camlab.bus.api.FindingSink;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.Exposure;
import org.camlab.chip.api.MeterWindow;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.Sensor;
import org.camlab.chip.api.SensorField;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.SensorModel;
import org.camlab.pipeline.internal.config.Difference;
import org.camlab.pipeline.internal.config.LabConfig;
import org.jspecify.annotations.Nullable;

/** The sensor, and the meter on its output. */
final class SensorSocket {
    private final SensorModel model;
    private final Sensor sensor;
    private final SensorFormat format;
    private final Meter meter;

    private @Nullable LightPath shown;
    private long shownImage;

    SensorSocket(SensorModel model, LabConfig config, FindingSink findings, long picos) {
        this.model = model;
        ChipContext context =
                new ChipContext(config.seed(), config.settings(model.name()), findings, 0, OptionalLong.of(picos));
        sensor = PartFailure.guard(model, () -> model.create(context));
        format = PartFailure.guard(model, sensor::format);
        meter = new Meter(format);
    }

    /** Whether it can stay through a change. */
    boolean suits(SensorModel wanted, Difference difference) {
        return wanted.equals(model) && !difference.newSpecimens() && !difference.hasTable(model.name());
    }

    Seat seat() {
        return new Seat(model, model.description(), sensor, Map.of());
    }

    SensorFormat format() {
        return format;
    }

    SensorField expose(LightPath light, Exposure exposure, boolean settling, Bands bands) {
        Raster image = light.image(settling, Math.min(exposure.shutterSeconds(), exposure.fieldSeconds()), bands);
        if (!light.equals(shown) || light.images() != shownImage) {
            PartFailure.run(model, () -> sensor.illuminate(image));
            meter.forget();
            shown = light;
            shownImage = light.images();
        }
        return PartFailure.guard(model, () -> sensor.expose(exposure, bands));
    }

    /** The mean output within a window, of the field that this exposure has just given. */
    double meanVolts(SensorField field, Exposure exposure, MeterWindow window) {
        return meter.meanVolts(field, exposure, window);
    }
}
