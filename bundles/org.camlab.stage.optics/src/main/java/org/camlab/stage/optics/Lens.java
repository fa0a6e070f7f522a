package org.camlab.stage.optics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.camlab.board.api.Optics;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.Settings;

/** Distortion, glare, blur and vignetting, in that order: from the scene to the image on the sensor. */
final class Lens implements Optics {
    /** Below this, three taps with the right variance stand in for the Gaussian, which pixels would sample badly. */
    private static final double NARROW_PX = 0.7;

    private static final double SIGMAS = 3;

    private final List<Optics> first = new ArrayList<>();
    private final Raster image;
    /** The blur's weights from the centre outward. */
    private final float[] taps;

    private final float[] columnShare;
    private final float[] rowLoss;
    private final double transmission;

    Lens(SensorFormat format, Settings settings) {
        int width = format.width();
        image = Raster.of(width, format.height(), format.aspect());
        double distortion = settings.get(LensModel.DISTORTION);
        if (distortion != 0 || settings.get(LensModel.ZOOM) != 1) {
            first.add(new Distortion(format, distortion, settings.get(LensModel.ZOOM)));
        }
        if (settings.get(LensModel.GLARE) > 0) {
            first.add(new Glare(format, settings.get(LensModel.GLARE)));
        }
        taps = taps(settings.get(LensModel.BLUR));
        double lossAtUnit = settings.get(LensModel.VIGNETTING) / (1 + format.aspect() * format.aspect());
        columnShare = squares(width, -lossAtUnit * format.aspect() * format.aspect(), 1);
        rowLoss = squares(format.height(), lossAtUnit, 0);
        double number = settings.get(LensModel.F_NUMBER);
        transmission = 1 / (4 * number * number);
    }

    @Override
    public double transmission() {
        return transmission;
    }

    @Override
    public Raster image(Raster scene, Bands bands) {
        Raster sharp = scene;
        for (Optics step : first) {
            sharp = step.image(sharp, bands);
        }
        float[][] rows = sharp.rows();
        bands.share(scene.height(), (from, to) -> band(rows, from, to));
        return image;
    }

    private void band(float[][] rows, int from, int to) {
        float[] row = new float[columnShare.length];
        float[] left = new float[row.length];
        float[] right = new float[row.length];
        for (int y = from; y < to; y++) {
            float[] out = image.rows()[y];
            for (int d = 1; d < taps.length; d++) {
                mix(
                        d == 1 ? rows[y] : row,
                        d == 1 ? taps[0] : 1,
                        rows[Math.max(0, y - d)],
                        rows[Math.min(rows.length - 1, y + d)],
                        taps[d],
                        row);
            }
            for (int d = 1; d < taps.length; d++) {
                shift(row, Math.min(d, row.length), left, right);
                mix(d == 1 ? row : out, d == 1 ? taps[0] : 1, left, right, taps[d], out);
            }
            shade(out, columnShare, rowLoss[y]);
        }
    }

    private static void shift(float[] row, int by, float[] left, float[] right) {
        int width = row.length;
        System.arraycopy(row, 0, left, by, width - by);
        Arrays.fill(left, 0, by, row[0]);
        System.arraycopy(row, by, right, 0, width - by);
        Arrays.fill(right, width - by, width, row[width - 1]);
    }

    private static void mix(
            float[] centre, float centreWeight, float[] first, float[] second, float weight, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = centre[x] * centreWeight + (first[x] + second[x]) * weight;
        }
    }

    private static void shade(float[] line, float[] share, float loss) {
        for (int x = 0; x < line.length; x++) {
            // There is no negative light, whatever a float picture says.
            line[x] = (line[x] + Math.abs(line[x])) * 0.5f * (share[x] - loss);
        }
    }

    /** A parabola over the pixel centres, from -1 at one edge to 1 at the other. */
    private static float[] squares(int count, double scale, double offset) {
        float[] values = new float[count];
        for (int i = 0; i < count; i++) {
            double place = (2.0 * i + 1) / count - 1;
            values[i] = (float) (offset + scale * place * place);
        }
        return values;
    }

    private static float[] taps(double sigma) {
        if (sigma < NARROW_PX) {
            return new float[] {(float) (1 - sigma * sigma), (float) (sigma * sigma / 2)};
        }
        double[] weights = new double[(int) Math.ceil(SIGMAS * sigma) + 1];
        Arrays.setAll(weights, d -> StrictMath.exp(-d * d / (2 * sigma * sigma)));
        double sum = -weights[0];
        for (double weight : weights) {
            sum += 2 * weight;
        }
        float[] taps = new float[weights.length];
        for (int d = 0; d < taps.length; d++) {
            taps[d] = (float) (weights[d] / sum);
        }
        return taps;
    }
}
