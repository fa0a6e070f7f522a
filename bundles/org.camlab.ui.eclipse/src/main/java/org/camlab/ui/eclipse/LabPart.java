package org.camlab.ui.eclipse;

import java.util.Locale;
import java.util.Optional;
import org.camlab.lab.edit.OpenLab;
import org.camlab.ui.LabViews;
import org.camlab.ui.View;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.eclipse.core.Handlers;
import org.camlab.ui.eclipse.core.Services;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.camlab.ui.eclipse.editor.Markers;
import org.camlab.ui.eclipse.launch.RunningLabs;
import org.camlab.ui.host.Saving;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.part.ViewPart;

/** Any of the views as a part of the workbench. Its id says which. */
public final class LabPart extends ViewPart {
    private static final String PREFIX = "org.camlab.view.";

    private Optional<Composite> root = Optional.empty();

    /** For the workbench. */
    public LabPart() {}

    static String id(View view) {
        return PREFIX + view.name().toLowerCase(Locale.ROOT);
    }

    @Override
    public void createPartControl(Composite parent) {
        View view = View.valueOf(getSite().getId().substring(PREFIX.length()).toUpperCase(Locale.ROOT));
        WorkbenchLab lab = WorkbenchLab.get();
        root = Optional.of(lab.views().create(view, parent));
        lab.viewOpened();
        parent.addListener(SWT.Dispose, event -> lab.viewClosed());
        // These keep lab files checked, and make the Run button launch a lab.
        Services.get(Markers.class);
        RunningLabs.get();
        Bench bench = lab.bench();
        Handlers.activate(
                getSite(), IWorkbenchCommandConstants.EDIT_UNDO, () -> bench.report(bench.edit(OpenLab::undo)));
        Handlers.activate(
                getSite(), IWorkbenchCommandConstants.EDIT_REDO, () -> bench.report(bench.edit(OpenLab::redo)));
        Handlers.activate(
                getSite(),
                IWorkbenchCommandConstants.FILE_SAVE,
                () -> bench.lab()
                        .ifPresent(shown -> bench.report(Saving.save(getSite().getShell(), shown))));
        bench.states().follow(parent, state -> countFindings(state.findings().size()));
        bench.titles()
                .follow(
                        parent,
                        title -> countFindings(bench.states()
                                .latest()
                                .map(state -> state.findings().size())
                                .orElse(0)));
    }

    /** Eclipse makes a view only when it is first shown, so whichever view there is makes the Bus view, which has a count to show. */
    private void countFindings(int findings) {
        IViewReference bus = getSite().getPage().findViewReference(id(View.BUS));
        if (bus != null && bus.getView(findings > 0) instanceof LabPart part) {
            part.setPartName(View.BUS.title(findings));
        }
    }

    @Override
    public void setFocus() {
        root.ifPresent(LabViews::focus);
    }
}
