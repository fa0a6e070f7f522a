package org.camlab.ui.eclipse.editor;

import java.util.Optional;
import org.camlab.bus.api.Field;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterKey;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.chip.api.Settings;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.lab.edit.LabText;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Key;
import org.camlab.pipeline.Keys;

/** What the keys and tables of a lab mean, from the parts' own descriptions. */
record KeyHelp(Catalog catalog) {
    /** The help for the key, value or heading at a place in a lab's text. */
    Optional<String> at(String text, int offset) {
        LabText lab = LabText.of(text);
        Optional<String> heading = lab.tables().stream()
                .filter(table -> !table.inline()
                        && !table.name().isEmpty()
                        && table.span().contains(offset))
                .flatMap(table -> catalog.named(table.name().split("\\.", 2)[0]).stream())
                .map(model -> model.description().title())
                .findFirst();
        return heading.or(() -> lab.entries().stream()
                .filter(entry -> entry.key().contains(offset) || entry.value().contains(offset))
                .flatMap(entry -> find(entry.labKey())
                        .map(key -> key.name() + "\n" + about(key) + meaning(key, lab.at(entry.value())))
                        .stream())
                .findFirst());
    }

    /** Empty text for a name that is no key. */
    String about(String name) {
        return find(name).map(KeyHelp::about).orElse("");
    }

    /** A field's name that several registers share is no key. */
    Optional<Key> find(String name) {
        try {
            return Keys.lookUp(catalog, name);
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static String about(Key key) {
        if (key instanceof Key.OfSetting found) {
            String standard = Settings.DEFAULTS.text(found.setting());
            return key.summary() + ".\nTakes " + found.setting().range()
                    + (standard.isEmpty() ? "" : "; default " + standard) + "; "
                    + found.setting().origin() + ".";
        } else if (key instanceof Key.OfRegister found) {
            RegisterKey register = found.register();
            return key.summary() + ".\nRegister "
                    + Numbers.hex(register.register().address(), Byte.SIZE) + "; takes 0 to " + register.max() + "; "
                    + register.field()
                            .map(Field::origin)
                            .orElse(register.register().origin()) + ".";
        }
        return key.summary() + ".";
    }

    /** A register's value in the datasheet's units, with the chip's other registers at their reset values. */
    private String meaning(Key key, String value) {
        if (!(key instanceof Key.OfRegister found)) {
            return "";
        }
        try {
            RegisterKey register = found.register();
            RegisterFile file = new RegisterFile(catalog.named(key.table()).stream()
                    .map(model -> model.description().registers())
                    .filter(map -> map.registers().contains(register.register()))
                    .findFirst()
                    .orElseThrow());
            RegisterWrite write =
                    register.write(file, (int) Numbers.whole(value.replaceAll("[\"']", ""), 0, register.max()));
            file.write(write.address(), write.value());
            String meaning = register.field().map(file::meaning).orElseGet(() -> file.explain(register.register()));
            return meaning.isEmpty() ? "" : "\n" + value + " means " + meaning + ".";
        } catch (InputException e) {
            return "";
        }
    }
}
