package org.camlab.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.camlab.lab.edit.LabSource;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.host.Saving;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;

/** The stand-alone window: every view, and a menu. */
public final class BenchWindow {
    private static final int WIDTH = 1440;
    private static final int HEIGHT = 960;

    private final LabViews views;
    private final Shell shell;
    private final List<Tabs> places = new ArrayList<>();
    private final Control top;
    private final SashForm across;
    private final SashForm side;
    private Optional<Tabs> maximised = Optional.empty();

    public BenchWindow(Display display, LabViews views) {
        this.views = views;
        shell = new Shell(display);
        // On GTK, SWT adds a space to a title unless a NUL ends it first; scripts look for the exact name.
        shell.setText(SWT.getPlatform().equals("gtk") ? "camlab\0" : "camlab");
        shell.setLayout(Widgets.grid(1, Widgets.GAP));
        CTabFolder chain = place(shell, View.Place.TOP);
        top = chain;
        top.setLayoutData(Widgets.across());
        across = sash(shell, SWT.HORIZONTAL);
        across.setLayoutData(Widgets.fill());
        place(across, View.Place.MAIN);
        side = sash(across, SWT.VERTICAL);
        place(side, View.Place.UPPER_SIDE);
        if (!View.low(display)) {
            place(side, View.Place.LOWER_SIDE);
        }
        across.setWeights(View.low(display) ? new int[] {48, 52} : new int[] {54, 46});
        new WindowMenus(shell, views.bench(), this::activate, this::maximiseFocused).add();
        showName(chain);
        Rectangle room = display.getPrimaryMonitor().getClientArea();
        shell.setSize(Math.min(WIDTH, room.width), Math.min(HEIGHT, room.height));
        views.bench().states().follow(shell, state -> fit());
        views.bench()
                .startWith(lab -> whenSettled(() ->
                        views.bench().report(views.bench().open(catalog -> LabSource.named(lab, catalog)))));
        shell.addListener(SWT.Close, event -> {
            event.doit = false;
            Signal.later(display, () -> whenSettled(shell::dispose));
        });
    }

    /** Opens the window, and serves it on the caller's thread until it is closed. */
    public void run() {
        Display display = shell.getDisplay();
        shell.open();
        activate(View.MONITOR);
        while (!shell.isDisposed()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }

    /** Goes on once the lab's unsaved changes are saved or given up. */
    private void whenSettled(Runnable next) {
        if (!shell.isDisposed()) {
            var unused = views.bench()
                    .lab()
                    .map(lab -> Saving.settle(shell, lab))
                    .orElseGet(() -> CompletableFuture.completedFuture(true))
                    .thenAccept(settled -> {
                        if (settled) {
                            next.run();
                        }
                    });
        }
    }

    /** The lab's name stands beside the first tab, since the window's own title has to stay the same. */
    private void showName(CTabFolder folder) {
        CLabel name = new CLabel(folder, SWT.RIGHT);
        name.setBackground(folder.getBackground());
        folder.setTopRight(name, SWT.FILL);
        views.bench()
                .titles()
                .follow(
                        name,
                        title -> name.setText(
                                title.replace("&", "&&") + (title.startsWith("*") ? "  (not saved)" : "")));
    }

    /** The chain's height depends on its parts' pins. */
    private void fit() {
        if (maximised.isEmpty() && top.computeSize(SWT.DEFAULT, SWT.DEFAULT, false).y != top.getSize().y) {
            shell.layout(new Control[] {top});
        }
    }

    private static SashForm sash(Composite parent, int direction) {
        SashForm sash = new SashForm(parent, direction);
        sash.setSashWidth(Widgets.GAP);
        return sash;
    }

    private CTabFolder place(Composite parent, View.Place place) {
        Tabs tabs = new Tabs(parent, place, views);
        places.add(tabs);
        tabs.folder().addListener(SWT.MouseDoubleClick, event -> toggle(tabs));
        return tabs.folder();
    }

    private void activate(View view) {
        maximised.filter(tabs -> !tabs.holds(view)).ifPresent(this::toggle);
        places.forEach(tabs -> tabs.activate(view));
    }

    private void maximiseFocused() {
        Control focus = shell.getDisplay().getFocusControl();
        maximised
                .or(() -> places.stream()
                        .filter(tabs -> focus != null && tabs.holds(focus))
                        .findFirst())
                .ifPresent(this::toggle);
    }

    /** Gives a place the whole window, or gives the others theirs back. */
    private void toggle(Tabs tabs) {
        maximised = maximised.isPresent() ? Optional.empty() : Optional.of(tabs);
        Control alone = maximised.map(Tabs::folder).orElse(null);
        boolean atSide = alone != null && alone.getParent().equals(side);
        side.setMaximizedControl(atSide ? alone : null);
        across.setMaximizedControl(atSide ? side : top.equals(alone) ? null : alone);
        top.setLayoutData(top.equals(alone) ? Widgets.fill() : Widgets.across());
        include(top, alone == null || top.equals(alone));
        include(across, !top.equals(alone));
        shell.layout(true, true);
    }

    private static void include(Control control, boolean shown) {
        ((GridData) control.getLayoutData()).exclude = !shown;
        control.setVisible(shown);
    }
}
