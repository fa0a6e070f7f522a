package org.camlab.eclipse.probe;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IToc;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.DeviceData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;

/** What a user does in the workbench. The project {@code labs} lies in the workspace's folder already. */
record Sessions(Desk desk, LabViews shown, List<String> seen) {
    static final String WINDOW = "workspace";

    /** Presses Run in the Monitor, with no file at all. */
    void defaultLab() throws Exception {
        showPerspective();
        Button run = desk.find(
                "the Run button", Button.class, button -> button.getText().equals("Run"));
        desk.until(
                "a running lab",
                () -> desk.click(() -> run.toDisplay(10, 10), 1),
                () -> !shown.console().isEmpty());
        desk.awaitThat("a picture", () -> run.getText().equals("Pause"));
        Combo frontEnds = shown.frontEnds();
        seen.add(desk.onUi(
                () -> shown.console().lines().findFirst().orElseThrow() + " " + List.of(frontEnds.getItems())));
    }

    void whole() throws Exception {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("labs");
        project.create(null);
        project.open(null);
        openFilesWithNoLab();
        showPerspective();
        tuneAndSave(project.getFile("street.lab.toml"));
        ChipSession chip = new ChipSession(desk, shown, seen, project.getFile("example-frontend.jar"));
        chip.add();
        chip.stopAndStart();
        chip.stopUnderAnOpenList();
        chip.rebuildAndUpdate();
        runASecondLab();
        chip.remove();
        launchFirmware();
        spoil(project);
        readTheManual();
        closeTheViews();
    }

    private void showPerspective() throws Exception {
        desk.onUi(() -> {
            desk.shell().getDisplay().setTracking(true);
            desk.shell().setBounds(desk.shell().getDisplay().getBounds());
            return PlatformUI.getWorkbench()
                    .showPerspective("org.camlab.perspective", desk.page().getWorkbenchWindow());
        });
        desk.raise(WINDOW);
    }

    private void openFilesWithNoLab() throws Exception {
        desk.raise(WINDOW);
        seen.add(open("other.csv"));
        seen.add(open("dump.hex"));
        seen.add("it sets "
                + desk.await(
                        "the dump's register",
                        () -> cells().filter(row -> row.startsWith("0x9B")).findFirst()));
        seen.add(open("bus.sr"));
        Combo chip = desk.find(
                "the guess", Combo.class, combo -> combo.indexOf("No chip") >= 0 && combo.getSelectionIndex() > 0);
        seen.add(desk.onUi(() -> "guessed " + chip.getText() + " on "
                + desk.all(Combo.class)
                        .filter(combo -> combo.indexOf("(by name)") >= 0)
                        .map(Combo::getText)
                        .toList()));
        seen.add("decoded "
                + desk.await(
                        "the transfer",
                        () -> cells().filter(row -> row.contains("write 0x1F")).findFirst()));
        desk.onUi(() -> desk.page().closeAllEditors(false));
    }

    private void tuneAndSave(IFile file) throws Exception {
        seen.add(open(file.getName()));
        desk.focus(
                desk.find("the editor", StyledText.class, text -> text.getText().startsWith("# My street")));
        desk.press("shift+alt+F11");
        desk.awaitThat("the Console", () -> shown.console().contains("street.lab.toml is running"));
        desk.choose(shown.frontEnds(), "hd49338");

        Text filter =
                desk.find("the filter", Text.class, text -> text.getMessage().startsWith("Find a register"));
        desk.focus(filter);
        desk.type("REG1.LINV");
        desk.awaitThat("one register", () -> filter.getText().equals("REG1.LINV") && !linv().isEmpty());
        desk.press("Down", "Return");
        desk.find("the value's editor", Text.class, text -> text.getParent() instanceof Tree && text.isFocusControl());
        desk.type("1");
        desk.press("Return");
        desk.awaitThat("the finding on the register", () -> linv().equals("⚠ REG1.LINV 1"));
        desk.showTab("Registers");
        seen.add("the tab says "
                + desk.await(
                        "a count",
                        () -> desk.all(CTabFolder.class)
                                .flatMap(folder -> Stream.of(folder.getItems()))
                                .map(CTabItem::getText)
                                .filter(title -> title.startsWith("Bus ("))
                                .findFirst()));

        desk.press("ctrl+z");
        desk.awaitThat("the undo", () -> linv().equals("REG1.LINV 0"));
        desk.press("ctrl+shift+z");
        desk.awaitThat("the redo", () -> linv().endsWith("REG1.LINV 1"));
        seen.add("modified: " + desk.onUi(() -> desk.page().getActiveEditor().isDirty()));
        desk.press("ctrl+s");
        desk.awaitThat("the save", () -> !desk.page().getActiveEditor().isDirty());
        Files.copy(file.getLocation().toPath(), Path.of("saved.lab.toml"));
    }

    /** The views go to the new lab, and back when the first one's editor is chosen. */
    private void runASecondLab() throws Exception {
        seen.add(open("second.lab.toml"));
        desk.focus(
                desk.find("the editor", StyledText.class, text -> text.getText().startsWith("# Second")));
        desk.press("shift+alt+F11");
        Combo frontEnds = shown.frontEnds();
        desk.awaitThat("the second lab", () -> frontEnds.getText().equals("ad9806"));
        desk.showTab("Console");
        desk.focus(desk.find(
                "its Console", StyledText.class, text -> text.getText().contains("second.lab.toml is running")));
        desk.press("ctrl+End");
        desk.type("get scene.lux");
        desk.press("Return");
        desk.awaitThat("the shell's answer", () -> shown.console().lines().anyMatch("321"::equals));
        desk.showTab("*street");
        desk.awaitThat("the first lab", () -> frontEnds.getText().equals("example"));
        seen.add("two labs run");
    }

    /** The project has a launch configuration for this lab, which names the firmware. */
    private void launchFirmware() throws Exception {
        open("uno.lab.toml");
        desk.focus(
                desk.find("the editor", StyledText.class, text -> text.getText().startsWith("# Uno")));
        desk.press("shift+alt+F11");
        desk.showTab("Console");
        seen.add("the firmware says "
                + desk.await(
                        "its output",
                        () -> shown.console()
                                .lines()
                                .filter(line -> line.startsWith("booted"))
                                .findFirst()));
        desk.clickTool("Terminate");
    }

    private void spoil(IProject project) throws Exception {
        IFile file = desk.onUi(() -> {
            IWorkbenchWizard wizard = PlatformUI.getWorkbench()
                    .getNewWizardRegistry()
                    .findWizard("org.camlab.newLab")
                    .createWizard();
            wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
            WizardDialog dialog = new WizardDialog(desk.shell(), wizard);
            dialog.create();
            wizard.performFinish();
            dialog.close();
            return desk.page().getActiveEditor().getEditorInput().getAdapter(IFile.class);
        });
        seen.add("the wizard made " + file.getName());
        ITextOperationTarget target =
                desk.onUi(() -> desk.page().getActiveEditor().getAdapter(ITextOperationTarget.class));
        ITextViewer viewer = (ITextViewer) target;
        desk.onUi(() -> {
            viewer.getDocument().set("format = 1\n[scene]\nluxx = 3\n");
            return true;
        });
        seen.add("typed: " + marker(file));
        desk.onUi(() -> {
            viewer.getDocument().set("[scene]\ntemp");
            viewer.setSelectedRange(viewer.getDocument().getLength(), 0);
            target.doOperation(ISourceViewer.CONTENTASSIST_PROPOSALS);
            return true;
        });
        seen.add("completed: "
                + desk.await(
                        "a completion",
                        () -> viewer.getDocument()
                                .get()
                                .lines()
                                .filter(line -> line.contains("="))
                                .findFirst()));
        IFile other = project.getFile("bad.lab.toml");
        other.create("[chain]\ndsp = 'z80'\n".getBytes(StandardCharsets.UTF_8), true, false, null);
        seen.add("saved: " + marker(other));
    }

    private void readTheManual() throws IOException {
        IToc book = Stream.of(HelpSystem.getTocs())
                .filter(toc -> toc.getLabel().equals("Camera Lab"))
                .findFirst()
                .orElseThrow();
        seen.add("the help has "
                + Stream.of(book.getTopics())
                        .filter(topic -> topic.getHref().endsWith("/shell.html"))
                        .findFirst()
                        .orElseThrow()
                        .getLabel());
    }

    private void closeTheViews() throws Exception {
        desk.onUi(() -> {
            for (IViewReference view : views()) {
                desk.page().showView(view.getId());
            }
            return true;
        });
        seen.add("resources before closing: " + (desk.onUi(this::resources) > 0));
        seen.add("resources left: "
                + desk.onUi(() -> {
                    views().forEach(desk.page()::hideView);
                    return resources();
                }));
    }

    /** Double-clicks a file of the project, and tells which editor took it. */
    private String open(String name) throws Exception {
        TreeItem item = desk.await(name + " in the explorer", () -> {
            desk.rows()
                    .filter(row -> row.getText().equals("labs") && !row.getExpanded())
                    .findFirst()
                    .ifPresent(project -> {
                        Event expand = new Event();
                        expand.item = project;
                        project.getParent().notifyListeners(SWT.Expand, expand);
                        project.setExpanded(true);
                    });
            return desk.rows().filter(row -> row.getText().equals(name)).findFirst();
        });
        desk.until(
                name + " in an editor",
                () -> desk.click(
                        () -> {
                            item.getParent().showItem(item);
                            return Desk.at(item.getParent(), item.getBounds());
                        },
                        2),
                () -> desk.page().getActiveEditor() != null
                        && desk.page().getActiveEditor().getTitle().equals(name));
        return name + " opens in the "
                + desk.onUi(() -> desk.page().getActiveEditor().getSite().getRegisteredName());
    }

    private String linv() {
        return desk.rows()
                .filter(row -> row.getText().endsWith("REG1.LINV"))
                .map(row -> row.getText() + " " + row.getText(1))
                .findFirst()
                .orElse("");
    }

    /** The rows of every table in sight. */
    private Stream<String> cells() {
        return desk.all(Table.class)
                .flatMap(table -> Stream.of(table.getItems()))
                .map(item -> IntStream.range(0, item.getParent().getColumnCount())
                        .mapToObj(item::getText)
                        .collect(Collectors.joining(" ")));
    }

    /** How many fonts, images and the like the views have made and not disposed. */
    private long resources() {
        DeviceData data = desk.shell().getDisplay().getDeviceData();
        return IntStream.range(0, data.objects.length)
                .filter(i -> !(data.objects[i] instanceof Color))
                .mapToObj(i -> Stream.of(data.errors[i].getStackTrace())
                        .map(StackTraceElement::getClassName)
                        .filter(name -> !name.startsWith("org.eclipse.swt.graphics"))
                        .findFirst()
                        .orElse(""))
                .filter(maker -> maker.startsWith("org.camlab.ui"))
                .count();
    }

    private String marker(IFile file) throws Exception {
        return desk.await(
                "a marker",
                () -> Stream.of(file.findMarkers(IMarker.PROBLEM, true, 0))
                        .map(found -> "line " + found.getAttribute(IMarker.LINE_NUMBER, 0) + ": "
                                + found.getAttribute(IMarker.MESSAGE, ""))
                        .filter(text -> !text.startsWith("line 0"))
                        .findFirst());
    }

    private List<IViewReference> views() {
        return Stream.of(desk.page().getViewReferences())
                .filter(view -> view.getId().startsWith("org.camlab"))
                .toList();
    }
}
