package org.camlab.ui.kit;

import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;

/** A tick box in small type. GTK hides the tick of its own once a workbench theme gives it a background. */
public final class Toggle {
    private static final int BOX = 13;
    private static final int PAD = 3;

    private final Canvas canvas;
    private final Fonts fonts;
    private final String text;
    private boolean on;

    /** Makes one in a parent that has a grid or a row layout. The action hears of the user's changes only. */
    public Toggle(Composite parent, String text, String tip, Consumer<Boolean> action) {
        this.text = text;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        fonts = Fonts.of(canvas);
        GC gc = new GC(canvas);
        gc.setFont(fonts.small());
        Point size = gc.stringExtent(text);
        gc.dispose();
        Point whole = new Point(size.x + BOX + 4 * PAD, Math.max(BOX, size.y) + 2 * PAD - 2);
        canvas.setLayoutData(
                parent.getLayout() instanceof RowLayout ? new RowData(whole) : new GridData(whole.x, whole.y));
        canvas.setToolTipText(tip);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        Listener flip = event -> {
            if (event.button == 1 || event.character == ' ') {
                canvas.setFocus();
                set(!on);
                action.accept(on);
            }
        };
        canvas.addListener(SWT.MouseDown, flip);
        canvas.addListener(SWT.KeyDown, flip);
        canvas.addListener(SWT.Traverse, event -> event.doit = true);
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        Widgets.speak(canvas, () -> text);
        canvas.getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_CHECKBUTTON;
            }

            @Override
            public void getState(AccessibleControlEvent event) {
                event.detail = ACC.STATE_FOCUSABLE | (on ? ACC.STATE_CHECKED : 0);
            }
        });
    }

    public boolean on() {
        return on;
    }

    public void set(boolean next) {
        if (next != on) {
            on = next;
            canvas.redraw();
        }
    }

    public void dispose() {
        canvas.dispose();
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(canvas.getParent());
        Point size = canvas.getSize();
        gc.setBackground(canvas.isFocusControl() ? theme.tint(theme.accent(), 0.22) : theme.ground());
        gc.fillRectangle(0, 0, size.x, size.y);
        int top = (size.y - BOX) / 2;
        gc.setAntialias(SWT.ON);
        gc.setFont(fonts.small());
        gc.setForeground(on ? theme.ink() : theme.muted());
        Widgets.draw(gc, text, BOX + 2 * PAD, size.y / 2, 0, 0.5);
        if (on) {
            gc.setBackground(theme.accent());
            gc.fillRoundRectangle(1, top, BOX, BOX, 2 * PAD, 2 * PAD);
            gc.setForeground(theme.ground());
            gc.setLineWidth(2);
            gc.drawPolyline(new int[] {4, top + 7, 7, top + 10, 11, top + 3});
        } else {
            gc.setForeground(theme.tint(theme.ink(), 0.45));
            gc.drawRoundRectangle(1, top, BOX - 1, BOX - 1, 2 * PAD, 2 * PAD);
        }
    }
}
