package org.camlab.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camlab.bus.api.Pin;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.Sampling;
import org.camlab.chip.api.SensorField;

/** Clocks whole lines through a front end, cut at the edges of its control pulses. */
final class LineDriver {
    private record PulsePin(String name, int pulse) {}

    private final FrontEnd chip;
    private final SampleRun run;
    private final LineNoise noise;
    private final PulsePin[] pulsePins;
    /** Bit n is set if the chip has a pin for pulse n. */
    private final int wired;

    private int levels;

    LineDriver(
            FrontEnd chip, Description description, Sampling sampling, TimingGenerator timing, long seed, long picos) {
        this.chip = chip;
        run = new SampleRun(sampling, timing.format().clocksPerLine());
        noise = new LineNoise(seed, timing.format());
        List<PulsePin> pins = new ArrayList<>();
        for (int pulse = 0; pulse < TimingGenerator.PULSES.size(); pulse++) {
            for (Pin pin : description.pins(TimingGenerator.PULSES.get(pulse))) {
                pins.add(new PulsePin(pin.name(), pulse));
            }
        }
        pulsePins = pins.toArray(PulsePin[]::new);
        wired = pins.stream().mapToInt(pin -> 1 << pin.pulse()).reduce(0, (a, b) -> a | b);
        List<TimingGenerator.Stretch> line = timing.line(0);
        TimingGenerator.Stretch idle = line.get(line.size() - 1);
        levels = ~idle.levels();
        drivePulses(idle, picos);
    }

    /** Draws the noise for the next line to be converted, which is this line of this field. */
    void draw(long field, int line) {
        noise.give(run, field, line);
    }

    LineNoise noise() {
        return noise;
    }

    /** Converts one line of a field, in as few runs as the pulses that the chip has pins for allow. */
    void convert(SensorField field, int line, List<TimingGenerator.Stretch> stretches, long picos, int[] codes) {
        run.load(field, line, picos);
        int from = 0;
        for (int i = 0; i < stretches.size(); i++) {
            TimingGenerator.Stretch stretch = stretches.get(i);
            if (((levels ^ stretch.levels()) & wired) != 0) {
                if (stretch.from() > from) {
                    chip.convert(run.cut(from, stretch.from()), codes);
                }
                from = stretch.from();
                drivePulses(stretch, run.picos(from));
            }
        }
        chip.convert(run.cut(from, run.capacity()), codes);
    }

    /** Plays a line that has just been converted on the chip's pins, with every period or only those that differ. */
    void show(ChipPins pins, List<TimingGenerator.Stretch> stretches, long picos, int[] codes, boolean whole) {
        ChipPins.Data data = chip.driving() ? ChipPins.Data.DRIVEN : ChipPins.Data.FLOATING;
        pins.play(new ChipPins.Line(picos, stretches, codes, data, whole), Optional.of(run.sampling()));
    }

    private void drivePulses(TimingGenerator.Stretch stretch, long picos) {
        int changed = levels ^ stretch.levels();
        levels = stretch.levels();
        for (PulsePin pin : pulsePins) {
            if ((changed >> pin.pulse() & 1) != 0) {
                chip.pin(pin.name(), stretch.high(pin.pulse()), picos);
            }
        }
    }
}
