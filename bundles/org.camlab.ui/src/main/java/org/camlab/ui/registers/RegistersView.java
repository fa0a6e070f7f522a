package org.camlab.ui.registers;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.bus.api.Origin;
import org.camlab.io.Numbers;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.bench.Entry;
import org.camlab.ui.bench.LabState;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.bench.Trouble;
import org.camlab.ui.kit.Banner;
import org.camlab.ui.kit.Readout;
import org.camlab.ui.kit.Theme;
import org.camlab.ui.kit.Toggle;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.TreeEditor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;

/** The fields of each chip's registers, and the settings behind them. An edit of a register goes over its bus. */
public final class RegistersView {
    private static final int VALUE = 1;
    private static final int MEANING = 3;
    private static final int ORIGIN = 6;
    private static final String HINT = "Enter edits a value, + and - step it, Delete resets it.";

    private final Bench bench;
    private final Text filter;
    private final Toggle onlyChanged;
    private final Banner banner;
    private final Tree tree;
    private final TreeEditor editor;
    private final Readout summary;
    private List<Entry.Group> shown = List.of();
    private boolean dark;

    public RegistersView(Composite root, Bench bench) {
        this.bench = bench;
        Composite bar = Widgets.bar(root, 2);
        filter = Widgets.filter(bar, "Find a register or a setting", this::refresh);
        onlyChanged = new Toggle(bar, "Changed", "Show only what differs from its default", on -> refresh());
        banner = new Banner(root);
        tree = new Tree(root, SWT.FULL_SELECTION | SWT.SINGLE);
        tree.setHeaderVisible(true);
        tree.setLayoutData(Widgets.fill());
        Widgets.speak(tree, () -> "Registers and settings");
        addColumns();
        editor = new TreeEditor(tree);
        editor.grabHorizontal = true;
        summary = new Readout(Widgets.bar(root, 1), 1);
        tree.addListener(SWT.Selection, event -> describe());
        tree.addListener(SWT.DefaultSelection, event -> selected().ifPresent(this::edit));
        tree.addListener(SWT.KeyDown, this::key);
        filter.addListener(SWT.DefaultSelection, event -> enterList());
        filter.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ARROW_DOWN) {
                event.doit = false;
                enterList();
            }
        });
        Widgets.focusOn(root, filter);
        describe();
        addMenu();
        bench.states().follow(root, state -> refresh());
        bench.titles().follow(root, title -> refresh());
    }

    private void addMenu() {
        Menu menu = new Menu(tree);
        MenuItem reset = new MenuItem(menu, SWT.PUSH);
        reset.setText("&Reset to Default\tDelete");
        reset.addListener(SWT.Selection, event -> reset());
        menu.addListener(SWT.Show, event -> reset.setEnabled(selected().isPresent()));
        tree.setMenu(menu);
    }

    private void reset() {
        selected()
                .map(item -> ((Entry) item.getData()).key())
                .ifPresent(key -> banner.follow(bench.edit((lab, camera) -> lab.reset(camera, key))));
    }

    private Optional<Trouble> trouble(Entry entry) {
        return bench.states().latest().stream()
                .flatMap(state -> state.troubles().stream())
                .filter(trouble -> trouble.keys().contains(entry.key()))
                .findFirst();
    }

    private void addColumns() {
        List<String> titles = List.of("Name", "Value", "Hex", "Meaning", "Bits", "Default", "Origin");
        int[] characters = {19, 7, 8, 14, 12, 8, 10};
        int unit = Widgets.characters(tree, 1);
        for (int i = 0; i < characters.length; i++) {
            TreeColumn column = new TreeColumn(tree, SWT.LEFT);
            column.setText(titles.get(i));
            column.setWidth(characters[i] * unit);
        }
        int spare = MEANING;
        tree.addListener(
                SWT.Resize,
                event -> tree.getColumn(spare)
                        .setWidth(Math.max(
                                characters[spare] * unit,
                                tree.getClientArea().width
                                        - (IntStream.of(characters).sum() - characters[spare] + 1) * unit)));
    }

    private void refresh() {
        List<Entry.Group> groups = bench.states().latest().map(LabState::groups).orElse(List.of()).stream()
                .map(group -> new Entry.Group(
                        group.title(),
                        group.registers(),
                        group.entries().stream().filter(this::wanted).toList()))
                .filter(group -> !group.entries().isEmpty())
                .toList();
        Theme theme = Theme.of(tree);
        if (!keys(groups).equals(keys(shown)) || theme.dark() != dark) {
            dark = theme.dark();
            rebuild(groups);
        }
        shown = groups;
        for (int g = 0; g < groups.size(); g++) {
            TreeItem[] items = tree.getItem(g).getItems();
            for (int i = 0; i < items.length; i++) {
                fill(items[i], groups.get(g).entries().get(i), theme);
            }
        }
        describe();
    }

    private boolean wanted(Entry entry) {
        return !(onlyChanged.on() && entry.value().equals(entry.standard()))
                && (filter.getText().isEmpty()
                        || Widgets.matches(
                                filter.getText(),
                                entry.key() + " " + entry.place() + " " + entry.summary() + " " + entry.origin()));
    }

    private static List<String> keys(List<Entry.Group> groups) {
        return groups.stream()
                .flatMap(group -> group.entries().stream())
                .map(Entry::key)
                .toList();
    }

    private void rebuild(List<Entry.Group> groups) {
        closeEditor();
        tree.removeAll();
        for (Entry.Group group : groups) {
            TreeItem heading = new TreeItem(tree, SWT.NONE);
            heading.setText(group.title());
            group.entries().forEach(entry -> new TreeItem(heading, SWT.NONE).setText(entry.name()));
            heading.setExpanded(
                    group.registers() || onlyChanged.on() || !filter.getText().isEmpty());
        }
        describe();
    }

    private void fill(TreeItem item, Entry entry, Theme theme) {
        Optional<Trouble> trouble = trouble(entry);
        String meaning = trouble.filter(any -> !entry.whole())
                .map(found -> (entry.meaning() + " ⚠ " + found.finding().message()).strip())
                .orElse(entry.meaning());
        String name = (trouble.isPresent() ? "⚠ " : "") + entry.name();
        if (!entry.equals(item.getData()) || !meaning.equals(item.getText(MEANING)) || !name.equals(item.getText())) {
            item.setData(entry);
            item.setText(new String[] {
                name,
                entry.value(),
                entry.hex(),
                meaning,
                entry.place(),
                entry.standard(),
                entry.origin().toString()
            });
            item.setBackground(
                    trouble.isPresent()
                            ? theme.tint(theme.warning(), 0.2)
                            : entry.whole() ? theme.tint(theme.ink(), 0.07) : null);
            item.setForeground(VALUE, entry.value().equals(entry.standard()) ? null : theme.accent());
            item.setForeground(ORIGIN, entry.origin() == Origin.ASSUMED ? theme.warning() : null);
        }
    }

    private void enterList() {
        if (tree.getItemCount() > 0) {
            tree.setSelection(tree.getItem(0).getItem(0));
            tree.setFocus();
            describe();
        }
    }

    private Optional<TreeItem> selected() {
        return Stream.of(tree.getSelection())
                .filter(item -> item.getData() instanceof Entry)
                .findFirst();
    }

    private void describe() {
        summary.show(List.of(selected()
                .map(item -> (Entry) item.getData())
                .map(entry -> new Readout.Item(
                        "",
                        trouble(entry).map(found -> found.finding().message()).orElse(entry.summary())))
                .orElse(new Readout.Item(HINT, ""))));
    }

    private void key(Event event) {
        if (event.keyCode == SWT.F2) {
            selected().ifPresent(this::edit);
        } else if (event.keyCode == SWT.DEL) {
            reset();
        } else if (event.character == '+' || event.character == '-') {
            int by = event.character == '+' ? 1 : -1;
            selected().map(item -> ((Entry) item.getData()).key()).ifPresent(key -> {
                event.doit = false;
                banner.follow(bench.set(key, camera -> Numbers.text(Numbers.real(camera.get(key)) + by)));
            });
        }
    }

    private void edit(TreeItem item) {
        closeEditor();
        Entry entry = (Entry) item.getData();
        Text text = new Text(tree, SWT.SINGLE);
        text.setText(entry.value());
        text.selectAll();
        Widgets.describe(text, entry.summary());
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN) {
                banner.follow(bench.set(entry.key(), text.getText()));
            }
            if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = true;
                event.detail = SWT.TRAVERSE_NONE;
                tree.setFocus();
                Signal.later(event.display, text::dispose);
            }
        });
        text.addListener(SWT.FocusOut, event -> Signal.later(event.display, text::dispose));
        editor.minimumWidth = Widgets.characters(tree, entry.place().isEmpty() ? 18 : 7);
        editor.horizontalAlignment = SWT.LEFT;
        editor.setEditor(text, item, VALUE);
        text.setFocus();
    }

    private void closeEditor() {
        if (editor.getEditor() != null) {
            editor.getEditor().dispose();
        }
    }
}
