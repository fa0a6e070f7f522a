package org.camlab.media.scene;

import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/** Turns the codes of a video's pixel into its luminance, in linear light. */
final class LightTable {
    private static final int LIMITED_BLACK = 16;
    private static final int LIMITED_WHITE = 235;
    private static final int LIMITED_CHROMA = 224;
    private static final int BYTE_CODES = 1 << Byte.SIZE;
    /** The curve is tabled at least this finely, since red, green and blue fall between the codes of luma. */
    private static final int LEAST_TABLE_BITS = 12;

    private final float[] curve;
    private final int shift;
    private final int top;
    private final int middle;
    /** For red, green and blue in turn: the steps of the curve's table for each code of each plane. */
    private final float[] mix = new float[9];

    private final float[] byGrey = new float[BYTE_CODES];
    private final float redShare;
    private final float blueShare;
    /** At 8 bits, the light of every luma for each pair of chroma codes that has been met. */
    private final float[] @Nullable [] byChroma;

    LightTable(Y4mHeader header, Colours colours) {
        int extraBits = header.bits() - Byte.SIZE;
        top = (1 << header.bits()) - 1;
        shift = Math.max(0, LEAST_TABLE_BITS - header.bits());
        middle = colours.rgb() ? 0 : (top + 1) / 2;
        int black = header.fullRange() ? 0 : LIMITED_BLACK << extraBits;
        double range = header.fullRange() ? top : (LIMITED_WHITE << extraBits) - black;
        double chroma = header.fullRange() || colours.rgb() ? 1 : range / (LIMITED_CHROMA << extraBits);
        curve = new float[(top << shift) + 1];
        for (int step = black << shift; step < curve.length; step++) {
            curve[step] = (float) colours.transfer().light(((double) step / (1 << shift) - black) / range);
        }
        for (int colour = 0; colour < 3; colour++) {
            Colours.Mix from = colours.matrix().get(colour);
            mix[3 * colour] = (float) from.first() * (1 << shift);
            mix[3 * colour + 1] = (float) (from.second() * chroma) * (1 << shift);
            mix[3 * colour + 2] = (float) (from.third() * chroma) * (1 << shift);
        }
        redShare = (float) colours.primaries().red();
        blueShare = (float) colours.primaries().blue();
        byChroma = new float[extraBits == 0 && header.planes() > 1 ? BYTE_CODES * BYTE_CODES : 0][];
        for (int code = 0; code < BYTE_CODES; code++) {
            byGrey[code] = grey(code);
        }
    }

    float grey(int code) {
        return curve[Math.min(code, top) << shift];
    }

    float colour(int first, int second, int third) {
        float green = primary(3, first, second - middle, third - middle);
        // Written around green, so that a grey stored as colour gives exactly the grey.
        return green
                + redShare * (primary(0, first, second - middle, third - middle) - green)
                + blueShare * (primary(6, first, second - middle, third - middle) - green);
    }

    /** The light of each of the 256 codes of the first plane. A picture has few colours, so this is seldom worked out. */
    float[] withChroma(byte second, byte third) {
        int pair = chroma(second, third);
        float[] lights = byChroma[pair];
        return lights != null ? lights : fill(pair);
    }

    /** A row of 8-bit greys, which starts at this place in the bytes. */
    void greys(byte[] bytes, int luma, int from, int to, float[] into) {
        float[] lights = byGrey;
        for (int x = from; x < to; x++) {
            into[x] = lights[bytes[luma + x] & 0xFF];
        }
    }

    /** A row in which two pixels side by side share their chroma. The range counts such pairs. */
    void pairs(byte[] bytes, int luma, int second, int third, int from, int to, float[] into) {
        for (int pair = from; pair < to; pair++) {
            float[] lights = withChroma(bytes[second + pair], bytes[third + pair]);
            into[2 * pair] = lights[bytes[luma + 2 * pair] & 0xFF];
            into[2 * pair + 1] = lights[bytes[luma + 2 * pair + 1] & 0xFF];
        }
    }

    /** Two such rows that also share it with each other. */
    void squares(
            byte[] bytes, int above, int below, int second, int third, int from, int to, float[] upper, float[] lower) {
        // The loop is much faster for having no call in it, so it stops at a new colour.
        int pair = from;
        while ((pair = knownSquares(bytes, above, below, second, third, pair, to, upper, lower)) < to) {
            fill(chroma(bytes[second + pair], bytes[third + pair]));
        }
    }

    private int knownSquares(
            byte[] bytes, int above, int below, int second, int third, int from, int to, float[] upper, float[] lower) {
        float[] @Nullable [] known = byChroma;
        for (int pair = from; pair < to; pair++) {
            float[] lights = known[chroma(bytes[second + pair], bytes[third + pair])];
            if (lights == null) {
                return pair;
            }
            upper[2 * pair] = lights[bytes[above + 2 * pair] & 0xFF];
            upper[2 * pair + 1] = lights[bytes[above + 2 * pair + 1] & 0xFF];
            lower[2 * pair] = lights[bytes[below + 2 * pair] & 0xFF];
            lower[2 * pair + 1] = lights[bytes[below + 2 * pair + 1] & 0xFF];
        }
        return to;
    }

    private static int chroma(byte second, byte third) {
        return (second & 0xFF) << Byte.SIZE | (third & 0xFF);
    }

    private float[] fill(int pair) {
        float[] lights = new float[BYTE_CODES];
        for (int code = 0; code < BYTE_CODES; code++) {
            lights[code] = colour(code, pair >> Byte.SIZE, pair & 0xFF);
        }
        // Another thread may find the array as soon as it is stored, and two may fill the same one.
        VarHandle.releaseFence();
        byChroma[pair] = lights;
        return lights;
    }

    private float primary(int at, int first, int second, int third) {
        int step = (int) (mix[at] * first + mix[at + 1] * second + mix[at + 2] * third + 0.5f);
        return curve[Math.max(0, Math.min(curve.length - 1, step))];
    }
}
