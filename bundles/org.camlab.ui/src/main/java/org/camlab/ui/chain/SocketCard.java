package org.camlab.ui.chain;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.camlab.bus.api.Pin;
import org.camlab.chip.api.Reading;
import org.camlab.io.Numbers;
import org.camlab.pipeline.Socket;
import org.camlab.ui.bench.LabState;
import org.camlab.ui.bench.Slot;
import org.camlab.ui.kit.Readout;
import org.camlab.ui.kit.Toggle;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;

/** The block of one socket: the parts that fit it, and the mode pins and readings of the one that is in it. */
final class SocketCard {
    private static final int DIGITS = 3;
    private static final Map<String, String> UNITS = Map.of(
            "db", "dB", "mw", "mW", "ma", "mA", "mv", "mV", "v", "V", "lsb", "LSB", "codes", "codes", "gain", "×");

    private final Socket socket;
    private final BiConsumer<String, String> set;
    private final Card card;
    private final Combo parts;
    private final Map<String, Toggle> pins = new LinkedHashMap<>();
    private Optional<Readout> readout = Optional.empty();
    private Optional<Composite> pinBox = Optional.empty();

    SocketCard(Card card, Socket socket, int characters, BiConsumer<String, String> set) {
        this.card = card;
        this.socket = socket;
        this.set = set;
        parts = Widgets.choice(
                card.body(),
                "The " + socket + ". Choosing another swaps it in",
                List.of(),
                name -> set.accept(socket.key(), name));
        card.span(parts, characters);
    }

    Combo parts() {
        return parts;
    }

    SocketCard withReadings(int lines) {
        readout = Optional.of(new Readout(card.body(), lines));
        return this;
    }

    SocketCard withPins() {
        Composite box = new Composite(card.body(), SWT.NONE);
        GridData place = Widgets.across();
        place.horizontalSpan = 2;
        box.setLayoutData(place);
        box.setLayout(new GridLayout());
        pinBox = Optional.of(box);
        return this;
    }

    /** Returns whether its size may have changed. */
    boolean show(LabState state) {
        Slot slot = state.slot(socket);
        card.flag(state.troubles().stream()
                .filter(trouble -> trouble.sockets().contains(socket))
                .toList());
        Widgets.offer(parts, slot.choices(), slot.part());
        if (!slot.title().equals(parts.getToolTipText())) {
            parts.setToolTipText(slot.title());
        }
        readout.ifPresent(lines ->
                lines.show(slot.readings().stream().map(SocketCard::item).toList()));
        boolean others = pinBox.isPresent()
                && !List.copyOf(pins.keySet())
                        .equals(slot.pins().stream().map(Slot.Strap::key).toList());
        if (others) {
            makePins(pinBox.get(), slot.pins());
        }
        for (Slot.Strap strap : slot.pins()) {
            Optional.ofNullable(pins.get(strap.key())).ifPresent(toggle -> toggle.set(strap.high()));
        }
        return others;
    }

    private void makePins(Composite box, List<Slot.Strap> straps) {
        pins.values().forEach(Toggle::dispose);
        pins.clear();
        GridLayout layout = Widgets.grid(Math.max(2, (straps.size() + 3) / 4), 0);
        layout.verticalSpacing = 0;
        layout.horizontalSpacing = Widgets.GAP;
        box.setLayout(layout);
        for (Slot.Strap strap : straps) {
            Pin pin = strap.pin();
            String tip = "Pin " + pin.numbers() + ", ticked for high. " + pin.summary() + " (" + pin.origin() + ")";
            pins.put(strap.key(), new Toggle(box, pin.name(), tip, high -> set.accept(strap.key(), high ? "1" : "0")));
        }
    }

    /** A reading's name ends in its unit. */
    private static Readout.Item item(Reading reading) {
        String name = reading.name();
        int last = name.lastIndexOf('_');
        String unit = last < 0 ? "" : UNITS.getOrDefault(name.substring(last + 1), "");
        return new Readout.Item(
                (unit.isEmpty() ? name : name.substring(0, last)).replace('_', ' '),
                ((Double.isFinite(reading.value()) ? Numbers.significant(reading.value(), DIGITS) : "–") + " " + unit)
                        .strip());
    }
}
