package org.camlab.ui.bench;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.camlab.bus.api.Field;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Setting;
import org.camlab.chip.api.Settings;
import org.camlab.io.Numbers;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Key;
import org.camlab.pipeline.Part;

/**
 * A whole register, a field of one, or a setting, as text.
 *
 * @param key what a lab file calls it
 * @param place the register's address and the field's bits; empty for a setting
 * @param hex the value in hexadecimal; empty for a setting
 * @param meaning the value in the datasheet's units, or the values that a setting allows
 */
public record Entry(
        String key,
        String name,
        String place,
        String value,
        String hex,
        String meaning,
        String standard,
        Origin origin,
        String summary) {

    /** The entries under one heading. */
    public record Group(String title, boolean registers, List<Entry> entries) {}

    /** Whether it is a register of several fields, whose rows follow its own. */
    public boolean whole() {
        return !place.isEmpty() && !place.endsWith("]");
    }

    static String keyOf(Part part, Register register) {
        return part.name() + ".registers." + register.name();
    }

    /** Every part's registers, then the settings of the parts and of the board. */
    static List<Group> groups(Camera camera) {
        Map<String, Group> groups = new LinkedHashMap<>();
        for (Part part : camera.parts()) {
            add(groups, part.name() + " registers", true, registers(part));
        }
        for (Part part : camera.parts()) {
            add(groups, part.name() + " settings", false, settings(camera, part.description()));
        }
        for (Description table : camera.catalog().tables()) {
            add(groups, (table.name().isEmpty() ? "lab" : table.name()) + " settings", false, settings(camera, table));
        }
        return groups.values().stream()
                .filter(group -> !group.entries().isEmpty())
                .toList();
    }

    /** Two parts in one package share a heading, and may share keys. */
    private static void add(Map<String, Group> groups, String title, boolean registers, List<Entry> entries) {
        groups.merge(
                title,
                new Group(title, registers, entries),
                (first, second) -> new Group(
                        title,
                        registers,
                        Stream.concat(first.entries().stream(), entries.stream())
                                .distinct()
                                .toList()));
    }

    private static List<Entry> registers(Part part) {
        RegisterFile file = part.chip().registers();
        List<Entry> entries = new ArrayList<>();
        for (Register register : file.map().registers()) {
            // The row of a register that is one number is that of its field.
            if (register.fields().stream().anyMatch(field -> field.use() != Field.Use.UNUSED && field.lowBit() > 0)) {
                int value = file.read(register.address());
                entries.add(new Entry(
                        keyOf(part, register),
                        register.name(),
                        Numbers.hex(register.address(), Byte.SIZE),
                        Integer.toString(value),
                        Numbers.hex(value, register.width()),
                        "",
                        Integer.toString(register.reset()),
                        register.origin(),
                        "The whole register, of " + register.width() + " bits"));
            }
            for (Field field : register.settings()) {
                String full = register.name() + "." + field.name();
                int highBit = field.lowBit() + field.width() - 1;
                entries.add(new Entry(
                        keyOf(part, register) + "." + field.name(),
                        register.name().equalsIgnoreCase(field.name()) ? register.name() : full,
                        Numbers.hex(register.address(), Byte.SIZE) + (field.width() > 1 ? " [" + highBit + ":" : " [")
                                + field.lowBit() + "]",
                        Integer.toString(file.get(field)),
                        Numbers.hex(file.get(field), field.width()),
                        file.meaning(field),
                        Integer.toString(field.reset()),
                        field.origin(),
                        field.summary() + " (0 to " + field.max() + ")"));
            }
        }
        return entries;
    }

    private static List<Entry> settings(Camera camera, Description table) {
        List<Entry> entries = new ArrayList<>();
        for (Setting<?> setting : table.settings()) {
            String key = new Key.OfSetting(table.name(), setting).name();
            entries.add(new Entry(
                    key,
                    setting.key(),
                    "",
                    camera.get(key),
                    "",
                    setting.range(),
                    Settings.DEFAULTS.text(setting),
                    setting.origin(),
                    setting.summary()));
        }
        return entries;
    }
}
