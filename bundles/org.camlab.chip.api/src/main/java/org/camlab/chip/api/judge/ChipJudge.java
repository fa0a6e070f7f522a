package org.camlab.chip.api.judge;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.TimingChecker;

/**
 * Judges the edges on one chip's pins: its timing limits, its clocks and pulses, and its data pins. Give it each moment
 * before the chip's model gets that moment, and call {@link #follow} whenever the chip may have changed its state.
 */
public final class ChipJudge implements PinSink {
    private final JudgedPins pins;
    private final TimingChecker checker;
    private final PulseJudge pulses;
    private final DataWatch data;
    private final PinSink latch;
    private final Tally unknown = new Tally(PinRules.UNKNOWN);
    private final long select;
    private final long serialClock;
    private final long blurred;
    private long supplies;
    private long wasHigh;
    private long wasKnown;
    private long everKnown;
    private long moved;
    private long firstPicos = Long.MIN_VALUE;
    private long nowPicos;
    private boolean poweringOn;

    /**
     * Starts with no level known.
     *
     * @param ownClock whether the pins' clock rate is that of these edges, and not just the lab's. Limits in clocks rely on it until a pin shows the period.
     */
    public ChipJudge(JudgedPins pins, boolean ownClock) {
        boolean rateKnown = pins.clockHz() > 0 && (ownClock || pins.pixelPins().isEmpty());
        this.pins = pins;
        checker = new TimingChecker(
                pins.timing(),
                pins.wires(),
                pins.main().chip().registers(),
                rateKnown ? Time.SECOND / pins.clockHz() : 0,
                pins.samplePicos());
        pulses = new PulseJudge(pins);
        data = new DataWatch(pins, pulses::blanked);
        latch = DataLatch.possible(pins) ? new DataLatch(pins, data) : (picos, high, known) -> {};
        Port port = pins.main().description().port().orElse(null);
        select = port instanceof Port.ThreeWire bus ? pins.wires().mask(bus.selectPin()) : 0;
        serialClock = port instanceof Port.ThreeWire bus ? pins.wires().mask(bus.clockPin()) : 0;
        List<Pin> clocks =
                pins.driven(Pin.Role.PIXEL_CLOCK, Pin.Role.DOUBLE_CLOCK, Pin.Role.BLACK_SAMPLE, Pin.Role.SIGNAL_SAMPLE);
        blurred = pins.wires().mask(clocks) & ~pins.wires().mask(pins.pixelPins());
        pins.pixelPins().stream()
                .findFirst()
                .ifPresent(pin ->
                        checker.followClock(pins.mask(pin), pins.duty(pin).clocksPerPixel()));
        follow(false);
    }

    /** Says that the first moment will be that of power on, when the supplies that are not given rise. */
    public void fromPowerOn() {
        poweringOn = true;
        supplies = pins.wires().mask(pins.declared(Pin.Role.POWER)) & ~pins.driven();
    }

    @Override
    public void levels(long picos, long high, long known) {
        if (firstPicos == Long.MIN_VALUE) {
            begin(picos);
        }
        nowPicos = picos;
        if ((known & pins.driven()) == 0 && Long.bitCount(wasKnown & pins.driven()) > 1) {
            // Every pin is lost at once where a simulator stops dumping.
            pulses.poll(picos, false);
            pulses.restart(picos);
        }
        long shown = (known | supplies) & ~blurred;
        if ((high & ~wasHigh & select) != 0 && (moved & (select | serialClock)) == 0) {
            // Lines that come up together at power on, or out of an FPGA's reset, latch nothing.
            checker.levels(picos, high | supplies, shown & ~select);
        }
        checker.levels(picos, high | supplies, shown);
        latch.levels(picos, high, known);
        pulses.levels(picos, high, known);
        moved |= (high ^ wasHigh) & known & wasKnown;
        everKnown |= known;
        wasHigh = high;
        wasKnown = known;
    }

    /** Brings the chip's idea of its clock up to date. Call it before the chip takes a transfer. */
    public void reach(long picos) {
        pulses.poll(Math.max(picos, nowPicos), false);
    }

    /**
     * Takes the chip's state after a transfer or a mode pin's change.
     *
     * @param revealed true for the first write to a register whose value was only assumed: what was found under that
     *     assumption, and does not hold with the true value, becomes a note
     */
    public void follow(boolean revealed) {
        checker.follow(pins.main().chip().registers(), revealed);
        pulses.follow(revealed, nowPicos);
        data.follow(revealed);
    }

    /** Hands over what has been found since the last call. */
    public void drain(Consumer<Finding> findings) {
        TimingChecker.Verdict verdict = checker.drain();
        verdict.broken().forEach(findings);
        verdict.undecided().forEach(findings);
        pulses.drain(findings);
        data.drain(findings);
        unknown.drain(findings);
    }

    /** No more edges will come. This judges what has never moved, and lets the chip judge the state that it is left in. */
    public void end(long picos) {
        checker.end();
        pulses.poll(picos, true);
        long floatsSafely = pins.wires().mask(pins.declared(Pin.Role.MODE)) & wasHigh;
        long inputs = (select | serialClock | pins.wires().mask(pins.declared(Pin.Role.MODE))) & pins.driven();
        long never = inputs & ~everKnown & ~floatsSafely;
        if (never != 0 && unknown.hit(firstPicos == Long.MIN_VALUE ? picos : firstPicos)) {
            unknown.describe(pins.wires().name(never) + " never has a level", "");
        }
        pins.aware().forEach(chip -> chip.end(picos));
    }

    /** The lab takes the pins back, so the chip has its steady clock again. */
    public void release(long picos) {
        if (!pins.pixelPins().isEmpty()) {
            pins.tellClock(pins.clockHz(), picos);
        }
    }

    /** The rules that have met enough edges to be decided. */
    public Set<Rule> met() {
        Set<Rule> rules = new HashSet<>(checker.used());
        pulses.met(rules);
        data.met(rules);
        return rules;
    }

    /** The timing rules that have met edges, if only too coarsely sampled to decide. */
    public Set<Rule> tried() {
        return checker.tried();
    }

    /** Whether a pin has had an edge. */
    public boolean moved(String pin) {
        return (moved & pins.wires().mask(pin)) != 0;
    }

    /** Whether a pin is given, but sampled too slowly to show all of its pulses. */
    public boolean blurred(String pin) {
        return (blurred & pins.wires().mask(pin)) != 0;
    }

    /** Before the supply is there, it is low, and so is each pin that a limit counts from it to. */
    private void begin(long picos) {
        firstPicos = picos;
        if (poweringOn) {
            long bound = pins.timing().stream()
                    .filter(rule -> (pins.wires().mask(rule.from().pin()) & supplies) != 0)
                    .mapToLong(rule -> pins.wires().mask(rule.to().pin()))
                    .reduce(0, (one, other) -> one | other);
            checker.levels(picos, 0, supplies | (bound & pins.driven()));
        }
    }
}
