package org.camlab.ui.timing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camlab.bus.api.Pin;
import org.camlab.capture.CaptureCheck;
import org.camlab.capture.Trace;
import org.camlab.capture.Units;
import org.camlab.capture.Waveform;
import org.camlab.capture.raw.RawChannels;
import org.camlab.pipeline.Catalog;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.kit.Toggle;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;

/** The controls of one capture: its chip, the channel for each pin, and the span. Files are read off the UI thread. */
final class CaptureBar {
    private static final String RAW = "No chip";
    private static final String BY_NAME = "(by name)";
    private static final Set<Pin.Role> UNMAPPED =
            EnumSet.of(Pin.Role.POWER, Pin.Role.ANALOG, Pin.Role.MODE, Pin.Role.DATA, Pin.Role.SERIAL, Pin.Role.OTHER);

    private final Supplier<Catalog> catalog;
    private final Consumer<CompletableFuture<Waveform>> listener;
    private final Composite bar;
    private final Combo chip;
    private final Text span;
    private final Toggle allPins;
    private final Map<String, String> pins = new LinkedHashMap<>();
    private final List<Control> pinControls = new ArrayList<>();
    private Optional<Path> file = Optional.empty();
    private CompletableFuture<Waveform> raw = new CompletableFuture<>();
    private long readings;
    private List<String> channels = List.of();
    /** Whether the user has chosen, after which a guess that arrives late is dropped. */
    private boolean chosen;

    /** Adds its controls to a {@link Widgets#flow}. */
    CaptureBar(Composite bar, Supplier<Catalog> catalog, Consumer<CompletableFuture<Waveform>> listener) {
        this.bar = bar;
        this.catalog = catalog;
        this.listener = listener;
        chip = Widgets.choice(bar, "The chip in the capture", List.of(RAW), name -> {
            chosen = true;
            showPins();
            decode();
        });
        chip.setLayoutData(new RowData(Widgets.characters(bar, 13), SWT.DEFAULT));
        chip.addListener(SWT.FocusIn, event -> offerChips(chip.getText()));
        span = new Text(bar, SWT.BORDER);
        span.setMessage("Span: 0..20ms");
        span.setLayoutData(new RowData(Widgets.characters(bar, 12), SWT.DEFAULT));
        span.addListener(SWT.DefaultSelection, event -> read());
        Widgets.describe(span, "The times to show, as in 0..20ms; Enter reads the capture again");
        allPins = new Toggle(bar, "Clocks", "Also choose channels for the chip's clocks and pulses", on -> showPins());
    }

    /** Shows a capture's channels at once, and then as the chip that it seems to be of. */
    void open(Path capture) {
        file = Optional.of(capture);
        chosen = false;
        pins.clear();
        span.setText("");
        offerChips(RAW);
        showPins();
        read();
    }

    /** Reads the file again. */
    void read() {
        file.ifPresent(path -> {
            String times = span.getText();
            CompletableFuture<Waveform> reading =
                    CompletableFuture.supplyAsync(() -> RawChannels.read(path, from(times), to(times)));
            raw = reading;
            readings++;
            decode();
            whenDone(reading, waveform -> {
                channels = waveform.traces().stream().map(Trace::pin).toList();
                showPins();
                if (!chosen) {
                    whenDone(
                            CompletableFuture.supplyAsync(() -> ChipGuess.of(path, waveform, catalog.get())),
                            guess -> guess.ifPresent(this::take));
                }
            });
        });
    }

    private void take(ChipGuess guess) {
        if (!chosen) {
            pins.putAll(guess.pins());
            offerChips(guess.chip());
            showPins();
            decode();
        }
    }

    /** Hands a result to the UI thread, unless the capture has been read anew since. A failure is told by the listener. */
    private <T> void whenDone(CompletableFuture<T> work, Consumer<T> then) {
        Display display = bar.getDisplay();
        long asked = readings;
        var unused = work.thenAccept(result -> Signal.later(display, () -> {
            if (!bar.isDisposed() && readings == asked) {
                then.accept(result);
            }
        }));
    }

    private void offerChips(String picked) {
        Widgets.offer(
                chip,
                Stream.concat(Stream.of(RAW), ChipGuess.chips(catalog.get()).stream())
                        .toList(),
                picked);
    }

    private List<String> pinNames(boolean all) {
        Stream<String> clocks = catalog.get().named(chip.getText()).stream()
                .flatMap(model -> model.description().pins().stream())
                .filter(pin -> all && !UNMAPPED.contains(pin.role()))
                .map(Pin::name);
        return Stream.concat(ChipGuess.busPins(catalog.get(), chip.getText()).stream(), clocks)
                .distinct()
                .toList();
    }

    private void showPins() {
        pinControls.forEach(Control::dispose);
        pinControls.clear();
        for (String pin : channels.isEmpty() ? List.<String>of() : pinNames(allPins.on())) {
            Composite pair = new Composite(bar, SWT.NONE);
            pair.setLayout(Widgets.grid(2, 0));
            Widgets.label(pair, pin);
            Combo list = Widgets.choice(pair, "The channel that carries " + pin, List.of(), channel -> {
                chosen = true;
                pins.put(pin, channel);
                decode();
            });
            list.setLayoutData(new GridData(
                    Widgets.characters(
                            bar,
                            Math.min(
                                    30,
                                    Math.max(
                                            12,
                                            5
                                                    + channels.stream()
                                                            .mapToInt(String::length)
                                                            .max()
                                                            .orElse(0)))),
                    SWT.DEFAULT));
            Widgets.offer(
                    list,
                    Stream.concat(Stream.of(BY_NAME), channels.stream()).toList(),
                    pins.getOrDefault(pin, BY_NAME));
            pinControls.add(pair);
        }
        bar.getParent().layout(true, true);
    }

    /** The chip's pins come first, and the channels as they are after them. */
    private void decode() {
        Map<String, String> map = new LinkedHashMap<>(pins);
        map.keySet().retainAll(channels.isEmpty() ? List.of() : pinNames(true));
        map.values().removeIf(BY_NAME::equals);
        ChipGuess choice = new ChipGuess(chip.getText(), map);
        String times = span.getText();
        file.ifPresent(path -> listener.accept(
                choice.chip().equals(RAW)
                        ? raw
                        : raw.thenApplyAsync(plain -> {
                            CaptureCheck check = choice.check(path, catalog.get());
                            Waveform decoded = check.waveform(from(times), to(times));
                            List<Trace> traces = Stream.concat(decoded.traces().stream(), plain.traces().stream())
                                    .toList();
                            return new Waveform(
                                    decoded.fromPicos(),
                                    decoded.toPicos(),
                                    traces,
                                    decoded.transfers(),
                                    decoded.findings());
                        })));
    }

    private static long from(String times) {
        String start = times.split("\\.\\.", 2)[0];
        return start.isBlank() ? Long.MIN_VALUE : Units.picos(start);
    }

    private static long to(String times) {
        String[] ends = times.split("\\.\\.", 2);
        return ends.length < 2 || ends[1].isBlank() ? Long.MAX_VALUE : Units.picos(ends[1]);
    }
}
