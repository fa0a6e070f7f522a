package org.camlab.media.scene;

import java.nio.file.Path;
import org.camlab.media.picture.Picture;
import org.camlab.media.picture.PictureFormat;

/** A picture file. */
record PicturePlane(Picture picture) implements Plane {
    static PicturePlane read(Path file) {
        return new PicturePlane(PictureFormat.readLight(file));
    }

    @Override
    public int width() {
        return picture.rows()[0].length;
    }

    @Override
    public int height() {
        return picture.rows().length;
    }

    @Override
    public double aspect() {
        return picture.aspect();
    }

    @Override
    public boolean passesFor(double rasterAspect) {
        return true;
    }

    @Override
    public boolean clipsAtWhite() {
        return picture.clipsAtWhite();
    }

    @Override
    public void row(int y, int from, int to, float[] into) {
        System.arraycopy(picture.rows()[y], from, into, from, to - from);
    }
}
