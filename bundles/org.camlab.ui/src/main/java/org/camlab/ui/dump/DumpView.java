package org.camlab.ui.dump;

import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.pipeline.Catalog;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.kit.Banner;
import org.camlab.ui.kit.Readout;
import org.camlab.ui.kit.Theme;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ControlEditor;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.custom.TableCursor;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;

/** A dump's bytes, which can be edited, above the registers that a DSP takes from them. It needs no running lab. */
public final class DumpView {
    private static final int ROW = 8;

    private final Dump dump;
    private final Runnable changed;
    private final Banner banner;
    private final Table bytes;
    private final TableCursor cursor;
    private final ControlEditor editor;
    private final Table writes;
    private final Readout summary;

    /** Throws an {@link InputException}, before it has made any control, if the file is no dump. */
    public DumpView(Composite parent, Path file, Supplier<Catalog> catalog, Runnable changed) {
        dump = new Dump(file, catalog);
        this.changed = changed;
        Composite root = Widgets.column(parent);
        banner = new Banner(root);
        SashForm halves = new SashForm(root, SWT.VERTICAL);
        halves.setLayoutData(Widgets.fill());
        bytes = table(
                halves,
                "The bytes",
                Stream.of(Stream.of("Address"), IntStream.range(0, ROW).mapToObj(i -> "+" + i), Stream.of("Text"))
                        .flatMap(titles -> titles)
                        .toList());
        writes = table(halves, "The registers that the dump sets", List.of("Address", "Value", "Register", "Meaning"));
        summary = new Readout(Widgets.bar(root, 1), 1);
        for (int address = 0; address < dump.size(); address += ROW) {
            new TableItem(bytes, SWT.NONE).setText(Numbers.hex(address, Byte.SIZE));
        }
        cursor = new TableCursor(bytes, SWT.NONE);
        editor = new ControlEditor(cursor);
        editor.grabHorizontal = true;
        editor.grabVertical = true;
        cursor.addListener(SWT.DefaultSelection, event -> edit());
        cursor.addListener(SWT.MouseDown, event -> edit());
        show();
        Stream.of(bytes.getColumns()).forEach(TableColumn::pack);
    }

    public boolean modified() {
        return dump.modified();
    }

    /** Goes one change back or forth. */
    public void step(boolean back) {
        dump.step(back);
        show();
        changed.run();
    }

    /** Saves to its own file, and asks first if that would lose the file's layout. Returns whether it did. */
    public boolean save() {
        try {
            MessageBox question = new MessageBox(bytes.getShell(), SWT.ICON_QUESTION | SWT.OK | SWT.CANCEL);
            question.setText("Save the Dump");
            question.setMessage(dump.file().getFileName()
                    + " will be written in camlab's own layout, without any comments that it has. Save As keeps it.");
            return (dump.plain() || question.open() == SWT.OK) && saveAs(dump.file());
        } catch (InputException e) {
            banner.show(e.getMessage());
            return false;
        }
    }

    /** Saves in the format that the file's extension names. Returns whether it did. */
    public boolean saveAs(Path file) {
        return attempt(() -> dump.save(file));
    }

    public void setFocus() {
        bytes.setFocus();
    }

    private static Table table(Composite parent, String name, List<String> titles) {
        Table table = new Table(parent, SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        titles.forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
        Widgets.speak(table, () -> name);
        return table;
    }

    private void edit() {
        int column = cursor.getColumn() - 1;
        int address = bytes.indexOf(cursor.getRow()) * ROW + column;
        if (column < 0 || column >= ROW || address >= dump.size()) {
            return;
        }
        Text text = new Text(cursor, SWT.SINGLE);
        text.setText(cursor.getRow().getText(cursor.getColumn()));
        text.selectAll();
        text.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                text.setText(cursor.getRow().getText(cursor.getColumn()));
            }
            if (event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_ESCAPE) {
                event.doit = true;
                event.detail = SWT.TRAVERSE_NONE;
                cursor.forceFocus();
            }
        });
        text.addListener(SWT.FocusOut, event -> {
            attempt(() -> dump.set(address, text.getText()));
            Signal.later(event.display, text::dispose);
        });
        editor.setEditor(text);
        text.setFocus();
    }

    private boolean attempt(Runnable action) {
        try {
            action.run();
            banner.show("");
            show();
            changed.run();
            return true;
        } catch (InputException e) {
            banner.show(e.getMessage());
            return false;
        }
    }

    private void show() {
        Theme theme = Theme.of(bytes);
        HexFormat digits = HexFormat.of().withUpperCase();
        for (int row = 0; row < bytes.getItemCount(); row++) {
            TableItem item = bytes.getItem(row);
            StringBuilder text = new StringBuilder();
            for (int i = 0; i < ROW && row * ROW + i < dump.size(); i++) {
                int value = dump.get(row * ROW + i);
                item.setText(i + 1, digits.toHexDigits((byte) value));
                item.setForeground(i + 1, dump.changed(row * ROW + i) ? theme.accent() : null);
                text.append(value >= ' ' && value <= '~' ? (char) value : '.');
            }
            item.setText(ROW + 1, text.toString());
        }
        cursor.redraw();
        writes.removeAll();
        dump.writes()
                .forEach(write -> new TableItem(writes, SWT.NONE)
                        .setText(new String[] {write.address(), write.value(), write.register(), write.meaning()}));
        Stream.of(writes.getColumns()).forEach(TableColumn::pack);
        summary.show(List.of(new Readout.Item(
                "",
                dump.dsp()
                        .map(dsp -> "The layout in which the " + dsp.name() + " reads a dump is assumed")
                        .orElse("No DSP that boots from an EEPROM is on offer"))));
    }
}
