package org.camlab.stage.video;

import org.camlab.board.api.VideoStage;
import org.camlab.chip.api.Settings;
import org.jspecify.annotations.Nullable;

/** Loss, the first echo, hum and noise. The delay of the cable itself is left out, since sync is delayed with the picture. */
final class Cable implements VideoStage {
    private static final double METRES_PER_SECOND = 0.66 * 299_792_458;
    private static final double NEPERS_PER_DB = StrictMath.log(10) / 20;

    private final Settings settings;
    /** What the far end sends back of what reaches it. */
    private final double reflection;

    private @Nullable Filters filters;
    private float[] echo = {};

    /** For one sample rate: the way through, and the way through, back and through again. */
    private record Filters(
            double sampleHz, SkinLoss direct, @Nullable SkinLoss echo) {}

    Cable(Settings settings) {
        this.settings = settings;
        double load = settings.get(CableModel.TERMINATION);
        reflection = (load - CableModel.IMPEDANCE_OHM) / (load + CableModel.IMPEDANCE_OHM);
    }

    @Override
    public void pass(Field field, float[] in, float[] out) {
        if (filters == null || filters.sampleHz() != field.sampleHz()) {
            double again = reflection * settings.get(CableModel.MISMATCH);
            filters = new Filters(field.sampleHz(), way(1, 1, field), again == 0 ? null : way(3, again, field));
        }
        filters.direct().filter(in, out, field.samples());
        SkinLoss longWay = filters.echo();
        if (longWay != null) {
            echo = echo.length == in.length ? echo : new float[in.length];
            longWay.filter(in, echo, field.samples());
            int delay = (int) Math.round(2 * settings.get(CableModel.LENGTH) / METRES_PER_SECOND * field.sampleHz());
            for (int at = delay; at < field.samples(); at++) {
                out[at] += echo[at - delay];
            }
        }
        disturb(field, out);
    }

    private SkinLoss way(int lengths, double gain, Field field) {
        double hundreds = lengths * settings.get(CableModel.LENGTH) / 100;
        double direct = 1 / (1 + hundreds * settings.get(CableModel.RESISTANCE) / (2 * CableModel.IMPEDANCE_OHM));
        double nepers =
                NEPERS_PER_DB * hundreds * settings.get(CableModel.LOSS) * StrictMath.sqrt(field.sampleHz() / 2e6);
        return new SkinLoss(gain * (1 + reflection) * direct, nepers);
    }

    /** Hum is too slow to change within a line. */
    private void disturb(Field field, float[] signal) {
        float noise = settings.get(CableModel.NOISE).floatValue();
        double peak = settings.get(CableModel.HUM);
        int width = field.samplesPerLine();
        float[] draws = new float[width];
        float[] samples = new float[width];
        for (int line = 0; line < field.lines() && noise + peak > 0; line++) {
            double seconds = field.seconds() + (line + 0.5) * width / field.sampleHz();
            if (noise > 0) {
                field.noise().fill(Lines.block(field, line), draws, width);
            }
            System.arraycopy(signal, line * width, samples, 0, width);
            add(samples, draws, noise, (float)
                    (peak * StrictMath.sin(2 * Math.PI * settings.get(CableModel.HUM_HZ) * seconds)));
            System.arraycopy(samples, 0, signal, line * width, width);
        }
    }

    private static void add(float[] samples, float[] draws, float noise, float hum) {
        for (int i = 0; i < samples.length; i++) {
            samples[i] += hum + noise * draws[i];
        }
    }
}
