package org.camlab.chip.cxd3152;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.camlab.bus.api.Field;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.MeterWindow;
import org.camlab.chip.api.Setting;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.State;

/** Everything that steers the digital part: its registers, its mode pins and the lab's settings. */
final class Controls {
    private static final List<MeterWindow> WINDOWS =
            List.of(MeterWindow.FULL, MeterWindow.BOTTOM, MeterWindow.CENTRE, MeterWindow.BOTTOM_AND_CENTRE);

    private final RegisterFile registers = new RegisterFile(Registers.MAP);
    private final Map<String, Boolean> pins = new HashMap<>();
    private Settings settings;
    private long revision;

    Controls(Settings settings) {
        this.settings = settings;
        for (Pin pin : Pins.modes()) {
            pins.put(pin.name(), pin.idleHigh());
        }
    }

    /** The controls as they stand, which later changes leave alone. */
    Controls copy() {
        Controls copy = new Controls(settings);
        registers
                .map()
                .registers()
                .forEach(register -> copy.registers.write(register.address(), registers.read(register.address())));
        copy.pins.putAll(pins);
        copy.revision = revision;
        return copy;
    }

    /** Grows with each change from outside, so that tables are rebuilt only then. */
    long revision() {
        return revision;
    }

    RegisterFile registers() {
        return registers;
    }

    void write(int address, int value) {
        if (registers.read(address) != value) {
            registers.write(address, value);
            revision++;
        }
    }

    void resetRegisters() {
        registers.reset();
        revision++;
    }

    /** Takes a mode pin's level, and ignores any other pin. */
    void setPin(String name, boolean high) {
        if (pins.containsKey(name) && !Objects.equals(pins.put(name, high), high)) {
            revision++;
        }
    }

    void configure(Settings newSettings) {
        settings = newSettings;
        revision++;
    }

    int get(Field field) {
        return registers.get(field);
    }

    <T> T get(Setting<T> setting) {
        return settings.get(setting);
    }

    boolean on(Field field) {
        return registers.isSet(field);
    }

    boolean on(Pin pin) {
        return pins.getOrDefault(pin.name(), false);
    }

    boolean on(ModeSwitch mode) {
        return on(mode.select()) ? on(mode.level()) : on(mode.pin());
    }

    /** The number from 0 to 3 that two modes make. */
    int number(ModeSwitch low, ModeSwitch high) {
        return (on(high) ? 2 : 0) + (on(low) ? 1 : 0);
    }

    MeterWindow window() {
        return WINDOWS.get(number(ModeSwitch.BLCW1, ModeSwitch.BLCW2));
    }

    CameraSystem system() {
        return CameraSystem.of(on(ModeSwitch.EIA), on(ModeSwitch.CCD));
    }

    void keepState(State state) {
        revision = state.keep("revision", revision);
        state.fill("registers", registers);
        for (Pin pin : Pins.modes()) {
            pins.put(pin.name(), state.keep("pin " + pin.name(), on(pin)));
        }
    }
}
