package org.camlab.board.api;

import org.camlab.chip.api.Bands;
import org.camlab.chip.api.Raster;

/** A stage between the scene and the sensor. It remembers nothing from one picture to the next. */
public interface Optics {
    /** The image of a scene, at the same size. It holds until the next call, and the scene must be left as it is. */
    Raster image(Raster scene, Bands bands);

    /** The light that leaves it for each lux that reaches it, which is not in the image's values. */
    default double transmission() {
        return 1;
    }
}
