package org.camlab.pipeline.internal.nets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.Sampling;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.TvSystem;
import org.camlab.pipeline.internal.time.LabClock;
import org.camlab.pipeline.internal.time.TimingGenerator;

/** Plays a field on a DSP's pins: composite sync in, and the digital output out. */
public final class DspLines {
    /** Composite sync follows the control pulses in the levels of a stretch. */
    private static final int SYNC_HIGH = 1 << TimingGenerator.PULSES.size();

    private DspLines() {}

    /**
     * Plays the field that the DSP has just processed.
     *
     * @param sampling the sampling pulses, if the front end in use is the DSP's own
     */
    public static void play(
            PinLevel pins, Dsp dsp, TimingGenerator timing, LabClock clock, Optional<Sampling> sampling) {
        SensorFormat format = timing.format();
        int lines = format.lines(clock.parity());
        int[] codes = new int[format.clocksPerLine()];
        for (int line = 0; line < lines; line++) {
            long picos = clock.picos() + timing.picos(line);
            boolean whole = line == lines / 2 || pins.showsWhole(picos, codes.length);
            PinLevel.Data data = PinLevel.Data.FLOATING;
            if (dsp.driving()) {
                data = whole && dsp.dataPins(line, codes) ? PinLevel.Data.DRIVEN : PinLevel.Data.UNKNOWN;
            }
            pins.play(
                    new PinLevel.Line(
                            picos, sync(timing, clock.parity() * format.lines(0) + line), codes, 0, data, whole),
                    sampling);
        }
        pins.pass(clock.picos() + timing.picos(lines));
    }

    /** A line of a frame, cut at the edges of its sync pulses. */
    public static List<TimingGenerator.Stretch> sync(TimingGenerator timing, int line) {
        TvSystem system = timing.format().system().orElseThrow();
        int clocks = timing.format().clocksPerLine();
        List<TimingGenerator.Stretch> stretches = new ArrayList<>();
        int from = 0;
        for (int half = 0; half < 2 && timing.sendsSync(); half++) {
            int start = half * clocks / 2;
            int width = (int) Math.round(system.pulseMicros(2 * line + half) / system.lineMicros() * clocks);
            if (width > 0) {
                if (start > from) {
                    stretches.add(new TimingGenerator.Stretch(from, start, SYNC_HIGH));
                }
                from = start + width;
                stretches.add(new TimingGenerator.Stretch(start, from, 0));
            }
        }
        stretches.add(new TimingGenerator.Stretch(from, clocks, SYNC_HIGH));
        return stretches;
    }
}
