package org.camlab.ui.eclipse.launch;

import java.util.Optional;
import java.util.function.Supplier;
import org.camlab.cli.Console;
import org.camlab.io.InputException;
import org.camlab.lab.FolderWatch;
import org.camlab.lab.edit.LabSource;
import org.camlab.lab.edit.OpenLab;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.ChipRegistry;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.eclipse.core.Places;
import org.camlab.ui.eclipse.core.WorkbenchLab;

/** The lab of one launch, kept in step with its editor and its file. */
final class LaunchedLab implements AutoCloseable {
    private final Optional<EditorDocument> editor;
    private final Console console;
    private final Bench bench = WorkbenchLab.get().bench();
    private final OpenLab lab;
    private final Drivers drivers;
    private final FolderWatch watch;
    private String told = "";

    /** Powers it on and settles it. */
    LaunchedLab(LaunchPlan plan, Console console) {
        this.console = console;
        drivers = new Drivers(plan, console);
        ChipRegistry chips = WorkbenchLab.get().chips();
        editor = plan.file().map(EditorDocument::new);
        try {
            LabSource source = editor.map(document -> new LabSource(document, plan::appliedTo))
                    .orElseGet(() -> LabSource.named(plan.lab(), chips.catalog(), plan::appliedTo));
            lab = new OpenLab(source, chips, WorkbenchLab.scenes());
        } catch (InputException e) {
            editor.ifPresent(EditorDocument::close);
            throw e;
        }
        lab.live().useThreads(Runtime.getRuntime().availableProcessors());
        editor.ifPresent(document ->
                document.tell(text -> text.ifPresentOrElse(own -> follow(() -> Optional.of(own)), this::renewState)));
        watch = editor.map(this::watchFile).orElseGet(() -> lab.watch(this::tell));
    }

    OpenLab lab() {
        return lab;
    }

    /** Connects the launch's firmware or design, and lets the lab run. */
    void run() {
        lab.live().call(camera -> {
            lab.wire(camera, drivers::connect);
            return true;
        });
        lab.live().run(true);
    }

    @Override
    public void close() {
        drivers.close();
        watch.close();
        editor.ifPresent(EditorDocument::close);
        lab.close();
    }

    /** A save by another program counts unless the editor has changes of its own. The editor asks about those. */
    private FolderWatch watchFile(EditorDocument document) {
        return new FolderWatch(() -> document.file().stream().toList(), file -> {
            Places.refresh(file);
            follow(() -> document.modified() ? Optional.empty() : Optional.of(document.savedText()));
        });
    }

    private void follow(Supplier<Optional<String>> text) {
        var unused = Bench.outcome(lab.live().submit(camera -> {
                    text.get().ifPresent(own -> lab.follow(camera, own));
                    return true;
                }))
                .thenAccept(this::tell);
    }

    /** Any request makes the views ask the lab for its modified mark again. */
    private void renewState() {
        var unused = lab.live().submit(Camera::field);
    }

    /** A save is noticed both in the editor and on the disk, and its fault is told once. */
    private synchronized void tell(String problem) {
        if (!problem.isEmpty() && !problem.equals(told)) {
            console.say(problem);
        }
        told = problem;
        if (bench.lab().equals(Optional.of(lab))) {
            bench.problems().post(problem);
        }
    }
}
