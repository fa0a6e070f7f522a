package org.camlab.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.camlab.bus.api.Finding;
import org.camlab.chip.api.Frame;
import org.camlab.cli.batch.BatchFolder;
import org.camlab.cli.batch.Item;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.io.OutputSet;
import org.camlab.lab.Labs;
import org.camlab.media.Scenes;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Board;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Keys;
import org.camlab.pipeline.SceneOpener;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Tap;

/** Puts one file of a batch in front of a camera of its own, and writes what that sees with its geometry. */
final class BatchFilm {
    static final List<String> PICTURES = List.of("png", "jpg", "jpeg", "pgm", "tif", "tiff", "fits");
    static final List<String> VIDEOS = List.of("mp4", "mkv", "mov", "avi", "webm", "gif", "y4m");

    /** What is recorded for each file. The manual gives the formula that these are for. */
    private record Geometry(
            String source,
            String fingerprint,
            String output,
            int take,
            long frames,
            int sourceWidth,
            int sourceHeight,
            int width,
            int height,
            double shareX,
            double shareY,
            double aspect,
            double distortion,
            double zoom,
            boolean mirror) {}

    private final Setup lab;
    private final Catalog catalog;
    private final SceneOpener scenes;
    private final PictureOptions viewing;
    private final Optional<String> format;
    private final boolean mirror;

    /** Tries the lab once, so that a fault of its own is not blamed on every file. */
    BatchFilm(Setup lab, Catalog catalog, SceneOpener scenes, PictureOptions viewing, Optional<String> format) {
        this.lab = lab;
        this.catalog = catalog;
        this.scenes = scenes;
        this.viewing = viewing;
        this.format = format;
        // Any chip may mirror the picture, so the way to know is to look at a ramp.
        try (Camera camera = Labs.start(lab.with(catalog, Board.SOURCE.name(), "pattern:ramp"), catalog, scenes)) {
            viewing.size(camera.format());
            Frame ramp = camera.grab(Tap.PICTURE);
            long rise = 0;
            for (int y = 0; y < ramp.height(); y++) {
                rise += ramp.at(ramp.width() * 7 / 8, y) - ramp.at(ramp.width() / 8, y);
            }
            mirror = rise < -ramp.height();
        }
    }

    /** What may follow an item's stem in the name of its output. */
    List<String> endings() {
        return format.map(name -> List.of("." + name, "/" + "000001." + name)).orElse(List.of(".png", ".mp4", ".y4m"));
    }

    /** Returns the findings of its run. */
    List<Finding> make(Item item, BatchFolder folder, int threads, BooleanSupplier stopped) {
        String fingerprint = item.fingerprint();
        int take = item.take(Numbers.whole(lab.value(Board.TAKE.name()).orElse("0")));
        // With a folder in front, a file called - or pattern:x is still a file.
        Path file = item.file().getParent() == null ? Path.of(".").resolve(item.file()) : item.file();
        Setup setup = lab.with(
                catalog,
                List.of(
                        new Assignment(Board.SOURCE.name(), file.toString()),
                        new Assignment(Board.TAKE.name(), Integer.toString(take))));
        try (OutputSet outputs = new OutputSet(List.of(file));
                Camera camera = Labs.start(setup, catalog, scenes)) {
            camera.useThreads(threads);
            String ending = ending(item, camera.scene().moving());
            Path target = folder.output(item, ending);
            outputs.createFolder(Objects.requireNonNull(target.toAbsolutePath().getParent()));
            Scenes.Framing framing =
                    Scenes.framing(camera.scene(), camera.format()).orElseThrow();
            PictureOptions.Size size = viewing.size(camera.format())
                    .orElse(new PictureOptions.Size(
                            camera.format().width(), camera.format().height()));
            long frames = film(camera, target, outputs, stopped);
            Geometry geometry = new Geometry(
                    item.name(),
                    fingerprint,
                    item.stem() + ending,
                    take,
                    frames,
                    framing.width(),
                    framing.height(),
                    size.width(),
                    size.height(),
                    framing.shareX(),
                    framing.shareY(),
                    camera.format().aspect(),
                    lens(camera, "distortion", 0),
                    lens(camera, "zoom", 1),
                    mirror);
            outputs.create(folder.record(item)).fill(Json.of(geometry) + "\n");
            outputs.commit();
            return camera.findings().list();
        }
    }

    private long film(Camera camera, Path target, OutputSet outputs, BooleanSupplier stopped) {
        try (TapOutput output = new TapOutput(
                Tap.PICTURE,
                target.toString(),
                false,
                camera,
                OutputStream.nullOutputStream(),
                Optional.of(outputs),
                Optional.of(viewing))) {
            if (!camera.scene().moving()
                    && output.holdsMany()
                    && format.filter(VIDEOS::contains).isEmpty()) {
                throw new InputException(
                        target + ": would be taken for a numbered sequence; rename the input without its %");
            }
            camera.film(
                    camera.scene().moving() ? Long.MAX_VALUE : camera.format().fieldsPerFrame(), field -> {
                        if (stopped.getAsBoolean()) {
                            throw new CancellationException();
                        }
                        output.add(field);
                    });
            output.commit();
            return output.frames();
        }
    }

    /** A clip that is asked for as pictures becomes a folder of them. */
    private String ending(Item item, boolean moving) {
        if (format.isPresent()) {
            return (moving && PICTURES.contains(format.get()) ? "/%06d." : ".") + format.get();
        }
        return !moving ? ".png" : item.name().matches("(?is).*\\.y4m") ? ".y4m" : ".mp4";
    }

    private double lens(Camera camera, String name, double without) {
        String key = "lens." + name;
        return camera.format().optical() && Keys.lookUp(catalog, key).isPresent()
                ? Numbers.real(camera.get(key))
                : without;
    }
}
