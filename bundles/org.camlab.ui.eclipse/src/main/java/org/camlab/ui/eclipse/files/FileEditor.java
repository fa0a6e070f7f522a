package org.camlab.ui.eclipse.files;

import java.nio.file.Path;
import java.util.List;
import org.camlab.lab.FolderWatch;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.eclipse.core.Places;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.EditorPart;

/** An editor that reads its file by its path, and so needs one on a local disk. */
abstract class FileEditor extends EditorPart {
    @Override
    public void init(IEditorSite site, IEditorInput input) throws PartInitException {
        if (Places.path(input).isEmpty()) {
            throw new PartInitException(input.getName() + " is not on a local disk; copy it to one.");
        }
        setSite(site);
        show(input);
    }

    void show(IEditorInput input) {
        setInputWithNotify(input);
        setPartName(input.getName());
    }

    Path file() {
        return Places.path(getEditorInput()).orElseThrow();
    }

    /** Runs an action on the UI thread each time that the file changes, for as long as a control lives. */
    void whenChanged(Control owner, Runnable action) {
        Display display = owner.getDisplay();
        FolderWatch watch = new FolderWatch(
                () -> List.of(file()),
                changed -> Signal.later(display, () -> {
                    if (!owner.isDisposed()) {
                        action.run();
                    }
                }));
        owner.addListener(SWT.Dispose, event -> watch.close());
    }
}
