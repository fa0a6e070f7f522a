package org.camlab.measure.common;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.Reading;
import org.camlab.chip.api.Scene;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.lab.BuiltInLab;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Part;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Socket;
import org.camlab.pipeline.Tap;

/** A lab on the test bench: its own scene, events, caption, flicker and vignetting give way to a stimulus. */
public final class Rig implements AutoCloseable {
    private final Stimulus stimulus = new Stimulus();
    private final Camera camera;

    private static final class Stimulus implements Scene {
        private Consumer<Raster> painter = raster -> {};
        private long revision;

        @Override
        public long seek(double seconds) {
            return revision;
        }

        @Override
        public void draw(Raster target) {
            painter.accept(target);
        }
    }

    /** Powers a lab on in front of a flat field. */
    public Rig(Setup setup, Catalog catalog, double level) {
        flat(level);
        Setup steady = with(
                setup.withoutEvents(),
                catalog,
                "scene.flicker=0",
                "lens.vignetting=0",
                "lens.distortion=0",
                "lens.zoom=1",
                "character.clock=",
                "character.text=",
                "character.picture=");
        camera = Camera.powerOn(steady, catalog, request -> stimulus);
    }

    /** A lab with more keys set, each as KEY=VALUE. */
    public static Setup with(Setup setup, Catalog catalog, String... assignments) {
        return setup.with(catalog, Stream.of(assignments).map(Assignment::parse).toList());
    }

    /** The sensor of a built-in lab. */
    public static String sensorOf(String lab, Catalog catalog) {
        return BuiltInLab.named(lab).setup(catalog).part(Socket.SENSOR);
    }

    public Camera camera() {
        return camera;
    }

    /** Shows a picture from the next field on. */
    public void show(Consumer<Raster> painter) {
        stimulus.painter = painter;
        stimulus.revision++;
    }

    /** Shows one value everywhere. */
    public void flat(double level) {
        show(raster -> {
            for (float[] row : raster.rows()) {
                Arrays.fill(row, (float) level);
            }
        });
    }

    /** Sets the light on the scene. */
    public void light(double lux) {
        camera.set("scene.lux", Numbers.text(lux));
    }

    public Part frontEnd() {
        return camera.part(Socket.FRONTEND).orElseThrow();
    }

    public int bits() {
        return ((FrontEndModel) frontEnd().model()).bits();
    }

    /** Takes the DSP away, which leaves the front end at the gain that it has at power on. */
    public void holdGain() {
        // The loop's first decision acts after this frame.
        camera.grab(Tap.RAW);
        camera.set(Socket.DSP.key(), Socket.NONE);
        if (frontEnd().chip() instanceof FrontEnd chip && chip.outputCoding().isPresent()) {
            throw new InputException(frontEnd().name() + " puts out "
                    + chip.outputCoding().get() + "; set it to plain binary to measure it");
        }
    }

    /** The front end and the gain that it is set to, in words. */
    public String frontEndText() {
        double gainDb = gainDb(frontEnd());
        return frontEnd().name() + (Double.isNaN(gainDb) ? "" : " at a gain of " + Numbers.fixed(gainDb, 2) + " dB");
    }

    /** The gain that a part says it is set to, or NaN. It is a condition of a measurement, and no figure uses it. */
    public static double gainDb(Part part) {
        return part.chip().readings().stream()
                .filter(reading -> reading.name().endsWith("gain_db"))
                .mapToDouble(Reading::value)
                .findFirst()
                .orElse(Double.NaN);
    }

    /** The note that every simulated result carries. */
    public String origin() {
        return "Simulated with seed " + camera.setup().seed() + ". No model has been compared with real silicon.";
    }

    @Override
    public void close() {
        camera.close();
    }
}
