package org.camlab.ui.timing;

import java.io.InputStream;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.camlab.capture.Waveform;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Probe;
import org.camlab.pipeline.Setup;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.kit.Dialogs;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Spinner;

/** The controls that choose what the timing view shows. Each waveform is made off the UI thread. */
final class Sources {
    private static final int LAST_LINE = 9999;
    private static final int MOST_LINES = 64;

    private final Bench bench;
    private final Consumer<CompletableFuture<Waveform>> listener;

    Sources(Composite root, Bench bench, Consumer<CompletableFuture<Waveform>> listener) {
        this.bench = bench;
        this.listener = listener;
        Composite live = Widgets.flow(root);
        Spinner first = spinner(live, "From line", 0, LAST_LINE, 30);
        Spinner count = spinner(live, "Lines", 1, MOST_LINES, 2);
        Widgets.button(
                live,
                SWT.PUSH,
                "Probe",
                "Show these lines of the next field",
                () -> probe(first.getSelection(), count.getSelection()));
        Widgets.button(live, SWT.PUSH, "Power On", "Show how this lab powers on, on a second board", this::powerOn);
        Composite saved = Widgets.flow(root);
        Button open = Widgets.button(saved, SWT.PUSH, "Open Capture…", "Check a VCD, sigrok or Saleae file", () -> {});
        CaptureBar capture = new CaptureBar(saved, bench::catalog, listener);
        open.addListener(
                SWT.Selection,
                event -> Dialogs.ask(root.getShell(), SWT.OPEN, "Open a capture", "", "*")
                        .ifPresent(capture::open));
    }

    private void probe(int first, int count) {
        listener.accept(bench.submit(camera -> camera.waveform(first, count)));
    }

    private void powerOn() {
        listener.accept(bench.submit(Camera::setup).thenApplyAsync(setup -> {
            Catalog catalog = bench.catalog();
            // Standard input cannot be read twice.
            Setup own = setup.value("scene.source").equals(Optional.of("-"))
                    ? setup.with(catalog, "scene.source", "pattern:chart")
                    : setup;
            Probe probe = Probe.powerOn(List.of());
            try (Camera camera =
                    Camera.powerOn(own.withoutEvents(), catalog, Labs.scenes(InputStream.nullInputStream()), probe)) {
                camera.step(1);
                return probe.waveform(camera.findings().list());
            }
        }));
    }

    private static Spinner spinner(Composite bar, String name, int min, int max, int value) {
        Widgets.label(bar, name);
        Spinner spinner = new Spinner(bar, SWT.BORDER);
        spinner.setValues(value, min, max, 0, 1, 10);
        Widgets.describe(spinner, name);
        return spinner;
    }
}
