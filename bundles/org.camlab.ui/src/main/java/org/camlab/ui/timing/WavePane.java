package org.camlab.ui.timing;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.camlab.bus.api.Severity;
import org.camlab.bus.api.Time;
import org.camlab.capture.Waveform;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.kit.Readout;
import org.camlab.ui.kit.Theme;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;

/** Pins over time, with decoded transfers, two cursors, and a list from which a finding leads to its edge. */
final class WavePane {
    /** A waveform, or why there is none. */
    private record Result(long request, Optional<Waveform> waveform, String problem) {}

    private final Label message;
    private final Diagram diagram;
    private final Table table;
    private final Readout readout;
    private List<Mark> marks = List.of();
    private long requests;

    WavePane(Composite root) {

        SashForm sash = new SashForm(root, SWT.VERTICAL);
        sash.setLayoutData(Widgets.fill());
        diagram = new Diagram(sash, this::showCursors);
        table = new Table(sash, SWT.VIRTUAL | SWT.FULL_SELECTION);
        sash.setWeights(4, 1);
        Widgets.speak(table, () -> "Findings and transfers");
        for (int characters : new int[] {13, 32, 120}) {
            new TableColumn(table, SWT.LEFT).setWidth(Widgets.characters(table, characters));
        }
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, marks.get(event.index)));
        table.addListener(
                SWT.Selection,
                event -> IntStream.of(table.getSelectionIndices()).forEach(index -> jump(marks.get(index))));
        Composite foot = Widgets.bar(root, 1);
        readout = new Readout(foot, 1);
        message = new Label(foot, SWT.WRAP);
        message.setLayoutData(Widgets.across());
    }

    Control canvas() {
        return diagram.canvas();
    }

    /** Shows a waveform once it is there, unless another has been asked for since. */
    void await(CompletableFuture<Waveform> work) {
        long request = ++requests;
        Display display = table.getDisplay();
        say("Working…");
        var unused = Bench.outcome(work)
                .thenAccept(problem -> Signal.later(
                        display,
                        () -> show(new Result(
                                request,
                                work.isCompletedExceptionally() ? Optional.empty() : Optional.of(work.join()),
                                problem))));
    }

    private void show(Result result) {
        if (table.isDisposed() || result.request() != requests) {
            return;
        }
        say(result.problem().replaceFirst("; name them as in --map .*", "; choose from the lists above"));
        result.waveform().ifPresent(waveform -> {
            diagram.show(waveform);
            marks = Mark.of(waveform);
            table.deselectAll();
            table.setItemCount(marks.size());
            table.clearAll();
            showCursors();
        });
    }

    private void jump(Mark mark) {
        boolean found = diagram.navigator().orElseThrow().show(mark.fromPicos(), mark.toPicos(), mark.hint());
        say((found ? "" : "Outside the span that is shown: ") + mark.meaning());
        diagram.canvas().redraw();
        showCursors();
    }

    private void showCursors() {
        Navigator view = diagram.navigator().orElseThrow();
        List<Readout.Item> items = new ArrayList<>(
                List.of(new Readout.Item("In sight", Time.text(view.window().length()))));
        view.cursorA().ifPresent(picos -> items.add(new Readout.Item("A", Time.text(picos))));
        view.cursorB().ifPresent(picos -> items.add(new Readout.Item("B", Time.text(picos))));
        if (view.cursorA().isPresent() && view.cursorB().isPresent()) {
            items.add(new Readout.Item(
                    "B − A",
                    Time.text(view.cursorB().getAsLong() - view.cursorA().getAsLong())));
        }
        readout.show(items);
    }

    private void say(String text) {
        message.setText(text.replace("&", "&&"));
        message.requestLayout();
    }

    private void fill(TableItem item, Mark mark) {
        item.setText(new String[] {Time.text(mark.fromPicos()), mark.what(), mark.meaning()});
        Theme theme = Theme.of(table);
        mark.severity()
                .filter(severity -> severity != Severity.NOTE)
                .ifPresent(
                        severity -> item.setForeground(severity == Severity.ERROR ? theme.error() : theme.warning()));
    }
}
