package org.camlab.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camlab.lab.BuiltInLab;
import org.camlab.lab.edit.OpenLab;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.host.Saving;
import org.camlab.ui.kit.Dialogs;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;

/** The window's menu bar, which also carries its keys. */
record WindowMenus(Shell shell, Bench bench, Consumer<View> activate, Runnable maximise) {
    private static final String KEYS = """
            Monitor: Space runs or pauses, . steps, T shows the next stage, + - 0 zoom, H holds a frame, [ ] wipe, arrows move the probe.

            Registers: Enter edits a value, + and - step it, Delete resets it.

            Scope: A or B picks a cursor, and the arrows move it.

            Timing: the wheel zooms, a click places cursor A, and Shift and a click place B.

            A double click on a tab maximises its view.""";

    void add() {
        Menu bar = new Menu(shell, SWT.BAR);
        addFile(menu(bar, "&File"));
        Menu edit = menu(bar, "&Edit");
        item(edit, "&Undo", 'Z', () -> bench.report(bench.edit(OpenLab::undo)));
        item(edit, "&Redo", 'Y', () -> bench.report(bench.edit(OpenLab::redo)));
        Menu lab = menu(bar, "&Lab");
        item(lab, "&Run or Pause\tF5", bench::runOrPause).setAccelerator(SWT.F5);
        item(lab, "&Step One Field\tF6", bench::step).setAccelerator(SWT.F6);
        Menu show = menu(bar, "&View");
        for (View view : View.values()) {
            item(show, view.title(), (char) ('0' + show.getItemCount() + 1), () -> activate.accept(view));
        }
        new MenuItem(show, SWT.SEPARATOR);
        item(show, "Ma&ximise or Restore", 'M', maximise);
        Menu help = menu(bar, "&Help");
        item(help, "&Manual\tF1", this::openManual).setAccelerator(SWT.F1);
        item(help, "&Keys", () -> Dialogs.tell(shell, SWT.ICON_INFORMATION, "Keys", KEYS));
        item(
                help,
                "&About",
                () -> Dialogs.tell(
                        shell,
                        SWT.ICON_INFORMATION,
                        "About camlab",
                        "camlab simulates a black-and-white CCD camera from light to video, chip by chip.\n\nLicensed under the Apache License, Version 2.0."));
        shell.setMenuBar(bar);
    }

    private void addFile(Menu file) {
        item(file, "&Open Lab…", 'O', () -> Dialogs.openLab(shell, bench));
        Menu builtIn = menu(file, "Open &Built-in Lab");
        for (BuiltInLab lab : BuiltInLab.all()) {
            item(builtIn, lab.name(), () -> bench.start(lab.name())).setToolTipText(lab.summary());
        }
        item(file, "Open S&cene…", 'E', () -> Dialogs.openScene(shell, bench));
        item(file, "&Save Lab", 'S', () -> save(Saving::save));
        item(file, "Save Lab &As…\tCtrl+Shift+S", () -> save(Saving::saveAs))
                .setAccelerator(SWT.MOD1 | SWT.SHIFT | 'S');
        new MenuItem(file, SWT.SEPARATOR);
        item(file, "&Quit", 'Q', shell::close);
    }

    private void save(BiFunction<Shell, OpenLab, CompletableFuture<Boolean>> how) {
        bench.lab().ifPresent(lab -> bench.report(how.apply(shell, lab)));
    }

    /** An archive has the manual beside its bin folder, and a checkout some folders further up. */
    private void openManual() {
        Optional<Path> page = Stream.iterate(
                        Path.of(System.getProperty("camlab.home", "."))
                                .toAbsolutePath()
                                .normalize(),
                        Objects::nonNull,
                        Path::getParent)
                .map(folder -> folder.resolve("docs").resolve("window.md"))
                .filter(Files::isRegularFile)
                .findFirst();
        if (page.filter(file -> Program.launch(file.toString())).isEmpty()) {
            Dialogs.tell(
                    shell,
                    SWT.ICON_INFORMATION,
                    "Manual",
                    page.map(file -> "No program here opens Markdown. The manual's page for this window is " + file)
                            .orElse("The folder docs is missing; unpack camlab again."));
        }
    }

    private static Menu menu(Menu parent, String text) {
        MenuItem item = new MenuItem(parent, SWT.CASCADE);
        item.setText(text);
        Menu menu = new Menu(item);
        item.setMenu(menu);
        return menu;
    }

    private static void item(Menu menu, String text, char key, Runnable action) {
        item(menu, text + "\tCtrl+" + key, action).setAccelerator(SWT.MOD1 | key);
    }

    private static MenuItem item(Menu menu, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, SWT.PUSH);
        item.setText(text);
        item.addListener(SWT.Selection, event -> action.run());
        return item;
    }
}
