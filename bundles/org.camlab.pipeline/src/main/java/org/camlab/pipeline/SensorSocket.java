package org.camlab.pipeline;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.TreeMap;
import org.camlab.bus.api.FindingSink;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.Exposure;
import org.camlab.chip.api.MeterWindow;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.Sensor;
import org.camlab.chip.api.SensorField;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.SensorModel;
import org.camlab.chip.api.Settings;
import org.jspecify.annotations.Nullable;

/** The sensor with its lens. */
final class SensorSocket {
    private final SensorModel model;
    private final Sensor sensor;
    private final SensorFormat format;
    private final Raster scene;
    private final Optional<Lens> lens;
    private final Meter meter;
    private final String mountedWith;
    private @Nullable Backdrop shown;
    private long shownPicture;

    SensorSocket(SensorModel model, Setup setup, FindingSink findings, long picos) {
        this.model = model;
        ChipContext context =
                new ChipContext(setup.seed(), setup.settings(model.name()), findings, 0, OptionalLong.of(picos));
        sensor = PartFailure.guard(model, () -> model.create(context));
        format = PartFailure.guard(model, sensor::format);
        scene = Raster.of(format.width(), format.height(), format.aspect());
        lens = format.optical() ? Optional.of(new Lens(format, setup.settings(Board.LENS))) : Optional.empty();
        meter = new Meter(format);
        mountedWith = fingerprint(setup);
    }

    /** Whether this socket is what a lab asks for, or a new one is needed. */
    boolean suits(SensorModel wanted, Setup setup) {
        return wanted.equals(model) && mountedWith.equals(fingerprint(setup));
    }

    Part part() {
        return new Part(Socket.SENSOR, model, model.description(), sensor, Map.of());
    }

    SensorFormat format() {
        return format;
    }

    SensorField expose(Backdrop backdrop, Exposure exposure) {
        if (!backdrop.equals(shown) || backdrop.picture() != shownPicture) {
            backdrop.scene().draw(scene);
            Raster image = lens.isPresent() ? lens.get().image(scene) : scene;
            PartFailure.run(model, () -> sensor.illuminate(image));
            meter.forget();
            shown = backdrop;
            shownPicture = backdrop.picture();
        }
        return PartFailure.guard(model, () -> sensor.expose(exposure));
    }

    /** The mean output within a window, of the field that this exposure has just given. */
    double meanVolts(SensorField field, Exposure exposure, MeterWindow window) {
        return meter.meanVolts(field, exposure, window);
    }

    private String fingerprint(Setup setup) {
        Settings own = setup.settings(model.name());
        Settings optics = setup.settings(Board.LENS);
        return setup.seed() + " " + own.ideal() + new TreeMap<>(own.values()) + optics.get(Board.BLUR) + " "
                + optics.get(Board.VIGNETTING);
    }
}
