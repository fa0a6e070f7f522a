package org.camlab.pipeline.internal.nets;

import java.util.ArrayList;
import java.util.List;
import org.camlab.bus.api.Edge;
import org.camlab.bus.api.PeriodicPin;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.Severity;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.TimingRule;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Sampling;
import org.camlab.pipeline.internal.time.Pulses;

/** The times after a sampling pulse in which a front end's clock must not have an edge, from its timing rules. */
final class InhibitWindows {
    private record Window(TimingRule rule, boolean afterBlack) {}

    private final List<Window> windows = new ArrayList<>();

    InhibitWindows(Description chip) {
        for (TimingRule rule : chip.timing()) {
            boolean afterBlack = has(chip, Pin.Role.BLACK_SAMPLE, rule.from());
            if ((rule.inhibit() || rule.rule().severity() == Severity.ERROR)
                    && (afterBlack || has(chip, Pin.Role.SIGNAL_SAMPLE, rule.from()))
                    && has(chip, Pin.Role.PIXEL_CLOCK, rule.to())) {
                windows.add(new Window(rule, afterBlack));
            }
        }
    }

    /** Whether the clock lies in one, under these registers. */
    boolean hit(Sampling sampling, RegisterFile registers) {
        double periodPicos = sampling.periodNanos() * Time.NANOSECOND;
        for (Window window : windows) {
            TimingRule rule = window.rule();
            double from = nanos(window.afterBlack() ? sampling.black() : sampling.signal(), rule.from());
            long picos = Time.ofNanos(Pulses.phase(nanos(sampling.clock(), rule.to()) - from, sampling.periodNanos()));
            long least = rule.min().isPresent() ? rule.min().get().picos(periodPicos) : Long.MIN_VALUE;
            long most = rule.max().isPresent() ? rule.max().get().picos(periodPicos) : Long.MAX_VALUE;
            boolean broken = rule.inhibit() ? picos > least && picos < most : picos < least || picos > most;
            if (broken && (rule.when().isEmpty() || rule.when().get().test().test(registers))) {
                return true;
            }
        }
        return false;
    }

    private static double nanos(PeriodicPin pin, Edge edge) {
        return edge.slope() == Edge.Slope.FALLING ? pin.fallNanos() : pin.riseNanos();
    }

    private static boolean has(Description chip, Pin.Role role, Edge edge) {
        for (Pin pin : chip.pins(role)) {
            if (pin.name().equals(edge.pin())) {
                return true;
            }
        }
        return false;
    }
}
