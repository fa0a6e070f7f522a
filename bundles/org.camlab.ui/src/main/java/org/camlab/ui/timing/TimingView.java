package org.camlab.ui.timing;

import java.util.concurrent.CompletableFuture;
import org.camlab.capture.Waveform;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.widgets.Composite;

/** The pins of the running lab, or of a capture. */
public final class TimingView {
    private final WavePane pane;

    public TimingView(Composite root, Bench bench) {
        var unused = new Sources(root, bench, this::await);
        pane = new WavePane(root);
        Widgets.focusOn(root, pane.canvas());
    }

    private void await(CompletableFuture<Waveform> work) {
        pane.await(work);
    }
}
