package org.camlab.ui;

import java.util.concurrent.CompletableFuture;
import java.util.function.Function;
import org.camlab.lab.edit.LabSource;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.ChipRegistry;
import org.camlab.pipeline.SceneOpener;
import org.camlab.pipeline.Setup;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** One live lab and any number of views of it. This is all that a host needs. */
public final class LabViews implements AutoCloseable {
    private final Bench bench;

    /** Views with no lab yet. */
    public LabViews(Display display, ChipRegistry chips, SceneOpener scenes) {
        this(new Bench(display, chips, scenes));
    }

    /** For camlab's own hosts, which keep the bench. */
    public LabViews(Bench bench) {
        this.bench = bench;
    }

    /**
     * Reads a lab, powers it on and runs it, off the caller's thread. If that fails, the present lab goes on and the
     * monitor says why.
     *
     * @return why it failed, in a line; empty text if it runs
     */
    public CompletableFuture<String> open(String name, Function<Catalog, Setup> reader) {
        CompletableFuture<Void> opening = bench.open(catalog -> LabSource.of(name, reader.apply(catalog), catalog));
        bench.report(opening);
        return Bench.outcome(opening);
    }

    /** Makes a view, which lives until its parent is disposed. */
    public Composite create(View view, Composite parent) {
        Composite root = Widgets.column(parent);
        view.fill(root, bench);
        return root;
    }

    /** Gives the keyboard to a view that {@link #create} made. */
    public static void focus(Composite view) {
        Widgets.focus(view);
    }

    public void runOrPause() {
        bench.runOrPause();
    }

    public void pause() {
        bench.pause();
    }

    /** Pauses, and simulates one field. */
    public void step() {
        bench.step();
    }

    @Override
    public void close() {
        bench.close();
    }

    Bench bench() {
        return bench;
    }
}
