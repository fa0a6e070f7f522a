package org.camlab.io;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/** Kinds of file that people give in place of another, told by their first bytes so that a refusal can name them. */
public enum FileKind {
    CAMERA_RAW("a camera's raw file", true, "II\\*\0.{4}CR|FUJIFILMCCD|IIRO|IIU\0|.{4}ftypcrx "),
    PNG("a PNG picture", true, "\\x89PNG"),
    JPEG("a JPEG picture", true, "\\xFF\\xD8\\xFF[\\xC0-\\xFE]"),
    TIFF("a TIFF picture", true, "II[*+]\0|MM\0[*+]"),
    BMP("a BMP picture", true, "BM.{4}\0{4}"),
    PNM("a PNM picture", true, "P[1-6]\\s+[#\\d]"),
    FITS("a FITS picture", true, "SIMPLE  ="),
    GIF("a GIF picture", true, "GIF8[79]a"),
    WEBP("a WebP picture", true, "RIFF.{4}WEBP"),
    OPEN_EXR("an OpenEXR picture", true, "v/1\\x01"),
    RADIANCE("a Radiance picture", true, "#\\?(RADIANCE|RGBE)"),
    AVIF("an AVIF picture", true, ".{4}ftyp(avi[fs]|mif1.{4,20}avif)"),
    HEIC("a HEIC picture", true, ".{4}ftyp(hei[cxms]|hev[cxms]|m[is]f1)"),
    JPEG_XL("a JPEG XL picture", true, "\0\0\0\\x0CJXL "),
    JPEG_2000("a JPEG 2000 picture", true, "\0\0\0\\x0CjP  |\\xFFO\\xFFQ"),
    PHOTOSHOP("a Photoshop picture", true, "8BPS"),
    SVG("an SVG drawing", true, "(\\xEF\\xBB\\xBF)?\\s*(<\\?xml.*)?<svg"),
    VIDEO(
            "a video",
            true,
            "YUV4MPEG2|.{4}(ftyp|moov|mdat)|\\x1AE\\xDF\\xA3|RIFF.{4}AVI |FLV\\x01|\0\0\\x01\\xBA|G.{187}G.{187}G.*\0"),
    PDF("a PDF document", false, "%PDF-"),
    HTML("a web page", false, "(\\xEF\\xBB\\xBF)?\\s*(?i:<!doctype html|<html)"),
    ZIP("a ZIP archive", false, "PK\\x03\\x04"),
    GZIP("packed with gzip", false, "\\x1F\\x8B\\x08"),
    PACKED("a packed archive", false, "BZh\\d1AY|\\xFD7zXZ|7z\\xBC\\xAF|\\(\\xB5/\\xFD|Rar!"),
    LFS_POINTER("a Git LFS pointer", false, "version https://git-lfs");

    private static final int HEAD_BYTES = 1024;

    private final String title;
    private final boolean scene;
    private final String start;

    FileKind(String title, boolean scene, String start) {
        this.title = title;
        this.scene = scene;
        this.start = start;
    }

    /** The kind that a file's first bytes show. */
    public static Optional<FileKind> of(byte[] head) {
        String text = new String(head, 0, Math.min(head.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        for (FileKind kind : values()) {
            if (Pattern.compile(kind.start, Pattern.DOTALL).matcher(text).lookingAt()) {
                return Optional.of(kind);
            }
        }
        return Optional.empty();
    }

    /** The kind of an ordinary file. A pipe has none, since looking would take its bytes away. */
    public static Optional<FileKind> of(Path file) {
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        try (InputStream in = Files.newInputStream(file)) {
            return of(in.readNBytes(HEAD_BYTES));
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    /** Whether it is a picture or a video of any kind. */
    public boolean isScene() {
        return scene;
    }

    /** Words that can follow "is". */
    @Override
    public String toString() {
        return title;
    }
}
