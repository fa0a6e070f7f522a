package org.camlab.media.scene;

import java.nio.file.Path;
import org.camlab.io.FileKind;
import org.camlab.io.InputException;

/** What to do with a kind of file that cannot be a scene. Each cure keeps all that the file holds. */
final class Refusals {
    private Refusals() {}

    static InputException of(Path file, FileKind kind) {
        String cure = switch (kind) {
            case HEIC, AVIF -> "convert it with libheif: heif-convert FILE picture.png";
            case JPEG_XL -> "convert it with libjxl: djxl FILE picture.png";
            case JPEG_2000 -> "convert it with OpenJPEG: opj_decompress -i FILE -o picture.png";
            case CAMERA_RAW -> "develop it into a 16-bit TIFF, as with dcraw -6 -W -g 2.4 12.92 -T FILE";
            case SVG -> "draw it into a PNG, as with rsvg-convert -w 2000 FILE -o picture.png";
            case PDF -> "draw a page into a PNG, as with pdftoppm -png -r 300 FILE page";
            case GZIP -> "unpack it with gunzip --keep";
            case ZIP, PACKED -> "unpack it, and name a picture or a video in it";
            case HTML -> "a download may have saved the page in place of the picture on it";
            case LFS_POINTER -> "fetch the file itself with git lfs pull";
            default -> "save a copy as PNG, with 16 bits if it has more than 8";
        };
        return new InputException(file + ": is " + kind + ", which camlab does not read; " + cure);
    }
}
