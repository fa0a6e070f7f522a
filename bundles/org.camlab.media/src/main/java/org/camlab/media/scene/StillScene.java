package org.camlab.media.scene;

/** One picture, for ever. */
final class StillScene extends FileScene {
    private final Plane plane;

    StillScene(Plane plane, Resampler resampler) {
        super(resampler);
        this.plane = plane;
    }

    @Override
    Plane plane() {
        return plane;
    }
}
