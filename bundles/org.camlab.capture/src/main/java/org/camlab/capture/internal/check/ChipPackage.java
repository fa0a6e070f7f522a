package org.camlab.capture.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.TimingRule;
import org.camlab.bus.api.Wires;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Settings;

/**
 * The chip that a capture is checked against: all the parts of one package.
 *
 * @param models none for a bare set of pins, such as the timing generator's
 */
public record ChipPackage(
        String name,
        List<ChipModel> models,
        List<Pin> pins,
        List<TimingRule> timing,
        Optional<Port> port,
        Wires wires) {
    public static ChipPackage of(List<ChipModel> models, Settings settings) {
        Set<Pin> pins = new LinkedHashSet<>();
        List<TimingRule> timing = new ArrayList<>();
        Optional<Port> port = Optional.empty();
        for (ChipModel model : models) {
            Description description = model.description(settings);
            pins.addAll(description.pins());
            timing.addAll(description.timing());
            port = description.port().isPresent() ? description.port() : port;
        }
        List<Pin> all = List.copyOf(pins);
        return new ChipPackage(models.get(0).name(), models, all, timing, port, Wires.of(all, timing));
    }

    /** Pins that belong to no chip. */
    public static ChipPackage bare(String name, Wires wires) {
        return new ChipPackage(name, List.of(), List.of(), List.of(), Optional.empty(), wires);
    }

    /** The same chip, with its pins in another order. */
    public ChipPackage over(Wires other) {
        return new ChipPackage(name, models, pins, timing, port, other);
    }

    /** The part that has the serial port, if any has. */
    public ChipModel main() {
        return models.stream()
                .filter(model -> model.description().port().isPresent())
                .findFirst()
                .orElse(models.get(0));
    }

    public List<Pin> pins(Pin.Role... roles) {
        return Stream.of(roles)
                .flatMap(role -> pins.stream().filter(pin -> pin.role() == role))
                .toList();
    }

    /** The pins of its bus, the clock first. */
    public List<String> serialPins() {
        if (port.orElse(null) instanceof Port.ThreeWire bus) {
            return List.of(bus.clockPin(), bus.dataPin(), bus.selectPin());
        }
        return port.orElse(null) instanceof Port.I2c bus ? List.of(bus.clockPin(), bus.dataPin()) : List.of();
    }

    /** The pins that a pull-up holds high while nothing drives them. */
    long pulledUp() {
        return port.orElse(null) instanceof Port.I2c bus ? wires.mask(bus.clockPin()) | wires.mask(bus.dataPin()) : 0;
    }
}
