package org.camlab.chip.ccd;

import java.util.Arrays;
import java.util.Objects;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.Decibels;
import org.camlab.chip.api.Exposure;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.Sensor;
import org.camlab.chip.api.SensorField;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.Settings;
import org.jspecify.annotations.Nullable;

/** An interline CCD. A field is worked out again only when the image or the exposure has changed. */
final class Ccd implements Sensor {
    /** The smear figure is for a band this share of the picture high. */
    private static final double SMEAR_BAND = 0.1;

    private final SensorFormat format;
    private final Photosites photosites;
    private final Blooming blooming;
    private final OutputRegister register;
    private final OffsetPattern offsets;
    private final double smearShare;
    /** The charge as {@code [parity][line][pixel]}. Threads take fields in turn, and so each writes only to its own. */
    private final float[][][] signals;

    private final float[] smear;
    private final float[] black;
    private final SensorField[] fields;
    private final @Nullable Exposure[] exposed;
    private @Nullable Raster image;

    Ccd(SensorFormat format, ChipContext context) {
        Settings settings = context.settings();
        this.format = format;
        photosites = new Photosites(format, context.seed(), settings);
        double fullVolts = settings.get(CcdSettings.SATURATION);
        blooming = new Blooming(format.width(), settings.get(CcdSettings.BLOOMING), fullVolts);
        register = new OutputRegister(format, settings);
        offsets = new OffsetPattern(format, context.seed(), settings);
        double smearDb = settings.get(CcdSettings.SMEAR);
        smearShare = smearDb > CcdSettings.NO_SMEAR_DB ? Decibels.ratio(smearDb) / SMEAR_BAND : 0;
        signals = new float[format.fieldsPerFrame()][format.effectiveLines()][format.width()];
        smear = new float[format.width()];
        black = new float[format.width()];
        exposed = new Exposure[format.fieldsPerFrame()];
        fields = new SensorField[format.fieldsPerFrame()];
        double resetVolts = settings.get(CcdSettings.RESET_NOISE) * settings.get(CcdSettings.CONVERSION) * 1e-6;
        for (int parity = 0; parity < fields.length; parity++) {
            fields[parity] = new SensorField(lines(), lines(), resetVolts, fullVolts);
        }
    }

    @Override
    public SensorFormat format() {
        return format;
    }

    @Override
    public void illuminate(Raster newImage) {
        image = newImage;
        Arrays.fill(exposed, null);
    }

    @Override
    public SensorField expose(Exposure exposure) {
        return expose(exposure, Bands.ONE);
    }

    @Override
    public SensorField expose(Exposure exposure, Bands bands) {
        int parity = exposure.parity();
        if (!exposure.equals(exposed[parity])) {
            gather(Objects.requireNonNull(image, "illuminate comes before expose"), exposure);
            readOut(exposure, fields[parity], bands);
            offsets.add(parity, fields[parity]);
            exposed[parity] = exposure;
        }
        return fields[parity];
    }

    private void gather(Raster light, Exposure exposure) {
        float voltsPerValue = (float) (photosites.voltsPerLuxSecond() * exposure.luxSeconds());
        float darkFactor = (float) photosites.darkFactor(exposure);
        float[][] signal = signals[exposure.parity()];
        Arrays.fill(smear, 0);
        for (int line = 0; line < signal.length; line++) {
            photosites.light(light, exposure.parity(), line, signal[line], smear);
            photosites.charge(exposure.parity(), line, signal[line], voltsPerValue, darkFactor);
            blooming.watch(signal[line]);
        }
        blooming.spill(signal);
        // Light leaks into the vertical register for the whole field, whatever the shutter does.
        double openVolts = photosites.voltsPerLuxSecond() * exposure.lux() * exposure.fieldSeconds();
        float scale = (float) (smearShare * openVolts / signal.length);
        for (int x = 0; x < smear.length; x++) {
            smear[x] *= scale;
        }
    }

    private void readOut(Exposure exposure, SensorField field, Bands bands) {
        float blackVolts = (float) (photosites.blackVolts() * photosites.darkFactor(exposure));
        float[][] signal = signals[exposure.parity()];
        Arrays.fill(black, blackVolts);
        bands.share(format.endLine() - format.beginLine(), (from, to) -> {
            OutputRegister own = new OutputRegister(register);
            for (int line = format.beginLine() + from; line < format.beginLine() + to; line++) {
                int effective = line - format.firstLine();
                float[] pixels = effective >= 0 && effective < signal.length ? signal[effective] : black;
                own.read(pixels, smear, blackVolts, field.volts()[line], field.variance()[line]);
            }
        });
    }

    private float[][] lines() {
        return new float[format.lines(0)][format.clocksPerLine()];
    }
}
