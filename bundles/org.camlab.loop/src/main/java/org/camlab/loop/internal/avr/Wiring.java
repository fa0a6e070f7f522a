package org.camlab.loop.internal.avr;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camlab.board.api.PartPins;
import org.camlab.bus.api.Port;
import org.camlab.chip.api.MemoryModel;
import org.camlab.io.InputException;

/** The wires between a microcontroller's port pins and the pins of a board. */
public final class Wiring {
    /** The board's pin, as PART.PIN, for each port pin. */
    private final Map<String, String> wires = new LinkedHashMap<>();

    /**
     * Lays the wires that a user names as PIN=PORTPIN, and then those of the hardware buses where they have been left alone.
     */
    public Wiring(List<String> given, McuPins mcu, List<PartPins> board) {
        for (String pair : given) {
            String[] sides = pair.split("=", -1);
            if (sides.length != 2) {
                throw new InputException(InputException.quote(pair) + " is not PIN=PORTPIN; write it like CS=PB2");
            }
            String pin = mcu.pin(sides[1]);
            String net = net(sides[0].strip(), board);
            if (!net.equals(wires.getOrDefault(pin, net))) {
                throw new InputException(
                        pin + " is named for both " + wires.get(pin) + " and " + net + "; give each its own port pin");
            }
            wires.put(pin, net);
        }
        boolean i2cLaid = false;
        for (PartPins part : board) {
            String prefix = part.description().name() + ".";
            Port port = part.description().port().orElse(null);
            if (port instanceof Port.I2c bus && !i2cLaid) {
                i2cLaid = true;
                lay(mcu.scl(), prefix + bus.clockPin());
                lay(mcu.sda(), prefix + bus.dataPin());
            } else if (port instanceof Port.ThreeWire bus) {
                layThreeWire(mcu, prefix + bus.selectPin(), prefix + bus.clockPin(), prefix + bus.dataPin());
            }
        }
    }

    /** The bridge's last arguments: the names of the nets, and then PORTPIN=NUMBER for each wire. */
    public List<String> arguments() {
        List<String> nets = wires.values().stream().distinct().toList();
        return Stream.concat(
                        Stream.of(String.join(" ", nets)),
                        wires.entrySet().stream().map(wire -> wire.getKey() + "=" + nets.indexOf(wire.getValue())))
                .toList();
    }

    @Override
    public String toString() {
        return wires.isEmpty()
                ? "none"
                : wires.entrySet().stream()
                        .map(wire -> wire.getValue() + "=" + wire.getKey())
                        .collect(Collectors.joining(","));
    }

    private void layThreeWire(McuPins mcu, String select, String clock, String data) {
        if (!wires.containsValue(select)) {
            lay(mcu.select(), select);
        }
        if (!wires.containsValue(clock)) {
            lay(mcu.sck(), clock);
        }
        if (!wires.containsValue(data)) {
            lay(mcu.mosi(), data);
        }
        if (data.equals(wires.get(mcu.mosi()))) {
            lay(mcu.miso(), data);
        }
    }

    private void lay(String pin, String net) {
        if (!pin.equals(McuPins.NONE)) {
            wires.putIfAbsent(pin, net);
        }
    }

    private static String net(String name, List<PartPins> board) {
        Set<String> all = new LinkedHashSet<>();
        Set<String> found = new LinkedHashSet<>();
        for (PartPins part : board) {
            for (String pin : part.wires().names()) {
                String full = part.description().name() + "." + pin;
                all.add(pin);
                // The DSP and its memory share one bus.
                boolean shared = part.model().orElse(null) instanceof MemoryModel && !found.isEmpty();
                if (name.equalsIgnoreCase(full) || (name.equalsIgnoreCase(pin) && !shared)) {
                    found.add(full);
                }
            }
        }
        if (found.size() > 1) {
            throw new InputException("several parts have a pin " + name + "; write one of " + String.join(", ", found));
        }
        return found.stream()
                .findFirst()
                .orElseThrow(() -> new InputException("no part of this lab has a pin " + InputException.quote(name)
                        + "; choose the part first, as with --frontend NAME, or use one of " + String.join(" ", all)));
    }
}
