package org.camlab.chip.api;

/** A source of pixels. It has no memory between fields, so the board makes a new one when a setting changes. */
public interface Sensor extends Chip {
    SensorFormat format();

    /** Takes the image on its effective pixels, as scene values. It stays untouched until the next call. */
    void illuminate(Raster image);

    /** Exposes and reads one field. The result holds until the next call. */
    SensorField expose(Exposure exposure);

    /** Like {@link #expose(Exposure)}, with threads to share the work. */
    default SensorField expose(Exposure exposure, Bands bands) {
        return expose(exposure);
    }

    /** A sensor remembers nothing between fields. */
    @Override
    default boolean keepState(State state) {
        return true;
    }
}
