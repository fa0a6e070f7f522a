package org.camlab.media.scene;

import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.Scene;
import org.camlab.media.common.Placement;

/** A scene that has pixels of its own. */
public abstract class FileScene implements Scene {
    final Resampler resampler;

    FileScene(Resampler resampler) {
        this.resampler = resampler;
    }

    abstract Plane plane();

    @Override
    public void draw(Raster target) {
        draw(target, Bands.ONE);
    }

    @Override
    public void draw(Raster target, Bands bands) {
        resampler.draw(plane(), target, bands);
    }

    public int width() {
        return plane().width();
    }

    public int height() {
        return plane().height();
    }

    /** Where it lies on a raster of this size and shape. */
    public Placement placement(int width, int height, double aspect) {
        return resampler.placement(plane(), width, height, aspect);
    }
}
