package org.camlab.ui;

import java.util.function.BiConsumer;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.bus.BusView;
import org.camlab.ui.chain.ChainView;
import org.camlab.ui.measure.MeasureView;
import org.camlab.ui.monitor.MonitorView;
import org.camlab.ui.registers.RegistersView;
import org.camlab.ui.scope.ScopeView;
import org.camlab.ui.timing.TimingView;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;

/** The views. Each is a class whose constructor fills a one-column composite and follows a bench. */
public enum View {
    MONITOR("Monitor", Place.MAIN, MonitorView::new),
    CHAIN("Chain", Place.TOP, ChainView::new),
    REGISTERS("Registers", Place.UPPER_SIDE, RegistersView::new),
    SCOPE("Scope", Place.LOWER_SIDE, ScopeView::new),
    BUS("Bus", Place.UPPER_SIDE, BusView::new),
    MEASURE("Measure", Place.MAIN, MeasureView::new),
    TIMING("Timing", Place.MAIN, TimingView::new);

    /** Where a host first puts a view. Views in one place share it as tabs. */
    public enum Place {
        TOP,
        MAIN,
        UPPER_SIDE,
        LOWER_SIDE
    }

    private static final int LOW_SCREEN = 900;

    private final String title;
    private final Place place;

    @SuppressWarnings("ImmutableEnumChecker") // A constructor has no state.
    private final BiConsumer<Composite, Bench> constructor;

    View(String title, Place place, BiConsumer<Composite, Bench> constructor) {
        this.title = title;
        this.place = place;
        this.constructor = constructor;
    }

    public String title() {
        return title;
    }

    public Place place() {
        return place;
    }

    /** Its place on a screen. A low one has no room for two views at the side. */
    public Place place(Display display) {
        return place == Place.LOWER_SIDE && low(display) ? Place.UPPER_SIDE : place;
    }

    /** Whether a screen is so low that views have to share their places. */
    public static boolean low(Display display) {
        return display.getPrimaryMonitor().getClientArea().height < LOW_SCREEN;
    }

    /** What its tab says: the Bus view's counts the findings. */
    public String title(int findings) {
        return this == BUS && findings > 0 ? title + " (" + findings + ")" : title;
    }

    void fill(Composite root, Bench bench) {
        constructor.accept(root, bench);
    }
}
