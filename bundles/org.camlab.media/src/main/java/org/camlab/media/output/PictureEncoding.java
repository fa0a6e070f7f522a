package org.camlab.media.output;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import org.camlab.chip.api.Frame;

/** The formats that hold one frame. Only JPEG scales the samples. */
enum PictureEncoding {
    PNG,
    PGM,
    TIFF,
    FITS,
    JPEG;

    static Optional<PictureEncoding> of(String extension) {
        return switch (extension) {
            case "png" -> Optional.of(PNG);
            case "pgm" -> Optional.of(PGM);
            case "tif", "tiff" -> Optional.of(TIFF);
            case "fits", "fit", "fts" -> Optional.of(FITS);
            case "jpg", "jpeg" -> Optional.of(JPEG);
            default -> Optional.empty();
        };
    }

    byte[] encode(Frame frame, double pixelAspect, Optional<Conditions> conditions) {
        return switch (this) {
            case PNG -> PngEncoder.encode(frame, pixelAspect);
            case JPEG -> JpegEncoder.encode(frame, pixelAspect);
            case PGM -> pgm(frame);
            case TIFF -> TiffEncoder.encode(frame, pixelAspect);
            case FITS -> FitsEncoder.encode(frame, pixelAspect, conditions);
        };
    }

    private static byte[] pgm(Frame frame) {
        byte[] header = ("P5\n" + frame.width() + " " + frame.height() + "\n" + ((1 << frame.bits()) - 1) + "\n")
                .getBytes(StandardCharsets.US_ASCII);
        ByteBuffer file = ByteBuffer.allocate(header.length + Samples.size(frame));
        Samples.putRows(frame, 0, frame.height(), file.put(header));
        return file.array();
    }
}
