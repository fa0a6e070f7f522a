package org.camlab.media.picture;

import java.util.List;
import java.util.Set;

/** Collects a picture as upright luminance. A very large one is averaged in square blocks as it arrives. */
final class LightSink implements PixelSink {
    private static final long MOST_KEPT_PIXELS = 1 << 24;
    private static final int LARGEST_TABLED_CODE = 0xFFFF;
    /** Far above any real light, and low enough that no sum of samples overflows. */
    private static final float BRIGHTEST_LIGHT = 1e12f;

    private Layout layout = new Layout(1, 1, 1, false, 1, Tone.LINEAR, Layout.UPRIGHT, 1);
    private float[][] tables = new float[0][];
    private float[][] rows = new float[0][];
    private float[] light = new float[0];
    private boolean linear;
    private int block = 1;
    private int width;
    private int height;

    @Override
    public void start(Layout picture) {
        layout = picture;
        while ((long) blocks(picture.width()) * blocks(picture.height()) > MOST_KEPT_PIXELS) {
            block++;
        }
        width = blocks(picture.width());
        height = blocks(picture.height());
        rows = turned() ? new float[width][height] : new float[height][width];
        light = new float[picture.width()];
        linear = picture.tone().curves().equals(Tone.LINEAR.curves());
        if (!linear && picture.white() <= LARGEST_TABLED_CODE) {
            List<Curve> curves = picture.tone().curves();
            float[] green = table(curves.get(1));
            boolean alike = picture.colours() == 1 || Set.copyOf(curves).size() == 1;
            tables = new float[][] {alike ? green : table(curves.get(0)), green, alike ? green : table(curves.get(2))};
        }
    }

    @Override
    public void pixels(int y, int firstX, int step, float[] samples, int count) {
        luminance(samples, count);
        if (block == 1 && step == 1 && layout.orientation() == Layout.UPRIGHT) {
            System.arraycopy(light, 0, rows[y], firstX, count);
        } else {
            scatter(y, firstX, step, count);
        }
    }

    Picture picture() {
        if (layout.white() == Layout.BRIGHTEST) {
            normalise();
        }
        double aspect = layout.width() * layout.pixelAspect() / layout.height();
        return new Picture(rows, turned() ? 1 / aspect : aspect, !linear);
    }

    private void luminance(float[] samples, int count) {
        int channels = layout.channels();
        float white = layout.white() == Layout.BRIGHTEST ? 1 : (float) layout.white();
        float redShare = (float) layout.tone().redShare();
        float blueShare = (float) layout.tone().blueShare();
        boolean colour = layout.colours() == 3;
        boolean alpha = layout.alpha();
        for (int i = 0, at = 0; i < count; i++, at += channels) {
            float value = linear(1, samples[colour ? at + 1 : at], white);
            if (colour) {
                // Written around green, so that a grey stored as colour gives exactly the grey.
                value += redShare * (linear(0, samples[at], white) - value)
                        + blueShare * (linear(2, samples[at + 2], white) - value);
            }
            light[i] = alpha ? finite(value * (samples[at + channels - 1] / white)) : value;
        }
    }

    private float linear(int colour, float sample, float white) {
        if (tables.length > 0) {
            float[] table = tables[colour];
            return table[Math.max(0, Math.min(table.length - 1, (int) (sample + 0.5f)))];
        }
        float stored = finite(sample / white);
        return linear
                ? stored
                : finite((float) layout.tone().curves().get(colour).light(Math.min(1, stored)));
    }

    /** No light is negative, and a missing value is black. */
    private static float finite(float value) {
        return value > 0 ? Math.min(value, BRIGHTEST_LIGHT) : 0;
    }

    private void scatter(int y, int firstX, int step, int count) {
        int orientation = layout.orientation();
        boolean mirrorX = orientation == 2 || orientation == 3 || orientation == 7 || orientation == 8;
        boolean mirrorY = orientation == 3 || orientation == 4 || orientation == 6 || orientation == 7;
        boolean turned = turned();
        int row = mirrorY ? height - 1 - y / block : y / block;
        int blockHeight = Math.min(block, layout.height() - y / block * block);
        for (int i = 0; i < count; i++) {
            int across = (firstX + i * step) / block;
            int column = mirrorX ? width - 1 - across : across;
            float share = light[i] / (blockHeight * Math.min(block, layout.width() - across * block));
            if (turned) {
                rows[column][row] += share;
            } else {
                rows[row][column] += share;
            }
        }
    }

    private void normalise() {
        float brightest = Float.MIN_NORMAL;
        for (float[] row : rows) {
            for (float value : row) {
                brightest = Math.max(brightest, value);
            }
        }
        for (float[] row : rows) {
            for (int x = 0; x < row.length; x++) {
                row[x] /= brightest;
            }
        }
    }

    private float[] table(Curve curve) {
        float[] table = new float[(int) layout.white() + 1];
        for (int code = 0; code < table.length; code++) {
            table[code] = finite((float) curve.light(code / layout.white()));
        }
        return table;
    }

    private boolean turned() {
        return layout.orientation() > 4;
    }

    private int blocks(int pixels) {
        return (pixels + block - 1) / block;
    }
}
