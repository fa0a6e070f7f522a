package org.camlab.loop.internal.hdl;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.camlab.board.api.MountedPart;
import org.camlab.board.api.SyncPins;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Wires;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.SensorModel;
import org.camlab.io.InputException;
import org.camlab.loop.internal.pins.SimulatorPort;

/**
 * A part as an HDL simulator sees it.
 *
 * @param part its name in a lab
 * @param ports those that can be driven first, and the outputs last
 */
public record HdlModel(String part, String title, List<HdlModel.Terminal> ports) {
    /** What a port can do. */
    public enum Kind {
        INPUT,
        /** A serial data pin on which the chip answers reads. */
        READ_BACK,
        /** I2C's data line, with its pull-up. */
        OPEN_DRAIN,
        OUTPUT
    }

    /**
     * One port.
     *
     * @param pins the protocol's name for each of its bits, lowest first
     */
    public record Terminal(String name, Kind kind, boolean vector, List<String> pins) {}

    /** The models of some parts, as a lab sets them, with those of the sensor and the timing generator. */
    public static List<HdlModel> of(List<MountedPart> parts) {
        List<HdlModel> models = new ArrayList<>(List.of(
                sync(SyncPins.DESCRIPTION.name(), SyncPins.DESCRIPTION.title(), Kind.INPUT),
                sync(SimulatorPort.GENERATOR, "HD and VD as the lab's own timing generator makes them", Kind.OUTPUT)));
        Map<String, List<MountedPart>> packages = new LinkedHashMap<>();
        for (MountedPart part : parts) {
            if (!(part.model() instanceof SensorModel)) {
                packages.computeIfAbsent(part.model().name(), name -> new ArrayList<>())
                        .add(part);
            }
        }
        packages.forEach((name, inside) -> models.add(ofPackage(name, inside)));
        return models;
    }

    /** The name of its module and its entity. */
    public String name() {
        return "model_" + part.replaceAll("[^A-Za-z0-9]+", "_");
    }

    /** The protocol's names of all its pins, in the order of their bits. */
    String pins() {
        String names = ports.stream().flatMap(port -> port.pins().stream()).collect(Collectors.joining(" "));
        if (!names.matches("[ -~&&[^\"\\\\]]*") || names.split(" ", -1).length != width()) {
            throw new InputException(
                    "the " + part + " has a pin whose name HDL cannot hold; use letters, digits and _");
        }
        return names;
    }

    /** The place of a port's lowest bit. */
    int bit(Terminal port) {
        return ports.subList(0, ports.indexOf(port)).stream()
                .mapToInt(before -> before.pins().size())
                .sum();
    }

    int width() {
        return ports.stream().mapToInt(port -> port.pins().size()).sum();
    }

    List<Terminal> inputs() {
        return ports.stream().filter(port -> port.kind() != Kind.OUTPUT).toList();
    }

    /** Its title, as one line of a comment. */
    String comment() {
        return title.replaceAll("[^ -~]+", " ");
    }

    private static HdlModel sync(String part, String title, Kind kind) {
        return new HdlModel(
                part,
                title,
                SyncPins.WIRES.names().stream()
                        .map(pin -> new Terminal(pin, kind, false, List.of(part + "." + pin)))
                        .toList());
    }

    private static HdlModel ofPackage(String name, List<MountedPart> inside) {
        Map<String, Terminal> ports = new LinkedHashMap<>();
        // Of two parts in one package, only one may be on the board.
        String suffix = inside.size() > 1 ? SimulatorPort.OPTIONAL : "";
        for (MountedPart part : inside) {
            Description chip = part.description();
            List<String> digital = Wires.of(chip.pins(), List.of()).names();
            for (Pin pin : chip.pins()) {
                if (digital.contains(pin.name()) && pin.role() != Pin.Role.DATA) {
                    ports.putIfAbsent(
                            pin.name(),
                            new Terminal(
                                    pin.name(), kind(chip, pin), false, List.of(name + "." + pin.name() + suffix)));
                }
            }
            List<Pin> data = chip.pins(Pin.Role.DATA);
            if (!data.isEmpty()) {
                String stem = data.get(0).name().replaceFirst("(?<=.)_?\\d+$", "");
                ports.putIfAbsent(
                        stem,
                        new Terminal(
                                stem,
                                Kind.OUTPUT,
                                true,
                                data.stream()
                                        .map(pin -> name + "." + pin.name() + suffix)
                                        .toList()));
            }
        }
        return new HdlModel(
                name,
                inside.get(inside.size() - 1).description().title(),
                ports.values().stream()
                        .sorted(Comparator.comparing(port -> port.kind() == Kind.OUTPUT))
                        .toList());
    }

    private static Kind kind(Description chip, Pin pin) {
        Port port = chip.port().orElse(null);
        if (port instanceof Port.I2c bus && bus.dataPin().equals(pin.name())) {
            return Kind.OPEN_DRAIN;
        } else if (port instanceof Port.ThreeWire bus
                && bus.dataPin().equals(pin.name())
                && SimulatorPort.answers(chip)) {
            return Kind.READ_BACK;
        }
        return pin.role() == Pin.Role.DATA_CLOCK ? Kind.OUTPUT : Kind.INPUT;
    }
}
