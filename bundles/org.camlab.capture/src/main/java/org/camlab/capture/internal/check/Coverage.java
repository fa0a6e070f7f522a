package org.camlab.capture.internal.check;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.TimingChecker;
import org.camlab.bus.api.TimingRule;
import org.camlab.capture.internal.read.FileRules;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.judge.Checkable;
import org.camlab.chip.api.judge.Evidence;
import org.camlab.chip.api.judge.JudgedPins;
import org.camlab.chip.api.judge.PinRules;

/** Says which rules a capture has put to the test, and why each of the others could not fire. */
final class Coverage {
    private static final String TOO_SLOW = "the capture is sampled too slowly to tell";
    private static final String NO_CASE = "the case does not arise";
    private static final String NO_EDGES = "a table has no timing";

    private final ChipUnderTest tested;
    private final JudgedPins pins;
    private final boolean hasEdges;
    private final Set<String> captured;
    private final Set<String> checked = new LinkedHashSet<>();
    private final Map<String, String> unchecked = new LinkedHashMap<>();
    private final Set<Rule> met;

    Coverage(ChipUnderTest tested, boolean hasEdges, Set<String> captured) {
        this.tested = tested;
        this.hasEdges = hasEdges;
        this.captured = captured;
        pins = tested.pins();
        met = new HashSet<>(tested.judge().met());
        tested.findings().list().forEach(finding -> met.add(finding.rule()));
        tested.chipPackage().timing().forEach(rule -> note(rule.rule(), Optional.of(why(rule))));
        for (int i = 0; i < pins.parts().size(); i++) {
            ChipModel model = tested.chipPackage().models().get(i);
            for (Rule rule : pins.parts().get(i).description().rules()) {
                // A rule that is also a limit on edges counts as checked only by those.
                if (!unchecked.containsKey(rule.name())) {
                    note(
                            rule,
                            model instanceof Checkable own
                                    ? why(rule, own.evidence(rule))
                                    : Optional.of("the chip's model does not say what it needs"));
                }
            }
        }
        pinRules();
        busRules();
    }

    List<String> checked() {
        return List.copyOf(checked);
    }

    Map<String, String> unchecked() {
        return unchecked;
    }

    /** Lists a rule as checked if it has met its case, or if there is no reason why it could not. */
    private void note(Rule rule, Optional<String> whyNot) {
        if (whyNot.isEmpty() || met.contains(rule) || tested.hasMet(rule)) {
            checked.add(rule.name());
        } else if (!checked.contains(rule.name())) {
            unchecked.putIfAbsent(rule.name(), whyNot.get());
        }
    }

    private String why(TimingRule rule) {
        Stream<String> gate = rule.gate().map(TimingRule.Gate::pin).stream()
                .filter(name -> !names(Pin.Role.MODE).contains(name));
        List<String> ends = List.of(rule.from().pin(), rule.to().pin());
        return lacking(Stream.concat(ends.stream(), gate).toList())
                .or(() -> tested.judge().tried().contains(rule.rule()) ? Optional.of(TOO_SLOW) : still(ends))
                .orElse(
                        pins.clockHz() == 0 && TimingChecker.countsClocks(rule)
                                ? "needs the pixel clock, or --clock"
                                : NO_CASE);
    }

    private Optional<String> why(Rule rule, Evidence evidence) {
        Set<Evidence.Kind> kinds = evidence.kinds();
        if (kinds.contains(Evidence.Kind.LAB)) {
            return Optional.of("needs a running lab, as with run --replay");
        } else if (kinds.contains(Evidence.Kind.POWER_ON) && !tested.fromPowerOn()) {
            return Optional.of("needs --from-power-on");
        } else if (kinds.contains(Evidence.Kind.CLOCK) && pins.clockHz() == 0) {
            return Optional.of("needs the pixel clock, or --clock");
        }
        return lacking(evidence.pins())
                .or(() -> still(evidence.pins()))
                .or(() -> kinds.contains(Evidence.Kind.TRANSFER) ? noTransfer() : Optional.empty())
                .or(() -> evidence.state().filter(state -> tested.awaits(rule)).map(state -> "needs " + state.words()));
    }

    private void pinRules() {
        List<String> clocks = names(Pin.Role.PIXEL_CLOCK, Pin.Role.DOUBLE_CLOCK);
        List<String> samples = names(Pin.Role.BLACK_SAMPLE, Pin.Role.SIGNAL_SAMPLE);
        List<String> pixel = Stream.concat(clocks.stream(), samples.stream()).toList();
        needs(PinRules.STUCK, pixel);
        needs(PinRules.UNKNOWN, pixel);
        needs(PinRules.RATE, samples.isEmpty() ? samples : pixel);
        needs(PinRules.NO_CLAMP, names(Pin.Role.BLACK_CLAMP, Pin.Role.INPUT_CLAMP));
        if (tested.chip() instanceof FrontEnd && !names(Pin.Role.DATA).isEmpty()) {
            boolean data = captured.containsAll(names(Pin.Role.DATA));
            note(PinRules.TEST_PATTERN, Optional.of(data ? lacking(clocks).orElse(NO_CASE) : "needs the data pins"));
            if (!names(Pin.Role.BLANKING).isEmpty()) {
                note(
                        PinRules.CLAMP_LEVEL,
                        Optional.of(
                                data
                                        ? lacking(names(Pin.Role.PIXEL_CLOCK, Pin.Role.BLANKING))
                                                .orElse(NO_CASE)
                                        : "needs the data pins"));
            }
        }
    }

    private void busRules() {
        Port port = tested.chipPackage().port().orElse(null);
        Optional<String> noEdges = hasEdges ? noTransfer() : Optional.of(NO_EDGES);
        Optional<String> noRead = Optional.of("needs a read of something that was written");
        if (port instanceof Port.ThreeWire) {
            note(PinRules.UNKNOWN_BIT, noEdges);
            if (tested.chip().registers().map().registers().stream().anyMatch(Register::readable)) {
                note(PinRules.READ_BACK, noRead);
            }
        } else if (port instanceof Port.I2c) {
            Stream.of(PinRules.SPIKE, PinRules.NO_START, PinRules.BYTE_CUT).forEach(rule -> note(rule, noEdges));
            note(FileRules.NO_ACKNOWLEDGE, noTransfer());
            note(PinRules.I2C_READ_BACK, noRead);
        }
    }

    /** Lists a rule of every chip that has these pins. */
    private void needs(Rule rule, List<String> names) {
        if (!names.isEmpty()) {
            note(rule, lacking(names).or(() -> still(names)).or(() -> Optional.of(NO_CASE)));
        }
    }

    private Optional<String> lacking(List<String> names) {
        List<String> missing = names.stream()
                .filter(pin -> !captured.contains(pin))
                .distinct()
                .sorted()
                .toList();
        if (!missing.isEmpty()) {
            return Optional.of(hasEdges ? "needs " + String.join(" and ", missing) : NO_EDGES);
        }
        return names.stream().anyMatch(tested.judge()::blurred) ? Optional.of(TOO_SLOW) : Optional.empty();
    }

    private Optional<String> still(List<String> names) {
        return names.stream()
                .filter(pin -> !tested.judge().moved(pin))
                .findFirst()
                .map(pin -> pin + " has no edge");
    }

    private Optional<String> noTransfer() {
        return tested.addressed() ? Optional.empty() : Optional.of("needs a transfer to the chip");
    }

    private List<String> names(Pin.Role... roles) {
        return pins.declared(roles).stream().map(Pin::name).toList();
    }
}
