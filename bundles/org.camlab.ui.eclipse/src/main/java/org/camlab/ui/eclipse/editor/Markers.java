package org.camlab.ui.eclipse.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camlab.io.InputException;
import org.camlab.io.TextFile;
import org.camlab.lab.LabFile;
import org.camlab.lab.Problem;
import org.camlab.pipeline.ChipRegistry;
import org.camlab.ui.eclipse.core.Places;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.Document;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** Puts a lab file's faults on its lines as problem markers. */
@Component(service = Markers.class)
public final class Markers implements IResourceChangeListener {

    private static final String TYPE = "org.camlab.problem";

    private final ChipRegistry chips;

    /** For Declarative Services. */
    @Activate
    public Markers(@Reference WorkbenchLab lab) {
        chips = lab.chips();
        ResourcesPlugin.getWorkspace().addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    }

    @Deactivate
    void deactivate() {
        ResourcesPlugin.getWorkspace().removeResourceChangeListener(this);
    }

    /** The part of a line that is underlined: all of it. */
    static Position place(IDocument document, Problem problem) {
        try {
            IRegion line = document.getLineInformation(Math.min(problem.line(), document.getNumberOfLines()) - 1);
            return new Position(line.getOffset(), line.getLength());
        } catch (BadLocationException e) {
            return new Position(0, 0);
        }
    }

    /** The faults in a text, which may be that it cannot be read. */
    List<Problem> check(Supplier<String> text, Path file) {
        try {
            return LabFile.check(text.get(), file, chips.catalog());
        } catch (InputException e) {
            return List.of(new Problem(1, e.getMessage()));
        }
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        visit(event.getDelta());
    }

    /** Marks a file as it is saved. */
    void mark(IFile file) {
        schedule(file, () -> TextFile.read(Places.path(file), LabFile.MAX_BYTES), Optional.empty());
    }

    /** Marks a file as it stands in an editor. */
    void mark(IFile file, IDocument document) {
        String text = document.get();
        schedule(file, () -> text, Optional.of(new Document(text)));
    }

    private void visit(IResourceDelta delta) {
        boolean written = delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & IResourceDelta.CONTENT) != 0;
        if (written && Places.isLab(delta.getResource())) {
            mark((IFile) delta.getResource());
        }
        Stream.of(delta.getAffectedChildren()).forEach(this::visit);
    }

    private void schedule(IFile file, Supplier<String> text, Optional<IDocument> document) {
        Job job = Job.createSystem("Checking " + file.getName(), (ICoreRunnable) monitor -> {
            if (file.exists()) {
                List<Problem> problems = check(text, Places.path(file));
                file.getWorkspace()
                        .run(inner -> replace(file, problems, document), file, IWorkspace.AVOID_UPDATE, monitor);
            }
        });
        job.setRule(file);
        job.schedule();
    }

    private static void replace(IFile file, List<Problem> problems, Optional<IDocument> document) throws CoreException {
        file.deleteMarkers(TYPE, false, IResource.DEPTH_ZERO);
        for (Problem problem : problems) {
            IMarker marker = file.createMarker(TYPE);
            marker.setAttribute(IMarker.SEVERITY, IMarker.SEVERITY_ERROR);
            marker.setAttribute(IMarker.MESSAGE, problem.message());
            marker.setAttribute(IMarker.LINE_NUMBER, problem.line());
            if (document.isPresent()) {
                Position place = place(document.get(), problem);
                marker.setAttribute(IMarker.CHAR_START, place.offset);
                marker.setAttribute(IMarker.CHAR_END, place.offset + place.length);
            }
        }
    }
}
