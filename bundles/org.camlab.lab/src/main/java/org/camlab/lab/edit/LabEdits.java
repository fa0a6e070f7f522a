package org.camlab.lab.edit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.camlab.bus.api.Field;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.lab.LabFile;
import org.camlab.lab.edit.LabText.Entry;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Key;
import org.camlab.pipeline.Keys;
import org.camlab.pipeline.Setup;

/**
 * Changes keys in a lab's text. Its comments, order and spelling stay, and so does any line that cannot be understood.
 *
 * @param file where the text lies, since its paths are relative to that
 */
public record LabEdits(Catalog catalog, Path file) {
    /** Set to true, it drops any gain that the file has set before it. True is also its default. */
    private static final String GAIN_LINK = "chain.gain_link";

    /** The text changed to say another lab, events included, and only where it has to be. */
    public String saying(String text, Setup wanted) {
        Setup said = tryParse(text).orElse(Setup.EMPTY);
        return Events.saying(apply(text, difference(said, wanted)), wanted, this);
    }

    /** The text without a key, which then has its default. A whole register stands for all its fields. */
    public String without(String text, String key) {
        return apply(text, new Difference(Map.of(), new LinkedHashSet<>(covered(key))));
    }

    /** The text with an entry under another key, moved to that key's table if it has to be. */
    public String renamed(String text, Entry entry, String key) {
        LabText lab = LabText.of(text);
        String prefix = entry.table().event()
                ? entry.table().prefix().replaceFirst("(?i)^at\\.set\\.", "")
                : entry.table().prefix();
        boolean deeper = !entry.table().event()
                && !prefix.contains(".registers.")
                && key.indexOf('.', prefix.length()) >= 0
                && !lab.at(entry.key()).contains(".");
        if (deeper || !key.regionMatches(true, 0, prefix, 0, prefix.length())) {
            return Lines.add(LabText.of(Lines.remove(lab, entry)), key, lab.at(entry.value()));
        }
        String own = key.substring(prefix.length());
        boolean quoted = own.contains(".")
                && (lab.at(entry.key()).endsWith("\"") || !lab.at(entry.key()).contains("."));
        return lab.replaced(entry.key().from(), entry.key().to(), quoted ? '"' + own + '"' : own);
    }

    /** The lab that a text says, or an {@link InputException} with its first fault. */
    public Setup parse(String text) {
        return LabFile.parse(text, file, catalog);
    }

    Optional<Setup> tryParse(String text) {
        try {
            return Optional.of(parse(text));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    Difference difference(Setup from, Setup to) {
        return Difference.between(from, to, catalog, folder());
    }

    Path folder() {
        return file.resolveSibling("");
    }

    String apply(String text, Difference difference) {
        String edited = text;
        for (String key : difference.removed()) {
            edited = remove(edited, key);
        }
        Map<String, String> set = withWholeRegisters(LabText.of(edited), difference.set());
        for (Map.Entry<String, String> change : set.entrySet()) {
            edited = set(edited, change.getKey(), change.getValue());
        }
        boolean dropped = edited.contains("link")
                && tryParse(edited)
                        .filter(lab -> difference.set().keySet().stream()
                                .anyMatch(key -> lab.value(key).isEmpty()))
                        .isPresent();
        return dropped ? remove(edited, GAIN_LINK) : edited;
    }

    private String set(String text, String key, String value) {
        LabText lab = LabText.of(text);
        List<Entry> entries = setting(lab, key);
        if (entries.isEmpty()) {
            return Lines.add(lab, key, value);
        }
        // Of several lines for one key, which counts depends on their tables, so all get the value.
        String edited = text;
        for (int i = entries.size() - 1; i >= 0; i--) {
            Entry entry = entries.get(i);
            String old = lab.at(entry.value());
            String own = covered(entry.name()).size() > 1
                    ? Integer.toString(field(key).insert(Spelling.number(old).orElse(0), Integer.parseInt(value)))
                    : value;
            edited = edited.substring(0, entry.value().from())
                    + Spelling.like(old, own)
                    + edited.substring(entry.value().to());
        }
        return edited;
    }

    /** A whole register that loses one field is written as its other fields. */
    private String remove(String text, String key) {
        LabText lab = LabText.of(text);
        Optional<Entry> found = setting(lab, key).stream().findFirst();
        if (found.isEmpty()) {
            return text;
        }
        String edited = Lines.remove(lab, found.get());
        int whole = Spelling.number(lab.at(found.get().value())).orElse(0);
        for (String other : covered(found.get().name())) {
            if (!other.equalsIgnoreCase(key)
                    && setting(LabText.of(edited), other).isEmpty()) {
                edited = Lines.add(
                        LabText.of(edited), other, Integer.toString(field(other).extract(whole)));
            }
        }
        return remove(edited, key);
    }

    /** Where all the fields of a register are new to the text, the register takes one line and not one for each. */
    private Map<String, String> withWholeRegisters(LabText lab, Map<String, String> set) {
        Map<String, String> joined = new LinkedHashMap<>();
        set.forEach((key, value) -> {
            String register = key.substring(0, Math.max(0, key.lastIndexOf('.')));
            List<String> fields = covered(register);
            if (fields.size() > 1
                    && fields.stream()
                            .allMatch(field -> set.containsKey(field)
                                    && setting(lab, field).isEmpty())) {
                int whole = 0;
                for (String field : fields) {
                    whole = field(field).insert(whole, Integer.parseInt(Objects.requireNonNull(set.get(field))));
                }
                joined.put(register, Numbers.hex(whole, Byte.SIZE));
            } else {
                joined.put(key, value);
            }
        });
        return joined;
    }

    private List<Entry> setting(LabText lab, String key) {
        return lab.values().stream()
                .filter(entry -> covered(entry.name()).stream().anyMatch(key::equalsIgnoreCase))
                .toList();
    }

    /** The keys that a name sets, in their proper spelling. A name that no part on offer has stands for itself. */
    private List<String> covered(String name) {
        try {
            return Keys.lookUp(catalog, name)
                    .map(key -> key instanceof Key.OfRegister
                            ? key.assign("0").stream().map(Assignment::key).toList()
                            : List.of(key.name()))
                    .orElse(List.of(name));
        } catch (InputException e) {
            return List.of(name);
        }
    }

    private Field field(String key) {
        return ((Key.OfRegister) Keys.find(catalog, key)).register().field().orElseThrow();
    }
}
