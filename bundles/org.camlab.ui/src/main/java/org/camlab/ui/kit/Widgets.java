package org.camlab.ui.kit;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camlab.io.Names;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Short ways to make the usual controls, each with a name for screen readers. */
public final class Widgets {
    /** The space between things, in points. */
    public static final int GAP = 6;

    private static final String FOCUS = "org.camlab.ui.focus";
    private static final String LATER_OFFER = "org.camlab.ui.offer";
    private static final int OFFER_AGAIN_MILLIS = 100;

    private Widgets() {}

    /** The root of a view: one column with no margins. */
    public static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridLayout layout = grid(1, 0);
        layout.verticalSpacing = 0;
        column.setLayout(layout);
        return column;
    }

    /** Names the control that takes the keyboard when a view is activated. */
    public static void focusOn(Composite root, Control control) {
        root.setData(FOCUS, control);
    }

    /** Gives a view the keyboard. */
    public static void focus(Composite root) {
        (root.getData(FOCUS) instanceof Control control ? control : root).setFocus();
    }

    /** A row of this many controls across a view. */
    public static Composite bar(Composite parent, int controls) {
        Composite bar = new Composite(parent, SWT.NONE);
        bar.setLayout(grid(controls, GAP - 1));
        bar.setLayoutData(across());
        return bar;
    }

    /** A row of controls that goes on in a second line where a view is narrow. */
    public static Composite flow(Composite parent) {
        Composite bar = new Composite(parent, SWT.NONE);
        RowLayout layout = new RowLayout();
        layout.center = true;
        layout.spacing = GAP - 2;
        layout.marginWidth = 2;
        layout.marginHeight = 2;
        bar.setLayout(layout);
        bar.setLayoutData(across());
        return bar;
    }

    public static GridLayout grid(int columns, int margin) {
        GridLayout layout = new GridLayout(columns, false);
        layout.marginWidth = margin;
        layout.marginHeight = margin;
        layout.horizontalSpacing = GAP;
        layout.verticalSpacing = GAP - 2;
        return layout;
    }

    public static GridData across() {
        return new GridData(SWT.FILL, SWT.CENTER, true, false);
    }

    public static GridData fill() {
        return new GridData(SWT.FILL, SWT.FILL, true, true);
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        return label;
    }

    public static Button button(Composite parent, int style, String text, String tip, Runnable action) {
        Button button = new Button(parent, style);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    /** A list to pick from, with the first picked. */
    public static Combo choice(Composite parent, String name, List<String> items, Consumer<String> picked) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> picked.accept(combo.getText()));
        describe(combo, name);
        return combo;
    }

    /**
     * Makes a list offer these items with one picked, without disturbing it if it already does. A list that is dropped
     * down changes once it has closed, so that the user gets the item that they are pointing at.
     */
    public static void offer(Combo combo, List<String> items, String picked) {
        if (combo.getData(LATER_OFFER) instanceof Runnable older) {
            combo.getDisplay().timerExec(-1, older);
        }
        if (combo.getListVisible()) {
            offerLater(combo, items, picked);
            return;
        }
        List<String> all =
                Stream.concat(items.stream(), Stream.of(picked)).distinct().toList();
        if (!all.equals(List.of(combo.getItems()))) {
            combo.setItems(all.toArray(String[]::new));
        }
        if (!combo.getText().equals(picked)) {
            combo.select(all.indexOf(picked));
        }
    }

    /** A pick by the user in the meantime is newer than the offer, and stands. */
    private static void offerLater(Combo combo, List<String> items, String picked) {
        String shown = combo.getText();
        Runnable again = () -> {
            if (!combo.isDisposed() && combo.getText().equals(shown)) {
                offer(combo, items, picked);
            }
        };
        combo.setData(LATER_OFFER, again);
        combo.getDisplay().timerExec(OFFER_AGAIN_MILLIS, again);
    }

    /** A box that narrows a list as it is typed in. */
    public static Text filter(Composite parent, String hint, Runnable changed) {
        Text text = new Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
        text.setMessage(hint);
        text.setLayoutData(across());
        text.addListener(SWT.Modify, event -> changed.run());
        text.addListener(SWT.FocusIn, event -> text.selectAll());
        describe(text, hint);
        return text;
    }

    /** Whether a text has every word of a filter, in any letter case. */
    public static boolean matches(String filter, String text) {
        String folded = Names.fold(text);
        return Stream.of(Names.fold(filter).split("\\s+", -1)).allMatch(folded::contains);
    }

    /** Gives a control its tooltip and the name that a screen reader speaks. */
    public static void describe(Control control, String name) {
        control.setToolTipText(name);
        speak(control, () -> name);
    }

    public static void speak(Control control, Supplier<String> name) {
        control.getAccessible()
                .addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name.get()));
    }

    /** A dark canvas that takes the keyboard, and that Tab leaves again. */
    public static Canvas screen(Composite parent, Consumer<GC> painter) {
        Canvas canvas = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        canvas.setLayoutData(fill());
        canvas.addListener(SWT.Paint, event -> {
            Rectangle area = canvas.getClientArea();
            event.gc.setBackground(Theme.SCREEN.ground());
            event.gc.fillRectangle(area);
            painter.accept(event.gc);
            if (canvas.isFocusControl()) {
                event.gc.setForeground(Theme.SCREEN.tint(Theme.SCREEN.accent(), 0.6));
                event.gc.drawRectangle(0, 0, area.width - 1, area.height - 1);
            }
        });
        canvas.addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        canvas.addListener(SWT.MouseDown, event -> canvas.setFocus());
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> canvas.redraw());
        return canvas;
    }

    /** Draws text beside a point. A share of 0 puts its left or top edge there, and 1 its right or bottom edge. */
    public static void draw(GC gc, String text, int x, int y, double shareX, double shareY) {
        Point size = gc.stringExtent(text);
        gc.drawString(text, x - (int) (size.x * shareX), y - (int) (size.y * shareY), true);
    }

    /** A text cut to a width, with an ellipsis if it had to be. */
    public static String fitted(GC gc, String text, int width) {
        String shown = text;
        while (shown.length() > 1 && gc.stringExtent(shown).x > width) {
            shown = shown.substring(
                            0,
                            Math.max(
                                    0, Math.min(shown.length() - 2, shown.length() * width / gc.stringExtent(shown).x)))
                    + "…";
        }
        return shown;
    }

    /** How wide this many average characters are in a control. */
    public static int characters(Control control, int count) {
        GC gc = new GC(control);
        try {
            return gc.stringExtent("0").x * count;
        } finally {
            gc.dispose();
        }
    }
}
