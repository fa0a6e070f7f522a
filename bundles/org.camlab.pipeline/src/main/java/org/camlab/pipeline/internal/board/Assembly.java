package org.camlab.pipeline.internal.board;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Exposure;
import org.camlab.chip.api.ExposureRequest;
import org.camlab.chip.api.SensorField;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.LabConfig;
import org.camlab.pipeline.internal.nets.SyncLines;
import org.camlab.pipeline.internal.time.LabClock;
import org.camlab.pipeline.internal.time.TimingGenerator;

/**
 * The parts as they are wired for one state of a lab. A change makes a new assembly out of the sockets that can stay.
 *
 * @param characters what drives the DSP's character input
 * @param video what follows the DSP's DAC
 * @param buffers the front end's codes, as {@code [place of the field][line][clock]}
 */
public record Assembly(
        LabConfig config,
        LightPath light,
        Lighting lighting,
        SensorSocket sensor,
        TimingGenerator timing,
        ExposureLoop loop,
        FrontEndSocket frontEnd,
        Optional<DspSocket> dsp,
        CharacterGenerator characters,
        Optional<VideoPath> video,
        SyncLines sync,
        int[][][] buffers) {

    /** The parts, in the order of the signal. */
    public List<Seat> seats() {
        List<Seat> seats = new ArrayList<>(List.of(sensor.seat(), frontEnd.seat()));
        dsp.ifPresent(socket -> seats.addAll(socket.seats()));
        return seats;
    }

    public double shutterSeconds(LabClock clock) {
        return loop.control(clock.field()).shutterSeconds();
    }

    /** Whether the DSP sets the front end's gain. */
    public boolean linked() {
        return frontEnd.link().linked();
    }

    /** Lets what has just been told to the DSP act on the very next field. */
    public void followDsp() {
        loop.update(loop.shutter(), request(), true);
    }

    /** Moves the scene on to a field, and tells whether it lasts that long. A frame that has begun is always finished. */
    public boolean sceneLasts(LabClock clock) {
        return light.scene().seek(clock.keptSeconds()) || clock.parity() != 0;
    }

    /** A field from the sensor, whose black lines can run through the front end while no fields pass. */
    public SensorField exposed(LabClock clock, Bands bands) {
        return sensor.expose(light, exposure(clock, shutterSeconds(clock)), true, bands);
    }

    /** The loops that have not settled, by name. */
    public List<String> unsettled() {
        List<String> names = new ArrayList<>(loop.settled() ? List.of() : List.of("exposure"));
        for (Seat seat : seats()) {
            if (!PartFailure.guard(seat.model(), seat.chip()::settled)) {
                names.add(seat.description().name());
            }
        }
        return names;
    }

    /** When both buses are quiet. */
    long busesFreePicos() {
        return Math.max(
                frontEnd.bus().freePicos(), dsp.isPresent() ? dsp.get().bus().freePicos() : Long.MIN_VALUE);
    }

    /** While the lab settles, the light is steady, unless line lock freezes its ripple anyway. */
    Exposure exposure(LabClock clock, double shutterSeconds) {
        return lighting.exposure(
                clock.parity(),
                clock.keptSeconds(),
                shutterSeconds,
                timing.fieldSeconds(),
                clock.settling() && !timing.lineLocked());
    }

    ExposureRequest request() {
        return dsp.isPresent()
                ? PartFailure.guard(dsp.get().model(), dsp.get().chip()::request)
                : loop.shutter().ownRequest();
    }

    /** The front end's highest gain, if the DSP's loop may use it. */
    OptionalDouble topGain() {
        return config.get(BoardKeys.GAIN_RANGE).equals("frontend") && linked()
                ? OptionalDouble.of(frontEnd.link().topGain(frontEnd.chip().registers()))
                : OptionalDouble.empty();
    }

    /** Whether a field that began on this assembly can end on another, which has the same chips. */
    boolean samePartsAs(Assembly other) {
        return sensor.equals(other.sensor)
                && frontEnd.equals(other.frontEnd)
                && dsp.equals(other.dsp)
                && timing.format().equals(other.timing.format());
    }
}
