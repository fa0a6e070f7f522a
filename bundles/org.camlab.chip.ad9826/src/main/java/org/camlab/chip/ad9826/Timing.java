package org.camlab.chip.ad9826;

import static org.camlab.bus.api.Edge.change;
import static org.camlab.bus.api.Edge.fall;
import static org.camlab.bus.api.Edge.rise;
import static org.camlab.bus.api.Span.ofNanos;
import static org.camlab.bus.api.TimingRule.atLeast;
import static org.camlab.chip.ad9826.Pins.ADCCLK;
import static org.camlab.chip.ad9826.Pins.CDSCLK1;
import static org.camlab.chip.ad9826.Pins.CDSCLK2;
import static org.camlab.chip.ad9826.Pins.SCLK;
import static org.camlab.chip.ad9826.Pins.SDATA;
import static org.camlab.chip.ad9826.Pins.SLOAD;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.bus.api.Edge;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.PeriodicPin;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;
import org.camlab.bus.api.Span;
import org.camlab.bus.api.TimingRule;
import org.camlab.chip.api.Sampling;

/** The limits on the times between edges (page 3 and figure 2), and the pulses that a lab makes to meet them. */
final class Timing {
    static final double RATED_NANOS = 80;

    /** The typical top rate of 18 MSPS. */
    static final double SHORTEST_NANOS = 55.5;

    static final double THREE_CHANNEL_NANOS = 200;

    private static final double HOLD_TO_CONVERT_NANOS = 30;
    private static final double QUIET_NANOS = 10;
    private static final double OUTPUT_DELAY_NANOS = 6;
    private static final Span SCLK_CYCLE = ofNanos(100);
    private static final Span SERIAL_MARGIN = ofNanos(10);
    private static final Span PHASE_MIN = ofNanos(30);
    private static final Span PULSE_MIN = ofNanos(8);
    private static final Span GAP_MIN = ofNanos(5);

    // The lab's pulses, as shares of the period. They end on the two plateaus of the sensor's waveform.
    private static final double BLACK_FROM = 0.2;
    private static final double BLACK_TO = 0.45;
    private static final double SIGNAL_FROM = 0.58;
    private static final double CLOCK_RISE = 0.75;
    private static final double SIGNAL_PAST_RISE = 0.125;

    private static final Rule WIDTH = error("adcclk-width", "a phase of ADCCLK is too short (tADCLK)");
    private static final Rule OVERLAP = error("pulse-overlap", "CDSCLK1 and CDSCLK2 are high together (tC1C2)");
    private static final Rule QUIET = Rules.rule(
            "quiet-time",
            Severity.NOTE,
            Origin.DATASHEET,
            "a sampling pulse falls just after an edge of ADCCLK, against the datasheet's advice");
    private static final Rule OUTPUT_DELAY = Rules.rule(
            "output-delay", Severity.NOTE, Origin.ASSUMED, "the data pins change later than twice the typical 6 ns");

    static final List<TimingRule> ALL = Stream.of(serial(), rates(), sampling(), doubleSampling(), outputs())
            .flatMap(List::stream)
            .toList();

    private Timing() {}

    /** Figure 2's placement: ADCCLK rises within the pulse on CDSCLK2. */
    static Sampling placement(double period) {
        double rise = CLOCK_RISE * period;
        // Near the top rate there is not time for both the advice and the limit, and the limit wins.
        double past = Math.max(1, Math.min(SIGNAL_PAST_RISE * period, period / 2 - HOLD_TO_CONVERT_NANOS));
        return new Sampling(
                period,
                new PeriodicPin(BLACK_FROM * period, BLACK_TO * period),
                new PeriodicPin(SIGNAL_FROM * period, rise + past),
                new PeriodicPin(rise, rise + period / 2));
    }

    private static List<TimingRule> serial() {
        return List.of(
                atLeast(error("sclk-period", "SCLK is faster than 10 MHz"), rise(SCLK), rise(SCLK), SCLK_CYCLE)
                        .whilePin(SLOAD, false),
                atLeast(
                        error("sload-setup", "SCLK rises too soon after SLOAD falls (tLS)"),
                        fall(SLOAD),
                        rise(SCLK),
                        SERIAL_MARGIN),
                atLeast(
                        error("sload-hold", "SLOAD rises too soon after SCLK (tLH)"),
                        rise(SCLK),
                        rise(SLOAD),
                        SERIAL_MARGIN),
                atLeast(
                                error("sdata-setup", "SDATA changes too late before SCLK (tDS)"),
                                change(SDATA),
                                rise(SCLK),
                                SERIAL_MARGIN)
                        .whilePin(SLOAD, false),
                atLeast(
                                error("sdata-hold", "SDATA changes too soon after SCLK (tDH)"),
                                rise(SCLK),
                                change(SDATA),
                                SERIAL_MARGIN)
                        .whilePin(SLOAD, false));
    }

    private static List<TimingRule> rates() {
        List<TimingRule> rules = new ArrayList<>();
        for (Edge edge : List.of(fall(CDSCLK2), rise(ADCCLK))) {
            rules.addAll(when(
                    "one channel",
                    r -> Registers.channels(r) == 1,
                    atLeast(Rules.CLOCK_RATE, edge, edge, ofNanos(RATED_NANOS)),
                    atLeast(Rules.CLOCK_FAST, edge, edge, ofNanos(SHORTEST_NANOS))));
        }
        rules.addAll(when(
                "three channels",
                r -> r.isSet(Registers.THREE),
                atLeast(Rules.CLOCK_FAST, fall(CDSCLK2), fall(CDSCLK2), ofNanos(THREE_CHANNEL_NANOS))));
        return rules;
    }

    private static List<TimingRule> sampling() {
        return when(
                "power_down = 0",
                r -> true,
                atLeast(WIDTH, rise(ADCCLK), fall(ADCCLK), PHASE_MIN),
                atLeast(WIDTH, fall(ADCCLK), rise(ADCCLK), PHASE_MIN),
                atLeast(error("cdsclk2-width", "CDSCLK2 is too short (tC2)"), rise(CDSCLK2), fall(CDSCLK2), PULSE_MIN),
                notWhileHigh(
                        error("cdsclk2-phase", "CDSCLK2 rises while ADCCLK is high (tADC2)"), rise(CDSCLK2), ADCCLK),
                atLeast(
                        error("cdsclk2-setup", "ADCCLK rises too soon after CDSCLK2 does (tC2ADR)"),
                        rise(CDSCLK2),
                        rise(ADCCLK),
                        GAP_MIN),
                atLeast(
                        error("cdsclk2-settling", "ADCCLK falls too soon after CDSCLK2 does (tC2ADF)"),
                        fall(CDSCLK2),
                        fall(ADCCLK),
                        ofNanos(HOLD_TO_CONVERT_NANOS)),
                atLeast(QUIET, change(ADCCLK), fall(CDSCLK2), ofNanos(QUIET_NANOS)));
    }

    private static List<TimingRule> doubleSampling() {
        List<TimingRule> rules = new ArrayList<>(when(
                "CDS",
                r -> r.isSet(Registers.CDS),
                atLeast(error("cdsclk1-width", "CDSCLK1 is too short (tC1)"), rise(CDSCLK1), fall(CDSCLK1), PULSE_MIN),
                notWhileHigh(OVERLAP, rise(CDSCLK2), CDSCLK1),
                notWhileHigh(OVERLAP, rise(CDSCLK1), CDSCLK2),
                atLeast(
                        error("pulse-gap", "CDSCLK1 rises too soon after CDSCLK2 falls (tC2C1)"),
                        fall(CDSCLK2),
                        rise(CDSCLK1),
                        GAP_MIN),
                atLeast(QUIET, change(ADCCLK), fall(CDSCLK1), ofNanos(QUIET_NANOS))));
        rules.addAll(when(
                "one channel, CDS",
                r -> r.isSet(Registers.CDS) && Registers.channels(r) == 1,
                notWhileHigh(error("cdsclk1-phase", "CDSCLK1 falls while ADCCLK is high"), fall(CDSCLK1), ADCCLK)));
        return rules;
    }

    /** The datasheet gives no limits, only the typical delay, which lies in the middle of these. */
    private static List<TimingRule> outputs() {
        return IntStream.range(0, Byte.SIZE)
                .mapToObj(bit -> TimingRule.between(
                                OUTPUT_DELAY,
                                change(ADCCLK),
                                change("D" + bit),
                                ofNanos(0),
                                ofNanos(2 * OUTPUT_DELAY_NANOS))
                        .whilePin(Pins.OEB, false))
                .toList();
    }

    private static TimingRule notWhileHigh(Rule rule, Edge edge, String pin) {
        return TimingRule.atMost(rule, rise(pin), edge, ofNanos(0)).whilePin(pin, true);
    }

    /** Limits that hold in a mode, unless the chip is powered down. */
    private static List<TimingRule> when(String words, Predicate<RegisterFile> test, TimingRule... limits) {
        return Stream.of(limits)
                .map(limit -> limit.when(words, test.and(Registers::awake)))
                .toList();
    }

    private static Rule error(String name, String summary) {
        return Rules.rule(name, Severity.ERROR, Origin.DATASHEET, summary);
    }
}
