package org.camlab.chip.cxd3152;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.camlab.bus.api.I2cBus;
import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.CodeField;
import org.camlab.chip.api.Decibels;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.DspField;
import org.camlab.chip.api.ExposureRequest;
import org.camlab.chip.api.Reading;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.State;
import org.jspecify.annotations.Nullable;

/**
 * The digital part, wired together. A field is taken as far as the line memory, which is all that the loops need; the
 * rest of the path runs for the outputs that are asked for.
 */
final class Cxd3152 implements Dsp {
    private final ChipContext context;
    private final Controls controls;
    private final ControlHistory history;
    private final SerialInterface serial;
    private final DigitalClamp clamp;
    private final BlemishDetection detection;
    private final AutoGainControl gainControl;
    private final Photometry photometry = new Photometry();
    private Dac dac;
    private @Nullable FieldOutput output;

    /** The revision of the controls under which the last field ended; -1 before the first. */
    private long revision = -1;

    private boolean synced;

    Cxd3152(ChipContext context) {
        this.context = context;
        controls = new Controls(context.settings());
        history = new ControlHistory(controls);
        serial = new SerialInterface(controls, context);
        clamp = new DigitalClamp(controls);
        detection = new BlemishDetection(controls);
        gainControl = new AutoGainControl(controls);
        dac = new Dac(context.settings(), context.seed());
    }

    @Override
    public void reach(int line) {
        history.reach(line);
    }

    @Override
    public void process(DspField field) {
        SensorFormat format = field.codes().format();
        List<FieldOutput.Section> earlier = new ArrayList<>();
        for (ControlHistory.Era era : history.endField()) {
            earlier.add(new FieldOutput.Section(
                    era.untilLine() - format.firstLine(),
                    new VideoPath(era.controls(), format, dac),
                    gainControl.digitalGainUnder(era.controls()),
                    BlemishCompensation.of(era.controls())));
        }
        Gain gain = gainControl.beginField(field.topGain());
        FieldOutput next = prepare(field);
        next.begin(field, earlier, gain.dgc(), BlemishCompensation.of(controls));
        synced = field.sync();
        if (controls.system() != CameraSystem.of(format)) {
            String sensor = "the sensor is " + CameraSystem.of(format);
            context.findings()
                    .report(Rules.MODE, field.picos(), controls.system().toString(), sensor);
        }
        if (!field.sync()) {
            context.findings().report(Rules.NO_SYNC, field.picos(), "", "");
            return;
        }
        OpticalBlack black = OpticalBlack.of(field.codes(), controls);
        clamp.measure(black);
        photometry.begin(format, controls.window());
        storeLines(field, next);
        detection.search(field, black, gain);
        gainControl.measure(photometry.meanCodes(), field.shutterOpen());
    }

    /** Apart from {@link #process}, all of which Java would otherwise optimise for this loop's sake, in 30 MB. */
    private void storeLines(DspField field, FieldOutput next) {
        CodeField codes = field.codes();
        SensorFormat format = codes.format();
        for (int line = 0; line < format.effectiveLines(); line++) {
            int[] levels = next.levels(line);
            codes.copy(format.firstLine() + line, format.firstPixel(), format.width(), CdsAgc.BITS, levels);
            FieldOutput.Section section = next.section(line);
            section.compensation().apply(levels, line, field.parity());
            Dgc.apply(levels, clamp.level(line), section.dgc());
            photometry.add(line, levels);
            next.store(line);
        }
    }

    /** Keeps the last field's buffers and tables for as long as the sensor and the controls stay the same. */
    private FieldOutput prepare(DspField field) {
        SensorFormat format = field.codes().format();
        if (output == null || !output.field().codes().format().equals(format)) {
            output = new FieldOutput(field, new VideoPath(controls, format, dac));
        } else if (revision != controls.revision()) {
            output.use(new VideoPath(controls, format, dac));
        }
        if (revision != controls.revision()) {
            new RegisterChecks(controls, context.findings()).inUse(field.picos());
            revision = controls.revision();
        }
        return output;
    }

    private FieldOutput output() {
        if (output == null) {
            throw new IllegalStateException("no field has been processed yet");
        }
        return output;
    }

    @Override
    public void picture(int line, byte[] out, int offset) {
        output().picture(line, out, offset);
    }

    @Override
    public void digital(int line, byte[] out, int offset) {
        output().digital(line, out, offset);
    }

    @Override
    public void composite(int line, short[] out, int offset) {
        output().composite(line, samplesPerClock(), out, offset);
    }

    @Override
    public boolean dataPins(int line, int[] out) {
        output().dataPins(line, out);
        return true;
    }

    @Override
    public boolean driving() {
        return !controls.on(ModeSwitch.OEB);
    }

    @Override
    public int samplesPerClock() {
        return controls.on(Registers.OVSA) ? 2 : 1;
    }

    @Override
    public double ire(int sample) {
        return dac.ire((double) sample / (1 << Dac.SAMPLE_SHIFT));
    }

    @Override
    public double[] toneCurve() {
        int[] levels = new int[CdsAgc.CODES];
        Arrays.setAll(levels, code -> code);
        Dgc.apply(levels, 0, gainControl.acting().dgc());
        ToneTables tones = new ToneTables(controls, dac, false);
        double[] curve = new double[levels.length];
        Arrays.setAll(curve, code -> dac.ire(controls.on(Registers.DAC_OFF) ? 0 : tones.dacCode(levels[code])));
        return curve;
    }

    @Override
    public ExposureRequest request() {
        return gainControl.request();
    }

    @Override
    public void reloadClamp() {
        clamp.reload();
    }

    @Override
    public boolean settled() {
        if (revision != controls.revision()) {
            return false;
        }
        return !synced || (gainControl.settled() && clamp.settled() && detection.over());
    }

    @Override
    public List<Reading> readings() {
        Gain gain = gainControl.acting();
        double agcDb = Agc.db(gain.agc());
        return List.of(
                new Reading("agc_db", agcDb),
                new Reading("dgc_gain", gain.digital()),
                // A prohibited digital gain of 0 has no value in decibels, so it reads as one step.
                new Reading("gain_db", agcDb + Decibels.of(Math.max(gain.digital(), 1.0 / Dgc.UNITY))),
                new Reading("black_level_codes", clamp.level()),
                new Reading("window_mean_codes", photometry.meanCodes()),
                new Reading(
                        "blemish_count",
                        BlemishEntry.listed(controls.registers()).size()));
    }

    @Override
    public RegisterFile registers() {
        return controls.registers();
    }

    @Override
    public void configure(Settings settings) {
        controls.configure(settings);
        dac = new Dac(settings, context.seed());
    }

    @Override
    public void pin(String name, boolean high, long picos) {
        if (name.equals(Pins.REGRES.name())) {
            serial.resetPin(high, picos);
        } else if (name.equals(Pins.TEST.name()) && !high) {
            context.findings().report(Rules.TEST_PIN, picos, "", "tie it high");
        }
        controls.setPin(name, high);
    }

    @Override
    public void master(I2cBus bus) {
        serial.master(bus);
    }

    @Override
    public boolean start(long picos, int address, boolean read) {
        return serial.start(picos, address, read);
    }

    @Override
    public boolean write(long picos, int value) {
        return serial.write(picos, value);
    }

    @Override
    public int read(long picos) {
        return serial.read(picos);
    }

    @Override
    public void stop(long picos) {
        serial.stop(picos);
    }

    @Override
    public boolean keepState(State state) {
        controls.keepState(state.block("controls"));
        history.keepState(state.block("history"));
        serial.keepState(state.block("serial"));
        clamp.keepState(state.block("clamp"));
        detection.keepState(state.block("detection"));
        gainControl.keepState(state.block("gainControl"));
        photometry.keepState(state.block("photometry"));
        revision = state.keep("revision", revision);
        synced = state.keep("synced", synced);
        if (state.restoring()) {
            output = null;
        }
        return true;
    }
}
