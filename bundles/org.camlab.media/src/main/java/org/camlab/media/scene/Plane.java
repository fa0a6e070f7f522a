package org.camlab.media.scene;

/** A picture that gives its light a row at a time. */
interface Plane {
    int width();

    int height();

    /** The whole picture's width over its height, as it is shown. */
    double aspect();

    /** Whether, at a raster's size, it is to be taken pixel for pixel on a raster of this shape. */
    boolean passesFor(double rasterAspect);

    /** Whether it is an ordinary picture, in which nothing is brighter than white. */
    boolean clipsAtWhite();

    /** Gives at least these columns of a row, each at its own place. */
    void row(int y, int from, int to, float[] into);

    /** Gives an even row and the one below it, which may be quicker than one after the other. */
    default void twoRows(int y, int from, int to, float[] upper, float[] lower) {
        row(y, from, to, upper);
        row(y + 1, from, to, lower);
    }
}
