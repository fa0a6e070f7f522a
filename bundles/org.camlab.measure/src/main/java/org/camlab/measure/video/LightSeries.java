package org.camlab.measure.video;

import java.util.Arrays;
import org.camlab.io.Numbers;
import org.camlab.measure.Job;
import org.camlab.measure.Plot.Axis;
import org.camlab.measure.Plot.Series;
import org.camlab.measure.Plot.Style;
import org.camlab.measure.common.Curves;
import org.camlab.measure.common.Rig;
import org.camlab.measure.sheet.Sheet;
import org.camlab.pipeline.Setup;

/** The grey card's level and SNR from sunlight to darkness, with the loops running. */
final class LightSeries {
    private static final double[] LUX = {10_000, 1000, 100, 30, 10, 5, 2, 1, 0.5, 0.2, 0.1, 0.05, 0.02};
    private static final double[] QUOTED_LUX = {1000, 10, 1, 0.1};
    private static final double USABLE_SNR_DB = 20;

    private LightSeries() {}

    static Sheet run(Setup setup, Job job) {
        double[] snr = new double[LUX.length];
        double[] signal = new double[LUX.length];
        Sheet sheet = new Sheet();
        try (Rig rig = new Rig(Rig.with(setup, job.catalog(), "scene.lux=" + LUX[0]), job.catalog(), VideoBench.GREY)) {
            for (int i = 0; i < LUX.length; i++) {
                job.reached((double) i / LUX.length, Numbers.text(LUX[i]) + " lux");
                rig.light(LUX[i]);
                rig.camera().settle();
                GreyCard card = GreyCard.measure(rig);
                snr[i] = card.snrDb();
                signal[i] = card.signalIre();
                if (Arrays.stream(QUOTED_LUX).anyMatch(Double.valueOf(LUX[i])::equals)) {
                    String lux = Numbers.text(LUX[i]);
                    sheet.figure("snr_" + lux.replace('.', '_') + "_lux_db", "  at " + lux + " lux", "dB", snr[i]);
                }
            }
        }
        double[] logLux = Curves.map(LUX, StrictMath::log);
        sheet.figure(
                "snr_20_db_lux",
                "Light for an SNR of 20 dB",
                "lux",
                StrictMath.exp(Curves.crossing(logLux, snr, USABLE_SNR_DB)));
        sheet.figure(
                "half_level_lux",
                "Light for half the level",
                "lux",
                StrictMath.exp(Curves.crossing(logLux, signal, Curves.max(signal) / 2)));
        Axis light = Axis.log("Light on the scene (lux)");
        sheet.plot(
                "SNR against light",
                light,
                Axis.linear("Grey card over its noise (dB)"),
                new Series("measured", Style.CURVE, LUX.clone(), snr));
        sheet.plot(
                "Level against light",
                light,
                Axis.linear("Grey card above black (IRE)"),
                new Series("measured", Style.CURVE, LUX.clone(), signal));
        return sheet;
    }
}
