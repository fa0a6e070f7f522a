package org.camlab.pipeline.internal.nets;

import java.util.function.DoubleFunction;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.PeriodicPin;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.Sampling;
import org.camlab.io.Numbers;
import org.camlab.pipeline.internal.config.BoardRules;
import org.camlab.pipeline.internal.time.Pulses;

/**
 * Measures where a driver's clock and sampling pulses lie in each pixel's period. Periods that are alike get the same {@link
 * Sampling}, so that they are converted as one run.
 *
 * <p>No driver makes the sensor's own clocks, so its waveform is assumed to lie where it suits the pulses best: with the step
 * from the reset level to the signal midway between the two, on the side where they are closer together.
 */
public final class PixelMeter {
    /** The middle of that step, as a share of the period; see {@link Cds}. */
    private static final double STEP_PHASE = 0.575;

    /** A signal pulse that follows the black one by more of a period than this is taken to come first. */
    private static final double LONGEST_SPACING = 0.54;

    /** How far rounding to picoseconds can move the time between two edges. */
    private static final long ROUNDING_PICOS = 3;

    /** Which of the three pins the driver makes. The lab places the others as the chip asks. */
    public record Driven(boolean clock, boolean black, boolean signal) {}

    /** A period's length, and its edges counted from the end of its signal pulse, in picoseconds. */
    private record Shape(
            long period,
            long blackRise,
            long blackFall,
            long signalRise,
            long signalFall,
            long clockRise,
            long clockFall) {
        static Shape of(Sampling sampling) {
            double zero = end(sampling.signal(), sampling.periodNanos());
            return new Shape(
                    Time.ofNanos(sampling.periodNanos()),
                    Time.ofNanos(sampling.black().riseNanos() - zero),
                    Time.ofNanos(sampling.black().fallNanos() - zero),
                    Time.ofNanos(sampling.signal().riseNanos() - zero),
                    Time.ofNanos(sampling.signal().fallNanos() - zero),
                    Time.ofNanos(sampling.clock().riseNanos() - zero),
                    Time.ofNanos(sampling.clock().fallNanos() - zero));
        }

        boolean near(Shape other, long tolerance) {
            return Math.abs(period - other.period) <= tolerance
                    && near(blackRise - other.blackRise, tolerance)
                    && near(blackFall - other.blackFall, tolerance)
                    && near(signalRise - other.signalRise, tolerance)
                    && near(signalFall - other.signalFall, tolerance)
                    && near(clockRise - other.clockRise, tolerance)
                    && near(clockFall - other.clockFall, tolerance)
                    && (blackRise == blackFall) == (other.blackRise == other.blackFall);
        }

        private boolean near(long apart, long tolerance) {
            return Math.abs(apart) <= tolerance || Math.abs(Math.abs(apart) - period) <= 2 * tolerance;
        }
    }

    private final Driven driven;
    private final DoubleFunction<Sampling> placement;
    private final FindingSink findings;
    private final Sampling labs;
    private final Shape labShape;
    private final long tolerance;
    private final PulseMeter black;
    private final PulseMeter signal;

    private Sampling sampling;
    private Shape shape;

    /** The lab's placement at the present period, for the pins that it drives. */
    private Shape asked;

    private long lastLengthPicos;
    private long clockFallPicos;
    private long blackRisePicos;
    private long blackFallPicos;
    private boolean blackTaken;
    private boolean blackInSample = true;

    /**
     * Starts as if the driver's edges were the lab's own.
     *
     * @param placement the lab's edges at any period in nanoseconds
     */
    public PixelMeter(
            Driven driven,
            Sampling labs,
            DoubleFunction<Sampling> placement,
            long resolutionPicos,
            FindingSink findings) {
        this.driven = driven;
        this.labs = labs;
        this.placement = placement;
        this.findings = findings;
        labShape = Shape.of(labs);
        tolerance = Math.max(ROUNDING_PICOS, 2 * resolutionPicos);
        black = new PulseMeter(Pulses.activeHigh(labs.black(), labs.periodNanos()));
        signal = new PulseMeter(Pulses.activeHigh(labs.signal(), labs.periodNanos()));
        sampling = labs;
        shape = labShape;
        asked = labShape;
        lastLengthPicos = labShape.period();
    }

    public void blackEdge(boolean rose, long picos) {
        blackTaken |= black.edge(rose, picos);
    }

    /** Tells whether the edge takes a sample. */
    public boolean signalEdge(boolean rose, long picos) {
        return signal.edge(rose, picos);
    }

    /** The signal has been sampled, against a black sample of its own or not. */
    public void sampled() {
        // The next pixel's black pulse may come within this period of the clock, and after a pause.
        blackRisePicos = black.risePicos();
        blackFallPicos = black.fallPicos();
        blackInSample = blackTaken || !driven.black();
        blackTaken = false;
    }

    public void clockFell(long picos) {
        clockFallPicos = picos;
    }

    public long periodPicos() {
        return shape.period();
    }

    /** The placement in a period that has ended with a sample in it. It is the same object for as long as the edges repeat. */
    public Sampling period(long fromPicos, long toPicos) {
        // One long period is a pause, and two are a slower clock.
        long length =
                Math.max(1, toPicos - fromPicos > lastLengthPicos + tolerance ? lastLengthPicos : toPicos - fromPicos);
        lastLengthPicos = toPicos - fromPicos;
        if (Math.abs(length - asked.period()) > tolerance) {
            asked = Shape.of(placement.apply(Time.nanos(length)));
        }
        long zero = signal.endPicos();
        boolean ownBlack = driven.signal() && driven.black() && blackInSample;
        boolean ownClock = driven.signal() && driven.clock();
        long blackRise = ownBlack ? blackRisePicos - zero : asked.blackRise();
        Shape seen = new Shape(
                length,
                blackRise,
                ownBlack ? blackFallPicos - zero : blackInSample ? asked.blackFall() : blackRise,
                driven.signal() ? signal.risePicos() - zero : asked.signalRise(),
                driven.signal() ? signal.fallPicos() - zero : asked.signalFall(),
                ownClock ? fromPicos - zero : asked.clockRise(),
                ownClock ? clockFallPicos - zero : asked.clockFall());
        if (!seen.near(shape, tolerance)) {
            boolean lab = seen.near(labShape, tolerance);
            shape = lab ? labShape : seen;
            sampling = lab ? labs : placed(seen, toPicos);
        }
        return sampling;
    }

    private Sampling placed(Shape seen, long picos) {
        double period = Time.nanos(seen.period());
        double spacing = Pulses.phase(-Time.nanos(Math.max(seen.blackRise(), seen.blackFall())), period) / period;
        boolean swapped = spacing > LONGEST_SPACING && driven.black() && driven.signal();
        if (swapped) {
            findings.report(
                    BoardRules.PULSE_ORDER,
                    picos,
                    "the signal pulse ends " + Numbers.fixed(spacing, 2) + " of a period after the black pulse",
                    "at most " + Numbers.text(LONGEST_SPACING));
        }
        double zero = period * (STEP_PHASE + (swapped ? spacing - 1 : spacing) / 2);
        return new Sampling(
                period,
                pin(zero, seen.blackRise(), seen.blackFall()),
                pin(zero, seen.signalRise(), seen.signalFall()),
                pin(zero, seen.clockRise(), seen.clockFall()),
                Math.max(Double.MIN_NORMAL, placement.apply(period).acquireNanos()));
    }

    private static PeriodicPin pin(double zeroNanos, long risePicos, long fallPicos) {
        return new PeriodicPin(zeroNanos + Time.nanos(risePicos), zeroNanos + Time.nanos(fallPicos));
    }

    private static double end(PeriodicPin pulse, double periodNanos) {
        return pulse.trailingNanos(Pulses.activeHigh(pulse, periodNanos));
    }
}
