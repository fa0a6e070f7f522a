package org.camlab.pipeline.internal.config;

import org.camlab.chip.api.Setting;

/** A key of one of the board's own tables, with the type of its values. */
public record BoardKey<T>(String table, Setting<T> setting) {
    /** As a lab spells it. */
    public String name() {
        return table.isEmpty() ? setting.key() : table + "." + setting.key();
    }
}
