package org.camlab.ui.timing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.Severity;
import org.camlab.capture.Capture;
import org.camlab.capture.CaptureCheck;
import org.camlab.capture.CheckOptions;
import org.camlab.capture.CheckReport;
import org.camlab.capture.Trace;
import org.camlab.capture.Transfer;
import org.camlab.capture.Waveform;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Settings;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.pipeline.Catalog;

/**
 * The chip that a capture is most likely of. Each chip is tried with its pins found by name, or else with the busiest
 * channels in every order that could be its bus. The one that makes sense of the most transfers wins.
 *
 * @param pins the channel for each pin that has one
 */
record ChipGuess(String chip, Map<String, String> pins) {
    private static final int BUSIEST = 4;
    /** Each try reads the whole capture, so one with more edges is tried by its channels' names alone. */
    private static final long MOST_EDGES = 500_000;

    private record Tried(ChipGuess guess, long score) {}

    static Optional<ChipGuess> of(Path file, Waveform raw, Catalog catalog) {
        boolean small = raw.traces().stream().mapToLong(Trace::size).sum() <= MOST_EDGES;
        // What a slave answers on MISO is not what it was told.
        List<Trace> busiest = raw.traces().stream()
                .filter(trace ->
                        small && trace.size() > 1 && !Names.fold(trace.pin()).endsWith("miso"))
                .sorted(Comparator.comparingInt(Trace::size).reversed())
                .limit(BUSIEST)
                .toList();
        List<Tried> tries = new ArrayList<>();
        for (String chip : chips(catalog)) {
            Optional<Tried> named = attempt(file, catalog, new ChipGuess(chip, Map.of()));
            // Names that fit count for more than any luck in the order of the channels.
            named.ifPresent(found ->
                    tries.add(new Tried(found.guess(), found.score() > 0 ? found.score() + Integer.MAX_VALUE : 1)));
            if (named.isEmpty()) {
                orders(busPins(catalog, chip), busiest)
                        .forEach(pins -> attempt(file, catalog, new ChipGuess(chip, pins))
                                .ifPresent(tries::add));
            }
        }
        return tries.stream()
                .filter(tried -> tried.score() > 0)
                .max(Comparator.comparingLong(Tried::score))
                .map(Tried::guess);
    }

    /** The chips that have a bus. */
    static List<String> chips(Catalog catalog) {
        return catalog.models().stream()
                .filter(model -> model.description().port().isPresent())
                .map(ChipModel::name)
                .distinct()
                .toList();
    }

    /** A chip's clock, data and select pins, in that order. */
    static List<String> busPins(Catalog catalog, String chip) {
        return catalog.named(chip).stream()
                .flatMap(model -> model.description().port().stream())
                .findFirst()
                .map(port -> port instanceof Port.ThreeWire wires
                        ? List.of(wires.clockPin(), wires.dataPin(), wires.selectPin())
                        : List.of(((Port.I2c) port).clockPin(), ((Port.I2c) port).dataPin()))
                .orElse(List.of());
    }

    CaptureCheck check(Path file, Catalog catalog) {
        String map = pins.entrySet().stream()
                .map(pin -> pin.getKey() + "=" + pin.getValue())
                .collect(Collectors.joining(","));
        return new CaptureCheck(Capture.open(file), catalog.require(chip), CheckOptions.of(map, Settings.DEFAULTS));
    }

    /** A bus's clock has more edges than its other pins. */
    private static List<Map<String, String>> orders(List<String> pins, List<Trace> busiest) {
        List<Map<String, String>> orders = new ArrayList<>();
        for (int clock = 0; clock < busiest.size(); clock++) {
            List<String> rest =
                    busiest.stream().skip(clock + 1L).map(Trace::pin).toList();
            for (String data : rest) {
                if (pins.size() == 2) {
                    orders.add(Map.of(pins.get(0), busiest.get(clock).pin(), pins.get(1), data));
                }
                for (String select : rest) {
                    if (pins.size() > 2 && !select.equals(data)) {
                        orders.add(
                                Map.of(pins.get(0), busiest.get(clock).pin(), pins.get(1), data, pins.get(2), select));
                    }
                }
            }
        }
        return orders;
    }

    /** A transfer that the chip would take counts for two, each pin that is found for one, and a kind of error against one. */
    private static Optional<Tried> attempt(Path file, Catalog catalog, ChipGuess guess) {
        try {
            CaptureCheck check = guess.check(file, catalog);
            if (!check.hasBus()) {
                return Optional.empty();
            }
            List<Port> ports = catalog.named(guess.chip()).stream()
                    .flatMap(model -> model.description().port().stream())
                    .toList();
            AtomicLong taken = new AtomicLong();
            CheckReport report = check.run(transfer ->
                    taken.addAndGet(ports.stream().anyMatch(port -> fits(transfer, port)) ? 1 : 0));
            long errors = report.findings().stream()
                    .filter(finding -> finding.rule().severity() == Severity.ERROR)
                    .count();
            long score = taken.get() == 0
                    ? 0
                    : Math.max(1, 2 * taken.get() - errors) + report.channels().size();
            return Optional.of(new Tried(new ChipGuess(guess.chip(), report.channels()), score));
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    private static boolean fits(Transfer transfer, Port port) {
        if (transfer.transaction() instanceof I2cTransaction bytes) {
            return port instanceof Port.I2c slave && slave.address() == bytes.address();
        }
        return transfer.whole()
                && transfer.transaction() instanceof SerialWord word
                && port instanceof Port.ThreeWire wires
                && word.bits() == wires.format().bits();
    }
}
