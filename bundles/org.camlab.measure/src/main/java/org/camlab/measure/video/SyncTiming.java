package org.camlab.measure.video;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.camlab.chip.api.TvSystem;
import org.camlab.io.Numbers;
import org.camlab.measure.Plot.Axis;
import org.camlab.measure.Plot.Series;
import org.camlab.measure.Plot.Style;
import org.camlab.measure.common.Curves;
import org.camlab.measure.common.Rig;
import org.camlab.measure.sheet.Sheet;

/** Levels and timing, read off a frame of peak white as on a waveform monitor. */
final class SyncTiming {
    /** Scene value that overdrives the camera. */
    private static final double GLARE = 100;

    /** Half-way down a sync pulse. */
    private static final double SLICE_IRE = -20;

    /** A sample this far from blanking is picture. */
    private static final double PICTURE_IRE = 3;

    private record Pulse(int start, int width) {}

    private final Waveform wave;
    private final List<Pulse> pulses = new ArrayList<>();

    private SyncTiming(Waveform wave) {
        this.wave = wave;
        float[] ire = wave.ire();
        int start = 0;
        for (int i = 0; i < ire.length; i++) {
            if (ire[i] >= SLICE_IRE) {
                if (i > start) {
                    pulses.add(new Pulse(start, i - start));
                }
                start = i + 1;
            }
        }
    }

    static void addTo(Sheet sheet, Rig rig, GreyCard card) {
        TvSystem system = rig.camera().format().system().orElseThrow();
        new SyncTiming(VideoBench.glimpse(rig, () -> rig.flat(GLARE), Waveform::grab)).addTo(sheet, system, card);
    }

    private void addTo(Sheet sheet, TvSystem system, GreyCard card) {
        int line = wave.samplesPerLine();
        // Equalising pulses are 4% of a line, line syncs 7% and broad pulses 43%.
        List<Pulse> equalising = between(0, line / 18);
        List<Pulse> syncs = between(line / 18, line / 4);
        List<Pulse> broad = between(line / 4, line);
        List<Pulse> middle = syncs.stream()
                .filter(pulse ->
                        pulse.start() / line >= wave.lines() / 8 && pulse.start() / line < wave.lines() * 3 / 8)
                .toList();
        float[] ire = wave.ire();
        double blanking = mean(middle, pulse -> ire[pulse.start() + pulse.width() * 5 / 4]);
        sheet.figure("sync_ire", "Sync tip", "IRE", mean(middle, pulse -> ire[pulse.start() + pulse.width() / 2]));
        sheet.figure("blanking_ire", "Blanking", "IRE", blanking);
        sheet.figure("black_ire", "Black, lens capped", "IRE", card.blackIre());
        sheet.figure("grey_ire", "Grey card", "IRE", card.levelIre());
        sheet.figure("peak_white_ire", "Peak white", "IRE", Curves.mean(wave.centre()));
        double lineMicros = middle.size() < 2
                ? Double.NaN
                : wave.micros(middle.get(middle.size() - 1).start()
                                - middle.get(0).start())
                        / (middle.size() - 1);
        double fieldMicros = broad.size() < 2
                ? Double.NaN
                : wave.micros(broad.get(broad.size() / 2).start() - broad.get(0).start());
        double[] nominal = IntStream.range(0, system.lines())
                .mapToDouble(system::pulseMicros)
                .filter(micros -> micros > 0)
                .distinct()
                .sorted()
                .toArray();
        time(sheet, "line_us", "Line", lineMicros, system, system.lineMicros());
        time(sheet, "sync_us", "Line sync", wave.micros(mean(syncs, Pulse::width)), system, nominal[1]);
        time(
                sheet,
                "front_porch_us",
                "Front porch",
                wave.micros(mean(middle, pulse -> blanked(pulse.start() - 1, -1, blanking))),
                system,
                system.frontPorchMicros());
        time(
                sheet,
                "back_porch_us",
                "Back porch",
                wave.micros(mean(middle, pulse -> blanked(pulse.start() + pulse.width(), 1, blanking))),
                system,
                system.activeFromMicros() - nominal[1]);
        time(
                sheet,
                "equalising_us",
                "Equalising pulse",
                wave.micros(mean(equalising, Pulse::width)),
                system,
                nominal[0]);
        time(sheet, "broad_us", "Broad pulse", wave.micros(mean(broad, Pulse::width)), system, nominal[2]);
        sheet.figure(
                "field_hz",
                "Field rate",
                "Hz",
                1e6 / fieldMicros,
                system + ": " + Numbers.significant(2 * system.frameHz(), 5));
        int from = wave.lines() / 4 * line - line / 16;
        int shown = line / 4;
        sheet.plot(
                "Line blanking, at peak white",
                Axis.linear("Time from the sync edge (µs)"),
                Axis.linear("Level (IRE)"),
                new Series(
                        "measured",
                        Style.LINE,
                        Curves.of(shown, i -> wave.micros(from + i - wave.lines() / 4 * line)),
                        Curves.of(shown, i -> ire[from + i])));
        if (pulses.isEmpty()) {
            sheet.note("The composite output has no sync.");
        }
    }

    private static void time(Sheet sheet, String key, String name, double micros, TvSystem system, double nominal) {
        sheet.figure(key, name, "us", micros, system + ": " + Numbers.significant(nominal, 5));
    }

    /** How many samples stay at blanking from one on, in a direction; NaN if no picture follows within a quarter line. */
    private double blanked(int from, int direction, double blankingIre) {
        for (int count = 1; count < wave.samplesPerLine() / 4; count++) {
            if (wave.ire()[from + direction * count] > blankingIre + PICTURE_IRE) {
                return count;
            }
        }
        return Double.NaN;
    }

    private List<Pulse> between(int shortest, int longest) {
        return pulses.stream()
                .filter(pulse -> pulse.width() > shortest && pulse.width() <= longest)
                .toList();
    }

    private static double mean(List<Pulse> some, ToDoubleFunction<Pulse> value) {
        return Curves.mean(some.stream().mapToDouble(value).toArray());
    }
}
