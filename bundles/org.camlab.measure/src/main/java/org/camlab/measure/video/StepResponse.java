package org.camlab.measure.video;

import java.util.ArrayList;
import java.util.List;
import org.camlab.chip.api.Exposure;
import org.camlab.chip.api.SensorFormat;
import org.camlab.io.Numbers;
import org.camlab.measure.Job;
import org.camlab.measure.Plot.Axis;
import org.camlab.measure.Plot.Series;
import org.camlab.measure.Plot.Style;
import org.camlab.measure.common.Curves;
import org.camlab.measure.common.Rig;
import org.camlab.measure.sheet.Sheet;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.FieldView;
import org.camlab.pipeline.Setup;

/** How the gain loop answers when the light halves with the shutter open, and when it comes back. */
final class StepResponse {
    private static final double BRIGHT_LUX = 1000;
    private static final int LEAD_FIELDS = 20;
    private static final int CHUNK_FIELDS = 10;
    private static final int MOST_FIELDS = 1000;

    /** The response lasts from this share of its way to all but this share. */
    private static final double EDGE_SHARE = 0.1;

    /** A smaller change, in IRE, is no response. */
    private static final double LEAST_IRE = 1;

    private static final int METERED_LINES = 16;

    private StepResponse() {}

    static Sheet run(Setup setup, Job job) {
        double lux = openingLux(setup, job);
        try (Rig rig = new Rig(
                Rig.with(setup, job.catalog(), "shutter.speed=open", "scene.lux=" + Numbers.text(lux)),
                job.catalog(),
                VideoBench.GREY)) {
            Camera camera = rig.camera();
            camera.settle();
            double fieldSeconds =
                    1 / (camera.video().frameHz() * camera.format().fieldsPerFrame());
            List<Double> levels = new ArrayList<>();
            camera.step(LEAD_FIELDS, field -> levels.add(ire(field)));
            Sheet sheet = new Sheet();
            rig.light(lux / 2);
            figures(sheet, "fall", "halves", follow(camera, job, levels), fieldSeconds);
            rig.light(lux);
            figures(sheet, "rise", "doubles", follow(camera, job, levels), fieldSeconds);
            sheet.plot(
                    "Gain loop: the light halves, and comes back once it has settled",
                    Axis.linear("Time from the first step (s)"),
                    Axis.linear("Grey card (IRE)"),
                    new Series(
                            "measured",
                            Style.LINE,
                            Curves.of(levels.size(), i -> (i - LEAD_FIELDS) * fieldSeconds),
                            Curves.of(levels.size(), levels::get)));
            sheet.note("The gain loop is stepped between " + Numbers.significant(lux, 3) + " and "
                    + Numbers.significant(lux / 2, 3) + " lux, with the shutter open.");
            return sheet;
        }
    }

    /** The light at which the automatic shutter is just open, so that the gain alone must make up for less. */
    private static double openingLux(Setup setup, Job job) {
        try (Rig rig = new Rig(
                Rig.with(setup, job.catalog(), "shutter.speed=auto", "scene.lux=" + BRIGHT_LUX),
                job.catalog(),
                VideoBench.GREY)) {
            rig.camera().settle();
            List<Exposure> taken = new ArrayList<>();
            rig.camera().step(1, field -> taken.add(field.exposure()));
            return BRIGHT_LUX * taken.get(0).shutterSeconds() / taken.get(0).fieldSeconds();
        }
    }

    /** Adds each field's level until a while after the parts have settled, and returns those that it added. */
    private static double[] follow(Camera camera, Job job, List<Double> levels) {
        int start = levels.size();
        do {
            job.reached(0, "gain loop");
            camera.step(CHUNK_FIELDS, field -> levels.add(ire(field)));
        } while (levels.size() - start < MOST_FIELDS
                && !camera.parts().stream().allMatch(part -> part.chip().settled()));
        camera.step(LEAD_FIELDS, field -> levels.add(ire(field)));
        return Curves.of(levels.size() - start, i -> levels.get(start + i));
    }

    private static void figures(Sheet sheet, String key, String verb, double[] levels, double fieldSeconds) {
        double way = Curves.mean(levels, levels.length - LEAD_FIELDS, levels.length) - levels[0];
        double[] share =
                Curves.map(levels, level -> Math.abs(way) < LEAST_IRE ? Double.NaN : (level - levels[0]) / way);
        double[] seconds = Curves.of(levels.length, i -> i * fieldSeconds);
        sheet.figure(
                "light_" + key + "_10_s",
                "Light " + verb + ": 10% made up after",
                "s",
                Curves.crossing(seconds, share, EDGE_SHARE));
        sheet.figure("light_" + key + "_90_s", "  90% after", "s", Curves.crossing(seconds, share, 1 - EDGE_SHARE));
        sheet.figure("light_" + key + "_overshoot_percent", "  overshoot", "%", 100 * (Curves.max(share) - 1));
    }

    private static double ire(FieldView field) {
        SensorFormat format = field.format();
        byte[] line = new byte[format.width()];
        double sum = 0;
        for (int i = 0; i < METERED_LINES; i++) {
            field.picture(format.effectiveLines() / 2 + i, line, 0);
            sum += Curves.mean(Curves.of(line.length / 2, x -> line[line.length / 4 + x] & 0xFF));
        }
        return ToneCurve.ire(sum / METERED_LINES);
    }
}
