package org.camlab.chip.api;

import org.camlab.io.Names;

/**
 * A scene as a lab names it.
 *
 * @param source a file, a numbered sequence, {@code -} for Y4M on standard input, or {@code pattern:NAME}
 * @param sequenceHz the frame rate of a numbered sequence
 * @param highlights how many times white a clipped light of an ordinary picture is; 1 leaves it as it is
 * @param interpolateHz the frame rate to which a video's motion is interpolated; 0 for none
 */
public record SceneRequest(String source, Fit fit, double sequenceHz, double highlights, double interpolateHz) {
    /** A scene as its file has it. */
    public SceneRequest(String source, Fit fit, double sequenceHz) {
        this(source, fit, sequenceHz, 1, 0);
    }

    /** What to do with a picture whose shape is not the sensor's. */
    public enum Fit {
        /** Fill the sensor and cut off the rest. */
        CROP,
        /** Show it all, with black around it. */
        PAD,
        /** Fill the sensor and distort it. */
        STRETCH
    }

    /** Whether a source is a path, which a lab file gives relative to itself. */
    public static boolean isPath(String source) {
        return !source.isEmpty() && !source.equals("-") && !Names.fold(source).startsWith("pattern:");
    }
}
