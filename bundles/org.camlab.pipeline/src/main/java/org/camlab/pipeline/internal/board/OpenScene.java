package org.camlab.pipeline.internal.board;

import java.util.Locale;
import java.util.function.Function;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SceneRequest;
import org.camlab.chip.api.State;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.Difference;
import org.camlab.pipeline.internal.config.LabConfig;

/** A scene that is open, with the time at which it was put in front of the camera. */
final class OpenScene implements AutoCloseable {
    private final Scene scene;
    private double fromSeconds;
    private long picture;

    OpenScene(SceneRequest request, Function<SceneRequest, Scene> opener, double fromSeconds) {
        this.fromSeconds = fromSeconds;
        scene = opener.apply(request);
        picture = scene.seek(0);
    }

    /** The scene that a lab names. */
    static SceneRequest scene(LabConfig config) {
        return new SceneRequest(
                config.get(BoardKeys.SOURCE),
                SceneRequest.Fit.valueOf(config.get(BoardKeys.FIT).toUpperCase(Locale.ROOT)),
                config.get(BoardKeys.SEQUENCE_FPS),
                config.get(BoardKeys.HIGHLIGHTS),
                config.get(BoardKeys.INTERPOLATE_FPS));
    }

    /** Whether a change puts another scene in front of the camera. */
    static boolean changedBy(Difference difference) {
        return difference.has(BoardKeys.SOURCE)
                || difference.has(BoardKeys.FIT)
                || difference.has(BoardKeys.HIGHLIGHTS)
                || difference.has(BoardKeys.INTERPOLATE_FPS)
                || difference.has(BoardKeys.SEQUENCE_FPS);
    }

    /** Keeps how far into the scene the lab has come. */
    void keepState(State state) {
        fromSeconds = state.keep("fromSeconds", fromSeconds);
    }

    Scene scene() {
        return scene;
    }

    /** Moves on to a time of the lab, and tells whether the scene still goes on. */
    boolean seek(double seconds) {
        long now = scene.seek(Math.max(0, seconds - fromSeconds));
        if (now != Scene.ENDED) {
            picture = now;
        }
        return now != Scene.ENDED;
    }

    /** A number that changes whenever the picture does. */
    long picture() {
        return picture;
    }

    @Override
    public void close() {
        scene.close();
    }
}
