package org.camlab.capture.internal.check;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camlab.bus.api.FindingLog;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.TimingRule;
import org.camlab.bus.api.Wires;
import org.camlab.capture.Channel;
import org.camlab.capture.CheckOptions;
import org.camlab.capture.CheckReport;
import org.camlab.capture.Transfer;
import org.camlab.capture.WaveRecorder;
import org.camlab.capture.Waveform;
import org.camlab.capture.internal.read.FileRules;
import org.camlab.capture.internal.read.OpenCapture;
import org.camlab.capture.internal.read.Source;
import org.camlab.capture.internal.read.SpiFrames;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.judge.Checkable;
import org.camlab.io.InputException;
import org.camlab.io.Names;

/** One capture matched to one chip: it plays the file into the chip's model, and reports what that left. */
public final class CheckRun {
    private final OpenCapture capture;
    private final ChipPackage chip;
    private final boolean fromPowerOn;
    private final Optional<Consumer<int[]>> lines;
    private final CheckOptions options;
    private final PinMatcher matcher;
    private final Map<String, ChannelBit> leads;

    /** Matches the capture's channels to the pins of the parts in one package. */
    public CheckRun(OpenCapture capture, List<ChipModel> models, CheckOptions options) {
        this(capture, models, options, false, Optional.empty());
    }

    /**
     * The same, with more to do.
     *
     * @param fromPowerOn whether the capture begins with the supply
     * @param lines takes each line of samples that the data pins carry
     */
    public CheckRun(
            OpenCapture capture,
            List<ChipModel> models,
            CheckOptions options,
            boolean fromPowerOn,
            Optional<Consumer<int[]>> lines) {
        this.fromPowerOn = fromPowerOn;
        this.lines = lines;
        this.capture = capture;
        this.options = options;
        ChipPackage own = ChipPackage.of(models, options.settings());
        chip = lines.isEmpty()
                ? own
                : own.over(new Wires(Stream.concat(own.wires().names().stream(), Stream.of(LineGrabber.LINE_PIN))
                        .distinct()
                        .toList()));
        if (chip.port().isEmpty() && chip.timing().isEmpty()) {
            throw new InputException("the " + chip.name() + " has neither a serial bus nor timing rules to check");
        }
        if (capture.source() instanceof Source.Edges edges) {
            edges.requireTimes();
        }
        matcher = new PinMatcher(capture, chip);
        leads = capture.hasEdges() ? matcher.match(options.map()) : Map.of();
    }

    /** Whether the capture holds the chip's serial bus. */
    public boolean hasBus() {
        if (capture.source() instanceof Source.Table table) {
            return !analysers(table).isEmpty();
        }
        return chip.port().isPresent() && leads.keySet().containsAll(chip.serialPins());
    }

    /** The error that tells a user how to name the serial pins. */
    public InputException lacksBus() {
        if (!capture.hasEdges()) {
            String bus = chip.port().orElse(null) instanceof Port.I2c ? "I2C" : "SPI";
            return capture.fault(
                    "the table has no " + bus + " transfers, which the " + chip.name() + " takes; check --chip");
        }
        List<String> missing = chip.serialPins().stream()
                .filter(pin -> !leads.containsKey(pin))
                .toList();
        return matcher.unmatched(
                "no channel is named " + (missing.isEmpty() ? "after a pin" : String.join(" or ", missing)));
    }

    /** Reads the whole capture, and hands over each transfer as it ends. */
    public CheckReport run(Consumer<Transfer> listener) {
        return run(listener, (picos, high, known) -> {});
    }

    /** Reads the whole capture, and keeps the chip's pins over a span, with the findings of all of it. */
    public Waveform waveform(long fromPicos, long toPicos) {
        WaveRecorder recorder = new WaveRecorder(fromPicos, toPicos);
        CheckReport report = run(recorder::add, recorder.attach(chip.name(), chip.wires(), leads::containsKey));
        return recorder.waveform(report.findings());
    }

    private CheckReport run(Consumer<Transfer> listener, PinSink watcher) {
        // Clocks and pulses can be checked without the bus, but a part of the bus is a mistake.
        boolean timingAlone = chip.serialPins().stream().noneMatch(leads::containsKey)
                && (lines.isPresent()
                        || chip.timing().stream().anyMatch(rule -> missing(rule).isEmpty()));
        if (!hasBus() && !timingAlone) {
            throw lacksBus();
        }
        double clockHz = options.clockHz() == 0 && capture.source() instanceof Source.Edges edges
                ? ClockMeter.measure(edges, leads, chip, capture.samplePicos())
                : options.clockHz();
        long captured = leads.keySet().stream().mapToLong(chip.wires()::mask).sum();
        ChipUnderTest.Taking taking =
                new ChipUnderTest.Taking(captured, clockHz, capture.samplePicos(), powerOnPicos());
        List<LineGrabber> grabbers = new ArrayList<>();
        ChipUnderTest tested = new ChipUnderTest(chip, options, taking, transfer -> {
            grabbers.forEach(LineGrabber::follow);
            listener.accept(transfer);
        });
        lines.ifPresent(taker -> grabbers.add(new LineGrabber(tested, capture, taker)));
        if (capture.source() instanceof Source.Edges edges) {
            play(edges, tested, grabbers.isEmpty() ? watcher : grabbers.get(0));
        } else if (capture.source() instanceof Source.Table table) {
            play(table, tested);
            tested.judge().end(tested.at(0));
        }
        if (hasBus() && !tested.addressed()) {
            tested.findings().report(FileRules.NO_TRAFFIC, 0, "", "");
        }
        return report(tested, clockHz);
    }

    /** Power comes at time 0, or with the first sample if an analyser counts from its trigger. */
    private OptionalLong powerOnPicos() {
        long first = 0;
        if (fromPowerOn && capture.source() instanceof Source.Edges edges) {
            first = Math.min(0, new ChannelRouter(leads, chip, (picos, high, known) -> {}, () -> false).play(edges));
        }
        return fromPowerOn ? OptionalLong.of(first) : OptionalLong.empty();
    }

    private void play(Source.Edges edges, ChipUnderTest tested, PinSink watcher) {
        edges.assumption().ifPresent(words -> tested.findings().report(FileRules.ASSUMED, 0, words, ""));
        PinFollower follower = new PinFollower(tested, capture, leads.keySet(), options);
        PinSink both = (picos, high, known) -> {
            follower.levels(picos, high, known);
            watcher.levels(picos, high, known);
        };
        long endPicos = new ChannelRouter(leads, chip, both, () -> true).play(edges);
        follower.end(endPicos);
        tested.judge().end(endPicos);
        tested.judge().drain(tested.findings()::add);
    }

    private void play(Source.Table table, ChipUnderTest tested) {
        FindingLog findings = tested.findings();
        findings.report(FileRules.NO_TIMING, 0, "export the raw data for that", "");
        List<Channel> analysers = analysers(table);
        Channel analyser = analysers.get(0);
        if (analysers.size() > 1) {
            findings.report(
                    FileRules.ASSUMED,
                    0,
                    "of its " + analysers.size() + " analysers, " + InputException.quote(analyser.toString())
                            + " is read; --map " + chip.serialPins().get(1) + "=NAME picks another",
                    "");
        }
        Port port = chip.port().orElseThrow();
        if (port instanceof Port.I2c bus) {
            table.read(analyser, bus.address(), I2cAssembler.judged(tested, bus, capture), findings);
        } else if (port instanceof Port.ThreeWire bus) {
            table.read(
                    analyser, new SpiFrames(options, bus.format(), new WordFollower(tested, bus.format()), findings));
        }
    }

    /** The analysers of the chip's kind of bus, or the one that the map gives to its data pin. */
    private List<Channel> analysers(Source.Table table) {
        if (chip.port().isEmpty()) {
            return List.of();
        }
        List<Channel> fitting = table.channels().stream()
                .filter(analyser -> table.isI2c(analyser) == (chip.port().get() instanceof Port.I2c))
                .toList();
        String wanted = matcher.pairs(options.map()).get(chip.serialPins().get(1));
        if (wanted == null || fitting.size() < 2) {
            return fitting;
        }
        return List.of(fitting.stream()
                .filter(analyser -> analyser.name().equalsIgnoreCase(wanted))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "analyser",
                        wanted,
                        fitting.stream().map(Channel::toString).toList())));
    }

    private CheckReport report(ChipUnderTest tested, double clockHz) {
        Coverage coverage = new Coverage(tested, capture.hasEdges(), leads.keySet());
        Map<String, String> channels = new LinkedHashMap<>();
        leads.forEach((pin, lead) -> channels.put(pin, lead.toString()));
        return new CheckReport(
                channels,
                clockHz,
                tested.chip().registers().copy(),
                tested.written(),
                coverage.checked(),
                coverage.unchecked(),
                tested.findings().list().stream()
                        .map(finding -> fromPowerOn ? Checkable.fromPowerOn(chip.main(), finding) : finding)
                        .toList());
    }

    /** The pins that a rule needs and the capture lacks. A mode pin that gates it can be assumed. */
    private List<String> missing(TimingRule rule) {
        Stream<String> gate = rule.gate().map(TimingRule.Gate::pin).stream()
                .filter(name -> chip.pins(Pin.Role.MODE).stream()
                        .noneMatch(pin -> pin.name().equals(name)));
        return Stream.concat(Stream.of(rule.from().pin(), rule.to().pin()), gate)
                .filter(pin -> !leads.containsKey(pin))
                .distinct()
                .sorted()
                .toList();
    }
}
