package org.camlab.chip.cxd3152;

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
import org.jspecify.annotations.Nullable;

/**
 * The digital part, wired together. A field is taken as far as the line memory, which is all that the loops need; the
 * rest of the path runs for the outputs that are asked for.
 */
final class Cxd3152 implements Dsp {
    private final ChipContext context;
    private final Controls controls;
    private final SerialInterface serial;
    private final DigitalClamp clamp;
    private final BlemishDetection detection;
    private final AutoGainControl gainControl;
    private final Photometry photometry = new Photometry();
    private Dac dac;
    private @Nullable FieldOutput output;
    private long revision = -1;

    Cxd3152(ChipContext context) {
        this.context = context;
        controls = new Controls(context.settings());
        serial = new SerialInterface(controls, context);
        clamp = new DigitalClamp(controls);
        detection = new BlemishDetection(controls);
        gainControl = new AutoGainControl(controls);
        dac = new Dac(context.settings(), context.seed());
    }

    @Override
    public void process(DspField field) {
        Gain gain = gainControl.beginField(field.topGain());
        FieldOutput next = prepare(field, gain);
        SensorFormat format = field.codes().format();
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
        storeLines(field, BlemishCompensation.of(controls), gain, next);
        detection.search(field, black, gain);
        gainControl.measure(photometry.meanCodes(), field.shutterOpen());
    }

    /** Apart from {@link #process}, all of which Java would otherwise optimise for this loop's sake, in 30 MB. */
    private void storeLines(DspField field, BlemishCompensation compensation, Gain gain, FieldOutput next) {
        CodeField codes = field.codes();
        SensorFormat format = codes.format();
        for (int line = 0; line < format.effectiveLines(); line++) {
            int[] levels = next.levels(line);
            codes.copy(format.firstLine() + line, format.firstPixel(), format.width(), CdsAgc.BITS, levels);
            compensation.apply(levels, line, field.parity());
            Dgc.apply(levels, clamp.level(line), gain.dgc());
            photometry.add(line, levels);
            next.store(line);
        }
    }

    /** Keeps the last field's buffers and tables for as long as the sensor and the controls stay the same. */
    private FieldOutput prepare(DspField field, Gain gain) {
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
        output.begin(field, gain.dgc());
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
        output().digital(line, driving(), out, offset);
    }

    @Override
    public void composite(int line, short[] out, int offset) {
        output().composite(line, !controls.on(Registers.DAC_OFF), samplesPerClock(), out, offset);
    }

    @Override
    public boolean dataPins(int line, int[] out) {
        output().dataPins(line, driving(), out);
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
        if (output == null || revision != controls.revision()) {
            return false;
        }
        return !output.field().sync() || (gainControl.settled() && clamp.settled() && detection.over());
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
}
