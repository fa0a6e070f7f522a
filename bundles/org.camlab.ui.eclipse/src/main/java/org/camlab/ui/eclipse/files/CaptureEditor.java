package org.camlab.ui.eclipse.files;

import java.util.Optional;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.camlab.ui.timing.CaptureView;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.swt.widgets.Composite;

/** Shows a capture, and reads it again when a simulator or an analyser writes it anew. It never writes to it. */
public final class CaptureEditor extends FileEditor {
    private Optional<CaptureView> view = Optional.empty();

    /** For the workbench. */
    public CaptureEditor() {}

    @Override
    public void createPartControl(Composite parent) {
        CaptureView own = new CaptureView(parent, file(), WorkbenchLab.get()::catalog);
        view = Optional.of(own);
        whenChanged(parent, own::reload);
    }

    @Override
    public void setFocus() {
        view.ifPresent(CaptureView::setFocus);
    }

    @Override
    public boolean isDirty() {
        return false;
    }

    @Override
    public boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public void doSave(IProgressMonitor monitor) {}

    @Override
    public void doSaveAs() {}
}
