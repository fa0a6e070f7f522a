package org.camlab.measure.video;

import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.camlab.io.InputException;
import org.camlab.lab.BuiltInLab;
import org.camlab.measure.Job;
import org.camlab.measure.Measurement;
import org.camlab.measure.Result;
import org.camlab.measure.common.Rig;
import org.camlab.measure.common.Workers;
import org.camlab.measure.sheet.Sheet;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Socket;

/** Runs the video tests. Each has a camera of its own, so they can run side by side. */
public final class VideoBench {
    /** The reflectance of the grey card that the loops settle on. */
    static final double GREY = 0.25;

    private VideoBench() {}

    public static Result measure(String label, Setup setup, Job job) {
        if (setup.part(Socket.DSP).equals(Socket.NONE)) {
            throw new InputException("measure video needs a DSP, and this lab has none; use a lab such as "
                    + BuiltInLab.standard().name());
        }
        Job aside = job.aside();
        // The series of lights takes longest, so it starts first and stands for the progress.
        List<Supplier<Sheet>> tests = List.of(
                () -> LightSeries.run(setup, job), () -> stills(setup, aside), () -> StepResponse.run(setup, aside));
        List<Sheet> sheets = Workers.map(job.threads(), tests, Supplier::get);
        Sheet sheet = sheets.get(1);
        sheet.add(sheets.get(0));
        sheet.add(sheets.get(2));
        return sheet.result(Measurement.VIDEO, label);
    }

    private static Sheet stills(Setup setup, Job job) {
        try (Rig rig = new Rig(setup, job.catalog(), GREY)) {
            Camera camera = rig.camera();
            camera.settle();
            Sheet sheet = new Sheet();
            sheet.findings(camera);
            sheet.note(rig.origin());
            sheet.note("Levels, gamma and resolution are for " + camera.get("scene.lux")
                    + " lux on a 25% grey card, with " + rig.frontEndText() + ".");
            GreyCard card = GreyCard.measure(rig);
            SyncTiming.addTo(sheet, rig, card);
            job.reached(0, "gamma");
            ToneCurve tones = ToneCurve.measure(rig);
            tones.addTo(sheet);
            job.reached(0, "resolution");
            Resolution.addTo(sheet, rig, tones);
            sheet.figure("snr_db", "SNR of the grey card", "dB", card.snrDb());
            return sheet;
        }
    }

    /**
     * One frame of another scene, taken with the exposure that the grey card gets: the loops act two fields after they
     * measure. The card then comes back, and the loops settle again.
     */
    static <T> T glimpse(Rig rig, Runnable scene, Function<Camera, T> take) {
        scene.run();
        T taken = take.apply(rig.camera());
        rig.flat(GREY);
        rig.camera().settle();
        return taken;
    }
}
