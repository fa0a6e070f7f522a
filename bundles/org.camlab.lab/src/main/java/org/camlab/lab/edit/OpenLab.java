package org.camlab.lab.edit;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.lab.FolderWatch;
import org.camlab.lab.LiveLab;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.ChipRegistry;
import org.camlab.pipeline.Keys;
import org.camlab.pipeline.SceneOpener;
import org.camlab.pipeline.Setup;

/**
 * A running lab and its text, kept in step. A change of the lab edits the text, and the lab follows an undo, a redo or a
 * reset of the text. The methods that take a camera are for requests on the lab's thread.
 */
public final class OpenLab implements AutoCloseable {
    private final LiveLab live;
    private volatile LabSource source;
    /** The text that the running lab stands on. An editor's may have moved on, with typing that is not saved yet. */
    private String applied;
    /** What the options make of that text, less the keys that the user has set since. */
    private Difference overlay = Difference.NONE;

    private Consumer<Camera> wiring = camera -> {};

    /** Powers the lab on and settles it, on the caller's thread. */
    public OpenLab(LabSource source, ChipRegistry chips, SceneOpener scenes) {
        Catalog catalog = chips.catalog();
        this.source = source;
        applied = source.document().text();
        takeOptions(catalog);
        live = new LiveLab(source.options().apply(source.edits(catalog).parse(applied), catalog), chips, scenes);
    }

    public LiveLab live() {
        return live;
    }

    public LabDocument document() {
        return source.document();
    }

    /** Does something with the camera, and writes the keys that this changes into the text. */
    public <T> T change(Camera camera, Function<Camera, T> action) {
        Setup before = camera.setup();
        T result = action.apply(camera);
        write(before, camera);
        return result;
    }

    /** Goes on from a snapshot, and writes the keys in which its lab differs into the text. Returns the new camera. */
    public Camera restore(Camera camera, Path snapshot) {
        Setup before = camera.setup();
        Camera resumed = live.resume(camera, snapshot);
        write(before, resumed);
        wiring.accept(resumed);
        return resumed;
    }

    private void write(Setup before, Camera camera) {
        LabEdits edits = source.edits(camera.catalog());
        Difference made = edits.difference(before, camera.setup());
        if (!made.isEmpty()) {
            overlay = overlay.without(made);
            applied = edits.apply(applied, made);
            document().edit(text -> edits.apply(text, made));
        }
    }

    /** Connects something to the lab, such as firmware: now, and afresh each time that the lab is powered on again. */
    public void wire(Camera camera, Consumer<Camera> connect) {
        connect.accept(camera);
        wiring = connect;
    }

    /** Takes a key out of the text, so that it has its default again. */
    public void reset(Camera camera, String key) {
        String name = Keys.find(camera.catalog(), key).name();
        LabEdits edits = source.edits(camera.catalog());
        String own = edits.without(applied, name);
        String running = edits.apply(applied, overlay);
        Difference old = overlay;
        overlay = overlay.without(edits.difference(edits.parse(running), edits.parse(edits.without(running, name))));
        try {
            move(camera, running, own);
        } catch (InputException e) {
            overlay = old;
            throw e;
        }
        document().edit(text -> edits.without(text, name));
    }

    public void undo(Camera camera) {
        document().undo();
        follow(camera, document().text());
    }

    public void redo(Camera camera) {
        document().redo();
        follow(camera, document().text());
    }

    /** Makes the running lab what a text says. If the text has a fault, the lab goes on as it was. */
    public void follow(Camera camera, String text) {
        if (!text.equals(applied)) {
            move(camera, source.edits(camera.catalog()).apply(applied, overlay), text);
        }
    }

    /** Powers another lab on in place of this one, which is untouched if that fails. */
    public void load(Camera camera, LabSource next) {
        Catalog catalog = camera.catalog();
        Camera started = live.restart(camera, next.setup(catalog));
        source = next;
        applied = next.document().text();
        takeOptions(catalog);
        wiring.accept(started);
    }

    /** Saves the text under a file name, with the options in it and with its paths as seen from there. */
    public void saveAs(Camera camera, Path file) {
        LabEdits edits = source.edits(camera.catalog());
        String text = edits.apply(document().text(), overlay);
        saveAs(camera, file, text, edits.tryParse(text).orElseGet(camera::setup));
    }

    /**
     * Writes the text with the options in it, and with all that events, firmware and captures have changed while the
     * lab ran. A file other than the lab's own gets a copy, and the lab stays with its own.
     */
    public void writeAsItStands(Camera camera, Path file) {
        Optional<Path> own = document()
                .file()
                .filter(path -> path.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize()));
        if (own.isPresent()) {
            saveAs(camera, own.get(), document().text(), camera.setup());
        } else {
            OutputFile.write(file, textFor(camera, file, document().text(), camera.setup()));
        }
    }

    /**
     * Powers the lab on again each time that another program saves its file, until the watch is closed.
     *
     * @param told hears, in a line, what the user has to know of each such save; empty text if all is well
     */
    public FolderWatch watch(Consumer<String> told) {
        return new FolderWatch(() -> document().file().stream().toList(), file -> {
            var unused = live.submit(camera -> reload(camera, file)).thenAccept(news -> news.ifPresent(told));
        });
    }

    @Override
    public void close() {
        live.close();
    }

    private Optional<String> reload(Camera camera, Path file) {
        boolean modified = document().modified();
        try {
            if (!(document() instanceof TextDocument text && text.reload())) {
                return Optional.empty();
            }
            load(camera, source);
            return Optional.of(
                    modified
                            ? file + " was saved by another program, and now runs; undo brings your own changes back"
                            : "");
        } catch (InputException e) {
            return Optional.of(e.getMessage());
        }
    }

    private void saveAs(Camera camera, Path file, String text, Setup wanted) {
        String saved = textFor(camera, file, text, wanted);
        document().saveAs(file, saved);
        if (document().file().equals(Optional.of(file))) {
            source = LabSource.of(document());
            overlay = Difference.NONE;
            applied = saved;
        }
    }

    private static String textFor(Camera camera, Path file, String text, Setup wanted) {
        OutputFile.refuseOverwrite(file, wanted.inputs(camera.catalog()));
        return new LabEdits(camera.catalog(), file).saying(text, wanted);
    }

    /** New values go to the running lab. It cannot forget a key or an event, so for that it is powered on again. */
    private void move(Camera camera, String running, String text) {
        LabEdits edits = source.edits(camera.catalog());
        edits.parse(text);
        Setup wanted = edits.parse(edits.apply(text, overlay));
        Optional<Difference> values = edits.tryParse(running)
                .filter(old -> Events.written(old, edits).equals(Events.written(wanted, edits)))
                .map(old -> edits.difference(old, wanted))
                .filter(difference -> difference.removed().isEmpty());
        if (values.isEmpty()) {
            Camera started = live.restart(camera, wanted);
            applied = text;
            wiring.accept(started);
        } else if (!values.get().isEmpty()) {
            camera.set(wanted.assignments().stream()
                    .filter(given -> values.get().set().containsKey(given.key()))
                    .toList());
        }
        applied = text;
    }

    private void takeOptions(Catalog catalog) {
        LabEdits edits = source.edits(catalog);
        Setup said = edits.parse(applied);
        overlay = edits.difference(said, source.options().apply(said, catalog));
    }
}
