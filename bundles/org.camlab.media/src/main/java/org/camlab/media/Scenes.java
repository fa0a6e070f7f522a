package org.camlab.media;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SceneRequest;
import org.camlab.chip.api.SensorFormat;
import org.camlab.io.InputException;
import org.camlab.media.common.Placement;
import org.camlab.media.pattern.Patterns;
import org.camlab.media.scene.FileScene;
import org.camlab.media.scene.FileScenes;

/** Opens whatever is put in front of the camera. */
public final class Scenes {
    private Scenes() {}

    /**
     * A built-in pattern.
     *
     * @param usage how it is written, such as {@code pattern:flat=V}
     * @param about what it shows, in a line
     */
    public record PatternInfo(String usage, String about) {}

    /**
     * Opens a pattern, a picture, a video or a numbered sequence.
     *
     * @param standardInput read only if the source is {@code -}, and never closed
     * @throws InputException at once if the source is unusable
     */
    public static Scene open(SceneRequest request, InputStream standardInput) {
        String source = request.source();
        if (source.isEmpty()) {
            throw new InputException("no scene is named; give a picture, a video or a pattern such as pattern:chart");
        } else if (source.equals("-")) {
            return FileScenes.openStream(standardInput, request);
        }
        return SceneRequest.isPath(source) ? FileScenes.open(request) : Patterns.open(source, request.fit());
    }

    /**
     * How a picture or a video lies on the sensor, where it is centred.
     *
     * @param width in its own pixels, upright
     * @param shareX its width over the sensor's, which is above 1 if its sides are cropped
     */
    public record Framing(int width, int height, double shareX, double shareY) {}

    /** How a scene that was opened here lies on a sensor. A pattern has no pixels of its own, and gives none. */
    public static Optional<Framing> framing(Scene scene, SensorFormat sensor) {
        if (!(scene instanceof FileScene file)) {
            return Optional.empty();
        }
        Placement place = file.placement(sensor.width(), sensor.height(), sensor.aspect());
        return Optional.of(new Framing(file.width(), file.height(), place.width(), place.height()));
    }

    /** The built-in patterns. */
    public static List<PatternInfo> patterns() {
        return Patterns.list(PatternInfo::new);
    }
}
