package org.camlab.lab;

import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.camlab.io.FileKind;
import org.camlab.io.InputException;
import org.camlab.media.Scenes;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.SceneOpener;
import org.camlab.pipeline.Setup;

/** The short way from a lab's name to a running camera. */
public final class Labs {
    private Labs() {}

    /** A lab file or, if there is no such file, a built-in lab. */
    public static Setup load(String lab, Catalog catalog) {
        Optional<Path> file = file(lab);
        file.flatMap(FileKind::of).ifPresent(kind -> {
            throw new InputException(lab + ": is " + kind + ", and no lab file; "
                    + (kind.isScene()
                            ? "to put it in front of the camera, write --scene " + lab
                            : "name a .lab.toml file or a built-in lab"));
        });
        return file.isPresent()
                ? LabFile.read(file.get(), catalog)
                : BuiltInLab.named(lab).setup(catalog);
    }

    /** The file that a lab's name stands for; empty for a built-in lab. */
    public static Optional<Path> file(String lab) {
        Path path = Path.of(lab);
        if (BuiltInLab.find(lab).isPresent() && !Files.isRegularFile(path)) {
            return Optional.empty();
        }
        if (!Files.exists(path) && !lab.contains(".") && path.getNameCount() == 1) {
            throw new InputException(lab + ": no such file or built-in lab; the built-in labs are "
                    + String.join(", ", BuiltInLab.names()));
        }
        return Optional.of(path);
    }

    /** Opens patterns, pictures and videos, with {@code -} read from a stream. */
    public static SceneOpener scenes(InputStream standardInput) {
        return request -> Scenes.open(request, standardInput);
    }

    /**
     * Powers a lab on and settles it, with the chips on the class path. This is all that a plain JUnit test needs.
     *
     * @param settings more keys, each as KEY=VALUE
     */
    public static Camera start(String lab, String... settings) {
        Catalog catalog = Catalog.fromClassPath();
        Setup setup = load(lab, catalog)
                .with(catalog, Stream.of(settings).map(Assignment::parse).toList());
        return start(setup, catalog, scenes(InputStream.nullInputStream()));
    }

    /** Powers a lab on, settles it, and applies its events for field 0. */
    public static Camera start(Setup setup, Catalog catalog, SceneOpener scenes) {
        Camera camera = Camera.powerOn(setup, catalog, scenes);
        try {
            camera.settle();
            camera.applyEvents();
            return camera;
        } catch (InputException e) {
            camera.close();
            throw e;
        }
    }
}
