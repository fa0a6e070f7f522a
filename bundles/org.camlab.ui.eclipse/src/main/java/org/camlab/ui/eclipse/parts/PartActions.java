package org.camlab.ui.eclipse.parts;

import java.io.File;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camlab.io.Names;
import org.camlab.ui.eclipse.core.PartBundles;
import org.camlab.ui.eclipse.core.PartBundles.Row;
import org.camlab.ui.eclipse.core.Places;
import org.camlab.ui.kit.Banner;
import org.camlab.ui.kit.Dialogs;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.osgi.framework.Bundle;

/** What can be done in the Parts view, as its tool bar and its context menu. The work is done off the UI thread. */
final class PartActions {
    private static final int DEEPEST = 3;
    /** Folders that hold what a project is built from, and not what it builds. */
    private static final Pattern PASSED_OVER = Pattern.compile("\\..*|src|lib|node_modules");

    private final PartBundles parts;
    private final Table table;
    private final Banner banner;
    private final Map<Action, BooleanSupplier> actions = new LinkedHashMap<>();

    PartActions(PartBundles parts, Table table, Banner banner) {
        this.parts = parts;
        this.table = table;
        this.banner = banner;
        add(
                "Add from Workspace...",
                "add",
                () -> true,
                () -> pickFromWorkspace().ifPresent(this::load));
        add(
                "Add a Jar...",
                "folder",
                () -> true,
                () -> Dialogs.ask(table.getShell(), SWT.OPEN, "Add a chip's jar", "", "*.jar")
                        .ifPresent(this::load));
        onRow("Start", "run", row -> row.state().equals("stopped"), row -> parts.apply(row, Bundle::start));
        onRow("Stop", "stop", row -> row.state().equals("active"), row -> parts.apply(row, Bundle::stop));
        onRow("Update", "update", row -> row.jar().isPresent(), parts::update);
        onRow("Remove", "remove", row -> row.jar().isPresent(), parts::remove);
        MenuManager menu = new MenuManager();
        fill(menu);
        table.setMenu(menu.createContextMenu(table));
        table.addListener(SWT.Selection, event -> enable());
        table.addListener(SWT.Dispose, event -> menu.dispose());
    }

    void fill(IContributionManager manager) {
        actions.keySet().forEach(manager::add);
    }

    void enable() {
        actions.forEach((action, possible) -> action.setEnabled(possible.getAsBoolean()));
    }

    private void load(Path jar) {
        banner.follow(CompletableFuture.runAsync(() -> parts.add(jar)));
    }

    private void onRow(String text, String icon, Predicate<Row> possible, Consumer<Row> work) {
        add(
                text,
                icon,
                () -> selected().filter(possible).isPresent(),
                () -> selected().ifPresent(row -> banner.follow(CompletableFuture.runAsync(() -> work.accept(row)))));
    }

    private void add(String text, String icon, BooleanSupplier possible, Runnable work) {
        Action action =
                new Action(
                        text,
                        ResourceLocator.imageDescriptorFromBundle(PartActions.class, "icons/" + icon + ".png")
                                .orElseThrow()) {
                    @Override
                    public void run() {
                        work.run();
                    }
                };
        action.setToolTipText(text);
        actions.put(action, possible);
    }

    private Optional<Row> selected() {
        return Stream.of(table.getSelection()).map(item -> (Row) item.getData()).findFirst();
    }

    /** A jar that Maven has built outside Eclipse is found without a refresh, since the folders themselves are searched. */
    private Optional<Path> pickFromWorkspace() {
        Map<String, Path> jars = new TreeMap<>();
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            if (project.isOpen() && project.getLocation() != null) {
                collect(Places.path(project), project.getName(), 0, jars);
            }
        }
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(table.getShell(), new LabelProvider());
        dialog.setTitle("Add a Jar");
        dialog.setMessage("The jar of a chip or a stage. It is loaded again after each build.");
        dialog.setEmptyListMessage("The workspace holds no jar. Build the project first.");
        dialog.setElements(jars.keySet().toArray());
        return dialog.open() == Window.OK
                ? Optional.ofNullable(jars.get(String.valueOf(dialog.getFirstResult())))
                : Optional.empty();
    }

    private static void collect(Path folder, String name, int depth, Map<String, Path> jars) {
        for (File file : Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            if (file.isDirectory()
                    && depth < DEEPEST
                    && !PASSED_OVER.matcher(file.getName()).matches()) {
                collect(file.toPath(), name + "/" + file.getName(), depth + 1, jars);
            } else if (Names.fold(file.getName()).endsWith(".jar")) {
                jars.put(name + "/" + file.getName(), file.toPath());
            }
        }
    }
}
