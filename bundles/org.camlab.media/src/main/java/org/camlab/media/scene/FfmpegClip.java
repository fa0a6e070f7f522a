package org.camlab.media.scene;

import java.util.OptionalDouble;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.media.common.Ffmpeg;

/** A video file, which ffmpeg decodes into Y4M as it is needed. */
final class FfmpegClip implements Clip {
    /** A video with errors that ends this far before its stated end has been cut short. */
    private static final double MISSING_SHARE = 0.05;

    private final VideoProbe probe;
    private final OptionalDouble seconds;
    private final Ffmpeg decoder;
    private final Y4mClip frames;

    FfmpegClip(VideoProbe probe) {
        this.probe = probe;
        seconds = probe.seconds();
        decoder = probe.decode();
        try {
            Y4mReader reader = new Y4mReader(probe.file().toString(), decoder.output(), probe.stacked());
            frames = new Y4mClip(reader, reader.header().withFullRange(probe.fullRange()), probe.colours(), seconds);
            frames.readEarly();
        } catch (InputException e) {
            decoder.close();
            Ffmpeg.Outcome outcome = decoder.finish();
            throw outcome.complaints().isEmpty() ? e : failure("cannot be decoded", outcome);
        }
    }

    @Override
    public double frameHz() {
        return frames.frameHz();
    }

    @Override
    public double pictureHz() {
        return probe.pictureHz(frameHz());
    }

    @Override
    public OptionalDouble seconds() {
        return seconds;
    }

    @Override
    public boolean next() {
        if (frames.next()) {
            return true;
        }
        Ffmpeg.Outcome outcome = decoder.finish();
        boolean cutShort =
                !outcome.complaints().isEmpty() && frames.secondsRead() < seconds.orElse(0) * (1 - MISSING_SHARE);
        if (!outcome.interrupted() && (outcome.status() != 0 || cutShort)) {
            throw failure("is damaged after " + Numbers.fixed(frames.secondsRead(), 2) + " s", outcome);
        }
        return false;
    }

    @Override
    public Plane frame() {
        return frames.frame();
    }

    @Override
    public void close() {
        decoder.close();
        frames.close();
    }

    private InputException failure(String what, Ffmpeg.Outcome outcome) {
        return new InputException(probe.file() + ": the video " + what + "; ffmpeg says: " + outcome.reason());
    }
}
