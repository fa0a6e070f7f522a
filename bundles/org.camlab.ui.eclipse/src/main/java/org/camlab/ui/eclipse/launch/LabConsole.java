package org.camlab.ui.eclipse.launch;

import java.util.Optional;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsolePageParticipant;
import org.eclipse.ui.part.IPageBookViewPage;
import org.jspecify.annotations.Nullable;

/** Turns the views to the lab whose Console is chosen, and adds the button that stands for Ctrl-C. */
public final class LabConsole implements IConsolePageParticipant {
    private Optional<ILaunch> launch = Optional.empty();

    /** For the workbench. */
    public LabConsole() {}

    @Override
    public void init(IPageBookViewPage page, org.eclipse.ui.console.IConsole console) {
        if (console instanceof org.eclipse.debug.ui.console.IConsole own) {
            launch = Optional.of(own.getProcess().getLaunch());
        }
        Action interrupt =
                new Action(
                        "Interrupt the Command",
                        ResourceLocator.imageDescriptorFromBundle(LabConsole.class, "icons/interrupt.png")
                                .orElseThrow()) {
                    @Override
                    public void run() {
                        launch.flatMap(RunningLabs.get()::of).ifPresent(LabProcess::interrupt);
                    }
                };
        page.getSite().getActionBars().getToolBarManager().appendToGroup(IConsoleConstants.LAUNCH_GROUP, interrupt);
    }

    @Override
    public void activated() {
        launch.ifPresent(RunningLabs.get()::show);
    }

    @Override
    public void deactivated() {}

    @Override
    public void dispose() {}

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        return null;
    }
}
