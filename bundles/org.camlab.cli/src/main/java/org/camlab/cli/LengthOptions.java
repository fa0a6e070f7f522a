package org.camlab.cli;

import java.util.OptionalLong;
import org.camlab.bus.api.Time;
import org.camlab.io.InputException;
import org.camlab.lab.Times;
import org.camlab.pipeline.Camera;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** How long a command films, as a picocli mixin. */
public final class LengthOptions {
    /** A duration that passes a whole number of frames by less than this begins no further frame. */
    private static final double ROUNDING_FRAMES = 1e-4;

    @Option(
            names = "--frames",
            paramLabel = "N",
            description = "How many frames to keep. Default: 1, or all of a video or a simulation, or 1 s of firmware.")
    private @Nullable String frames;

    @Option(
            names = "--duration",
            paramLabel = "TIME",
            description = "In place of --frames: as many frames as last this long, such as 250ms or 2s.")
    private @Nullable String duration;

    /** For picocli. */
    public LengthOptions() {}

    /** How many frames the user has asked for. */
    public OptionalLong frames(Camera camera) {
        if (duration == null) {
            return frames == null
                    ? OptionalLong.empty()
                    : OptionalLong.of(LabOptions.number("--frames", frames, 1, Integer.MAX_VALUE));
        } else if (frames != null) {
            throw new InputException("--frames and --duration both say how long to run; give one of them");
        }
        try {
            long picos = Times.picos(duration, camera);
            if (picos == 0) {
                throw new InputException("a run must last some time; write it like 250ms or 2s");
            }
            return OptionalLong.of(framesIn(picos, camera));
        } catch (InputException e) {
            throw e.in("--duration");
        }
    }

    /** The fewest frames that last a time. */
    static long framesIn(long picos, Camera camera) {
        return Math.max(1, (long)
                Math.ceil((double) picos / Time.SECOND * camera.video().frameHz() - ROUNDING_FRAMES));
    }
}
