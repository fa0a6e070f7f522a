package org.camlab.ui.eclipse.core;

import java.io.InputStream;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.ChipRegistry;
import org.camlab.pipeline.SceneOpener;
import org.camlab.ui.LabViews;
import org.camlab.ui.bench.Bench;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.BundleContext;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The bench that all views of the workbench share, and the chips that it has. */
@Component(service = WorkbenchLab.class)
public final class WorkbenchLab {
    private final ChipRegistry chips;
    private final Bench bench;
    private final LabViews views;
    private final PartBundles parts;
    private int openViews;

    /** For Declarative Services. */
    @Activate
    public WorkbenchLab(BundleContext context, @Reference ChipRegistry chips) {
        this.chips = chips;
        bench = new Bench(PlatformUI.getWorkbench().getDisplay(), chips, scenes());
        views = new LabViews(bench);
        parts = new PartBundles(context);
    }

    public static WorkbenchLab get() {
        return Services.get(WorkbenchLab.class);
    }

    /** A workbench has no standard input to take a scene from. */
    public static SceneOpener scenes() {
        return Labs.scenes(InputStream.nullInputStream());
    }

    @Deactivate
    void deactivate() {
        parts.close();
        views.close();
    }

    public Bench bench() {
        return bench;
    }

    public LabViews views() {
        return views;
    }

    public PartBundles parts() {
        return parts;
    }

    public ChipRegistry chips() {
        return chips;
    }

    public Catalog catalog() {
        return chips.catalog();
    }

    public void viewOpened() {
        openViews++;
    }

    /** A lab that nobody can see would only burn the processor. */
    public void viewClosed() {
        if (--openViews == 0) {
            views.pause();
        }
    }
}
