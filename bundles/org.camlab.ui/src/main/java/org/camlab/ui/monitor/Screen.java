package org.camlab.ui.monitor;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.camlab.pipeline.Socket;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.bench.Pixel;
import org.camlab.ui.bench.Shot;
import org.camlab.ui.bench.Stage;
import org.camlab.ui.bench.Trace;
import org.camlab.ui.bench.Trouble;
import org.camlab.ui.kit.Fonts;
import org.camlab.ui.kit.Pacer;
import org.camlab.ui.kit.Theme;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageDataProvider;
import org.eclipse.swt.graphics.PaletteData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** The monitor's glass: the live frame, a held one behind a wipe, and the probe. */
final class Screen {
    private static final int MOST_ZOOM = 64;
    private static final int MOST_TROUBLES = 3;
    private static final int PAD = Widgets.GAP;

    private record Held(Shot shot, String caption) {}

    private final Bench bench;
    private final Canvas canvas;
    private final Fonts fonts;
    private final PaletteData greys = new PaletteData(
            IntStream.range(0, 256).mapToObj(grey -> new RGB(grey, grey, grey)).toArray(RGB[]::new));
    private Stage stage = Stage.PICTURE;
    private Optional<Held> held = Optional.empty();
    private double wipe = 0.5;
    private int zoom = 1;
    private double centreX = 0.5;
    private double centreY = 0.5;

    Screen(Composite parent, Bench bench) {
        this.bench = bench;
        canvas = Widgets.screen(parent, this::paint);
        fonts = Fonts.of(canvas);
        Pacer pacer = new Pacer(canvas, bench, 0);
        bench.shots().follow(canvas, shot -> pacer.redraw());
        bench.states().follow(canvas, state -> pacer.redraw());
        bench.titles().follow(canvas, title -> pacer.redraw());
        bench.probe().follow(canvas, pixel -> pacer.redraw());
        Widgets.speak(canvas, () -> "The live picture");
    }

    Canvas canvas() {
        return canvas;
    }

    Stage stage() {
        return stage;
    }

    void show(Stage next) {
        stage = next;
        canvas.redraw();
    }

    boolean holding() {
        return held.isPresent();
    }

    void hold(boolean on) {
        held = bench.shots()
                .latest()
                .filter(shot -> on)
                .map(shot -> new Held(shot, "Held: " + frontEnd() + ", field " + shot.field()));
        wipe = 0.5;
        canvas.redraw();
    }

    /** The wipe's place on the screen. */
    int wipeX() {
        Rectangle shown = bench.shots().latest().map(this::shown).orElse(canvas.getClientArea());
        return shown.x + (int) (wipe * shown.width);
    }

    void moveWipe(int screenX) {
        bench.shots()
                .latest()
                .map(this::shown)
                .ifPresent(shown -> wipe = Math.max(0, Math.min(1, (screenX + 0.5 - shown.x) / shown.width)));
        canvas.redraw();
    }

    int zoom() {
        return zoom;
    }

    /** Zooms, keeping what is at a screen position there. */
    void zoom(int next, Point at) {
        bench.shots().latest().ifPresent(shot -> {
            Viewport before = port(shot);
            zoom = Math.max(1, Math.min(MOST_ZOOM, next));
            Viewport after = port(shot);
            Point size = canvas.getSize();
            centreX = before.shareX(at.x) + (size.x / 2.0 - at.x) / after.width();
            centreY = before.shareY(at.y) + (size.y / 2.0 - at.y) / after.height();
        });
        canvas.redraw();
    }

    void pan(int byX, int byY) {
        bench.shots().latest().map(this::port).ifPresent(port -> {
            centreX = port.shareX(canvas.getSize().x / 2.0 - byX);
            centreY = port.shareY(canvas.getSize().y / 2.0 - byY);
        });
        canvas.redraw();
    }

    Pixel pixelAt(Shot shot, int screenX, int screenY) {
        Viewport port = port(shot);
        return shot.within(
                new Pixel((int) (port.shareX(screenX + 0.5) * shot.format().width()), (int)
                        (port.shareY(screenY + 0.5) * shot.format().height())));
    }

    Point middleOf(Shot shot, Pixel pixel) {
        Viewport port = port(shot);
        return new Point(
                port.screenX((pixel.x() + 0.5) / shot.format().width()),
                port.screenY((pixel.y() + 0.5) / shot.format().height()));
    }

    /** The frame that is seen at a screen position. */
    Shot seenAt(Shot live, int screenX) {
        return held.filter(any -> screenX < wipeX()).map(Held::shot).orElse(live);
    }

    private String frontEnd() {
        return bench.states()
                .latest()
                .map(state -> state.slot(Socket.FRONTEND).part())
                .orElse("");
    }

    private Viewport port(Shot shot) {
        Point size = canvas.getSize();
        return Viewport.of(size.x, size.y, shot.format().aspect(), zoom, centreX, centreY);
    }

    private Rectangle shown(Shot shot) {
        Viewport port = port(shot);
        return new Rectangle(port.screenX(0), port.screenY(0), (int) port.width(), (int) port.height())
                .intersection(canvas.getClientArea());
    }

    private void paint(GC gc) {
        gc.setFont(fonts.small());
        Point size = canvas.getSize();
        Optional<Shot> live = bench.shots().latest();
        if (live.isEmpty()) {
            gc.setForeground(Theme.SCREEN.muted());
            Widgets.draw(
                    gc,
                    bench.lab().isPresent()
                            ? "No field has been simulated yet."
                            : "No lab is running. Run starts the default one.",
                    size.x / 2,
                    size.y / 2,
                    0.5,
                    0.5);
            return;
        }
        Shot shot = live.get();
        Rectangle shown = shown(shot);
        if (shown.isEmpty()) {
            return;
        }
        Image image =
                new Image(canvas.getDisplay(), (ImageDataProvider) percent -> render(shot, shown, percent / 100.0));
        gc.drawImage(image, shown.x, shown.y);
        image.dispose();
        paintValues(gc, shot);
        bench.probe().latest().ifPresent(pixel -> paintProbe(gc, shot, shot.within(pixel)));
        held.ifPresent(frame -> paintWipe(gc, frame, shown));
        bench.states().latest().ifPresent(state -> paintTroubles(gc, state.troubles()));
        bench.states()
                .latest()
                .filter(state -> !state.missing().isEmpty())
                .ifPresent(state ->
                        tag(gc, "Waiting for " + String.join(" and ", state.missing()), size.x / 2, size.y / 2, 0.5));
    }

    private ImageData render(Shot shot, Rectangle shown, double scale) {
        int width = Math.max(1, (int) Math.round(shown.width * scale));
        int height = Math.max(1, (int) Math.round(shown.height * scale));
        byte[] pixels = new byte[width * height];
        Scaler.draw(shot.greys(stage), port(shot).within(shown.x, shown.y, scale), pixels, width, width);
        held.map(Held::shot)
                .ifPresent(old ->
                        Scaler.draw(old.greys(stage), port(shot).within(shown.x, shown.y, scale), pixels, width, (int)
                                (wipe * width)));
        return new ImageData(width, height, Byte.SIZE, greys, 1, pixels);
    }

    /** Writes each pixel's level in it, once there is room. */
    private void paintValues(GC gc, Shot live) {
        if (port(live).width() / live.format().width() < gc.stringExtent("0000").x + PAD) {
            return;
        }
        Pixel first = pixelAt(live, 0, 0);
        Pixel last = pixelAt(live, canvas.getSize().x, canvas.getSize().y);
        for (int y = first.y(); y <= last.y(); y++) {
            for (int x = first.x(); x <= last.x(); x++) {
                Point middle = middleOf(live, new Pixel(x, y));
                Shot shot = seenAt(live, middle.x);
                Trace trace = shot.trace(stage, y);
                double level = shot.level(stage, shot.within(new Pixel(x, y)));
                gc.setForeground(2 * level > trace.low() + trace.high() ? Theme.SCREEN.ground() : Theme.SCREEN.ink());
                Widgets.draw(gc, Long.toString(Math.round(level)), middle.x, middle.y, 0.5, 0.5);
            }
        }
    }

    private void paintProbe(GC gc, Shot shot, Pixel pixel) {
        Point middle = middleOf(shot, pixel);
        int halfX = Math.max(PAD / 2, (int) (port(shot).width() / shot.format().width() / 2));
        int halfY = Math.max(PAD / 2, (int) (port(shot).height() / shot.format().height() / 2));
        gc.setForeground(Theme.SCREEN.warning());
        gc.drawRectangle(middle.x - halfX, middle.y - halfY, 2 * halfX, 2 * halfY);
        for (int side = -1; side <= 1; side += 2) {
            gc.drawLine(middle.x + side * halfX, middle.y, middle.x + side * (halfX + 2 * PAD), middle.y);
            gc.drawLine(middle.x, middle.y + side * halfY, middle.x, middle.y + side * (halfY + 2 * PAD));
        }
    }

    private void paintWipe(GC gc, Held frame, Rectangle shown) {
        int x = wipeX();
        gc.setBackground(Theme.SCREEN.accent());
        gc.fillRectangle(x - 1, shown.y, 2, shown.height);
        gc.setAntialias(SWT.ON);
        gc.fillRoundRectangle(x - PAD + 1, shown.y + shown.height / 2 - 3 * PAD, 2 * PAD - 2, 6 * PAD, PAD, PAD);
        tag(gc, frame.caption(), x - PAD, shown.y + PAD, 1);
        tag(gc, "Live: " + frontEnd(), x + PAD, shown.y + PAD, 0);
    }

    /** The gravest findings, at the foot of the picture. The Bus view has them all, and in full. */
    private void paintTroubles(GC gc, List<Trouble> troubles) {
        int height = gc.getFontMetrics().getHeight() + PAD;
        int count = Math.min(MOST_TROUBLES, troubles.size());
        for (int i = 0; i < count; i++) {
            int y = canvas.getSize().y - (count - i) * (height + PAD / 2) - PAD / 2;
            tag(
                    gc,
                    Widgets.fitted(gc, troubles.get(i).finding().message(), canvas.getSize().x - 5 * PAD),
                    2 * PAD,
                    y,
                    0);
            gc.setBackground(Theme.SCREEN.of(troubles.get(i).severity()));
            gc.fillRectangle(PAD, y, PAD + 2, height);
        }
    }

    private static void tag(GC gc, String text, int x, int y, double shareX) {
        Point size = gc.stringExtent(text);
        int left = x - (int) ((size.x + 2 * PAD) * shareX);
        gc.setBackground(Theme.SCREEN.ground());
        gc.fillRoundRectangle(left, y, size.x + 2 * PAD, size.y + PAD, PAD, PAD);
        gc.setForeground(Theme.SCREEN.ink());
        gc.drawString(text, left + PAD, y + PAD / 2, true);
    }
}
