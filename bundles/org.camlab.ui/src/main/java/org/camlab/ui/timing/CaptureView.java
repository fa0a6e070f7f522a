package org.camlab.ui.timing;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.camlab.pipeline.Catalog;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.widgets.Composite;

/** One capture's file, which needs no running lab. */
public final class CaptureView {
    private final CaptureBar bar;
    private final WavePane pane;

    public CaptureView(Composite parent, Path file, Supplier<Catalog> catalog) {
        Composite root = Widgets.column(parent);
        Composite controls = Widgets.flow(root);
        pane = new WavePane(root);
        bar = new CaptureBar(controls, catalog, pane::await);
        bar.open(file);
    }

    /** Reads the file again, with the chip and the pins that are chosen. */
    public void reload() {
        bar.read();
    }

    public void setFocus() {
        pane.canvas().setFocus();
    }
}
