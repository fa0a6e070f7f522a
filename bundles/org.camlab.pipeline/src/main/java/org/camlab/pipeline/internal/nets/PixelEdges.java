package org.camlab.pipeline.internal.nets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.camlab.bus.api.Edge;
import org.camlab.bus.api.PeriodicPin;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.TimingRule;
import org.camlab.bus.api.Wires;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Sampling;

/**
 * The edges that a chip's pins have in every pixel period, in order. An output changes in the middle of the time that
 * the chip's own timing rule allows it.
 */
record PixelEdges(List<Step> steps) {
    /** An output's delay, as a share of the period, where no rule speaks of it. */
    static final double PLAIN_DELAY = 0.1;

    /**
     * Some pins take a level.
     *
     * @param late for the data pins, how many clocks before this one their code was due; -1 for other pins
     * @param secondHalf whether the data pins take the part of their code that follows the clock's fall
     */
    record Step(long offsetPicos, long mask, long high, int late, boolean secondHalf) {}

    /** What the edges depend on besides the description; {@code halves} says that a code leaves on both edges of the clock. */
    record State(
            double periodNanos,
            Optional<Sampling> sampling,
            RegisterFile registers,
            Map<String, Boolean> modes,
            boolean halves) {}

    static PixelEdges of(Description description, Wires wires, State state) {
        return new Planner(description, wires, state).plan();
    }

    private static final class Planner {
        private final Description description;
        private final Wires wires;
        private final State state;
        private final double period;
        private final List<Step> steps = new ArrayList<>();
        private final Map<Pin.Role, PeriodicPin> clocks = new EnumMap<>(Pin.Role.class);

        Planner(Description description, Wires wires, State state) {
            this.description = description;
            this.wires = wires;
            this.state = state;
            period = state.periodNanos();
        }

        PixelEdges plan() {
            pulse(Pin.Role.PIXEL_CLOCK, state.sampling().map(Sampling::clock).orElse(new PeriodicPin(0, period / 2)));
            state.sampling().ifPresent(sampling -> {
                pulse(Pin.Role.BLACK_SAMPLE, sampling.black());
                pulse(Pin.Role.SIGNAL_SAMPLE, sampling.signal());
            });
            // The edges of the double clock that count lie a quarter period from the sync's and the pulses'.
            clocks.put(Pin.Role.DOUBLE_CLOCK, new PeriodicPin(0, period / 4));
            Optional<TimingRule> divider = ruleFor(Pin.Role.DATA_CLOCK);
            boolean rising = divider.filter(rule -> rule.from().slope() == Edge.Slope.RISING)
                    .isPresent();
            for (double start : new double[] {period / 2, 0}) {
                PeriodicPin half = new PeriodicPin(start, start + period / 4);
                pulse(Pin.Role.DOUBLE_CLOCK, rising ? half.inverted() : half);
            }
            double fall = due(divider);
            pulse(Pin.Role.DATA_CLOCK, new PeriodicPin(fall + period / 2, fall));
            double change = due(ruleFor(Pin.Role.DATA));
            add(change, wires.mask(description.pins(Pin.Role.DATA)), 0, (int) Math.max(0, Math.floor(change / period)));
            if (state.halves()) {
                PeriodicPin clock = Objects.requireNonNull(clocks.get(Pin.Role.PIXEL_CLOCK));
                double second = change + phase(clock.fallNanos() - clock.riseNanos());
                steps.add(new Step(
                        Time.ofNanos(phase(second)),
                        wires.mask(description.pins(Pin.Role.DATA)),
                        0,
                        (int) Math.floor(second / period),
                        true));
            }
            steps.sort(Comparator.comparingLong(Step::offsetPicos));
            return new PixelEdges(List.copyOf(steps));
        }

        private void pulse(Pin.Role role, PeriodicPin pin) {
            long mask = wires.mask(description.pins(role));
            clocks.put(role, pin);
            add(pin.riseNanos(), mask, mask, -1);
            add(pin.fallNanos(), mask, 0, -1);
        }

        private void add(double nanos, long mask, long high, int late) {
            if (mask != 0) {
                steps.add(new Step(Time.ofNanos(phase(nanos)), mask, high, late, false));
            }
        }

        /** When an output changes, counted from the start of the period of its clock's edge. */
        private double due(Optional<TimingRule> delay) {
            if (delay.isEmpty()) {
                return phase(Objects.requireNonNull(clocks.get(Pin.Role.PIXEL_CLOCK))
                                .riseNanos())
                        + PLAIN_DELAY * period;
            }
            TimingRule rule = delay.get();
            PeriodicPin clock = clockOf(rule).orElseThrow();
            double periodPicos = period * Time.NANOSECOND;
            long least = rule.min().map(span -> span.picos(periodPicos)).orElse(0L);
            long most = rule.max().orElseThrow().picos(periodPicos);
            return phase(rule.from().slope() == Edge.Slope.FALLING ? clock.fallNanos() : clock.riseNanos())
                    + Time.nanos(least + most) / 2;
        }

        /** The rule now in force that limits an output's delay after a clock. */
        private Optional<TimingRule> ruleFor(Pin.Role role) {
            long outputs = wires.mask(description.pins(role));
            return description.timing().stream()
                    .filter(rule -> (wires.mask(rule.to().pin()) & outputs) != 0
                            && rule.max().isPresent()
                            && !rule.inhibit())
                    .filter(rule -> clockOf(rule).isPresent())
                    .filter(rule -> rule.when()
                            .map(when -> when.test().test(state.registers()))
                            .orElse(true))
                    .filter(rule -> rule.gate()
                            .map(gate -> state.modes().getOrDefault(gate.pin(), gate.high()) == gate.high())
                            .orElse(true))
                    .findFirst();
        }

        private Optional<PeriodicPin> clockOf(TimingRule rule) {
            return description.pins().stream()
                    .filter(pin -> pin.name().equals(rule.from().pin()))
                    .findFirst()
                    .map(pin -> clocks.get(pin.role()));
        }

        private double phase(double nanos) {
            return nanos - Math.floor(nanos / period) * period;
        }
    }
}
