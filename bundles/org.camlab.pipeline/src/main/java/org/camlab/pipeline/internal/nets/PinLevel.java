package org.camlab.pipeline.internal.nets;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.I2cLink;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.ThreeWireDevice;
import org.camlab.bus.api.ThreeWireLink;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.TimingChecker;
import org.camlab.bus.api.TimingRule;
import org.camlab.bus.api.Wires;
import org.camlab.chip.api.Chip;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.Sampling;
import org.camlab.pipeline.internal.time.TimingGenerator;

/**
 * One chip at the pin level: the edges of its lines and of its bus, past its timing rules and on to a probe.
 *
 * <p>Between two edges of the control pulses every pixel period has the same edges, and so the same verdict. Unless
 * someone is looking, only the periods around each such edge are played, and one whole line in each field.
 */
public final class PinLevel {
    /** The pins that have edges in every pixel period. */
    public static final Set<Pin.Role> FAST = Set.of(
            Pin.Role.PIXEL_CLOCK,
            Pin.Role.DOUBLE_CLOCK,
            Pin.Role.BLACK_SAMPLE,
            Pin.Role.SIGNAL_SAMPLE,
            Pin.Role.DATA,
            Pin.Role.DATA_CLOCK);

    /** The pins whose levels are in a stretch, in the order of its bits. */
    public static final List<Pin.Role> PULSES = Stream.concat(
                    TimingGenerator.PULSES.stream(), Stream.of(Pin.Role.COMPOSITE_SYNC))
            .toList();

    /** The periods that are played on each side of a control edge: one to find the levels, and two to measure in. */
    private static final int AROUND = 3;

    /** How far rounding to picoseconds can move the time between two edges. */
    private static final long ROUNDING_PICOS = 3;

    /** A code whose two halves differ. */
    private static final int HIGH_BYTE = 0xFF00;

    private final Description description;
    private final Chip chip;
    private final Journal findings;
    private final double periodNanos;
    private final Wires wires;
    private final TimingChecker checker;
    private final EdgeQueue wiring;
    private final long fast;
    private final long[] pulses;
    private final long[] dataBits;
    private List<PinWatcher> watchers = List.of();
    private PinWatcher.Contact[] contacts = {};
    private long held;

    private Map<String, Boolean> modes = Map.of();
    private Optional<Sampling> sampling = Optional.empty();
    private PixelEdges edges = new PixelEdges(List.of());
    private PixelEdges.Step[] steps = {};
    private boolean stale = true;
    private long endPicos = Long.MIN_VALUE;
    private int lastCode;

    /**
     * A line as the pins carry it.
     *
     * @param codes what the data pins carry at each clock
     * @param lead how many clocks sooner than that they carry it
     * @param data whether they carry it, float, or cannot be told
     * @param whole whether to play every period even if nobody is looking
     */
    public record Line(
            long picos, List<TimingGenerator.Stretch> stretches, int[] codes, int lead, Data data, boolean whole) {}

    public enum Data {
        DRIVEN,
        FLOATING,
        UNKNOWN
    }

    public PinLevel(Description description, Chip chip, Journal findings, double clockHz, long picos) {
        this.description = description;
        this.chip = chip;
        this.findings = findings;
        periodNanos = Time.nanos(Time.SECOND) / clockHz;
        wires = Wires.of(description.pins(), description.timing());
        checker = newChecker();
        wiring = new EdgeQueue(this::moment);
        fast = wires.mask(description.pins().stream()
                .filter(pin -> FAST.contains(pin.role()))
                .toList());
        pulses = PULSES.stream()
                .mapToLong(role -> wires.mask(description.pins(role)))
                .toArray();
        dataBits = description.pins(Pin.Role.DATA).stream()
                .mapToLong(pin -> wires.mask(pin.name()))
                .toArray();
        long bus = wires.mask(description.pins(Pin.Role.SERIAL));
        long idle = description.port().orElse(null) instanceof Port.ThreeWire port ? wires.mask(port.selectPin()) : bus;
        wiring.ahead(bus).levels(picos, idle, bus);
    }

    /** When a front end's data pins change after an edge of its clock. */
    public static long outputDelayPicos(Description chip, RegisterFile registers, double periodPicos) {
        List<Pin> data = chip.pins(Pin.Role.DATA);
        for (TimingRule rule : chip.timing()) {
            if (!data.isEmpty()
                    && rule.to().pin().equals(data.get(0).name())
                    && rule.max().isPresent()
                    && !rule.inhibit()
                    && (rule.when().isEmpty() || rule.when().get().test().test(registers))) {
                return (rule.min().map(span -> span.picos(periodPicos)).orElse(0L)
                                + rule.max().get().picos(periodPicos))
                        / 2;
            }
        }
        return Math.round(PixelEdges.PLAIN_DELAY * periodPicos);
    }

    /** Shows the pins to these watchers, and to no others. */
    void watchedBy(List<PinWatcher> now) {
        if (!now.equals(watchers)) {
            PinWatcher.Contact[] next = new PinWatcher.Contact[now.size()];
            // A DSP's sampling pins are those of its own front end, which records them.
            Arrays.setAll(
                    next,
                    i -> watchers.contains(now.get(i))
                            ? contacts[watchers.indexOf(now.get(i))]
                            : now.get(i).touch(description, wires, !(chip instanceof Dsp), newChecker()));
            watchers = now;
            contacts = next;
        }
    }

    /** Leaves some pins to a driver, which has its own judge. */
    void hold(long mask) {
        held = mask;
    }

    /**
     * Shows the levels of the pins that a driver holds.
     *
     * @param alone true if the driver makes the clocks, so that no lines are played for its edges to wait for
     */
    public void outside(long picos, long high, long known, boolean alone) {
        if (alone) {
            wiring.drive(picos, held, high, known);
        } else {
            wiring.ahead(picos, held, high, known);
        }
    }

    /** Ties the mode pins to these levels from a time on. */
    public void modes(Map<String, Boolean> levels, long picos) {
        modes = levels;
        stale = true;
        levels.forEach((pin, high) -> wiring.ahead(wires.mask(pin) & ~held).levels(picos, high ? -1 : 0, -1));
    }

    /** The way to a chip through the edges of its 3-wire bus. */
    public ThreeWireDevice link(Port.ThreeWire port, ThreeWireDevice device) {
        return new ThreeWireLink(port, wires, device, wiring.ahead(wires.mask(description.pins(Pin.Role.SERIAL))));
    }

    /** The way to some devices through the edges of the chip's I2C bus. */
    public I2cDevice link(Port.I2c port, List<I2cDevice> devices) {
        return new I2cLink(port, wires, devices, wiring.ahead(wires.mask(description.pins(Pin.Role.SERIAL))));
    }

    /** A transfer has crossed the bus, and may have changed the registers. */
    public void transferred(BusRecord transfer, long untilPicos) {
        checker.follow(chip.registers(), true);
        stale = true;
        for (PinWatcher.Contact contact : contacts) {
            contact.heard(transfer, untilPicos, chip.registers());
        }
    }

    /** Whether every period of a line would be played. */
    public boolean showsWhole(long picos, int clocks) {
        long until = picos + Time.ofNanos(clocks * periodNanos);
        boolean wanted = wiring.busyBefore(until - ROUNDING_PICOS);
        for (PinWatcher.Contact contact : contacts) {
            wanted |= contact.wantsPixels(picos, until);
        }
        return wanted;
    }

    /** Plays a line under these sampling pulses, if the chip gets any. */
    public void play(Line line, Optional<Sampling> newSampling) {
        int clocks = line.codes().length;
        boolean whole = line.whole() || showsWhole(line.picos(), clocks);
        if (replan(newSampling) || line.picos() > endPicos + ROUNDING_PICOS) {
            wiring.drive(Math.min(line.picos(), endPicos + ROUNDING_PICOS), fast, 0, 0);
        }
        for (TimingGenerator.Stretch stretch : line.stretches()) {
            for (int pulse = 0; pulse < pulses.length; pulse++) {
                wiring.drive(picos(line, stretch.from()), pulses[pulse] & ~held, stretch.high(pulse) ? -1 : 0, -1);
            }
            if (whole || stretch.to() - stretch.from() <= 2 * AROUND) {
                periods(line, stretch.from(), stretch.to());
            } else {
                periods(line, stretch.from(), stretch.from() + AROUND);
                wiring.drive(picos(line, stretch.from() + AROUND), fast, 0, 0);
                periods(line, stretch.to() - AROUND, stretch.to());
            }
        }
        lastCode = line.codes()[clocks - 1];
        endPicos = picos(line, clocks);
    }

    /** Lets time pass with no lines, and reports the rules that have been broken so far. */
    public void pass(long picos) {
        wiring.pass(picos - ROUNDING_PICOS);
        checker.drain().broken().forEach(findings::add);
    }

    private TimingChecker newChecker() {
        return new TimingChecker(
                description.timing(), wires, chip.registers(), periodNanos * Time.NANOSECOND, ROUNDING_PICOS);
    }

    private void moment(long picos, long high, long known) {
        checker.levels(picos, high, known & ~held);
        for (PinWatcher.Contact contact : contacts) {
            contact.levels(picos, high, known);
        }
    }

    /** Tells whether the edges of a period have changed. */
    private boolean replan(Optional<Sampling> newSampling) {
        if (!stale && newSampling.equals(sampling)) {
            return false;
        }
        stale = false;
        sampling = newSampling;
        PixelEdges before = edges;
        boolean halves =
                chip instanceof FrontEnd front && front.dataPins(HIGH_BYTE, true) != front.dataPins(HIGH_BYTE, false);
        edges = PixelEdges.of(
                description, wires, new PixelEdges.State(periodNanos, sampling, chip.registers(), modes, halves));
        steps = edges.steps().toArray(PixelEdges.Step[]::new);
        return !edges.equals(before);
    }

    private void periods(Line line, int from, int to) {
        for (int clock = from; clock < to; clock++) {
            long start = picos(line, clock);
            for (PixelEdges.Step step : steps) {
                if (step.late() < 0) {
                    wiring.drive(start + step.offsetPicos(), step.mask(), step.high(), -1);
                } else if (line.data() == Data.DRIVEN) {
                    int due = Math.min(clock - step.late() + line.lead(), line.codes().length - 1);
                    int code = due < 0 ? lastCode : line.codes()[due];
                    wiring.drive(
                            start + step.offsetPicos(),
                            step.mask(),
                            spread(chip instanceof FrontEnd front ? front.dataPins(code, !step.secondHalf()) : code),
                            -1);
                } else {
                    wiring.drive(start + step.offsetPicos(), step.mask(), line.data() == Data.FLOATING ? -1 : 0, 0);
                }
            }
        }
    }

    private long spread(int code) {
        long high = 0;
        for (int bit = 0; bit < dataBits.length; bit++) {
            high |= dataBits[bit] & -(long) (code >> bit & 1);
        }
        return high;
    }

    private long picos(Line line, int clock) {
        return line.picos() + Time.ofNanos(clock * periodNanos);
    }
}
