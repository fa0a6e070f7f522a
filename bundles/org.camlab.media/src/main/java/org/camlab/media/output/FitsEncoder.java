package org.camlab.media.output;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.camlab.chip.api.Frame;
import org.camlab.io.Numbers;

/** A FITS primary image, bottom row first as astronomers' viewers expect. */
final class FitsEncoder {
    private static final int BLOCK = 2880;
    private static final int CARD = 80;

    private FitsEncoder() {}

    static byte[] encode(Frame frame, double pixelAspect, Optional<Conditions> conditions) {
        boolean words = Samples.bytesEach(frame) == 2;
        String cards = card("SIMPLE", "T")
                + card("BITPIX", words ? "16" : "8")
                + card("NAXIS", "2")
                + card("NAXIS1", Integer.toString(frame.width()))
                + card("NAXIS2", Integer.toString(frame.height()))
                + card("BSCALE", "1")
                + card("BZERO", words ? "32768" : "0")
                + card("CDELT1", Numbers.fixed(pixelAspect, 12))
                + card("CDELT2", "1.0")
                + conditions
                        .map(taken -> card("EXPTIME", Numbers.fixed(taken.exposureSeconds(), 9))
                                + card("CCD-TEMP", Numbers.fixed(taken.sensorCelsius(), 2)))
                        .orElse("")
                + padded("ROWORDER= 'BOTTOM-UP'", CARD)
                + "END";
        ByteBuffer file = ByteBuffer.allocate(BLOCK + (Samples.size(frame) + BLOCK - 1) / BLOCK * BLOCK);
        file.put(padded(cards, BLOCK).getBytes(StandardCharsets.US_ASCII));
        for (int y = frame.height() - 1; y >= 0; y--) {
            Samples.putRows(frame, y, 1, file);
        }
        byte[] bytes = file.array();
        if (words) {
            // FITS words are signed: taking BZERO off flips the top bit.
            for (int i = BLOCK; i < file.position(); i += 2) {
                bytes[i] ^= (byte) 0x80;
            }
        }
        return bytes;
    }

    /** The fixed format: a value ends in column 30. */
    private static String card(String keyword, String value) {
        return padded(padded(keyword, 8) + "= " + " ".repeat(20 - value.length()) + value, CARD);
    }

    private static String padded(String text, int length) {
        return text + " ".repeat(length - text.length());
    }
}
