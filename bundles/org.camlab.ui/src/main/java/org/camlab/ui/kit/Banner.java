package org.camlab.ui.kit;

import java.util.concurrent.CompletableFuture;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.bench.Signal;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** A line that says what went wrong. It lies over the foot of a view, so that nothing moves under the pointer. */
public final class Banner {
    private final Canvas canvas;
    private String message = "";

    public Banner(Composite parent) {
        canvas = new Canvas(parent, SWT.NO_FOCUS);
        GridData place = new GridData();
        place.exclude = true;
        canvas.setLayoutData(place);
        canvas.setVisible(false);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, event -> show(""));
        parent.addListener(SWT.Resize, event -> measure());
        Widgets.describe(canvas, "Click to dismiss");
        Widgets.speak(canvas, () -> message);
    }

    /** Shows why some work failed, or goes away if it did not. */
    public void follow(CompletableFuture<?> work) {
        Display display = canvas.getDisplay();
        var unused = Bench.outcome(work).thenAccept(problem -> Signal.later(display, () -> show(problem)));
    }

    public void show(String text) {
        if (canvas.isDisposed() || text.equals(message)) {
            return;
        }
        message = text;
        canvas.setVisible(!text.isEmpty());
        measure();
        canvas.moveAbove(null);
        canvas.redraw();
    }

    private void measure() {
        TextLayout text = layOut();
        Rectangle area = canvas.getParent().getClientArea();
        int height = text.getBounds().height + 2 * Widgets.GAP;
        canvas.setBounds(0, Math.max(0, area.height - height), area.width, height);
        text.dispose();
    }

    private TextLayout layOut() {
        TextLayout text = new TextLayout(canvas.getDisplay());
        text.setText(message);
        text.setWidth(Math.max(1, canvas.getParent().getClientArea().width - 4 * Widgets.GAP));
        return text;
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(canvas.getParent());
        gc.setBackground(theme.tint(theme.error(), 0.16));
        gc.fillRectangle(canvas.getClientArea());
        gc.setBackground(theme.error());
        gc.fillRectangle(0, 0, Widgets.GAP / 2, canvas.getSize().y);
        gc.setForeground(theme.ink());
        TextLayout text = layOut();
        text.draw(gc, 2 * Widgets.GAP, Widgets.GAP);
        text.dispose();
    }
}
