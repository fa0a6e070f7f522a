package org.camlab.lab.edit;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.camlab.lab.LabWriter;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;

/**
 * How the keys of one lab differ from those of another. Keys are in their proper spelling.
 *
 * @param set each key that has a new value, with that value as a lab file writes it
 * @param removed the keys that only the first lab sets
 */
record Difference(Map<String, String> set, Set<String> removed) {
    static final Difference NONE = new Difference(Map.of(), Set.of());

    /** Paths are written as seen from a folder. */
    static Difference between(Setup from, Setup to, Catalog catalog, Path folder) {
        Map<String, String> old = written(from, catalog, folder);
        Map<String, String> set = written(to, catalog, folder);
        Set<String> removed = new LinkedHashSet<>(old.keySet());
        removed.removeAll(set.keySet());
        set.entrySet().removeAll(old.entrySet());
        return new Difference(set, removed);
    }

    boolean isEmpty() {
        return set.isEmpty() && removed.isEmpty();
    }

    /** This one, but for the keys that another touches. */
    Difference without(Difference other) {
        Map<String, String> keptSet = new LinkedHashMap<>(set);
        Set<String> keptRemoved = new LinkedHashSet<>(removed);
        for (Set<String> keys : List.of(keptSet.keySet(), keptRemoved)) {
            keys.removeAll(other.set.keySet());
            keys.removeAll(other.removed);
        }
        return new Difference(keptSet, keptRemoved);
    }

    private static Map<String, String> written(Setup setup, Catalog catalog, Path folder) {
        LabText text = LabText.of(LabWriter.text(setup, catalog, folder));
        Map<String, String> values = new LinkedHashMap<>();
        text.values().forEach(entry -> values.put(entry.name(), text.at(entry.value())));
        return values;
    }
}
