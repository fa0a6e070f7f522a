package org.camlab.media.picture;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.io.InputException;

/** Radiance pictures, in which the three colours of a pixel share an exponent. The values are taken as they stand. */
final class RadianceDecoder {
    private static final int LONGEST_HEADER = 1 << 16;
    private static final Pattern SIZE = Pattern.compile("([-+][XY]) +(\\d{1,9}) +([-+][XY]) +(\\d{1,9}) *");
    /** The order of the two axes for each of Exif's orientations. */
    private static final List<String> AXES = List.of("-Y+X", "-Y-X", "+Y-X", "+Y+X", "+X-Y", "-X-Y", "-X+Y", "+X+Y");

    private static final int CHANNELS = 4;
    private static final int EXPONENT_BIAS = 128 + Byte.SIZE;
    private static final int LONGEST_LITERAL = 128;

    private RadianceDecoder() {}

    static void decode(InputStream file, PixelSink sink) throws IOException {
        DataInputStream in = new DataInputStream(file);
        String header = until(in, "\n\n");
        Matcher size = SIZE.matcher(until(in, "\n").strip());
        if (!size.matches() || !AXES.contains(size.group(1) + size.group(3))) {
            throw PictureFormat.damaged("its size is not given");
        }
        int width = Integer.parseInt(size.group(4));
        int height = Integer.parseInt(size.group(2));
        // In XYZ the second colour is the luminance.
        Tone tone = header.contains("32-bit_rle_xyze") ? new Tone(Tone.LINEAR.curves(), 0, 0) : Tone.LINEAR;
        sink.start(new Layout(width, height, 3, false, 1, tone, AXES.indexOf(size.group(1) + size.group(3)) + 1, 1));
        byte[] row = new byte[CHANNELS * width];
        float[] samples = new float[3 * width];
        for (int y = 0; y < height; y++) {
            readRow(in, row);
            for (int x = 0; x < width; x++) {
                int exponent = row[CHANNELS * x + 3] & 0xFF;
                for (int colour = 0; colour < 3; colour++) {
                    samples[3 * x + colour] = exponent == 0
                            ? 0
                            : Math.scalb((row[CHANNELS * x + colour] & 0xFF) + 0.5f, exponent - EXPONENT_BIAS);
                }
            }
            sink.pixels(y, 0, 1, samples, width);
        }
    }

    private static void readRow(DataInputStream in, byte[] row) throws IOException {
        int width = row.length / CHANNELS;
        in.readFully(row, 0, CHANNELS);
        if (row[0] != 2 || row[1] != 2 || row[2] < 0 || width < Byte.SIZE) {
            in.readFully(row, CHANNELS, row.length - CHANNELS);
            for (int at = 0; at < row.length; at += CHANNELS) {
                if (row[at] == 1 && row[at + 1] == 1 && row[at + 2] == 1) {
                    throw new InputException("has Radiance's oldest kind of runs; rewrite it with ra_rgbe");
                }
            }
            return;
        } else if ((row[2] << Byte.SIZE | (row[3] & 0xFF)) != width) {
            throw PictureFormat.damaged("a row has another length");
        }
        for (int channel = 0; channel < CHANNELS; channel++) {
            for (int x = 0; x < width; ) {
                int code = in.readUnsignedByte();
                boolean run = code > LONGEST_LITERAL;
                int end = x + (run ? code - LONGEST_LITERAL : code);
                if (end == x || end > width) {
                    throw PictureFormat.damaged("a run does not fit its row");
                }
                for (byte value = run ? in.readByte() : 0; x < end; x++) {
                    row[CHANNELS * x + channel] = run ? value : in.readByte();
                }
            }
        }
    }

    private static String until(DataInputStream in, String end) throws IOException {
        StringBuilder text = new StringBuilder();
        while (text.indexOf(end, Math.max(0, text.length() - end.length())) < 0) {
            if (text.append((char) in.readUnsignedByte()).length() > LONGEST_HEADER) {
                throw PictureFormat.damaged("its header does not end");
            }
        }
        return text.toString();
    }
}
