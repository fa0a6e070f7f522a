package org.camlab.pipeline.internal.config;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.camlab.bus.api.Field;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterMap;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.Settings;

/** A key of a lab with a value, both checked and in their proper spelling. */
public record KeyValue(String key, String value) {
    /** What stands between a part's name and that of a mode pin. */
    public static final String PINS = ".pins.";

    /** What stands between a part's name and that of a register. */
    public static final String REGISTERS = ".registers.";

    public static KeyValue ofPin(String part, String pin, boolean high) {
        return new KeyValue(part + PINS + pin, high ? "1" : "0");
    }

    /** The keys that give some registers the values that they have here. */
    public static List<KeyValue> ofRegisters(String part, RegisterFile values, Collection<Register> registers) {
        List<KeyValue> keys = new ArrayList<>();
        for (Register register : registers) {
            for (Field field : register.settings()) {
                keys.add(new KeyValue(fieldKey(part, register, field), Integer.toString(values.get(field))));
            }
        }
        return keys;
    }

    /** The key of a front end's gain, if that is in a register. */
    public static Optional<String> gainKey(FrontEndModel model, Settings settings) {
        RegisterMap map = model.description().registers();
        return model.gainControl(settings, new RegisterFile(map))
                .field()
                .map(field -> fieldKey(model.name(), map.owner(field), field));
    }

    private static String fieldKey(String part, Register register, Field field) {
        return part + REGISTERS + register.name() + "." + field.name();
    }
}
