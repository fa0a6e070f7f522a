package org.camlab.ui.monitor;

import java.util.ArrayList;
import java.util.List;
import org.camlab.io.Numbers;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.bench.LabState;
import org.camlab.ui.bench.Pixel;
import org.camlab.ui.bench.Shot;
import org.camlab.ui.bench.Stage;
import org.camlab.ui.kit.Banner;
import org.camlab.ui.kit.Dialogs;
import org.camlab.ui.kit.Readout;
import org.camlab.ui.kit.Toggle;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** The live picture at any stage, with the lab's transport controls and the rate that it reaches. */
public final class MonitorView {
    private static final int WIPE_STEP = 16;
    private static final int LONG_STEP = 10;
    private static final int READOUT_MILLIS = 150;

    private final Bench bench;
    private final Button run;
    private final Combo stages;
    private final Combo zooms;
    private final Toggle hold;
    private final Screen screen;
    private final Pointer pointer;
    private final Readout values;
    private final Readout status;
    private boolean telling;

    public MonitorView(Composite root, Bench bench) {
        this.bench = bench;
        Composite bar = Widgets.flow(root);
        run = Widgets.button(bar, SWT.PUSH, "Pause", "Run or pause the lab (Space)", bench::runOrPause);
        run.setLayoutData(new RowData(run.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT));
        run.setText("Run");
        Widgets.button(bar, SWT.PUSH, "Step", "Simulate one field (.)", bench::step);
        stages = Widgets.choice(bar, "The stage that is shown (T)", Stage.titles(), title -> show(Stage.titled(title)));
        stages.setText(Stage.PICTURE.title());
        stages.setLayoutData(new RowData(Widgets.characters(bar, 11), SWT.DEFAULT));
        zooms = Widgets.choice(
                bar,
                "Zoom (+, - and 0, or the wheel)",
                List.of("Fit", "2×", "4×", "8×", "16×", "32×", "64×"),
                title -> zoomAsPicked());
        zooms.setLayoutData(new RowData(Widgets.characters(bar, 7), SWT.DEFAULT));
        hold = new Toggle(bar, "Hold", "Keep this frame and wipe between it and the live one (H)", on -> toggleHold());
        Widgets.button(
                bar,
                SWT.PUSH,
                "Scene…",
                "Open a picture or a video, or drop one on the monitor (O)",
                () -> Dialogs.openScene(root.getShell(), bench));
        Widgets.button(bar, SWT.PUSH, "Save…", "Save this frame (S)", this::save);
        Banner banner = new Banner(root);
        screen = new Screen(root, bench);
        Composite foot = Widgets.bar(root, 1);
        values = new Readout(foot, 1);
        status = new Readout(foot, 1);
        pointer = new Pointer(screen, bench, this::tell);
        screen.canvas().addListener(SWT.KeyDown, this::key);
        root.setTabList(new Control[] {bar, screen.canvas()});
        Widgets.focusOn(root, screen.canvas());
        Dialogs.acceptDrops(screen.canvas(), bench);
        bench.problems().follow(root, banner::show);
        bench.probe().follow(root, pixel -> tell());
        bench.titles().follow(root, title -> tellSoon());
        bench.states().follow(root, state -> tellSoon());
        bench.shots().follow(root, shot -> tellSoon());
    }

    private void key(Event event) {
        if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
            return;
        }
        int step = (event.stateMask & SWT.SHIFT) != 0 ? LONG_STEP : 1;
        switch (event.character == 0 ? event.keyCode : Character.toLowerCase(event.character)) {
            case ' ' -> bench.runOrPause();
            case '.' -> bench.step();
            case 'h' -> toggleHold();
            case 's' -> save();
            case 'o' -> Dialogs.openScene(run.getShell(), bench);
            case 't' -> nextStage();
            case '+', '=' -> zoom(screen.zoom() * 2);
            case '-' -> zoom(screen.zoom() / 2);
            case '0' -> zoom(1);
            case '[' -> screen.moveWipe(screen.wipeX() - WIPE_STEP);
            case ']' -> screen.moveWipe(screen.wipeX() + WIPE_STEP);
            case SWT.ARROW_LEFT -> moveProbe(-step, 0);
            case SWT.ARROW_RIGHT -> moveProbe(step, 0);
            case SWT.ARROW_UP -> moveProbe(0, -step);
            case SWT.ARROW_DOWN -> moveProbe(0, step);
            default -> {}
        }
    }

    private void show(Stage stage) {
        screen.show(stage);
        tell();
    }

    private void nextStage() {
        stages.select((stages.getSelectionIndex() + 1) % stages.getItemCount());
        show(Stage.titled(stages.getText()));
    }

    private void toggleHold() {
        screen.hold(!screen.holding());
        hold.set(screen.holding());
    }

    private void save() {
        bench.shots().latest().ifPresent(shot -> Dialogs.savePicture(run.getShell(), bench, shot, screen.stage()));
    }

    private void zoomAsPicked() {
        zoom(1 << zooms.getSelectionIndex());
    }

    private void zoom(int factor) {
        bench.shots().latest().ifPresent(shot -> screen.zoom(factor, screen.middleOf(shot, probe(shot))));
        tell();
    }

    private Pixel probe(Shot shot) {
        return shot.within(bench.probe().latest().orElse(shot.centre()));
    }

    private void moveProbe(int byX, int byY) {
        bench.shots().latest().ifPresent(shot -> {
            Pixel pixel =
                    shot.within(new Pixel(probe(shot).x() + byX, probe(shot).y() + byY));
            Point at = screen.middleOf(shot, pixel);
            Rectangle area = screen.canvas().getClientArea();
            if (!area.contains(at)) {
                screen.pan(area.width / 2 - at.x, area.height / 2 - at.y);
            }
            pointer.forget();
            bench.probe().post(pixel);
        });
    }

    /** Figures that changed with every field could not be read. */
    private void tellSoon() {
        if (!telling) {
            telling = true;
            run.getDisplay().timerExec(READOUT_MILLIS, () -> {
                telling = false;
                if (!run.isDisposed()) {
                    tell();
                }
            });
        }
    }

    private void tell() {
        int zoomIndex = Integer.numberOfTrailingZeros(screen.zoom());
        if (zooms.getSelectionIndex() != zoomIndex) {
            zooms.select(zoomIndex);
        }
        if (bench.lab().isEmpty()) {
            run.setText("Run");
            values.show(List.of());
            status.show(List.of());
        }
        bench.shots().latest().ifPresent(live -> {
            if (!live.stages().contains(screen.stage())) {
                screen.show(Stage.PICTURE);
            }
            Widgets.offer(
                    stages,
                    live.stages().stream().map(Stage::title).toList(),
                    screen.stage().title());
            tellValues(live);
            bench.states().latest().ifPresent(state -> tellStatus(state, live));
        });
    }

    private void tellValues(Shot live) {
        Point at = pointer.hover().orElse(screen.middleOf(live, probe(live)));
        Shot shot = screen.seenAt(live, at.x);
        Pixel pixel = shot.within(pointer.hover().isPresent() ? screen.pixelAt(live, at.x, at.y) : probe(live));
        List<Readout.Item> items = new ArrayList<>(List.of(new Readout.Item("Pixel", pixel.x() + ", " + pixel.y())));
        shot.stages()
                .forEach(stage -> items.add(new Readout.Item(stage.title(), stage.text(shot.level(stage, pixel)))));
        values.show(items);
    }

    private void tellStatus(LabState state, Shot shot) {
        String action = state.running() ? "Pause" : "Run";
        if (!run.getText().equals(action)) {
            run.setText(action);
        }
        status.show(List.of(
                new Readout.Item("Lab", state.name()),
                new Readout.Item(
                        "Frame", shot.format().width() + " × " + shot.format().height()),
                new Readout.Item("Field", Long.toString(shot.field())),
                new Readout.Item("Rate", rate(state))));
    }

    private static String rate(LabState state) {
        if (!state.running() || state.fieldHz() == 0) {
            return "paused";
        }
        return state.fieldsPerSecond() == 0
                ? "starting"
                : Numbers.fixed(state.fieldsPerSecond(), 1) + " fields/s, "
                        + Math.round(100 * state.fieldsPerSecond() / state.fieldHz()) + "% of real time";
    }
}
