package org.camlab.eclipse.probe;

import java.util.Collections;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;

/**
 * A user's eyes and hands. It finds controls through SWT, and works them only with the X server's own mouse and key
 * events, which xdotool sends. It runs off the UI thread, and waits for conditions, never for a time.
 */
final class Desk {
    private static final long PATIENCE_SECONDS = 120;
    private static final long RETRY_SECONDS = 15;

    private final IWorkbench workbench = PlatformUI.getWorkbench();
    private final Display display = workbench.getDisplay();

    <T> T onUi(Callable<T> work) throws Exception {
        return display.syncCall(work::call);
    }

    <T> T await(String what, Callable<Optional<T>> look) throws Exception {
        return within(PATIENCE_SECONDS, look).orElseThrow(() -> new AssertionError("waited in vain for " + what));
    }

    void awaitThat(String what, Callable<Boolean> look) throws Exception {
        await(what, () -> Optional.of(look.call()).filter(so -> so));
    }

    /** Does something that can safely be done twice until it has worked, as a person would on a machine that lags. */
    void until(String what, Step action, Callable<Boolean> look) throws Exception {
        for (long waited = 0; waited < PATIENCE_SECONDS; waited += RETRY_SECONDS) {
            action.run();
            if (within(RETRY_SECONDS, () -> Optional.of(look.call()).filter(so -> so))
                    .isPresent()) {
                return;
            }
        }
        throw new AssertionError("tried in vain for " + what);
    }

    /** Something that the user does. */
    interface Step {
        void run() throws Exception;
    }

    IWorkbenchPage page() {
        return workbench.getWorkbenchWindows()[0].getActivePage();
    }

    Shell shell() {
        return page().getWorkbenchWindow().getShell();
    }

    /** The controls of a kind that are in sight, in any window. */
    <T extends Control> Stream<T> all(Class<T> kind) {
        return Stream.of(display.getShells())
                .flatMap(Desk::within)
                .filter(kind::isInstance)
                .map(kind::cast)
                .filter(Control::isVisible);
    }

    <T extends Control> T find(String what, Class<T> kind, Predicate<T> test) throws Exception {
        return await(what, () -> all(kind).filter(test).findFirst());
    }

    /** The rows of every tree in sight. */
    Stream<TreeItem> rows() {
        return all(Tree.class)
                .flatMap(tree -> Stream.of(tree.getItems()))
                .flatMap(item -> Stream.concat(Stream.of(item), Stream.of(item.getItems())));
    }

    /** Gives the keyboard to the window whose title has this in it, as a window manager would. */
    void raise(String title) throws Exception {
        Shell window = find(
                "the window " + title, Shell.class, shell -> shell.getText().contains(title));
        until(
                "the keyboard in " + title,
                () -> xdotool("search", "--onlyvisible", "--name", title, "windowfocus"),
                () -> window.equals(display.getActiveShell()));
    }

    /** Clicks in a control until it has the keyboard. */
    void focus(Control control) throws Exception {
        until("the keyboard in " + control.getClass(), () -> click(() -> middle(control), 1), control::isFocusControl);
    }

    void showTab(String title) throws Exception {
        CTabItem tab = await(
                "the tab " + title,
                () -> all(CTabFolder.class)
                        .flatMap(folder -> Stream.of(folder.getItems()))
                        .filter(item -> item.getText().startsWith(title))
                        .findFirst());
        until(
                "the view " + title,
                () -> click(() -> at(tab.getParent(), tab.getBounds()), 1),
                () -> tab.equals(tab.getParent().getSelection()));
    }

    void clickTool(String tip) throws Exception {
        ToolItem tool = await(
                "the button " + tip,
                () -> all(ToolBar.class)
                        .flatMap(bar -> Stream.of(bar.getItems()))
                        .filter(item -> tip.equals(item.getToolTipText()) && item.isEnabled())
                        .findFirst());
        click(() -> at(tool.getParent(), tool.getBounds()), 1);
    }

    /** Drops a list down and picks from it. */
    void choose(Combo combo, String item) throws Exception {
        choose(combo, item, () -> {});
    }

    /** The same, with something that happens while the item is highlighted and not yet picked. */
    void choose(Combo combo, String item, Step meanwhile) throws Exception {
        awaitThat(item + " in its list", () -> combo.indexOf(item) >= 0);
        until("the list", () -> click(() -> middle(combo), 1), combo::getListVisible);
        press("Home");
        press(Collections.nCopies(onUi(() -> combo.indexOf(item)), "Down").toArray(String[]::new));
        meanwhile.run();
        press("Return");
        awaitThat(item + " to be picked", () -> combo.getText().equals(item) && !combo.getListVisible());
    }

    void click(Callable<Point> place, int times) throws Exception {
        Point point = onUi(place);
        xdotool("mousemove", "" + point.x, "" + point.y, "click", "--repeat", "" + times, "--delay", "20", "1");
    }

    void press(String... keys) throws Exception {
        for (String key : keys) {
            xdotool("key", key);
        }
    }

    void type(String text) throws Exception {
        xdotool("type", text);
    }

    /** A point near the left of an item, clear of a tab's close button. */
    static Point at(Control owner, Rectangle item) {
        return owner.toDisplay(item.x + Math.min(item.width / 2, 30), item.y + item.height / 2);
    }

    private static Point middle(Control control) {
        Rectangle bounds = control.getBounds();
        return control.getParent().toDisplay(bounds.x + bounds.width / 2, bounds.y + bounds.height / 2);
    }

    private <T> Optional<T> within(long seconds, Callable<Optional<T>> look) throws Exception {
        long end = System.nanoTime() + TimeUnit.SECONDS.toNanos(seconds);
        Optional<T> found = onUi(look);
        while (found.isEmpty() && System.nanoTime() - end < 0) {
            TimeUnit.MILLISECONDS.sleep(100);
            found = onUi(look);
        }
        return found;
    }

    private static Stream<Control> within(Control control) {
        return Stream.concat(
                Stream.of(control),
                control instanceof Composite parent
                        ? Stream.of(parent.getChildren()).flatMap(Desk::within)
                        : Stream.empty());
    }

    private static void xdotool(String... arguments) throws Exception {
        new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Stream.of(arguments))
                        .toList())
                .inheritIO()
                .start()
                .waitFor();
    }
}
