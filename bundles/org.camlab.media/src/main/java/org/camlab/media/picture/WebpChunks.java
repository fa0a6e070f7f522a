package org.camlab.media.picture;

import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.camlab.io.InputException;

/** What a WebP file says about its colours and which way is up. */
record WebpChunks(Tone tone, int orientation) {
    private static final int CHUNK_HEADER = 8;
    private static final String EXIF_MARK = "Exif\0\0";

    static WebpChunks read(InputStream file) throws IOException {
        DataInputStream in = new DataInputStream(file);
        in.skipNBytes(4);
        long left = size(in) - 4;
        in.skipNBytes(4);
        Tone tone = Tone.SRGB;
        int orientation = Layout.UPRIGHT;
        while (left >= CHUNK_HEADER) {
            String type = new String(in.readNBytes(4), StandardCharsets.ISO_8859_1);
            long size = size(in);
            long padded = Math.min(size + size % 2, Math.max(size, left - CHUNK_HEADER));
            boolean wanted = (type.equals("ICCP") || type.equals("EXIF")) && size <= IccProfile.LARGEST_BYTES;
            byte[] data = in.readNBytes(wanted ? (int) size : 0);
            in.skipNBytes(padded - data.length);
            if (type.equals("ICCP")) {
                tone = IccProfile.tone(data);
            } else if (type.equals("EXIF")) {
                boolean marked = new String(data, StandardCharsets.ISO_8859_1).startsWith(EXIF_MARK);
                orientation = Exif.orientation(Arrays.copyOfRange(data, marked ? EXIF_MARK.length() : 0, data.length));
            } else if (type.equals("ANIM")) {
                throw new InputException("is an animated WebP, and no single picture; name it as the scene on its own");
            }
            left -= CHUNK_HEADER + padded;
        }
        return new WebpChunks(tone, orientation);
    }

    private static long size(DataInputStream in) throws IOException {
        return Integer.toUnsignedLong(Integer.reverseBytes(in.readInt()));
    }
}
