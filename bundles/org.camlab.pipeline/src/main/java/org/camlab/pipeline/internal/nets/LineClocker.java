package org.camlab.pipeline.internal.nets;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.camlab.bus.api.Pin;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.Sampling;
import org.camlab.chip.api.SensorField;
import org.camlab.chip.api.State;
import org.camlab.pipeline.internal.time.TimingGenerator;
import org.jspecify.annotations.Nullable;

/** Clocks any part of a line through a front end, in as few runs as the timing generator's control pulses allow. */
public final class LineClocker {
    private record PulsePin(String name, int pulse) {}

    /**
     * A line of samples.
     *
     * @param row its place in the sensor's field
     * @param field with {@code line}, where its noise is drawn from; see {@link LineNoise#give}
     * @param picos the time of its first clock
     */
    public record Line(SensorField samples, int row, long field, int line, long picos) {}

    private final FrontEnd chip;
    private final LineNoise noise;
    private final InhibitWindows windows;
    private final PulsePin[] pulsePins;
    private final float[] disturbed;

    private SampleRun run;
    private @Nullable Line loaded;

    /** The variance that the clock adds if it lies in an inhibit window, and whether it does. */
    private float inhibitVariance;

    private boolean inhibited;
    private int lead;

    /** Bit n is set if the generator drives a pin of the chip with pulse n. */
    private int wired;

    private int levels;

    public LineClocker(FrontEnd chip, Description description, LineNoise noise, Sampling sampling, int clocks) {
        this.chip = chip;
        this.noise = noise;
        windows = new InhibitWindows(description);
        run = new SampleRun(sampling, clocks);
        disturbed = new float[clocks];
        List<PulsePin> pins = new ArrayList<>();
        for (int pulse = 0; pulse < TimingGenerator.PULSES.size(); pulse++) {
            for (Pin pin : description.pins(TimingGenerator.PULSES.get(pulse))) {
                pins.add(new PulsePin(pin.name(), pulse));
            }
        }
        pulsePins = pins.toArray(PulsePin[]::new);
    }

    /** Has the generator drive the control pins but for some, and gives them the levels that they have between lines. */
    public void connect(Predicate<String> leftAlone, TimingGenerator timing, long picos) {
        int before = wired;
        wired = 0;
        for (PulsePin pin : pulsePins) {
            wired |= leftAlone.test(pin.name()) ? 0 : 1 << pin.pulse();
        }
        List<TimingGenerator.Stretch> line = timing.line(0);
        int idle = line.get(line.size() - 1).levels();
        int fresh = wired & ~before;
        int wanted = (levels & ~fresh) | (idle & fresh);
        levels = wanted ^ fresh;
        drivePulses(wanted, picos);
    }

    /**
     * Moves the clock and the sampling pulses.
     *
     * @param newLead see {@link TimingGenerator#lead}
     */
    public void place(Sampling sampling, int newLead) {
        if (!sampling.equals(run.sampling())) {
            run = new SampleRun(sampling, disturbed.length);
        }
        lead = newLead;
        registersChanged();
    }

    public void setInhibitNoise(double volts) {
        inhibitVariance = (float) (volts * volts);
    }

    /** The chip's registers say which inhibit windows it has. */
    public void registersChanged() {
        inhibited = windows.hit(run.sampling(), chip.registers());
        loaded = null;
    }

    /** Goes on as another clocker would, for a copy of its chip. */
    public void follow(LineClocker other) {
        wired = other.wired;
        levels = other.levels;
        inhibitVariance = other.inhibitVariance;
        place(other.sampling(), other.lead);
    }

    public Sampling sampling() {
        return run.sampling();
    }

    public int lead() {
        return lead;
    }

    /** Converts the clocks {@code from} to {@code to} of a line. */
    @SuppressWarnings("ReferenceEquality") // Only the very same line is sure to be in the run still.
    public void convert(Line line, List<TimingGenerator.Stretch> stretches, int from, int to, int[] codes) {
        if (line != loaded) {
            load(line);
        }
        for (int i = from; inhibited && i < to; i++) {
            disturbed[i] = line.samples().variance()[line.row()][i] + inhibitVariance;
        }
        int at = from;
        for (int i = 0; i < stretches.size(); i++) {
            TimingGenerator.Stretch stretch = stretches.get(i);
            int begins = Math.max(from, stretch.from() + lead);
            if (begins < Math.min(to, stretch.to() + lead) && ((levels ^ stretch.levels()) & wired) != 0) {
                if (begins > at) {
                    chip.convert(run.cut(at, begins), codes);
                }
                at = begins;
                drivePulses(stretch.levels(), run.picos(at - lead));
            }
        }
        chip.convert(run.cut(at, to), codes);
    }

    public void keepState(State state) {
        levels = state.keep("levels", levels);
        registersChanged();
    }

    private void load(Line line) {
        SensorField samples = line.samples();
        if (inhibited) {
            float[][] volts = {samples.volts()[line.row()]};
            run.load(
                    new SensorField(volts, new float[][] {disturbed}, samples.resetNoiseVolts(), samples.peakVolts()),
                    0,
                    line.picos());
        } else {
            run.load(samples, line.row(), line.picos());
        }
        noise.give(run, line.field(), line.line());
        loaded = line;
    }

    private void drivePulses(int wanted, long picos) {
        int changed = (levels ^ wanted) & wired;
        levels = wanted;
        for (PulsePin pin : pulsePins) {
            if ((changed >> pin.pulse() & 1) != 0) {
                chip.pin(pin.name(), (wanted >> pin.pulse() & 1) != 0, picos);
            }
        }
    }
}
