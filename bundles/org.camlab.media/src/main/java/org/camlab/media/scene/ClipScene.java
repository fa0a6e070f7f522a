package org.camlab.media.scene;

import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Raster;

/** Shows each frame of a clip from its own time until the next one's. */
final class ClipScene extends FileScene {
    /**
     * A field that starts this little before a frame sees it. That covers rounding, and a rate written 2997/100 for
     * 30000/1001 for a quarter of an hour, and is far less than a field.
     */
    private static final double EARLY_SECONDS = 1e-3;

    private static final double EARLY_FRAMES = 0.1;
    /** An exposure of fewer frames than this takes one, whose own blur stands for it. Two would show as a ghost. */
    private static final double FEWEST_SUMMED = 1.5;

    private final Clip clip;
    private final Supplier<Clip> again;
    private Raster part = Raster.of(1, 1, 1);
    private double now;
    private long frame;
    private boolean ended;

    /** Takes a clip, and a way to see its start a second time while it stands there. */
    ClipScene(Clip clip, Supplier<Clip> again, Resampler resampler) {
        super(resampler);
        this.clip = clip;
        this.again = again;
    }

    @Override
    public long seek(double seconds) {
        now = seconds;
        double hz = clip.frameHz();
        long wanted = (long) (seconds * hz + Math.min(EARLY_FRAMES, EARLY_SECONDS * hz));
        return moveTo(wanted) ? wanted : ENDED;
    }

    @Override
    Plane plane() {
        return clip.frame();
    }

    @Override
    public void draw(Raster target, double exposureSeconds, Bands bands) {
        if (exposureSeconds * clip.pictureHz() < FEWEST_SUMMED) {
            draw(target, bands);
            return;
        }
        if (part.width() != target.width() || part.height() != target.height() || part.aspect() != target.aspect()) {
            part = Raster.of(target.width(), target.height(), target.aspect());
        }
        for (float[] row : target.rows()) {
            Arrays.fill(row, 0);
        }
        double length = exposureSeconds * clip.frameHz();
        double end = now * clip.frameHz() + length;
        for (double from = end - length; from < end; ) {
            draw(part, bands);
            // The last frame stands for the rest, as does one that the exposure ends a rounding error past.
            double next = frame + 1.0;
            double to = next < end - 1e-6 && moveTo(frame + 1) ? Math.max(from, next) : end;
            for (int y = 0; y < target.height(); y++) {
                Resampler.add(part.rows()[y], (float) ((to - from) / length), target.rows()[y], 0, target.width());
            }
            from = to;
        }
    }

    @Override
    public void drawForSettling(Raster target, Bands bands) {
        if (frame > 0 || !FadeIn.draw(clip, again, resampler, target)) {
            draw(target, bands);
        }
    }

    @Override
    public boolean moving() {
        return true;
    }

    @Override
    public OptionalDouble seconds() {
        return clip.seconds();
    }

    @Override
    public void close() {
        clip.close();
    }

    /** Says whether the clip has such a frame. */
    private boolean moveTo(long wanted) {
        while (frame < wanted && !ended) {
            ended = !clip.next();
            frame += ended ? 0 : 1;
        }
        return frame >= wanted;
    }
}
