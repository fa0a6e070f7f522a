package org.camlab.pipeline;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.camlab.bus.api.Field;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.RegisterKey;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Setting;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.KeyValue;

/** Finds the keys of a lab among the board's tables and the parts' descriptions. Letter case is ignored, and - is _. */
public final class Keys {
    static final String PINS = KeyValue.PINS;
    static final String REGISTERS = KeyValue.REGISTERS;

    private Keys() {}

    /** The key that a user names, or an {@link InputException} with the nearest one. */
    public static Key find(Catalog catalog, String name) {
        return lookUp(catalog, name).orElseThrow(() -> unknown(catalog, name));
    }

    /** The key that a user names, if there is one. */
    public static Optional<Key> lookUp(Catalog catalog, String name) {
        int dot = name.indexOf('.');
        String table = dot < 0 ? BoardKeys.ROOT : Names.fold(name.substring(0, dot));
        String rest = Names.fold(name.substring(dot + 1)).replace('-', '_');
        for (Description description : descriptions(catalog, table)) {
            Optional<Key> key = lookUp(description, rest);
            if (key.isPresent()) {
                return key;
            }
        }
        return Optional.empty();
    }

    /** Every key, with the short names of register fields. */
    public static List<String> names(Catalog catalog) {
        Set<String> names = new LinkedHashSet<>();
        List<Description> all = new ArrayList<>(catalog.tables());
        catalog.models().forEach(model -> all.add(model.description()));
        for (Description description : all) {
            String table = description.name();
            description.settings().forEach(setting -> names.add(new Key.OfSetting(table, setting).name()));
            description.pins(Pin.Role.MODE).forEach(pin -> names.add(table + PINS + pin.name()));
            description.registers().names().forEach(register -> names.add(table + REGISTERS + register));
        }
        return List.copyOf(names);
    }

    private static List<Description> descriptions(Catalog catalog, String table) {
        List<Description> found = new ArrayList<>();
        for (Description description : catalog.tables()) {
            if (description.name().equals(table)) {
                found.add(description);
            }
        }
        for (ChipModel model : catalog.named(table)) {
            found.add(model.description());
        }
        return found;
    }

    private static Optional<Key> lookUp(Description description, String rest) {
        String table = description.name();
        String dotted = "." + rest;
        if (dotted.startsWith(REGISTERS)) {
            return description
                    .registers()
                    .find(dotted.substring(REGISTERS.length()))
                    .map(found -> new Key.OfRegister(table, narrowed(found)));
        }
        for (Pin pin : description.pins(Pin.Role.MODE)) {
            if (dotted.equalsIgnoreCase(PINS + pin.name())) {
                return Optional.of(new Key.OfPin(table, pin));
            }
        }
        for (Setting<?> setting : description.settings()) {
            if (setting.key().equalsIgnoreCase(rest)) {
                return Optional.of(new Key.OfSetting(table, setting));
            }
        }
        return Optional.empty();
    }

    /** A register that is one number stands for that number, so that a value too large is refused and not cut short. */
    private static RegisterKey narrowed(RegisterKey key) {
        List<Field> used = key.register().fields().stream()
                .filter(field -> field.use() != Field.Use.UNUSED)
                .toList();
        boolean single =
                key.field().isEmpty() && used.size() == 1 && used.get(0).lowBit() == 0;
        return single ? new RegisterKey(key.register(), Optional.of(used.get(0))) : key;
    }

    /** A right name in the wrong place, such as a pin without "pins", is nearer than any misspelling. */
    private static InputException unknown(Catalog catalog, String name) {
        List<String> all = names(catalog);
        String folded = Names.fold(name);
        String table = folded.substring(0, folded.indexOf('.') + 1);
        String last = "." + folded.substring(folded.lastIndexOf('.') + 1);
        List<String> misplaced = all.stream()
                .filter(key ->
                        Names.fold(key).startsWith(table) && Names.fold(key).endsWith(last))
                .toList();
        return Names.misspelt("key", name, misplaced.isEmpty() ? all : misplaced);
    }
}
