package org.camlab.ui.eclipse;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.camlab.ui.View;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IConsoleConstants;

/** The Camera Lab perspective: the window's layout, with the files and their editor on the left. */
public final class LabPerspective implements IPerspectiveFactory {
    private static final String PARTS = "org.camlab.view.parts";
    /** What the Chain view needs with its tab, and what the workbench's menu, tool bar and status line take, in points. */
    private static final int CHAIN_HEIGHT = 205;

    private static final int BARS_HEIGHT = 110;

    /** For the workbench. */
    public LabPerspective() {}

    @Override
    public void createInitialLayout(IPageLayout layout) {
        String editor = layout.getEditorArea();
        Map<View.Place, IFolderLayout> folders = new EnumMap<>(View.Place.class);
        Display display = PlatformUI.getWorkbench().getDisplay();
        float chainShare = (float) CHAIN_HEIGHT
                / Math.max(2 * CHAIN_HEIGHT, display.getPrimaryMonitor().getClientArea().height - BARS_HEIGHT);
        folders.put(View.Place.TOP, layout.createFolder("top", IPageLayout.TOP, chainShare, editor));
        folders.put(View.Place.UPPER_SIDE, layout.createFolder("upper", IPageLayout.RIGHT, 0.69f, editor));
        folders.put(View.Place.MAIN, layout.createFolder("main", IPageLayout.RIGHT, 0.46f, editor));
        IFolderLayout files = layout.createFolder("files", IPageLayout.BOTTOM, 0.58f, editor);
        files.addView(IPageLayout.ID_PROJECT_EXPLORER);
        IFolderLayout output = files;
        if (!View.low(display)) {
            folders.put(View.Place.LOWER_SIDE, layout.createFolder("lower", IPageLayout.BOTTOM, 0.58f, "upper"));
            output = layout.createFolder("output", IPageLayout.BOTTOM, 0.72f, "main");
        }
        List.of(IConsoleConstants.ID_CONSOLE_VIEW, PARTS, IPageLayout.ID_PROBLEM_VIEW)
                .forEach(output::addView);
        files.addView(IPageLayout.ID_OUTLINE);
        layout.addShowViewShortcut(PARTS);
        for (View view : View.values()) {
            Objects.requireNonNull(folders.get(view.place(display))).addView(LabPart.id(view));
            layout.addShowViewShortcut(LabPart.id(view));
        }
        layout.addNewWizardShortcut("org.camlab.newLab");
        layout.addNewWizardShortcut("org.camlab.newChip");
        layout.addActionSet(IDebugUIConstants.LAUNCH_ACTION_SET);
        layout.addActionSet("org.camlab.actions");
    }
}
