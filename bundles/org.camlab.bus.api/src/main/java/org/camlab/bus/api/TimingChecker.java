package org.camlab.bus.api;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Checks any chip's {@link TimingRule}s against the edges on its pins. Edges of two pins at one moment are 0 apart in
 * either order. A pin that has no level, or a gate that closes, ends the measurement in hand. Each rule gives one
 * finding, at the edge that ends its worst time.
 */
public final class TimingChecker implements PinSink {
    /**
     * What has been found.
     *
     * @param undecided notes on times that lie nearer to a limit than the sample period
     */
    public record Verdict(List<Finding> broken, List<Finding> undecided) {}

    /** The watches that each wire concerns, and the wires that concern any. */
    private static final class Index {
        private final long wires;
        private final TimingWatch[][] byWire;

        Index(long wires, TimingWatch[][] byWire) {
            this.wires = wires;
            this.byWire = byWire;
        }
    }

    private final List<TimingWatch> watches = new ArrayList<>();
    private final int wireCount;
    private final PixelPeriod period;
    private TimingWatch[] clocked = {};
    private long clock;
    private Index onRise;
    private Index onFall;
    private Index onLoss;
    private long moment;
    private long wasHigh;
    private long wasKnown;

    /**
     * Starts with no level known.
     *
     * @param periodPicos of the pixel clock; with 0, the rules that count in clocks are left out
     * @param samplePicos how far a measured time may be from the true one; 0 if times are exact
     */
    public TimingChecker(
            List<TimingRule> rules, Wires wires, RegisterFile registers, double periodPicos, long samplePicos) {
        period = new PixelPeriod(periodPicos, samplePicos);
        for (TimingRule rule : rules) {
            watches.add(new TimingWatch(rule, wires, period, samplePicos));
        }
        wireCount = wires.names().size();
        onRise = new Index(0, new TimingWatch[0][]);
        onFall = onRise;
        onLoss = onRise;
        follow(registers, false);
    }

    /**
     * Makes the limits that count in clocks follow the period that a pin shows at each edge. Where the period changes, a
     * time may fit either the old or the new one, so a verdict can take two more cycles: call {@link #end} at the end.
     *
     * @param wire the pin's bit
     * @param cyclesPerPixel how often it rises in a pixel
     */
    public void followClock(long wire, int cyclesPerPixel) {
        clocked = watches.stream().filter(watch -> countsClocks(watch.rule())).toArray(TimingWatch[]::new);
        clock = clocked.length == 0 ? 0 : wire;
        period.divide(cyclesPerPixel);
        watches.forEach(TimingWatch::allowAppeals);
    }

    /** No more edges will come. */
    public void end() {
        watches.forEach(TimingWatch::end);
    }

    /** Whether a rule needs the pixel clock's period. */
    public static boolean countsClocks(TimingRule rule) {
        return Stream.concat(rule.min().stream(), rule.max().stream()).anyMatch(span -> span.periods() != 0);
    }

    /**
     * Takes changed registers.
     *
     * @param revealed true for the first write to a register, whose value until then was only assumed: what was found
     *     by a rule that this write turns off becomes undecided
     */
    public void follow(RegisterFile registers, boolean revealed) {
        boolean changed = false;
        for (TimingWatch watch : watches) {
            changed |= watch.follow(registers, revealed);
        }
        if (changed && revealed) {
            watches.forEach(watch -> watches.forEach(watch::acquitBy));
        }
        if (changed) {
            onRise = index(TimingWatch::rising);
            onFall = index(TimingWatch::falling);
            onLoss = index(TimingWatch::pins);
        }
    }

    private Index index(ToLongFunction<TimingWatch> pins) {
        TimingWatch[][] byWire = new TimingWatch[wireCount][];
        long wires = 0;
        for (int wire = 0; wire < wireCount; wire++) {
            long mask = 1L << wire;
            byWire[wire] = watches.stream()
                    .filter(watch -> watch.holds() && (pins.applyAsLong(watch) & mask) != 0)
                    .toArray(TimingWatch[]::new);
            wires |= byWire[wire].length > 0 ? mask : 0;
        }
        return new Index(wires, byWire);
    }

    @Override
    public void levels(long picos, long high, long known) {
        long changed = (high ^ wasHigh) & known & wasKnown;
        long rose = changed & high;
        long fell = changed & ~high;
        long touched = (rose & onRise.wires) | (fell & onFall.wires) | (wasKnown & ~known & onLoss.wires);
        wasHigh = high;
        wasKnown = known;
        moment++;
        if ((rose & clock) != 0) {
            period.rise(picos);
            for (TimingWatch watch : clocked) {
                watch.periodEnded();
            }
        } else if ((~known & clock) != 0) {
            period.lose();
        }
        for (; touched != 0; touched &= touched - 1) {
            long wire = Long.lowestOneBit(touched);
            Index index = (rose & wire) != 0 ? onRise : (fell & wire) != 0 ? onFall : onLoss;
            for (TimingWatch watch : index.byWire[Long.numberOfTrailingZeros(wire)]) {
                watch.step(moment, picos, rose, fell, high, known);
            }
        }
    }

    /** What has been found since the last call. */
    public Verdict drain() {
        Verdict verdict = new Verdict(new ArrayList<>(), new ArrayList<>());
        watches.forEach(watch -> watch.drain(verdict.broken(), verdict.undecided()));
        return verdict;
    }

    /** The rules under which a time has been measured, if only too coarsely to decide. */
    public Set<Rule> tried() {
        return watches.stream()
                .filter(TimingWatch::tried)
                .map(watch -> watch.rule().rule())
                .collect(Collectors.toSet());
    }

    /** The rules under which a time has been measured finely enough to decide. */
    public Set<Rule> used() {
        return watches.stream()
                .filter(TimingWatch::used)
                .map(watch -> watch.rule().rule())
                .collect(Collectors.toSet());
    }
}
