package org.camlab.pipeline.internal.board;

import java.util.List;
import java.util.Optional;
import org.camlab.board.api.OpticsModel;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Exposure;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.MemoryModel;
import org.camlab.chip.api.MeterWindow;
import org.camlab.chip.api.SensorField;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.SensorModel;
import org.camlab.io.InputException;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.BoardRules;
import org.camlab.pipeline.internal.config.Difference;
import org.camlab.pipeline.internal.config.LabConfig;
import org.camlab.pipeline.internal.nets.Journal;
import org.camlab.pipeline.internal.nets.SyncLines;
import org.camlab.pipeline.internal.time.LabClock;
import org.camlab.pipeline.internal.time.TimingGenerator;

/**
 * A change of the board's parts and settings. The constructor prepares it: it does all that a user's input can make fail,
 * and touches no part that is in use. {@link #commit} then carries it out.
 */
final class Rewiring {
    /** What a change is made from. */
    record Plan(
            Difference difference,
            PartPicker.Choice models,
            OpenScene scene,
            Sources sources,
            Journal journal,
            long picos) {}

    private final Plan plan;
    private final Optional<Assembly> old;
    private final Assembly next;
    private final Shutter shutter;

    Rewiring(Plan plan, Optional<Assembly> old, Bands bands) {
        this.plan = plan;
        this.old = old;
        LabConfig config = plan.difference().after();
        SensorSocket sensor = sensor(config);
        TimingGenerator timing = new TimingGenerator(config, sensor.format());
        SensorFormat format = timing.format();
        LightPath light = light(config, sensor.format());
        light.check(bands);
        Optional<Assembly> sameRaster =
                old.filter(before -> before.sensor().format().equals(sensor.format()));
        shutter = new Shutter(config, format, timing.fieldSeconds());
        if (old.isEmpty() || plan.difference().has(BoardKeys.SPEED) || sameRaster.isEmpty()) {
            shutter.check(plan.journal(), plan.picos());
        }
        next = new Assembly(
                config,
                light,
                new Lighting(config, light.transmission()),
                sensor,
                timing,
                old.map(Assembly::loop).orElseGet(() -> new ExposureLoop(shutter)),
                frontEnd(config, timing),
                dsp(config, format),
                sameRaster.isPresent() && !plan.difference().hasTable(BoardKeys.CHARACTER)
                        ? sameRaster.get().characters()
                        : new CharacterGenerator(config, format, plan.sources()::scene),
                plan.models().dsp().map(dsp -> new VideoPath(plan.models().video(), config, format, plan.journal())),
                old.map(Assembly::sync).orElseGet(() -> new SyncLines(plan.journal())),
                sameRaster
                        .map(Assembly::buffers)
                        .orElseGet(() -> new int[LabClock.FIELDS_IN_FLIGHT][format.lines(0)][format.clocksPerLine()]));
    }

    Assembly assembly() {
        return next;
    }

    /** Whether the front end is a new one, which is given all of the lab's registers. */
    boolean newFrontEnd() {
        return old.isEmpty() || !old.get().frontEnd().equals(next.frontEnd());
    }

    boolean newDsp() {
        return old.flatMap(Assembly::dsp).isEmpty() || !old.get().dsp().equals(next.dsp());
    }

    /** Powers the new parts and tells the others of the change. Returns when all are ready. */
    long commit(LabClock clock, Bands bands) {
        next.dsp().ifPresent(dsp -> PartFailure.run(dsp.model(), () -> commitDsp(dsp)));
        next.loop().update(shutter, next.request(), newDsp());
        if (old.isEmpty()) {
            MeterWindow window = next.request().window();
            next.loop().preset(seconds -> {
                Exposure trial = next.exposure(clock.withSettling(true), seconds);
                return next.sensor().meanVolts(next.sensor().expose(next.light(), trial, true, bands), trial, window);
            });
        }
        FrontEndSocket frontEnd = next.frontEnd();
        long picos = newFrontEnd() ? frontEnd.bus().freePicos() : plan.picos();
        PartFailure.run(
                frontEnd.model(),
                () -> frontEnd.update(
                        next.config(),
                        !newFrontEnd()
                                && plan.difference().hasTable(frontEnd.model().name()),
                        next.timing(),
                        picos));
        frontEnd.link().update(next.config(), plan.picos());
        long ready = newFrontEnd() ? powerFrontEnd(clock, bands) : picos;
        return silent()
                ? plan.picos()
                : Math.max(ready, next.dsp().map(dsp -> dsp.bus().freePicos()).orElse(0L));
    }

    /** A lab that runs from power on leaves the chips as they first come up. */
    private boolean silent() {
        return next.config().get(BoardKeys.FROM_POWER_ON) && plan.picos() == 0;
    }

    private void commitDsp(DspSocket dsp) {
        LabConfig config = next.config();
        if (!newDsp() && plan.difference().hasTable(dsp.model().name())) {
            dsp.chip().configure(config.settings(dsp.model().name()));
        }
        dsp.tiePins(config, next.timing().format(), plan.picos());
        if (newDsp() && !silent()) {
            dsp.write(config, plan.picos(), end -> {});
        }
    }

    private long powerFrontEnd(LabClock clock, Bands bands) {
        FrontEndSocket frontEnd = next.frontEnd();
        long start = frontEnd.bus().freePicos();
        SensorField dark = next.exposed(clock, bands);
        long ready = silent()
                ? start
                : PartFailure.guard(frontEnd.model(), () -> {
                    if (!next.config().get(BoardKeys.POWER_ON)) {
                        frontEnd.write(next.config(), start, end -> {});
                        return frontEnd.bus().freePicos();
                    }
                    Optional<SyncLines> sync = plan.picos() > 0 ? Optional.empty() : Optional.of(next.sync());
                    return new PowerOnSequence(frontEnd, next.timing(), dark, sync, start)
                            .play(
                                    next.config(),
                                    next.loop().control(clock.field()).request().gain());
                });
        next.dsp().ifPresent(socket -> PartFailure.run(socket.model(), socket.chip()::reloadClamp));
        return ready;
    }

    private SensorSocket sensor(LabConfig config) {
        SensorModel model = plan.models().sensor();
        SensorSocket sensor = old.map(Assembly::sensor)
                .filter(socket -> socket.suits(model, plan.difference()))
                .orElseGet(() -> new SensorSocket(model, config, plan.journal(), plan.picos()));
        if (plan.models().dsp().isPresent() && sensor.format().system().isEmpty()) {
            throw new InputException("the sensor " + model.name()
                    + " runs in no television system, so it cannot feed a DSP; set chain.dsp = \"none\"");
        }
        return sensor;
    }

    private LightPath light(LabConfig config, SensorFormat format) {
        List<OpticsModel> optics = format.optical() ? plan.models().optics() : List.of();
        return old.map(Assembly::light)
                .filter(path -> path.suits(plan.scene(), format, optics, plan.difference()))
                .orElseGet(() -> {
                    if (format.optical() && optics.isEmpty()) {
                        plan.journal()
                                .report(
                                        BoardRules.NO_LENS,
                                        plan.picos(),
                                        "start or add the bundle org.camlab.stage.optics",
                                        "");
                    }
                    return new LightPath(plan.scene(), format, optics, config, plan.journal());
                });
    }

    private FrontEndSocket frontEnd(LabConfig config, TimingGenerator timing) {
        FrontEndModel model = plan.models().frontEnd();
        return PartFailure.guard(
                model,
                () -> old.map(Assembly::frontEnd)
                        .filter(socket -> socket.suits(model, plan.difference(), timing.format()))
                        .orElseGet(() -> new FrontEndSocket(
                                model, config, timing, plan.journal(), plan.picos(), plan.picos() > 0)));
    }

    private Optional<DspSocket> dsp(LabConfig config, SensorFormat format) {
        Optional<MemoryModel> memory = plan.models().memory();
        return plan.models()
                .dsp()
                .map(model -> PartFailure.guard(
                        model,
                        () -> old.flatMap(Assembly::dsp)
                                .filter(socket -> socket.suits(model, memory, plan.difference(), format))
                                .orElseGet(() ->
                                        new DspSocket(model, memory, config, format, plan.journal(), plan.picos()))));
    }
}
