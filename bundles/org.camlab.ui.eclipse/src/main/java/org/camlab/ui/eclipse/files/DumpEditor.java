package org.camlab.ui.eclipse.files;

import java.util.Optional;
import java.util.stream.Stream;
import org.camlab.io.InputException;
import org.camlab.ui.dump.DumpView;
import org.camlab.ui.eclipse.core.Handlers;
import org.camlab.ui.eclipse.core.Places;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.camlab.ui.kit.Dialogs;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchCommandConstants;

/** Edits an EEPROM dump. A file that is no dump gets a line that says why. */
public final class DumpEditor extends FileEditor {
    private Optional<DumpView> view = Optional.empty();
    private boolean stale;
    private long stamp;

    /** For the workbench. */
    public DumpEditor() {}

    @Override
    public void createPartControl(Composite parent) {
        read(parent);
        whenChanged(parent, () -> {
            if (file().toFile().lastModified() != stamp) {
                stale = true;
                if (!isDirty()) {
                    read(parent);
                }
            }
        });
        Handlers.activate(getSite(), IWorkbenchCommandConstants.EDIT_UNDO, () -> view.ifPresent(own -> own.step(true)));
        Handlers.activate(
                getSite(), IWorkbenchCommandConstants.EDIT_REDO, () -> view.ifPresent(own -> own.step(false)));
    }

    @Override
    public void setFocus() {
        view.ifPresent(DumpView::setFocus);
    }

    @Override
    public boolean isDirty() {
        return view.filter(DumpView::modified).isPresent();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return view.isPresent();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        boolean wanted = !stale
                || MessageDialog.openConfirm(
                        getSite().getShell(),
                        "Save the Dump",
                        "Another program has changed " + getPartName() + ". Overwrite it?");
        if (wanted && view.orElseThrow().save()) {
            written();
        } else {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        Dialogs.ask(getSite().getShell(), SWT.SAVE, "Save the dump", getPartName(), "*.hex;*.bin;*.txt;*.dump")
                .filter(view.orElseThrow()::saveAs)
                .ifPresent(file -> {
                    show(Places.input(file));
                    written();
                });
    }

    private void written() {
        stale = false;
        stamp = file().toFile().lastModified();
        Places.refresh(file());
    }

    private void read(Composite parent) {
        Stream.of(parent.getChildren()).forEach(Control::dispose);
        view = Optional.empty();
        stale = false;
        stamp = file().toFile().lastModified();
        try {
            view = Optional.of(
                    new DumpView(parent, file(), WorkbenchLab.get()::catalog, () -> firePropertyChange(PROP_DIRTY)));
        } catch (InputException e) {
            new Text(parent, SWT.READ_ONLY | SWT.WRAP).setText(e.getMessage());
        }
        parent.layout();
    }
}
