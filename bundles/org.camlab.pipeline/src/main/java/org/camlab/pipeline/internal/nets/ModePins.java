package org.camlab.pipeline.internal.nets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.camlab.bus.api.Pin;
import org.camlab.chip.api.Chip;
import org.camlab.chip.api.Description;
import org.camlab.pipeline.internal.config.KeyValue;
import org.camlab.pipeline.internal.config.LabConfig;

/** The levels at which a lab holds a chip's mode pins. */
public final class ModePins {
    private final Description description;
    private final Set<String> driven = new LinkedHashSet<>();
    private final Map<String, Boolean> levels = new LinkedHashMap<>();

    public ModePins(Description description) {
        this.description = description;
    }

    /** Tells the chip of each pin whose level is new. */
    public void drive(Chip chip, LabConfig config, Set<String> tiedHigh, long picos) {
        Map<String, Boolean> given = config.pins(description.name());
        for (Pin pin : description.pins(Pin.Role.MODE)) {
            Boolean high = given.getOrDefault(pin.name(), pin.idleHigh() || tiedHigh.contains(pin.name()));
            if (!high.equals(levels.put(pin.name(), high))) {
                chip.pin(pin.name(), high, picos);
            }
        }
    }

    /** A driver gives a pin a level, which stays when the driver has gone. */
    public void set(Chip chip, String pin, boolean high, long picos) {
        if (!Objects.equals(levels.put(pin, high), high)) {
            driven.add(pin);
            chip.pin(pin, high, picos);
        }
    }

    /** What drivers have done to the pins since the last call, as keys of a lab. */
    public List<KeyValue> takeDriven() {
        List<KeyValue> keys = new ArrayList<>();
        driven.forEach(pin -> keys.add(KeyValue.ofPin(description.name(), pin, levels.getOrDefault(pin, false))));
        driven.clear();
        return keys;
    }

    public Map<String, Boolean> levels() {
        return Collections.unmodifiableMap(new LinkedHashMap<>(levels));
    }
}
