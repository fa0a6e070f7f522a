package org.camlab.media.scene;

import java.io.BufferedInputStream;
import java.io.FileInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SceneRequest;
import org.camlab.io.FileKind;
import org.camlab.io.InputException;
import org.camlab.media.common.FileNames;
import org.camlab.media.common.Fraction;
import org.camlab.media.common.NumberedName;
import org.camlab.media.picture.PictureFormat;

/** Opens a file as a scene, by what is in it and not by its name. */
public final class FileScenes {
    private static final int HEAD_BYTES = 4096;
    private static final int WEBP_FLAGS_AT = 20;
    private static final int WEBP_ANIMATED = 2;

    private final Path file;
    private final SceneRequest request;

    private FileScenes(Path file, SceneRequest request) {
        this.file = file;
        this.request = request;
    }

    /** Opens Y4M on a stream that stays the caller's to close. */
    public static Scene openStream(InputStream stream, SceneRequest request) {
        InputStream borrowed = new FilterInputStream(stream) {
            @Override
            public void close() {}
        };
        refuseInterpolation(request);
        Y4mClip clip = Y4mClip.of(new Y4mReader("standard input", new BufferedInputStream(borrowed), 1), 0);
        return new ClipScene(clip, clip::ahead, new Resampler(request));
    }

    public static Scene open(SceneRequest request) {
        Path file = FileNames.path(request.source());
        FileScenes opener = new FileScenes(file, request);
        if (Files.isDirectory(file)) {
            throw new InputException(
                    file + ": is a folder; name a file, or a sequence such as frame%04d.png, or use camlab batch");
        }
        if (!Files.exists(file)) {
            Optional<NumberedName> numbered = NumberedName.of(file);
            if (numbered.isPresent()) {
                refuseInterpolation(request);
                return opener.clip(() -> new SequenceClip(numbered.get(), request.sequenceHz()));
            } else if (request.source().contains("://")) {
                throw new InputException(request.source() + ": a scene is a local file; save a copy and name that");
            }
        }
        try {
            return opener.open();
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private Scene open() throws IOException {
        if (FileNames.isStream(file)) {
            refuseInterpolation(request);
            Y4mClip clip = y4m(0);
            return new ClipScene(clip, clip::ahead, new Resampler(request));
        }
        byte[] head;
        try (InputStream in = Files.newInputStream(file)) {
            head = in.readNBytes(HEAD_BYTES);
        }
        String text = new String(head, StandardCharsets.ISO_8859_1);
        Optional<PictureFormat> picture = PictureFormat.of(head);
        if (head.length == 0) {
            throw new InputException(file + ": the file is empty");
        } else if (text.startsWith(Y4mHeader.MAGIC) && request.interpolateHz() == 0) {
            long size = Files.size(file);
            return clip(() -> y4m(size));
        } else if (picture.isPresent()) {
            return animation(picture.get(), text)
                    .map(this::video)
                    .orElseGet(() -> new StillScene(PicturePlane.read(file), new Resampler(request)));
        } else if (text.startsWith("RIFF") && text.startsWith("AVI ", 8)) {
            Containers.refuseCutAvi(file);
        }
        Optional<FileKind> kind = FileKind.of(head);
        boolean avif = kind.equals(Optional.of(FileKind.AVIF));
        // ffmpeg would show one tile of an AVIF that has several.
        if (kind.isPresent() && kind.get() != FileKind.VIDEO && (!avif || text.contains("grid"))) {
            throw Refusals.of(file, kind.get());
        }
        VideoProbe probe = probe(text.startsWith("--") && text.contains("image/jpeg") ? "mpjpeg" : "");
        if (avif && probe.still()) {
            try (Clip clip = new FfmpegClip(probe)) {
                return new StillScene(clip.frame(), new Resampler(request));
            }
        }
        return video(probe);
    }

    /** A picture's file as a video, if it holds more than one. */
    private Optional<VideoProbe> animation(PictureFormat format, String head) throws IOException {
        if (format == PictureFormat.GIF) {
            return Optional.of(probe("gif")).filter(probe -> !probe.still());
        } else if (format == PictureFormat.JPEG && Containers.isMotionJpeg(file)) {
            return Optional.of(probe("mjpeg"));
        } else if (format == PictureFormat.PNG && head.contains("\0\0\0\bacTL") && !head.contains("acTL\0\0\0\1")) {
            return Optional.of(probe("apng"));
        } else if (format == PictureFormat.WEBP
                && head.startsWith("VP8X", 12)
                && head.length() > WEBP_FLAGS_AT
                && (head.charAt(WEBP_FLAGS_AT) & WEBP_ANIMATED) != 0) {
            try {
                return Optional.of(probe("webp_anim"));
            } catch (InputException e) {
                throw new InputException(
                        file + ": is an animated WebP, which only ffmpeg 9 or later reads; unpack it with"
                                + " ImageMagick, as in magick FILE -coalesce frame%04d.png, and name that sequence",
                        e);
            }
        }
        return Optional.empty();
    }

    private VideoProbe probe(String demuxer) {
        List<String> options = demuxer.isEmpty() ? List.of() : List.of("-f", demuxer);
        if (demuxer.equals("mjpeg")) {
            options = List.of(
                    "-f",
                    demuxer,
                    "-framerate",
                    Fraction.of(request.sequenceHz()).text('/'));
        }
        return VideoProbe.of(file, options, request.interpolateHz());
    }

    private Scene video(VideoProbe probe) {
        return clip(() -> new FfmpegClip(probe));
    }

    private Scene clip(Supplier<Clip> opener) {
        return new ClipScene(opener.get(), opener, new Resampler(request));
    }

    private Y4mClip y4m(long size) {
        try {
            InputStream in = new BufferedInputStream(new FileInputStream(file.toFile()));
            try {
                return Y4mClip.of(new Y4mReader(file.toString(), in, 1), size);
            } catch (InputException e) {
                in.close();
                throw e;
            }
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private static void refuseInterpolation(SceneRequest request) {
        if (request.interpolateHz() > 0) {
            throw new InputException(
                    request.source() + ": scene.interpolate_fps needs a video file, and this is a pipe or"
                            + " a sequence; set it to 0, or pass the frames through ffmpeg's minterpolate filter first");
        }
    }
}
