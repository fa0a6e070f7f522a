package org.camlab.bus.api;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.camlab.io.InputException;

/** A chip's registers, in the datasheet's order. A {@link Field} object belongs to one register only. */
public final class RegisterMap {
    /** The map of a part with no registers. */
    public static final RegisterMap EMPTY = new RegisterMap(List.of());

    private final List<Register> registers;
    private final Map<Integer, Register> byAddress = new HashMap<>();
    private final IdentityHashMap<Field, Register> byField = new IdentityHashMap<>();

    public RegisterMap(List<Register> registers) {
        this.registers = List.copyOf(registers);
        for (Register register : registers) {
            if (byAddress.put(register.address(), register) != null) {
                throw new IllegalArgumentException("two registers have the address " + register.address());
            }
            for (Field field : register.fields()) {
                byField.put(field, register);
            }
        }
    }

    public List<Register> registers() {
        return registers;
    }

    public Optional<Register> at(int address) {
        return Optional.ofNullable(byAddress.get(address));
    }

    /** The register that holds a field. */
    public Register owner(Field field) {
        Register register = byField.get(field);
        if (register == null) {
            throw new IllegalArgumentException("no register holds the field " + field.name());
        }
        return register;
    }

    /** Finds REGISTER, REGISTER.FIELD, or a field by its name alone where that is unique. */
    public Optional<RegisterKey> find(String name) {
        List<RegisterKey> alone = new ArrayList<>();
        for (Register register : registers) {
            if (register.name().equalsIgnoreCase(name)) {
                return Optional.of(new RegisterKey(register, Optional.empty()));
            }
            for (Field field : register.fields()) {
                if (name.length() == register.name().length() + 1 + field.name().length()
                        && name.regionMatches(
                                true, 0, register.name(), 0, register.name().length())
                        && name.equalsIgnoreCase(register.name() + "." + field.name())) {
                    return Optional.of(new RegisterKey(register, Optional.of(field)));
                } else if (field.name().equalsIgnoreCase(name)) {
                    alone.add(new RegisterKey(register, Optional.of(field)));
                }
            }
        }
        if (alone.size() > 1) {
            throw new InputException("several registers have a field " + name + "; write one of "
                    + alone.stream().map(RegisterKey::name).collect(Collectors.joining(", ")));
        }
        return alone.isEmpty() ? Optional.empty() : Optional.of(alone.get(0));
    }

    /** Every name that {@link #find} takes for a register or a setting. */
    public List<String> names() {
        Set<String> names = new LinkedHashSet<>();
        List<String> fieldNames = registers.stream()
                .flatMap(r -> r.fields().stream())
                .map(Field::name)
                .toList();
        for (Register register : registers) {
            names.add(register.name());
            for (Field field : register.settings()) {
                names.add(register.name() + "." + field.name());
                if (Collections.frequency(fieldNames, field.name()) == 1) {
                    names.add(field.name());
                }
            }
        }
        return List.copyOf(names);
    }
}
