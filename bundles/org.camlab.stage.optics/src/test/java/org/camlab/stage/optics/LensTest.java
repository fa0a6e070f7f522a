package org.camlab.stage.optics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.function.IntBinaryOperator;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Margin;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.Settings;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LensTest {
    private static final int WIDTH = 510;
    private static final int HEIGHT = 492;
    private static final SensorFormat FORMAT = new SensorFormat(
            Optional.empty(), WIDTH, HEIGHT, 1, 0, new Margin(0, 0), new Margin(0, 0), 606, 525, 1e7, 4.0 / 3, 1);

    private static float[][] image(Settings settings, IntBinaryOperator light) {
        Raster scene = Raster.of(WIDTH, HEIGHT, FORMAT.aspect());
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                scene.rows()[y][x] = (float) light.applyAsInt(x, y);
            }
        }
        return new Lens(FORMAT, settings).image(scene, Bands.ONE).rows();
    }

    /** The sum, and the centre of gravity, of a square. */
    private static double[] moments(float[][] image, int centreX, int centreY, int reach) {
        double[] sums = new double[3];
        for (int y = Math.max(0, centreY - reach); y < Math.min(HEIGHT, centreY + reach); y++) {
            for (int x = Math.max(0, centreX - reach); x < Math.min(WIDTH, centreX + reach); x++) {
                sums[0] += image[y][x];
                sums[1] += image[y][x] * (x + 0.5);
                sums[2] += image[y][x] * (y + 0.5);
            }
        }
        return new double[] {sums[0], sums[1] / sums[0], sums[2] / sums[0]};
    }

    @ParameterizedTest
    @CsvSource({"255, 246", "0, 0", "500, 100"})
    void glareMovesItsShareOfALightAndLosesNone(int lampX, int lampY) {
        float[][] image =
                image(Settings.IDEAL.with(LensModel.GLARE, 0.2), (x, y) -> x == lampX && y == lampY ? 1000 : 0);
        assertThat(moments(image, 0, 0, WIDTH)[0]).isCloseTo(1000, within(0.01));
        assertThat(image[lampY][lampX]).isCloseTo(800, within(0.6f));
    }

    @Test
    void theHaloIsThreeGaussians() {
        float[][] image =
                image(Settings.IDEAL.with(LensModel.GLARE, 0.3), (x, y) -> x == 255 && y == 246 ? 1_000_000 : 0);
        double pixelWidth = FORMAT.aspect() * HEIGHT / WIDTH;
        for (int rows : new int[] {50, 100, 150}) {
            double expected = 0;
            for (double sigma : new double[] {0.02 * HEIGHT, 0.06 * HEIGHT, 0.18 * HEIGHT}) {
                expected += 100_000
                        * pixelWidth
                        * Math.exp(-rows * rows / (2 * sigma * sigma))
                        / (2 * Math.PI * sigma * sigma);
            }
            assertThat(image[246 + rows][255] / expected).isCloseTo(1, within(0.05));
        }
    }

    @ParameterizedTest
    @CsvSource({"0.1, 1", "0.25, 1", "0.12, 1.05", "-0.05, 1"})
    void distortionMovesAGridAsItsFormulaSays(double k, double zoom) {
        float[][] image = image(
                Settings.IDEAL.with(LensModel.DISTORTION, k).with(LensModel.ZOOM, zoom),
                (x, y) -> Math.max(0, 8 - Math.abs(x % 100 - 55)) * Math.max(0, 8 - Math.abs(y % 100 - 45)));
        for (int y = 45; y < HEIGHT; y += 100) {
            for (int x = 55; x < WIDTH; x += 100) {
                double u = (2 * x + 1.0) / WIDTH - 1;
                double v = (2 * y + 1.0) / HEIGHT - 1;
                double scale = zoom * (1 - k * (16 * u * u + 9 * v * v) / 25);
                double atX = (1 + u * scale) * WIDTH / 2;
                double atY = (1 + v * scale) * HEIGHT / 2;
                double[] found = moments(image, (int) atX, (int) atY, 15);
                assertThat(Math.hypot(found[1] - atX, found[2] - atY)).isLessThan(0.15);
            }
        }
    }
}
