package org.camlab.media.scene;

import java.util.function.Supplier;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.SceneRequest;
import org.camlab.io.InputException;

/** Looks past a black start for the picture that a clip then shows, so that a camera does not settle on the black. */
final class FadeIn {
    /** A picture is black if its mean and its brightest part are below these: about codes 3 and 25 of 255. */
    private static final double BLACK_MEAN = 0.001;

    private static final double BLACK_PEAK = 0.01;
    private static final double LONGEST_SECONDS = 10;
    /** A fade goes on for as long as the picture grows by this factor within this time. */
    private static final double RISE = 1.02;

    private static final double RISE_SECONDS = 0.1;

    private final Resampler shrinker = new Resampler(new SceneRequest("", SceneRequest.Fit.STRETCH, 1));
    private final Raster small = Raster.of(64, 48, 1);

    private FadeIn() {}

    /** Draws that picture, and says false if the clip does not begin black or stays so. */
    static boolean draw(Clip clip, Supplier<Clip> again, Resampler resampler, Raster target) {
        FadeIn meter = new FadeIn();
        if (meter.light(clip.frame()) > 0) {
            return false;
        }
        double brightest = 0;
        try (Clip ahead = again.get()) {
            double until = LONGEST_SECONDS * ahead.frameHz();
            for (long frame = 1; frame <= until && ahead.next(); frame++) {
                double light = meter.light(ahead.frame());
                if (light > brightest * RISE) {
                    brightest = light;
                    resampler.draw(ahead.frame(), target, Bands.ONE);
                    until = Math.min(
                            LONGEST_SECONDS * ahead.frameHz(), frame + Math.max(2, RISE_SECONDS * ahead.frameHz()));
                }
            }
        } catch (InputException expected) {
            // The run tells of damage when it gets there.
        }
        return brightest > 0;
    }

    /** A picture's mean, or 0 if it is black. */
    private double light(Plane plane) {
        shrinker.draw(plane, small, Bands.ONE);
        double sum = 0;
        double peak = 0;
        for (float[] row : small.rows()) {
            for (float value : row) {
                sum += value;
                peak = Math.max(peak, value);
            }
        }
        double mean = sum / (small.width() * small.height());
        return mean < BLACK_MEAN && peak < BLACK_PEAK ? 0 : mean;
    }
}
