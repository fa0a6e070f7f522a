package org.camlab.ui.eclipse.core;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IWorkbenchPartSite;
import org.eclipse.ui.handlers.IHandlerService;
import org.jspecify.annotations.Nullable;

/** Gives a command of the workbench, such as Undo, its meaning in one part. */
public final class Handlers {
    private Handlers() {}

    /** It holds while the part is active, and ends with the part. */
    public static void activate(IWorkbenchPartSite site, String command, Runnable action) {
        site.getService(IHandlerService.class).activateHandler(command, new AbstractHandler() {
            @Override
            public @Nullable Object execute(ExecutionEvent event) {
                action.run();
                return null;
            }
        });
    }
}
