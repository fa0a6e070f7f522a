package org.camlab.stage.optics;

import java.util.Arrays;
import org.camlab.board.api.Optics;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.SensorFormat;

/**
 * Takes a share of each point's light and spreads it into a halo: three Gaussians with equal parts of it, which together
 * fall off about as 1 / r^2. The halo is smooth, so it is worked out on a coarse grid. Light that would leave the picture
 * is folded back, and none is lost.
 */
final class Glare implements Optics {
    /** The standard deviations, as shares of the picture's height. */
    private static final double[] WIDTHS = {0.02, 0.06, 0.18};

    private static final int GRID_ROWS = 64;
    private static final double SIGMAS = 3.5;

    private final float share;
    private final Axis across;
    private final Axis down;
    private final Raster image;
    /** The grid's rows at the picture's full width. */
    private final float[][] wide;

    private final float[][] grid;
    private final float[][] blurred;
    private final float[][] turned;
    private final float[][] halo;
    private final float[][] kernels = new float[WIDTHS.length][];

    /** Each pixel lies between two cells of the grid. It gives to them and takes from them by the same weights. */
    private static final class Axis {
        final int[] first;
        final float[] beyond;
        final float[] perPixel;

        Axis(int pixels, int cells) {
            first = new int[pixels];
            beyond = new float[pixels];
            perPixel = new float[cells];
            for (int i = 0; i < pixels; i++) {
                double place = Math.max(0, Math.min(cells - 1, (i + 0.5) * cells / pixels - 0.5));
                first[i] = Math.min(cells - 2, (int) place);
                beyond[i] = (float) (place - first[i]);
                perPixel[first[i]] += 1 - beyond[i];
                perPixel[first[i] + 1] += beyond[i];
            }
            for (int cell = 0; cell < cells; cell++) {
                perPixel[cell] = 1 / perPixel[cell];
            }
        }
    }

    Glare(SensorFormat format, double share) {
        this.share = (float) share;
        int rows = Math.min(GRID_ROWS, format.height());
        int columns = (int) Math.max(2, Math.min(format.width(), Math.round(rows * format.aspect())));
        across = new Axis(format.width(), columns);
        down = new Axis(format.height(), rows);
        image = Raster.of(format.width(), format.height(), format.aspect());
        wide = new float[rows][format.width()];
        grid = new float[rows][columns];
        blurred = new float[rows][columns];
        turned = new float[columns][rows];
        halo = new float[columns][rows];
        Arrays.setAll(kernels, i -> gaussian(WIDTHS[i] * rows));
    }

    @Override
    public Raster image(Raster scene, Bands bands) {
        gather(scene.rows());
        clear(halo);
        for (float[] kernel : kernels) {
            clear(blurred);
            addBlurred(grid, kernel, blurred);
            for (int y = 0; y < blurred.length; y++) {
                for (int x = 0; x < turned.length; x++) {
                    turned[x][y] = blurred[y][x];
                }
            }
            addBlurred(turned, kernel, halo);
        }
        for (int y = 0; y < wide.length; y++) {
            widen(y);
        }
        bands.share(scene.height(), (from, to) -> {
            for (int y = from; y < to; y++) {
                mix(
                        scene.rows()[y],
                        1 - share,
                        wide[down.first[y]],
                        wide[down.first[y] + 1],
                        down.beyond[y],
                        image.rows()[y]);
            }
        });
        return image;
    }

    private void gather(float[][] scene) {
        clear(wide);
        clear(grid);
        for (int y = 0; y < scene.length; y++) {
            add(scene[y], 1 - down.beyond[y], wide[down.first[y]]);
            add(scene[y], down.beyond[y], wide[down.first[y] + 1]);
        }
        for (int y = 0; y < wide.length; y++) {
            narrow(wide[y], grid[y]);
        }
    }

    private void narrow(float[] row, float[] cells) {
        for (int x = 0; x < row.length; x++) {
            cells[across.first[x]] += row[x] * (1 - across.beyond[x]);
            cells[across.first[x] + 1] += row[x] * across.beyond[x];
        }
    }

    private void widen(int y) {
        float[] cells = grid[y];
        for (int x = 0; x < cells.length; x++) {
            cells[x] = halo[x][y] * across.perPixel[x] * down.perPixel[y] * share / WIDTHS.length;
        }
        float[] row = wide[y];
        for (int x = 0; x < row.length; x++) {
            float left = cells[across.first[x]];
            row[x] = left + (cells[across.first[x] + 1] - left) * across.beyond[x];
        }
    }

    /** Blurs from row to row, with mirrors at both ends. */
    private static void addBlurred(float[][] rows, float[] kernel, float[][] sums) {
        for (int y = 0; y < rows.length; y++) {
            for (int tap = 0; tap < kernel.length; tap++) {
                int from = Math.floorMod(y + tap - kernel.length / 2, 2 * rows.length);
                add(rows[Math.min(from, 2 * rows.length - 1 - from)], kernel[tap], sums[y]);
            }
        }
    }

    private static void add(float[] row, float weight, float[] sum) {
        for (int x = 0; x < sum.length; x++) {
            sum[x] += weight * row[x];
        }
    }

    private static void mix(float[] direct, float kept, float[] above, float[] below, float beyond, float[] out) {
        for (int x = 0; x < out.length; x++) {
            out[x] = direct[x] * kept + above[x] + (below[x] - above[x]) * beyond;
        }
    }

    private static void clear(float[][] rows) {
        for (float[] row : rows) {
            Arrays.fill(row, 0);
        }
    }

    private static float[] gaussian(double sigma) {
        int reach = (int) Math.ceil(SIGMAS * sigma);
        double[] weights = new double[2 * reach + 1];
        Arrays.setAll(weights, tap -> StrictMath.exp(-(tap - reach) * (tap - reach) / (2 * sigma * sigma)));
        double sum = Arrays.stream(weights).sum();
        float[] kernel = new float[weights.length];
        for (int tap = 0; tap < kernel.length; tap++) {
            kernel[tap] = (float) (weights[tap] / sum);
        }
        return kernel;
    }
}
