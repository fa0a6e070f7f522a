package org.camlab.ui.host;

import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.camlab.lab.edit.OpenLab;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.kit.Dialogs;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.Shell;

/** Saves a lab, and asks before its changes are discarded. It is for the UI thread, and never waits for the lab. */
public final class Saving {
    private Saving() {}

    /** Saves to the lab's own file, or else asks for one. The result tells whether it was saved. */
    public static CompletableFuture<Boolean> save(Shell shell, OpenLab lab) {
        if (lab.document().file().isEmpty()) {
            return saveAs(shell, lab);
        }
        return told(shell, lab.live().submit(camera -> {
            lab.document().save();
            return true;
        }));
    }

    public static CompletableFuture<Boolean> saveAs(Shell shell, OpenLab lab) {
        String name = lab.document().name() + (lab.document().file().isEmpty() ? ".lab.toml" : "");
        return Dialogs.ask(shell, SWT.SAVE, "Save the lab", name, "*.toml")
                .map(file -> told(shell, lab.live().submit(camera -> {
                    lab.saveAs(camera, file);
                    return true;
                })))
                .orElseGet(() -> CompletableFuture.completedFuture(false));
    }

    /**
     * Asks what is to become of a lab's unsaved changes, if it has any.
     *
     * @return whether they are saved or given up; false if the user cancels, or the saving fails
     */
    public static CompletableFuture<Boolean> settle(Shell shell, OpenLab lab) {
        return ask(shell, lab, SWT.CANCEL);
    }

    /** Like {@link #settle}, for a lab that has ended: it asks until the changes are saved or given up. */
    public static CompletableFuture<Boolean> insist(Shell shell, OpenLab lab) {
        return ask(shell, lab, SWT.NONE)
                .thenCompose(settled ->
                        settled || shell.isDisposed() ? CompletableFuture.completedFuture(true) : insist(shell, lab));
    }

    private static CompletableFuture<Boolean> ask(Shell shell, OpenLab lab, int cancel) {
        if (!lab.document().modified()) {
            return CompletableFuture.completedFuture(true);
        }
        MessageBox question = new MessageBox(shell, SWT.ICON_QUESTION | SWT.YES | SWT.NO | cancel);
        question.setText("Unsaved Changes");
        question.setMessage("Save the changes to " + lab.document().name() + "?");
        question.setButtonLabels(Map.of(SWT.YES, "Save", SWT.NO, "Discard", SWT.CANCEL, "Cancel"));
        int answer = question.open();
        return answer == SWT.YES ? save(shell, lab) : CompletableFuture.completedFuture(answer == SWT.NO);
    }

    private static CompletableFuture<Boolean> told(Shell shell, CompletableFuture<Boolean> saving) {
        Display display = shell.getDisplay();
        CompletableFuture<Boolean> saved = new CompletableFuture<>();
        var unused = Bench.outcome(saving)
                .thenAccept(problem -> Signal.later(display, () -> {
                    if (!problem.isEmpty() && !shell.isDisposed()) {
                        Dialogs.tell(shell, SWT.ICON_ERROR, "Not Saved", problem);
                    }
                    saved.complete(problem.isEmpty());
                }));
        return saved;
    }
}
