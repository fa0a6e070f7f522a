package org.camlab.ui.bus;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.bus.api.Finding;
import org.camlab.pipeline.Traffic;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.kit.Readout;
import org.camlab.ui.kit.Theme;
import org.camlab.ui.kit.Toggle;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** Decoded transfers and findings in order of time, with a filter. */
public final class BusView {
    private static final String TRANSFERS = "Transfers";
    private static final String FINDINGS = "Findings";

    private final Text filter;
    private final Combo kinds;
    private final Toggle follow;
    private final Table table;
    private final Readout summary;
    private List<Traffic> traffic = List.of();
    private List<Finding> findings = List.of();
    private List<LogLine> lines = List.of();

    public BusView(Composite root, Bench bench) {
        Composite bar = Widgets.bar(root, 4);
        filter = Widgets.filter(bar, "Filter by chip, register or rule", this::refresh);
        kinds = Widgets.choice(bar, "What to list", List.of("All", TRANSFERS, FINDINGS), kind -> refresh());
        follow = new Toggle(bar, "Follow", "Keep the newest line in sight", on -> refresh());
        follow.set(true);
        Widgets.button(
                bar,
                SWT.PUSH,
                "Clear",
                "Forget the findings",
                () -> bench.report(bench.edit((lab, camera) -> camera.findings().clear())));
        table = new Table(root, SWT.VIRTUAL | SWT.FULL_SELECTION | SWT.MULTI);
        table.setHeaderVisible(true);
        table.setLayoutData(Widgets.fill());
        Widgets.speak(table, () -> "Transfers and findings");
        addColumn("Time", 12);
        addColumn("Source", 9);
        addColumn("Transfer or rule", 25);
        addColumn("Meaning", 24);
        summary = new Readout(Widgets.bar(root, 1), 1);
        table.addListener(SWT.SetData, event -> fill((TableItem) event.item, lines.get(event.index)));
        table.addListener(SWT.Selection, event -> {
            follow.set(false);
            summary.show(selected()
                    .limit(1)
                    .map(line -> new Readout.Item("", line.meaning()))
                    .toList());
        });
        table.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == 'c' && event.stateMask == SWT.MOD1) {
                copy();
            }
        });
        table.addListener(SWT.Show, event -> refresh());
        Widgets.focusOn(root, filter);
        bench.titles().follow(root, title -> {
            if (bench.lab().isEmpty()) {
                traffic = List.of();
                findings = List.of();
                refresh();
            }
        });
        bench.states().follow(root, state -> {
            if (!state.traffic().equals(traffic) || !state.findings().equals(findings)) {
                traffic = state.traffic();
                findings = state.findings();
                refresh();
            }
        });
    }

    private void addColumn(String title, int characters) {
        TableColumn column = new TableColumn(table, SWT.LEFT);
        column.setText(title);
        column.setWidth(Widgets.characters(table, characters));
    }

    private void refresh() {
        String words = filter.getText();
        lines = LogLine.of(
                        kinds.getText().equals(FINDINGS) ? List.of() : traffic,
                        kinds.getText().equals(TRANSFERS) ? List.of() : findings)
                .stream()
                .filter(line -> line.matches(words))
                .toList();
        table.setItemCount(lines.size());
        table.clearAll();
        if (follow.on() && !lines.isEmpty()) {
            table.deselectAll();
            table.setTopIndex(lines.size() - 1);
        }
        if (table.getSelectionCount() == 0) {
            summary.show(List.of(
                    new Readout.Item(TRANSFERS, Integer.toString(traffic.size())),
                    new Readout.Item(FINDINGS, Integer.toString(findings.size())),
                    new Readout.Item("Listed", Integer.toString(lines.size()))));
        }
    }

    private void fill(TableItem item, LogLine line) {
        Theme theme = Theme.of(table);
        item.setText(line.cells());
        line.severity().ifPresent(severity -> item.setForeground(theme.of(severity)));
    }

    private Stream<LogLine> selected() {
        return IntStream.of(table.getSelectionIndices()).mapToObj(lines::get);
    }

    private void copy() {
        String text =
                selected().map(line -> String.join("\t", line.cells()) + "\n").collect(Collectors.joining());
        if (!text.isEmpty()) {
            Clipboard clipboard = new Clipboard(table.getDisplay());
            clipboard.setContents(new String[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        }
    }
}
