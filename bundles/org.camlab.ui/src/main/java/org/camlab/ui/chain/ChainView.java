package org.camlab.ui.chain;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.camlab.media.Scenes;
import org.camlab.pipeline.Socket;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.bench.LabState;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.kit.Banner;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** The board from the light to the DSP. Choosing a part swaps it in while the lab runs. */
public final class ChainView {
    private final Bench bench;
    private final Banner banner;
    private final ScrolledComposite scroller;
    private final Composite board;
    private final List<Knob> knobs = new ArrayList<>();
    private final List<SocketCard> cards = new ArrayList<>();
    private final Map<Socket, Wire> wires = new EnumMap<>(Socket.class);
    private int unanswered;

    public ChainView(Composite root, Bench bench) {
        this.bench = bench;
        banner = new Banner(root);
        scroller = new ScrolledComposite(root, SWT.H_SCROLL | SWT.V_SCROLL);
        scroller.setLayoutData(Widgets.fill());
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        scroller.setShowFocusedControl(true);
        board = new Composite(scroller, SWT.NONE);
        GridLayout layout = Widgets.grid(9, Widgets.GAP + 2);
        layout.horizontalSpacing = 0;
        board.setLayout(layout);
        scroller.setContent(board);

        addScene();
        new Wire(board, false).carry("light");
        addSensor();
        wires.put(Socket.SENSOR, new Wire(board, false));
        SocketCard frontEnd = add(new Card(board, "Front end", true), Socket.FRONTEND, 18)
                .withReadings(3)
                .withPins();
        wires.put(Socket.FRONTEND, new Wire(board, false));
        add(new Card(board, "DSP", true), Socket.DSP, 18).withPins();
        wires.put(Socket.EEPROM, new Wire(board, true));
        add(new Card(board, "EEPROM", false), Socket.EEPROM, 10);

        Widgets.focusOn(root, frontEnd.parts());
        measure();
        bench.states().follow(root, this::show);
        board.setEnabled(bench.lab().isPresent());
        bench.titles().follow(root, title -> board.setEnabled(bench.lab().isPresent()));
    }

    private void addScene() {
        Card card = new Card(board, "Scene", true);
        List<String> patterns = Scenes.patterns().stream()
                .map(pattern -> pattern.usage().replaceFirst("=.*", ""))
                .toList();
        card.span(knob(card, "scene.source", "A pattern, or the path of a picture or a video", patterns), 18);
        row(card, "Light, lux", "scene.lux", "The light on the scene", "0.5 1 2 5 10 30 100 300 1000 10000 50000");
        row(card, "Lens, f/", "lens.f_number", "The lens's aperture", "1 1.4 2 2.8 4 5.6 8 11 16");
    }

    private void addSensor() {
        Card card = new Card(board, "Sensor", true);
        add(card, Socket.SENSOR, 18);
        row(
                card,
                "Shutter",
                "shutter.speed",
                "auto, open, or a time in seconds",
                "auto open 1/100 1/120 1/250 1/500 1/1000 1/2000 1/10000");
        row(card, "Temp, °C", "scene.temperature_c", "The sensor's temperature", "-20 0 25 40 60 80");
    }

    private SocketCard add(Card card, Socket socket, int characters) {
        SocketCard added = new SocketCard(card, socket, characters, this::set);
        cards.add(added);
        return added;
    }

    private void row(Card card, String label, String key, String tip, String usual) {
        Widgets.label(card.body(), label);
        GridData place = Widgets.across();
        place.widthHint = Widgets.characters(board, 12);
        knob(card, key, tip, List.of(usual.split(" ", -1))).setLayoutData(place);
    }

    private Combo knob(Card card, String key, String tip, List<String> usual) {
        Combo combo = new Combo(card.body(), SWT.DROP_DOWN);
        Widgets.describe(combo, tip + " (" + key + ")");
        knobs.add(new Knob(combo, key, usual, this::set));
        return combo;
    }

    /** Until the lab has answered, its states are older than what the controls show. */
    private void set(String key, String value) {
        Display display = board.getDisplay();
        unanswered++;
        var unused = Bench.outcome(bench.set(key, value))
                .thenAccept(problem -> Signal.later(display, () -> {
                    unanswered--;
                    if (!board.isDisposed()) {
                        banner.show(problem);
                        bench.states().latest().ifPresent(this::show);
                    }
                }));
    }

    private void show(LabState state) {
        if (unanswered > 0) {
            return;
        }
        knobs.forEach(knob -> knob.show(state));
        wires.forEach((socket, wire) -> wire.carry(state.slot(socket).output()));
        boolean resized = false;
        for (SocketCard card : cards) {
            resized |= card.show(state);
        }
        if (resized) {
            measure();
        }
    }

    private void measure() {
        board.layout(true, true);
        scroller.setMinSize(board.computeSize(SWT.DEFAULT, SWT.DEFAULT));
    }
}
