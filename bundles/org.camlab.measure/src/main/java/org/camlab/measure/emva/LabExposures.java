package org.camlab.measure.emva;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.SensorFormat;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.measure.Job;
import org.camlab.measure.Result;
import org.camlab.measure.common.Level;
import org.camlab.measure.common.Rig;
import org.camlab.measure.sheet.Sheet;
import org.camlab.pipeline.FrameGrabber;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Socket;
import org.camlab.pipeline.Tap;

/** Takes the standard's exposures with a lab: steady light with no lens, the gain held, and the shutter in equal steps. */
public final class LabExposures {
    private static final int STEPS = 50;

    /** The step that is put on the variance's peak, so that saturation does not depend on where the steps fall. */
    private static final int PEAK_STEP = 45;

    private static final int STACK_FRAMES = 32;

    /** A small sensor is exposed again until a step has this many pixels, which gives its variance to 0.3%. */
    private static final int PIXELS_PER_STEP = 250_000;

    private static final int MOST_PAIRS = 64;
    private static final double BRIGHTEST_LUX = 1e7;
    private static final double DIMMEST_LUX = 1e-9;
    private static final double SHORTEST_SECONDS = 1e-5;
    private static final double LEAST_SWING_CODES = 4;

    /** 1 / 683 W per square metre, in photons of 555 nm. */
    private static final double PHOTONS_PER_LUX_SECOND_UM2 = 1e-12 / 683 / (6.62607015e-34 * 299_792_458 / 555e-9);

    private final Rig rig;
    private final Job job;
    private final Optional<DataSetWriter> writer;
    private final FrameGrabber grabber = new FrameGrabber(Tap.RAW);
    private final SensorFormat format;
    private final int pairs;
    private double photons;
    private double seconds;

    private LabExposures(Rig rig, Job job, Optional<DataSetWriter> writer) {
        this.rig = rig;
        this.job = job;
        this.writer = writer;
        format = rig.camera().format();
        // The format has room for one pair a step, and what is written must give the same figures.
        pairs = writer.isPresent()
                ? 1
                : Math.min(MOST_PAIRS, 1 + (PIXELS_PER_STEP - 1) / (format.width() * format.height()));
    }

    /** Measures a lab, and hands the exposures to a writer if there is one. */
    public static Result measure(String label, Setup setup, Job job, Optional<DataSetWriter> writer) {
        String speed = setup.value("shutter.speed")
                .filter(value -> !value.equals("auto"))
                .orElse("open");
        // At F0.5 the sensor gets all of the scene's light.
        Setup bare = Rig.with(
                setup, job.catalog(), "lens.blur_px=0", "lens.f_number=0.5", "scene.lux=0", "shutter.speed=" + speed);
        try (Rig rig = new Rig(bare, job.catalog(), 1)) {
            if (!rig.camera().format().optical()) {
                throw new InputException("EMVA 1288 needs a sensor that sees light, and " + setup.part(Socket.SENSOR)
                        + " does not; use a camera's lab, or measure adc");
            }
            rig.holdGain();
            rig.camera().settle();
            Sheet sheet = new Sheet();
            sheet.findings(rig.camera());
            Exposures data = new LabExposures(rig, job, writer).take(sheet);
            sheet.note(rig.origin());
            return Evaluation.of(label, data, sheet);
        }
    }

    private Exposures take(Sheet sheet) {
        double fullLux = fullLux();
        double longest = seconds;
        if (longest < SHORTEST_SECONDS) {
            throw new InputException("shutter.speed is the longest of " + STEPS
                    + " exposures here; set it to auto, or to " + Numbers.text(SHORTEST_SECONDS) + " or more");
        }
        double lux = Math.min(BRIGHTEST_LUX, peakLux(fullLux) * STEPS / PEAK_STEP);
        Run bright = run(lux, longest, job.part(1, 3));
        Run dark = run(0, longest, job.part(2, 3));
        writer.ifPresent(DataSetWriter::finish);
        sheet.note("The raw codes of " + rig.frontEndText() + ", behind "
                + rig.camera().setup().part(Socket.SENSOR) + " at "
                + rig.camera().get("scene.temperature_c") + " C with no lens, in " + STEPS
                + " steps of 555 nm light up to " + Numbers.significant(longest * 1e3, 4) + " ms.");
        List<Exposures.Step> steps = IntStream.range(0, STEPS)
                .mapToObj(i -> new Exposures.Step(
                        bright.seconds()[i],
                        bright.photons()[i],
                        bright.levels().get(i),
                        dark.levels().get(i)))
                .toList();
        return new Exposures(
                rig.bits(),
                format.width(),
                format.height(),
                steps,
                Optional.of(new Exposures.Stacks(bright.stack(), dark.stack())),
                true);
    }

    private record Run(double[] seconds, double[] photons, List<Level> levels, Stack stack) {}

    private Run run(double lux, double longest, Job part) {
        Run run = new Run(
                new double[STEPS], new double[STEPS], new ArrayList<>(), new Stack(format.width(), format.height()));
        String stage = lux > 0 ? "bright frames" : "dark frames";
        rig.light(lux);
        for (int i = 0; i < STEPS; i++) {
            part.reached((double) i / STEPS, stage);
            rig.camera().set("shutter.speed", Numbers.text(longest * (i + 1) / STEPS));
            if (i == 0) {
                rig.camera().settle();
            }
            run.levels().add(level(writer));
            run.seconds()[i] = seconds;
            run.photons()[i] = photons;
            for (int frame = 0; i == PEAK_STEP / 2 && frame < STACK_FRAMES; frame++) {
                run.stack().add(frame(writer, frame == 0));
            }
        }
        return run;
    }

    /** The light at which the output would reach its ceiling if it stayed linear. */
    private double fullLux() {
        double dark = meanAt(0);
        double swing = meanAt(BRIGHTEST_LUX) - dark;
        for (double lux = BRIGHTEST_LUX / 4; swing >= LEAST_SWING_CODES && lux > DIMMEST_LUX; lux /= 4) {
            double share = (meanAt(lux) - dark) / swing;
            if (share > 0 && share < 0.7) {
                return Math.min(BRIGHTEST_LUX, lux / share);
            }
        }
        throw new InputException("the codes of " + rig.frontEnd().name()
                + " do not follow the light; check that it is awake, on its CCD input, and not saturated in the dark");
    }

    /** The light at which the variance peaks: looked for in steps of 5%, and then of 1%. */
    private double peakLux(double fullLux) {
        double coarse = peakShare(fullLux, 0.75, 0.05);
        return fullLux * peakShare(fullLux, Math.min(coarse, 0.96), 0.01);
    }

    private double peakShare(double fullLux, double centre, double step) {
        double best = 1;
        double highest = PhotonTransfer.LEAST_DARK_VARIANCE;
        for (int i = -4; i <= 4; i++) {
            job.reached(0.1, "finding saturation");
            rig.light(fullLux * (centre + i * step));
            double variance = level(Optional.empty()).variance();
            if (variance > highest) {
                highest = variance;
                best = centre + i * step;
            }
        }
        return best;
    }

    private double meanAt(double lux) {
        job.reached(0, "finding saturation");
        rig.light(lux);
        Frame frame = frame(Optional.empty(), false);
        return Level.of(frame, frame).mean();
    }

    private Level level(Optional<DataSetWriter> keeper) {
        double mean = 0;
        double variance = 0;
        for (int pair = 0; pair < pairs; pair++) {
            Level level = Level.of(frame(keeper, true).copy(), frame(keeper, false));
            mean += level.mean() / pairs;
            variance += level.variance() / pairs;
        }
        return new Level(mean, variance);
    }

    /** The next frame, which holds until the one after. */
    private Frame frame(Optional<DataSetWriter> keeper, boolean beginsShot) {
        List<Frame> frames = new ArrayList<>();
        rig.camera().step(format.fieldsPerFrame(), field -> {
            seconds = field.exposure().shutterSeconds();
            photons = field.exposure().luxSeconds() * format.cellUm2() * PHOTONS_PER_LUX_SECOND_UM2;
            grabber.add(field).ifPresent(frames::add);
        });
        Frame frame = frames.get(0);
        if (keeper.isPresent()) {
            if (beginsShot) {
                keeper.get().begin(frame, seconds, photons);
            }
            keeper.get().add(frame);
        }
        return frame;
    }
}
