package org.camlab.media.picture;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.util.OptionalLong;
import org.camlab.io.InputException;

/** Reads the first image in a FITS file, whether primary or an extension. Of a cube it reads the first plane. */
final class FitsDecoder {
    private static final int MOST_UNITS = 1000;

    private FitsDecoder() {}

    static void decode(InputStream file, PixelSink sink) throws IOException {
        DataInputStream in = new DataInputStream(file);
        for (int unit = 0; unit < MOST_UNITS && hasMore(in); unit++) {
            FitsHeader header = FitsHeader.read(in);
            long bytes = header.dataBytes();
            if (header.text("ZIMAGE").equals("T")) {
                throw new InputException("is tile-compressed FITS; unpack it with funpack");
            } else if (bytes > 0 && (unit == 0 || header.text("XTENSION").equals("IMAGE"))) {
                image(header, in, sink);
                return;
            }
            in.skipNBytes((bytes + FitsHeader.BLOCK - 1) / FitsHeader.BLOCK * FitsHeader.BLOCK);
        }
        throw new InputException("is a FITS file with no image in it");
    }

    private static boolean hasMore(InputStream in) throws IOException {
        in.mark(1);
        boolean more = in.read() >= 0;
        in.reset();
        return more;
    }

    private static void image(FitsHeader header, DataInputStream in, PixelSink sink) throws IOException {
        int width = header.axis(1);
        int height = header.axis(2);
        int bitpix = header.bitpix();
        double zero = header.real("BZERO", 0);
        double scale = header.real("BSCALE", 1);
        OptionalLong blank = header.tryWhole("BLANK");
        sink.start(new Layout(
                width, height, 1, false, white(bitpix, zero, scale), Tone.LINEAR, Layout.UPRIGHT, pixelAspect(header)));
        boolean topDown = header.text("ROWORDER").equals("TOP-DOWN");
        ByteBuffer row = ByteBuffer.allocate(width * Math.abs(bitpix) / Byte.SIZE);
        float[] samples = new float[width];
        for (int y = 0; y < height; y++) {
            in.readFully(row.clear().array());
            for (int x = 0; x < width; x++) {
                samples[x] = (float) physical(row, bitpix, zero, scale, blank);
            }
            sink.pixels(topDown ? y : height - 1 - y, 0, 1, samples, width);
        }
    }

    /** The steps along the two axes give a shape only if both are there in one unit, which those of a spectrum are not. */
    private static double pixelAspect(FitsHeader header) {
        double ratio = Math.abs(header.real("CDELT1", Double.NaN) / header.real("CDELT2", Double.NaN));
        return Double.isFinite(ratio) && header.text("CUNIT1").equalsIgnoreCase(header.text("CUNIT2")) ? ratio : 1;
    }

    private static double physical(ByteBuffer row, int bitpix, double zero, double scale, OptionalLong blank) {
        if (bitpix < 0) {
            return zero + scale * (bitpix == -32 ? row.getFloat() : row.getDouble());
        }
        long stored = switch (bitpix) {
            case 8 -> row.get() & 0xFF;
            case 16 -> row.getShort();
            case 32 -> row.getInt();
            default -> row.getLong();
        };
        if (blank.isPresent() && stored == blank.getAsLong()) {
            return Double.NaN;
        }
        // Unsigned 64-bit values would be lost in a double's rounding before their offset came off.
        return zero == 0x1p63 && scale == 1 && stored < 0
                ? (double) (stored - Long.MIN_VALUE)
                : zero + scale * (double) stored;
    }

    /** Floats are light as they stand. In 8 and 16 bits, white is the most that the file could hold. */
    private static double white(int bitpix, double zero, double scale) {
        if (bitpix < 0) {
            return 1;
        }
        double most = zero + scale * (bitpix == Byte.SIZE ? 255 : Short.MAX_VALUE);
        return bitpix <= Short.SIZE && scale > 0 && most > 0 ? most : Layout.BRIGHTEST;
    }
}
