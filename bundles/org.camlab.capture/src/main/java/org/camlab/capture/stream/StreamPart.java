package org.camlab.capture.stream;

import java.util.List;
import org.camlab.bus.api.Wires;
import org.camlab.capture.internal.check.ChipPackage;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Settings;

/**
 * A part of a board, whose pins a capture may hold.
 *
 * @param name the chip's name, which is also its scope in camlab's own VCD files
 * @param wires gives each pin its bit in the masks that the part's {@link PinSink} receives
 * @param models the models in the chip's package; none for bare pins
 */
public record StreamPart(String name, Wires wires, List<ChipModel> models, Settings settings) {
    public StreamPart {
        models = List.copyOf(models);
    }

    /** One chip, over {@code Wires.of(description.pins(), description.timing())}. */
    public static StreamPart of(ChipModel model, Settings settings) {
        Description description = model.description(settings);
        return new StreamPart(
                model.name(), Wires.of(description.pins(), description.timing()), List.of(model), settings);
    }

    /** Pins that belong to no chip, such as the timing generator's HD and VD. They are found in any scope. */
    public static StreamPart bare(String name, Wires wires) {
        return new StreamPart(name, wires, List.of(), Settings.DEFAULTS);
    }

    ChipPackage chipPackage() {
        return models.isEmpty()
                ? ChipPackage.bare(name, wires)
                : ChipPackage.of(models, settings).over(wires);
    }
}
