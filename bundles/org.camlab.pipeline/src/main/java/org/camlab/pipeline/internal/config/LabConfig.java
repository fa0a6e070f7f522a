package org.camlab.pipeline.internal.config;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.chip.api.DspModel;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.Noise;
import org.camlab.chip.api.Settings;
import org.camlab.io.Numbers;

/** The values that a lab gives to its keys, in the order given. Immutable. */
public final class LabConfig {
    public static final LabConfig EMPTY = new LabConfig(new LinkedHashMap<>());

    private final Map<String, String> values;

    private LabConfig(Map<String, String> values) {
        this.values = values;
    }

    /** This lab with these keys set in turn. A key also takes away the one that it stands in for. */
    public LabConfig with(Offer offer, List<KeyValue> keys) {
        LabConfig changed = new LabConfig(new LinkedHashMap<>(values));
        for (KeyValue given : keys) {
            changed.values.remove(given.key());
            changed.values.put(given.key(), given.value());
            changed.displaced(offer, given).ifPresent(changed.values::remove);
        }
        return changed;
    }

    /** This lab with some keys back at their defaults. */
    public LabConfig without(Predicate<String> keys) {
        Map<String, String> kept = new LinkedHashMap<>(values);
        kept.keySet().removeIf(keys);
        return new LabConfig(kept);
    }

    public List<KeyValue> values() {
        List<KeyValue> all = new ArrayList<>();
        values.forEach((key, value) -> all.add(new KeyValue(key, value)));
        return all;
    }

    /** The value that the lab gives to a key, if it gives one. */
    public Optional<String> value(String key) {
        return Optional.ofNullable(values.get(key));
    }

    /** The value of one of the board's keys, or its default. */
    public <T> T get(BoardKey<T> key) {
        String text = values.get(key.name());
        if (text != null) {
            return key.setting().parse(text);
        }
        return ideal() ? key.setting().ideal() : key.setting().standard();
    }

    public Noise temporalNoise(String source) {
        int take = get(BoardKeys.TAKE);
        return new Noise(seed(), source + ".temporal" + (take == 0 ? "" : " " + take));
    }

    public long seed() {
        return Numbers.whole(get(BoardKeys.SEED));
    }

    /** The name of the part that the lab wants in a socket, or "none". */
    public String part(BoardKey<String> socket) {
        return value(socket.name()).orElse(BoardKeys.NONE);
    }

    /** The settings of one table. */
    public Settings settings(String table) {
        Map<String, String> own = under(table.isEmpty() ? "" : table + ".");
        own.keySet().removeIf(key -> key.contains("."));
        return new Settings(own, ideal());
    }

    /** The levels that the lab gives to a part's mode pins. */
    public Map<String, Boolean> pins(String part) {
        Map<String, Boolean> pins = new LinkedHashMap<>();
        under(part + KeyValue.PINS).forEach((pin, level) -> pins.put(pin, level.equals("1")));
        return pins;
    }

    /** Puts the lab's values for a part into registers, and returns the registers that it names, in order. */
    public List<Register> putRegisters(String part, RegisterFile registers) {
        Map<Integer, Register> touched = new LinkedHashMap<>();
        under(part + KeyValue.REGISTERS)
                .forEach((name, value) -> registers.map().find(name).ifPresent(key -> {
                    RegisterWrite write = key.write(registers, Integer.parseInt(value));
                    registers.write(write.address(), write.value());
                    touched.put(write.address(), key.register());
                }));
        return List.copyOf(touched.values());
    }

    /** Whether it sets any key of a table. */
    public boolean names(String table) {
        return !under(table + ".").isEmpty();
    }

    /** The keys whose values are not those of another lab. */
    List<String> differingFrom(LabConfig other) {
        List<String> keys = new ArrayList<>();
        values.forEach((key, value) -> {
            if (!value.equals(other.values.get(key))) {
                keys.add(key);
            }
        });
        for (String key : other.values.keySet()) {
            if (!values.containsKey(key)) {
                keys.add(key);
            }
        }
        return keys;
    }

    private boolean ideal() {
        return Boolean.parseBoolean(values.get(BoardKeys.IDEAL.name()));
    }

    /** Linking the gain takes away a gain that was written. A dump and the EEPROM's contents take each other away. */
    private Optional<String> displaced(Offer offer, KeyValue given) {
        if (given.key().equals(BoardKeys.GAIN_LINK.name()) && Boolean.parseBoolean(given.value())) {
            return offer.find(FrontEndModel.class, part(BoardKeys.FRONTEND))
                    .flatMap(model -> KeyValue.gainKey(model, settings(model.name())));
        }
        if (!values.containsKey(BoardKeys.CONTENTS.name())) {
            return Optional.empty();
        }
        Optional<String> dump = offer.find(DspModel.class, part(BoardKeys.DSP))
                .flatMap(dsp -> dsp.bootFormat()
                        .map(boot -> dsp.name() + "." + boot.dump().key()));
        if (given.key().equals(BoardKeys.CONTENTS.name())) {
            return dump.filter(key -> !given.value().isEmpty());
        }
        return dump.filter(given.key()::equals).map(key -> BoardKeys.CONTENTS.name());
    }

    private Map<String, String> under(String prefix) {
        Map<String, String> found = new LinkedHashMap<>();
        for (Map.Entry<String, String> entry : values.entrySet()) {
            if (entry.getKey().startsWith(prefix)) {
                found.put(entry.getKey().substring(prefix.length()), entry.getValue());
            }
        }
        return found;
    }
}
