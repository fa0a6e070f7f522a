package org.camlab.chip.ccd;

import java.util.Arrays;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.Settings;

/**
 * The horizontal register and the output amplifier: saturation, transfer loss and noise. Moving a share of Poisson
 * charge leaves it Poisson, so the noise follows from the mean that arrives.
 */
final class OutputRegister {
    private final SensorFormat format;
    private final float fullVolts;
    private final float shotVoltsPerVolt;
    private final float readVariance;
    /** Clipping takes a pixel's shot noise away over the last two standard deviations below saturation. */
    private final float fadePerVolt;

    private final float[] loss;
    private final float[] lost;
    private final float[] arriving;

    OutputRegister(SensorFormat format, Settings settings) {
        this.format = format;
        double voltsPerElectron = settings.get(CcdSettings.CONVERSION) * 1e-6;
        double readVolts = settings.get(CcdSettings.READ_NOISE) * voltsPerElectron;
        fullVolts = settings.get(CcdSettings.SATURATION).floatValue();
        shotVoltsPerVolt = (float) (voltsPerElectron * settings.get(CcdSettings.SHOT_NOISE));
        readVariance = (float) (readVolts * readVolts);
        fadePerVolt = (float) (0.5 / Math.sqrt(fullVolts * voltsPerElectron));
        loss = new float[format.readoutClocks()];
        double lossPerTransfer = settings.get(CcdSettings.TRANSFER_LOSS) * 1e-6;
        for (int clock = 0; clock < loss.length; clock++) {
            loss[clock] = (float) ((clock + 1) * lossPerTransfer);
        }
        lost = new float[loss.length];
        arriving = new float[loss.length];
    }

    /** The same register for another thread. */
    OutputRegister(OutputRegister other) {
        format = other.format;
        fullVolts = other.fullVolts;
        shotVoltsPerVolt = other.shotVoltsPerVolt;
        readVariance = other.readVariance;
        fadePerVolt = other.fadePerVolt;
        loss = other.loss;
        lost = new float[loss.length];
        arriving = new float[loss.length];
    }

    /** Reads out a line whose effective pixels have this signal plus the smear, between black pixels of this level. */
    void read(float[] signal, float[] smear, float blackVolts, float[] volts, float[] variance) {
        add(signal, smear, lost);
        Arrays.fill(volts, format.dummyPixels(), format.firstPixel(), blackVolts);
        System.arraycopy(lost, 0, volts, format.firstPixel(), format.width());
        Arrays.fill(volts, format.rearBlack(), loss.length, blackVolts);
        saturate(volts, variance);
        leaveBehind(volts);
        System.arraycopy(lost, 0, arriving, 1, lost.length - 1);
        add(arriving, volts, volts);
    }

    private static void add(float[] first, float[] second, float[] sum) {
        for (int x = 0; x < first.length; x++) {
            sum[x] = first[x] + second[x];
        }
    }

    private void saturate(float[] volts, float[] variance) {
        for (int x = 0; x < loss.length; x++) {
            float held = Math.min(volts[x], fullVolts);
            volts[x] = held;
            variance[x] = held * shotVoltsPerVolt * Math.min(1, (fullVolts - held) * fadePerVolt) + readVariance;
        }
    }

    private void leaveBehind(float[] volts) {
        float[] share = loss;
        float[] behind = lost;
        for (int x = 0; x < share.length; x++) {
            behind[x] = volts[x] * share[x];
            volts[x] -= behind[x];
        }
    }
}
