package org.camlab.measure.common;

import java.util.Optional;
import java.util.stream.IntStream;
import org.camlab.bus.api.Field;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.GainControl;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Part;
import org.camlab.pipeline.Setup;

/** Sets the gain of any front end through its {@link GainControl}. */
public final class Gains {
    private Gains() {}

    /** The lab's key for the gain, if that is in a register. */
    public static Optional<String> key(FrontEndModel model) {
        return model.gainControl().field().map(field -> key(model, field));
    }

    /** A changed lab with a gain of at least this many full scales per volt, unless the lab itself sets the gain. */
    public static Setup withDefault(Setup lab, Setup changed, Catalog catalog, Part frontEnd, double gain) {
        FrontEndModel model = (FrontEndModel) frontEnd.model();
        GainControl control =
                model.gainControl(lab.settings(model.name()), frontEnd.chip().registers());
        return control.field()
                .map(field -> key(model, field))
                .filter(key -> lab.value(key).isEmpty())
                .map(key -> changed.with(catalog, key, Integer.toString(codeFor(control, gain))))
                .orElse(changed);
    }

    /** The lab's key for a field of a register. */
    public static String key(FrontEndModel model, Field field) {
        return model.name() + ".registers."
                + model.description().registers().owner(field).name() + "." + field.name();
    }

    /** The lowest code that gives at least this many full scales per volt, or else the highest code. */
    public static int codeFor(FrontEndModel model, double gain) {
        return codeFor(model.gainControl(), gain);
    }

    private static int codeFor(GainControl control, double gain) {
        return IntStream.range(0, control.maxCode())
                .filter(code -> control.law().applyAsDouble(code) >= gain)
                .findFirst()
                .orElse(control.maxCode());
    }
}
