package org.camlab.ui.eclipse.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.camlab.lab.Problem;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.eclipse.core.Places;
import org.camlab.ui.eclipse.core.Services;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFileEditorInput;
import org.eclipse.ui.editors.text.TextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;

/** The editor of lab files, which checks them as they are typed. */
public final class LabEditor extends TextEditor {
    private static final int CHECK_DELAY_MILLIS = 400;
    private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";

    private final WorkbenchLab lab = WorkbenchLab.get();
    private final Markers markers = Services.get(Markers.class);
    private final Runnable check = this::check;
    private Optional<Outline> outline = Optional.empty();
    private List<Annotation> annotations = List.of();

    /** For the workbench. */
    public LabEditor() {
        setSourceViewerConfiguration(new LabConfiguration(getPreferenceStore(), lab, this::file));
        setEditorContextMenuId("#LabEditorContext");
    }

    /** The file that is edited, if it is on a local disk. */
    Optional<Path> file() {
        return Places.path(getEditorInput());
    }

    @Override
    public <T> T getAdapter(Class<T> type) {
        if (type == IContentOutlinePage.class) {
            outline = Optional.of(new Outline(this));
            return type.cast(outline.get());
        }
        return super.getAdapter(type);
    }

    @Override
    public void createPartControl(Composite parent) {
        super.createPartControl(parent);
        getSourceViewer().addTextListener(event -> {
            if (event.getDocumentEvent() != null) {
                parent.getDisplay().timerExec(CHECK_DELAY_MILLIS, check);
            }
        });
        // A chip that comes or goes changes which keys there are.
        Display display = parent.getDisplay();
        Runnable stop = lab.chips().listen(catalog -> Signal.later(display, check));
        parent.addListener(SWT.Dispose, event -> stop.run());
        check();
    }

    @Override
    protected void editorSaved() {
        super.editorSaved();
        getSite().getShell().getDisplay().timerExec(CHECK_DELAY_MILLIS, check);
    }

    @Override
    public void dispose() {
        // Changes that were not saved leave no markers behind.
        if (getEditorInput() instanceof IFileEditorInput input && Places.isLab(input.getFile())) {
            markers.mark(input.getFile());
        }
        super.dispose();
    }

    private void check() {
        ISourceViewer viewer = getSourceViewer();
        if (viewer == null || viewer.getDocument() == null || file().isEmpty()) {
            return;
        }
        outline.ifPresent(Outline::refresh);
        if (getEditorInput() instanceof IFileEditorInput input) {
            markers.mark(input.getFile(), viewer.getDocument());
        } else if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            // A file outside the workspace can have no markers.
            Map<Annotation, Position> found = new HashMap<>();
            for (Problem problem : markers.check(viewer.getDocument()::get, file().get())) {
                found.put(
                        new Annotation(ERROR, false, problem.message()), Markers.place(viewer.getDocument(), problem));
            }
            model.replaceAnnotations(annotations.toArray(Annotation[]::new), found);
            annotations = List.copyOf(found.keySet());
        }
    }
}
