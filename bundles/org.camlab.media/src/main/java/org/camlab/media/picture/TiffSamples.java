package org.camlab.media.picture;

import java.io.IOException;
import java.nio.ByteOrder;
import java.util.Arrays;
import org.camlab.media.picture.TiffDirectory.Tag;

/** How a TIFF row's bytes become numbers: their width, their type and the predictor. */
record TiffSamples(int bits, int format, int predictor, ByteOrder order) {
    private static final int UNSIGNED = 1;
    private static final int SIGNED = 2;
    private static final int FLOAT = 3;
    private static final int DIFFERENCES = 2;
    private static final int FLOAT_DIFFERENCES = 3;

    static TiffSamples of(TiffDirectory fields, boolean predicted) throws IOException {
        int bits = fields.number(Tag.BITS_PER_SAMPLE, 1);
        int format = fields.number(Tag.SAMPLE_FORMAT, UNSIGNED);
        int predictor = predicted ? fields.number(Tag.PREDICTOR, 1) : 1;
        if (bits < 1
                || (bits > Integer.SIZE && bits != Long.SIZE)
                || Arrays.stream(fields.numbers(Tag.BITS_PER_SAMPLE)).anyMatch(each -> each != bits)) {
            throw TiffDirectory.invalid(Tag.BITS_PER_SAMPLE);
        } else if (format < UNSIGNED || format > FLOAT || (format == FLOAT && bits != 16 && bits != 32 && bits != 64)) {
            throw TiffDirectory.invalid(Tag.SAMPLE_FORMAT);
        } else if (predictor < 1 || predictor > FLOAT_DIFFERENCES || (predictor > 1 && bits % Byte.SIZE != 0)) {
            throw TiffDirectory.invalid(Tag.PREDICTOR);
        }
        return new TiffSamples(bits, format, predictor, fields.order());
    }

    boolean floating() {
        return format == FLOAT;
    }

    double white() {
        return floating() ? 1 : Math.scalb(1.0, format == SIGNED ? bits - 1 : bits) - 1;
    }

    int rowBytes(int count) {
        return (count * bits + 7) / Byte.SIZE;
    }

    /** Decodes a row, in which a pixel has {@code stride} samples, into whole numbers of the stored bits. */
    void decode(byte[] row, int stride, long[] into) {
        int size = bits / Byte.SIZE;
        if (predictor == FLOAT_DIFFERENCES) {
            // Bytes are differenced, after all the highest bytes have been put first.
            for (int i = stride; i < row.length; i++) {
                row[i] += row[i - stride];
            }
            gather(row, 0, 1, into.length, into);
        } else if (bits % Byte.SIZE != 0) {
            unpack(row, into);
        } else if (order == ByteOrder.BIG_ENDIAN) {
            gather(row, 0, size, 1, into);
        } else {
            gather(row, size - 1, size, -1, into);
        }
        if (predictor == DIFFERENCES) {
            for (int i = stride; i < into.length; i++) {
                into[i] = (into[i] + into[i - stride]) & (-1L >>> (Long.SIZE - bits));
            }
        }
    }

    float value(long stored) {
        if (format == FLOAT) {
            return switch (bits) {
                case Short.SIZE -> PackedSamples.half((int) stored);
                case Float.SIZE -> Float.intBitsToFloat((int) stored);
                default -> (float) Double.longBitsToDouble(stored);
            };
        } else if (format == SIGNED) {
            return (float) (stored << (Long.SIZE - bits) >> (Long.SIZE - bits));
        }
        return stored < 0 ? 0x1p64f + (float) stored : (float) stored;
    }

    private void gather(byte[] row, int first, int sampleStep, int byteStep, long[] into) {
        for (int i = 0; i < into.length; i++) {
            long value = 0;
            for (int part = 0; part < bits / Byte.SIZE; part++) {
                value = value << Byte.SIZE | (row[first + i * sampleStep + part * byteStep] & 0xFF);
            }
            into[i] = value;
        }
    }

    private void unpack(byte[] row, long[] into) {
        long held = 0;
        for (int i = 0, at = 0, heldBits = 0; i < into.length; i++) {
            for (; heldBits < bits; heldBits += Byte.SIZE) {
                held = held << Byte.SIZE | (row[at++] & 0xFF);
            }
            heldBits -= bits;
            into[i] = (held >>> heldBits) & ((1L << bits) - 1);
        }
    }
}
