package org.camlab.eclipse.probe;

import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleEvent;
import org.osgi.framework.FrameworkUtil;

/** What a user does with the example chip's jar in the Parts view, while a lab runs. */
final class ChipSession {
    private final Desk desk;
    private final LabViews shown;
    private final List<String> seen;
    private final IFile jar;
    private final BundleContext framework = FrameworkUtil.getBundle(IFile.class).getBundleContext();
    private final AtomicInteger starts = new AtomicInteger();

    ChipSession(Desk desk, LabViews shown, List<String> seen, IFile jar) {
        this.desk = desk;
        this.shown = shown;
        this.seen = seen;
        this.jar = jar;
        framework.addBundleListener(event -> {
            if (event.getType() == BundleEvent.STARTED && fromTheJar(event.getBundle())) {
                starts.incrementAndGet();
            }
        });
    }

    void add() throws Exception {
        desk.showTab("Parts");
        desk.clickTool("Add from Workspace...");
        desk.raise("Add a Jar");
        desk.awaitThat(
                "the jar",
                () -> desk.all(Table.class)
                        .flatMap(table -> Stream.of(table.getSelection()))
                        .anyMatch(item -> item.getText().endsWith(jar.getName())));
        desk.press("Return");
        desk.awaitThat(
                "the dialog to close",
                () -> desk.all(Shell.class).noneMatch(shell -> shell.getText().contains("Add a Jar")));
        desk.raise(Sessions.WINDOW);
        desk.choose(shown.frontEnds(), "example");
        desk.awaitThat("the swap in the text", () -> shown.editorText().contains("frontend = 'example'"));
    }

    void stopAndStart() throws Exception {
        useTool("Stop");
        awaitFrontEnd("cxd3152");
        desk.showTab("Console");
        seen.add(desk.await("its finding", () -> fallBacks().findFirst()));
        seen.add("adding the jar started it " + starts.get() + " time(s)");
        start();
        awaitFrontEnd("example");
    }

    /** The user gets the item that was highlighted, and the list loses the chip afterwards. */
    void stopUnderAnOpenList() throws Exception {
        desk.showTab("Console");
        Combo frontEnds = shown.frontEnds();
        long before = desk.onUi(() -> fallBacks().count());
        desk.choose(frontEnds, "hd49338", () -> {
            Stream.of(framework.getBundles())
                    .filter(this::fromTheJar)
                    .findFirst()
                    .orElseThrow()
                    .stop();
            desk.awaitThat("another fall-back", () -> fallBacks().count() > before);
        });
        desk.awaitThat("the list without the chip", () -> frontEnds.indexOf("example") < 0);
        start();
        desk.choose(frontEnds, "example");
        desk.awaitThat("the swap in the text", () -> shown.editorText().contains("frontend = 'example'"));
    }

    void rebuildAndUpdate() throws Exception {
        awaitStart(
                "the rebuilt jar",
                () -> Files.setLastModifiedTime(jar.getLocation().toPath(), FileTime.from(Instant.EPOCH)));
        awaitStart("the update", () -> useTool("Update"));
        awaitFrontEnd("example");
    }

    void remove() throws Exception {
        useTool("Remove");
        Combo frontEnds = shown.frontEnds();
        desk.awaitThat("the list without the chip", () -> frontEnds.indexOf("example") < 0);
        seen.add("the removed jar is kept: " + Files.exists(jar.getLocation().toPath()));
    }

    private void start() throws Exception {
        awaitStart("the chip's return", () -> useTool("Start"));
    }

    private void awaitStart(String what, Desk.Step cause) throws Exception {
        int before = starts.get();
        cause.run();
        desk.awaitThat(what, () -> starts.get() > before);
    }

    /** Selects the chip's row, and presses a button of the view. */
    private void useTool(String tip) throws Exception {
        desk.showTab("Parts");
        Table parts = desk.find(
                "the parts",
                Table.class,
                table -> table.getItemCount() > 0 && table.getItem(0).getText(3).endsWith(jar.getName()));
        desk.until(
                "the row",
                () -> desk.click(() -> Desk.at(parts, parts.getItem(0).getBounds()), 1),
                () -> parts.getSelectionIndex() == 0);
        desk.clickTool(tip);
    }

    private void awaitFrontEnd(String name) throws Exception {
        Combo frontEnds = shown.frontEnds();
        desk.awaitThat(name + " in the socket", () -> frontEnds.getText().equals(name));
    }

    private Stream<String> fallBacks() {
        return shown.console().lines().filter(line -> line.contains("part-missing"));
    }

    private boolean fromTheJar(Bundle bundle) {
        return bundle.getLocation().endsWith(jar.getName());
    }
}
