package org.camlab.media.picture;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;
import org.camlab.chip.api.Frame;
import org.camlab.io.InputException;

/** The picture formats, each told by its first bytes. */
public enum PictureFormat {
    PNG,
    JPEG,
    TIFF,
    BMP,
    PNM,
    FITS,
    GZIP,
    GIF,
    WEBP,
    OPEN_EXR,
    RADIANCE;

    /** How many of a file's first bytes tell its format. */
    public static final int HEAD_BYTES = 16;

    /** The formats' names, for messages. */
    public static final String NAMES = "PNG, JPEG, TIFF, BMP, PGM, FITS, GIF, WebP, OpenEXR or Radiance";

    private static final int MOST_BYTES_AFTER = 1 << 20;

    public static Optional<PictureFormat> of(byte[] head) {
        String text = new String(head, 0, Math.min(head.length, HEAD_BYTES), StandardCharsets.ISO_8859_1);
        if (text.startsWith("\u0089PNG")) {
            return Optional.of(PNG);
        } else if (text.startsWith("\u00FF\u00D8\u00FF")) {
            return Optional.of(JPEG);
        } else if (text.matches("(?s)(II[*+]\0|MM\0[*+]).*")) {
            return Optional.of(TIFF);
        } else if (text.startsWith("BM") && text.startsWith("\0", 15)) {
            return Optional.of(BMP);
        } else if (text.startsWith("SIMPLE  =")) {
            return Optional.of(FITS);
        } else if (text.startsWith("\u001F\u008B")) {
            return Optional.of(GZIP);
        } else if (text.startsWith("GIF8")) {
            return Optional.of(GIF);
        } else if (text.startsWith("RIFF") && text.startsWith("WEBP", 8)) {
            return Optional.of(WEBP);
        } else if (text.startsWith("v/1\1")) {
            return Optional.of(OPEN_EXR);
        } else if (text.startsWith("#?RADIANCE") || text.startsWith("#?RGBE")) {
            return Optional.of(RADIANCE);
        }
        return PnmDecoder.recognises(text) ? Optional.of(PNM) : Optional.empty();
    }

    /** Reads a picture as linear light. */
    public static Picture readLight(Path file) {
        LightSink sink = new LightSink();
        read(file, sink);
        return sink.picture();
    }

    /** Reads a grey picture's stored values. */
    public static Frame readCodes(Path file) {
        CodeSink sink = new CodeSink();
        read(file, sink);
        return sink.frame();
    }

    static InputException damaged(String how) {
        return new InputException("the picture is damaged: " + how + "; save or copy it again");
    }

    private static void read(Path file, PixelSink sink) {
        try (InputStream in = new BufferedInputStream(Files.newInputStream(file), 1 << 16)) {
            Optional<PictureFormat> format = peek(in);
            if (format.isEmpty()) {
                throw new InputException("is not a picture; use " + NAMES);
            }
            format.get().decode(file, in, sink);
        } catch (InputException e) {
            throw e.in(file.toString());
        } catch (EOFException e) {
            throw damaged("it ends too early").in(file.toString());
        } catch (ZipException e) {
            throw damaged("its data cannot be unpacked").in(file.toString());
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private void decode(Path file, InputStream in, PixelSink sink) throws IOException {
        switch (this) {
            case PNG -> PngDecoder.decode(in, sink);
            case JPEG -> JpegDecoder.decode(file, in, sink);
            case TIFF -> TiffDecoder.decode(file, sink);
            case BMP -> ImageIoDecoder.decode(file, "bmp", Layout.UPRIGHT, 1, sink);
            case PNM -> PnmDecoder.decode(in, sink);
            case FITS -> FitsDecoder.decode(in, sink);
            case GZIP -> unpack(file, in, sink);
            case GIF -> FfmpegPicture.gif(file, sink);
            case WEBP -> FfmpegPicture.webp(file, in, sink);
            case OPEN_EXR -> FfmpegPicture.exr(file, sink);
            case RADIANCE -> RadianceDecoder.decode(in, sink);
        }
    }

    /** Reads a packed picture, if its format can be read from front to back. */
    private static void unpack(Path file, InputStream packed, PixelSink sink) throws IOException {
        InputStream in = new BufferedInputStream(new GZIPInputStream(packed, 1 << 16), 1 << 16);
        peek(in).filter(format -> format == FITS || format == PNM || format == RADIANCE)
                .orElseThrow(
                        () -> new InputException(
                                "is packed with gzip, and holds no FITS, PGM or Radiance picture; unpack it with gunzip --keep"))
                .decode(file, in, sink);
        // The checksum comes at the end.
        in.readNBytes(MOST_BYTES_AFTER);
    }

    private static Optional<PictureFormat> peek(InputStream in) throws IOException {
        in.mark(HEAD_BYTES);
        Optional<PictureFormat> format = of(in.readNBytes(HEAD_BYTES));
        in.reset();
        return format;
    }
}
