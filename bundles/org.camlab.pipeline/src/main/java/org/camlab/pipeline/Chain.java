package org.camlab.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camlab.bus.api.FindingSink;
import org.camlab.chip.api.CodeField;
import org.camlab.chip.api.DspField;
import org.camlab.chip.api.Exposure;
import org.camlab.chip.api.ExposureRequest;
import org.camlab.chip.api.MeterWindow;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SceneRequest;
import org.camlab.chip.api.SensorField;
import org.camlab.chip.api.SensorFormat;
import org.camlab.io.InputException;

/**
 * A complete board: the parts, wired for one state of a lab. A change makes a new chain out of the parts that can stay.
 * A field has an analog half and a digital half, and the analog half of one may run beside the digital half of the last.
 */
final class Chain {
    /** What the analog half hands to the digital half. */
    record Converted(LabClock clock, Exposure exposure, SensorField sensor, CodeField codes, double meanVolts) {}

    private final SensorSocket sensor;
    private final TimingGenerator timing;
    private final FrontEndSocket frontEnd;
    private final Optional<DspSocket> dsp;
    private final ExposureLoop loop;
    private final Lighting lighting;
    private final Backdrop backdrop;
    private final Optional<Raster> characters;
    private final FindingSink findings;
    private final int[][][] buffers;
    private final OptionalDouble topGain;
    private final LabClock start;

    /** What a chain is made from. */
    record Plan(
            Setup setup, Stock.Choice models, Backdrop backdrop, SceneOpener opener, Journal journal, LabClock clock) {}

    /** Wires a board. All that the user's input can make fail comes before any part of the old chain is touched. */
    Chain(Plan plan, Optional<Chain> old) {
        Setup setup = plan.setup();
        Stock.Choice models = plan.models();
        long picos = plan.clock().picos();
        findings = plan.journal().findings();
        backdrop = plan.backdrop();
        lighting = new Lighting(setup);
        sensor = old.map(chain -> chain.sensor)
                .filter(socket -> socket.suits(models.sensor(), setup))
                .orElseGet(() ->
                        new SensorSocket(models.sensor(), setup, plan.journal().findings(), picos));
        if (models.dsp().isPresent() && sensor.format().system().isEmpty()) {
            throw new InputException("the sensor " + models.sensor().name()
                    + " runs in no television system, so it cannot feed a DSP; set chain.dsp = \"none\"");
        }
        timing = new TimingGenerator(setup, sensor.format());
        SensorFormat format = timing.format();
        characters = Backdrop.characters(setup).map(request -> drawn(plan.opener(), request, format));
        Optional<FrontEndSocket> keptFrontEnd = old.map(chain -> chain.frontEnd)
                .filter(socket ->
                        PartFailure.guard(models.frontEnd(), () -> socket.suits(models.frontEnd(), setup, timing)));
        frontEnd = keptFrontEnd.orElseGet(() -> PartFailure.guard(
                models.frontEnd(),
                () -> new FrontEndSocket(models.frontEnd(), setup, timing, plan.journal(), picos, picos > 0)));
        Optional<DspSocket> keptDsp = old.flatMap(chain -> chain.dsp)
                .filter(socket ->
                        models.dsp().isPresent() && socket.suits(models.dsp().get(), models.memory(), setup));
        dsp = keptDsp.or(() -> models.dsp()
                .map(model -> PartFailure.guard(
                        model, () -> new DspSocket(model, models.memory(), setup, format, plan.journal(), picos))));

        keptDsp.ifPresent(socket -> PartFailure.run(socket.model(), () -> socket.update(setup, format, picos)));
        boolean sameRaster = old.isPresent() && old.get().sensor.format().equals(sensor.format());
        buffers = sameRaster ? old.get().buffers : new int[2][format.lines(0)][format.clocksPerLine()];
        LabClock clock = sameRaster ? plan.clock() : plan.clock().withParity(0);
        Shutter shutter = new Shutter(setup.settings(Board.SHUTTER), format, timing.fieldSeconds());
        loop = old.isPresent() ? old.get().loop : new ExposureLoop(shutter);
        loop.update(shutter, request(), keptDsp.isEmpty());
        if (old.isEmpty()) {
            MeterWindow window = request().window();
            loop.preset(seconds -> {
                Exposure trial = exposure(clock.withSettling(true), seconds);
                return sensor.meanVolts(sensor.expose(backdrop, trial), trial, window);
            });
        }
        long readyPicos = keptFrontEnd.isPresent() ? updateFrontEnd(setup, picos) : powerFrontEnd(setup, clock);
        start = picos > 0
                ? clock
                : clock.at(Math.max(readyPicos, dsp.map(DspSocket::readyPicos).orElse(0L)));
        boolean wide = setup.settings(Board.CHAIN).get(Board.GAIN_RANGE).equals("frontend") && frontEnd.linked();
        topGain = wide ? OptionalDouble.of(frontEnd.topGain()) : OptionalDouble.empty();
    }

    /** The lab's time once this chain is ready. Only the first power on takes any. */
    LabClock start() {
        return start;
    }

    TimingGenerator timing() {
        return timing;
    }

    FrontEndSocket frontEnd() {
        return frontEnd;
    }

    Optional<DspSocket> dsp() {
        return dsp;
    }

    double shutterSeconds(LabClock clock) {
        return loop.control(clock.field()).shutterSeconds();
    }

    List<Part> parts() {
        List<Part> parts = new ArrayList<>(List.of(sensor.part(), frontEnd.part()));
        dsp.ifPresent(socket -> parts.addAll(socket.parts()));
        return parts;
    }

    /** Lets what a user has just told the DSP act on the very next field. */
    void followDsp() {
        loop.update(loop.shutter(), request(), true);
    }

    /** A field from the sensor, whose black lines can run through the front end while no fields pass. */
    SensorField exposed(LabClock clock) {
        return sensor.expose(backdrop, exposure(clock, shutterSeconds(clock)));
    }

    /** The loops that have not settled, by name. */
    List<String> unsettled() {
        List<String> names = new ArrayList<>(loop.settled() ? List.of() : List.of("exposure"));
        for (Part part : parts()) {
            if (!PartFailure.guard(part.model(), part.chip()::settled)) {
                names.add(part.name());
            }
        }
        return names;
    }

    /** From the scene to the front end's codes; empty, with nothing done, if the run is to end with a video that has. */
    Optional<Converted> analog(LabClock clock, boolean endWithScene) {
        if (!backdrop.seek(clock.keptSeconds()) && endWithScene && clock.parity() == 0) {
            return Optional.empty();
        }
        ExposureLoop.Control control = loop.control(clock.field());
        Exposure exposure = exposure(clock, control.shutterSeconds());
        SensorField field = sensor.expose(backdrop, exposure);
        CodeField codes = PartFailure.guard(frontEnd.model(), () -> {
            frontEnd.steer(control.request().gain(), clock.picos());
            CodeField converted = frontEnd.convert(
                    field, clock.parity(), clock.field(), clock.picos(), buffers[(int) (clock.field() & 1)]);
            checkOutput(clock.picos());
            return converted;
        });
        double meanVolts = sensor.meanVolts(field, exposure, control.request().window());
        return Optional.of(new Converted(clock, exposure, field, codes, meanVolts));
    }

    /** From the codes to the DSP's outputs, and on to the exposure of the field after next. */
    FieldView digital(Converted converted) {
        LabClock clock = converted.clock();
        if (dsp.isPresent()) {
            DspField input = new DspField(
                    converted.codes(),
                    clock.parity(),
                    clock.picos(),
                    timing.sendsSync(),
                    loop.shutter().open(converted.exposure().shutterSeconds()),
                    topGain,
                    characters);
            PartFailure.run(dsp.get().model(), () -> {
                dsp.get().chip().process(input);
                dsp.get().show(timing, clock, frontEnd.model());
            });
        }
        loop.measured(clock.field(), converted.meanVolts(), request());
        return new FieldView(
                clock.keptFields(),
                clock.parity(),
                clock.picos(),
                converted.exposure(),
                converted.sensor(),
                converted.codes(),
                dsp.map(DspSocket::chip));
    }

    private long updateFrontEnd(Setup setup, long picos) {
        PartFailure.run(frontEnd.model(), () -> frontEnd.update(setup, timing, picos));
        return picos;
    }

    private long powerFrontEnd(Setup setup, LabClock clock) {
        ExposureLoop.Control control = loop.control(clock.field());
        SensorField dark = exposed(clock);
        long ready = PartFailure.guard(
                frontEnd.model(),
                () -> frontEnd.powerOn(setup, dark, control.request().gain()));
        dsp.ifPresent(socket -> PartFailure.run(socket.model(), socket.chip()::reloadClamp));
        return ready;
    }

    /** While the lab settles, the light is steady, unless line lock freezes its ripple anyway. */
    private Exposure exposure(LabClock clock, double shutterSeconds) {
        return lighting.exposure(
                clock.parity(),
                clock.keptSeconds(),
                shutterSeconds,
                timing.fieldSeconds(),
                clock.settling() && !timing.lineLocked());
    }

    private ExposureRequest request() {
        return dsp.isPresent()
                ? PartFailure.guard(dsp.get().model(), dsp.get().chip()::request)
                : loop.shutter().ownRequest();
    }

    private void checkOutput(long picos) {
        Optional<String> coding = frontEnd.chip().outputCoding();
        if (!frontEnd.chip().driving()) {
            findings.report(Board.FLOATING_INPUT, picos, frontEnd.model().name(), "");
        } else if (coding.isPresent() && dsp.isPresent()) {
            findings.report(Board.CODED_INPUT, picos, frontEnd.model().name() + " puts out " + coding.get(), "");
        }
    }

    private static Raster drawn(SceneOpener opener, SceneRequest request, SensorFormat format) {
        try (Scene scene = opener.open(request)) {
            Raster raster = Raster.of(format.width(), format.height(), format.aspect());
            scene.seek(0);
            scene.draw(raster);
            return raster;
        }
    }
}
