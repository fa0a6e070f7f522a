package org.camlab.measure.video;

import org.camlab.chip.api.SensorFormat;
import org.camlab.measure.Plot.Axis;
import org.camlab.measure.Plot.Series;
import org.camlab.measure.Plot.Style;
import org.camlab.measure.common.Curves;
import org.camlab.measure.common.Rig;
import org.camlab.measure.sheet.Sheet;

/** The MTF in both directions, in TV lines. */
final class Resolution {
    /** The light and the dark are this far from the grey card, which makes a contrast of 4 : 1 and keeps the mean. */
    private static final double SWING = 0.6;

    /** The MTF at which lines are taken to be just visible. */
    private static final double LIMIT = 0.1;

    private static final int FREQUENCIES = 101;
    private static final double HIGHEST_CYCLES_PER_PX = 0.5;

    private Resolution() {}

    static void addTo(Sheet sheet, Rig rig, ToneCurve tones) {
        SensorFormat format = rig.camera().format();
        double[] cycles = Curves.of(FREQUENCIES, i -> HIGHEST_CYCLES_PER_PX * i / (FREQUENCIES - 1));
        add(
                sheet,
                "horizontal",
                Curves.map(cycles, frequency -> 2 * frequency * format.width() / format.aspect()),
                SlantedEdge.response(rig, tones.inverse(), SWING, cycles));
        add(
                sheet,
                "vertical",
                Curves.of(SineBars.FREQUENCIES, strip -> 2 * SineBars.cycles(strip) * format.height()),
                SineBars.response(rig, tones.inverse(), SWING));
    }

    private static void add(Sheet sheet, String word, double[] tvLines, double[] mtf) {
        for (double share : new double[] {0.5, LIMIT}) {
            boolean above = Curves.min(mtf) > share;
            long percent = Math.round(100 * share);
            sheet.figure(
                    "mtf" + percent + "_" + word + "_tvl",
                    "MTF " + percent + "%, " + word,
                    "TV lines",
                    above ? Curves.max(tvLines) : Curves.crossing(tvLines, mtf, share),
                    above ? "the pixels' limit" : "");
        }

        sheet.figure("mtf_peak_" + word, "MTF peak, " + word, "", Curves.max(mtf));
        sheet.plot(
                "Resolution, " + word,
                Axis.linear("Frequency (TV lines per picture height)"),
                Axis.linear("MTF (1 at 0 TV lines)"),
                new Series("measured", Style.LINE, tvLines, mtf),
                new Series("10%", Style.GUIDE, new double[] {0, Curves.max(tvLines)}, new double[] {LIMIT, LIMIT}));
    }
}
