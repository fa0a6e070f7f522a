package org.camlab.pipeline.internal.config;

import java.util.HashSet;
import java.util.Set;
import org.camlab.chip.api.Setting;

/** What a change does to a lab, which tells each part of the board whether it can stay as it is. */
public final class Difference {
    private final LabConfig before;
    private final LabConfig after;

    /** The tables in which a setting differs. Registers and pins are no settings. */
    private final Set<String> tables = new HashSet<>();

    public Difference(LabConfig before, LabConfig after) {
        this.before = before;
        this.after = after;
        for (String key : after.differingFrom(before)) {
            int dot = key.indexOf('.');
            if (dot == key.lastIndexOf('.')) {
                tables.add(key.substring(0, Math.max(0, dot)));
            }
        }
    }

    /** The lab once it is changed. */
    public LabConfig after() {
        return after;
    }

    /** Whether only registers and mode pins differ, which need no part to be prepared. */
    public boolean onlyWrites() {
        return tables.isEmpty();
    }

    public boolean has(BoardKey<?> key) {
        return !before.get(key).equals(after.get(key));
    }

    /** Whether one setting of a part differs. */
    public boolean has(String table, Setting<?> setting) {
        return !before.settings(table).get(setting).equals(after.settings(table).get(setting));
    }

    /** Whether any setting of a table differs. */
    public boolean hasTable(String table) {
        return tables.contains(table) || has(BoardKeys.IDEAL);
    }

    /** Whether the parts are other specimens, or the take is another, so that they must be powered afresh. */
    public boolean newSpecimens() {
        return has(BoardKeys.SEED) || has(BoardKeys.TAKE) || has(BoardKeys.IDEAL);
    }
}
