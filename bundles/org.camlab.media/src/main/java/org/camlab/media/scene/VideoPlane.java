package org.camlab.media.scene;

/** A video's frame, or one field of it, whose samples become light as it is drawn. */
final class VideoPlane implements Plane {
    static final int BOTH_FIELDS = -1;

    /** Standards and tools differ by a few percent on one pixel's shape, such as 10/11 and 8/9. */
    private static final double SAME_SHAPE = 0.03;

    private final Y4mHeader header;
    private final LightTable table;
    private final boolean clips;
    /** Whether it is 8-bit 4:2:0, as nearly all video is. */
    private final boolean inSquares;

    private byte[] samples = new byte[0];
    private int parity = BOTH_FIELDS;

    VideoPlane(Y4mHeader header, Colours colours) {
        this.header = header;
        table = new LightTable(header, colours);
        clips = colours.transfer().clipsAtWhite();
        inSquares = header.planes() == 3 && header.bits() == Byte.SIZE && header.shiftX() == 1 && header.shiftY() == 1;
    }

    /** Makes it show a frame's even or odd rows, with the others filled in between them, or both. */
    void show(byte[] frame, int rows) {
        samples = frame;
        parity = height() > 1 ? rows : BOTH_FIELDS;
    }

    @Override
    public int width() {
        return header.width();
    }

    @Override
    public int height() {
        return header.height();
    }

    @Override
    public double aspect() {
        return header.pixelAspect() * width() / height();
    }

    @Override
    public boolean passesFor(double rasterAspect) {
        return header.pixelAspect() == 1 || Math.abs(aspect() / rasterAspect - 1) < SAME_SHAPE;
    }

    @Override
    public boolean clipsAtWhite() {
        return clips;
    }

    @Override
    public void row(int y, int from, int to, float[] into) {
        if (parity == BOTH_FIELDS || y % 2 == parity) {
            storedRow(y, from, to, into);
            return;
        }
        float[] below = new float[to];
        storedRow(y > 0 ? y - 1 : 1, from, to, into);
        storedRow(y + 1 < height() ? y + 1 : y - 1, from, to, below);
        for (int x = from; x < to; x++) {
            into[x] = 0.5f * (into[x] + below[x]);
        }
    }

    @Override
    public void twoRows(int y, int from, int to, float[] upper, float[] lower) {
        if (!inSquares || parity != BOTH_FIELDS) {
            Plane.super.twoRows(y, from, to, upper, lower);
            return;
        }
        int luma = y * width();
        int second = width() * height() + y / 2 * header.chromaWidth();
        int third = second + header.chromaWidth() * header.chromaHeight();
        table.squares(samples, luma, luma + width(), second, third, from / 2, to / 2, upper, lower);
        colours(luma, second, third, to & ~1, to, upper);
        colours(luma + width(), second, third, to & ~1, to, lower);
    }

    private void storedRow(int y, int from, int to, float[] into) {
        int luma = y * width();
        if (header.planes() == 1) {
            greys(luma, from, to, into);
            return;
        }
        // In interlaced 4:2:0, each field has chroma rows of its own.
        int chromaRow = header.shiftY() == 0 || parity == BOTH_FIELDS ? y >> header.shiftY() : y / 4 * 2 + y % 2;
        int plane = header.chromaWidth() * header.chromaHeight();
        int second = width() * height() + Math.min(chromaRow, header.chromaHeight() - 1) * header.chromaWidth();
        if (header.bits() > Byte.SIZE) {
            deepColours(luma, second, second + plane, from, to, into);
        } else if (header.shiftX() == 1) {
            table.pairs(samples, luma, second, second + plane, from / 2, to / 2, into);
            colours(luma, second, second + plane, to & ~1, to, into);
        } else {
            colours(luma, second, second + plane, from, to, into);
        }
        if (header.planes() > 3) {
            float opaque = (1 << header.bits()) - 1f;
            for (int x = from; x < to; x++) {
                into[x] *= Math.min(1, code(3 * width() * height() + luma + x) / opaque);
            }
        }
    }

    private void greys(int luma, int from, int to, float[] into) {
        if (header.bits() == Byte.SIZE) {
            table.greys(samples, luma, from, to, into);
            return;
        }
        for (int x = from; x < to; x++) {
            into[x] = table.grey(code(luma + x));
        }
    }

    private void colours(int luma, int second, int third, int from, int to, float[] into) {
        int shift = header.shiftX();
        for (int x = from; x < to; x++) {
            into[x] = table.withChroma(samples[second + (x >> shift)], samples[third + (x >> shift)])[
                    samples[luma + x] & 0xFF];
        }
    }

    private void deepColours(int luma, int second, int third, int from, int to, float[] into) {
        int shift = header.shiftX();
        for (int x = from; x < to; x++) {
            into[x] = table.colour(code(luma + x), code(second + (x >> shift)), code(third + (x >> shift)));
        }
    }

    private int code(int index) {
        return header.bits() == Byte.SIZE
                ? samples[index] & 0xFF
                : (samples[2 * index] & 0xFF) | (samples[2 * index + 1] & 0xFF) << Byte.SIZE;
    }
}
