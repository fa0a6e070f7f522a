package org.camlab.ui.eclipse;

import java.nio.file.Path;
import java.util.Optional;
import org.camlab.lab.BuiltInLab;
import org.camlab.ui.View;
import org.camlab.ui.bench.Bench;
import org.camlab.ui.eclipse.core.Places;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.camlab.ui.eclipse.editor.LabEditor;
import org.camlab.ui.eclipse.launch.RunningLabs;
import org.camlab.ui.eclipse.wizards.NewChipWizard;
import org.camlab.ui.eclipse.wizards.NewLabWizard;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.jspecify.annotations.Nullable;

/** The commands that make, run, pause and step a lab. */
public final class LabHandler extends AbstractHandler {
    /** For the workbench. */
    public LabHandler() {}

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        // This also tells the bench how to run a lab when there is none.
        RunningLabs.get();
        Bench bench = WorkbenchLab.get().bench();
        switch (event.getCommand().getId()) {
            case "org.camlab.pause" -> bench.runOrPause();
            case "org.camlab.step" -> bench.step();
            case "org.camlab.new" -> open(new NewLabWizard(), event);
            case "org.camlab.new.chip" -> open(new NewChipWizard(), event);
            default -> run(event, bench);
        }
        return null;
    }

    private static void open(INewWizard wizard, ExecutionEvent event) throws ExecutionException {
        wizard.init(
                HandlerUtil.getActiveWorkbenchWindowChecked(event).getWorkbench(),
                HandlerUtil.getCurrentStructuredSelection(event));
        new WizardDialog(HandlerUtil.getActiveShell(event), wizard).open();
    }

    private static void run(ExecutionEvent event, Bench bench) throws ExecutionException {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage();
        Optional<Path> file = Places.selected(HandlerUtil.getCurrentSelection(event))
                .filter(Places::isLab)
                .map(Places::path)
                .or(() -> page.getActiveEditor() instanceof LabEditor editor
                        ? Places.path(editor.getEditorInput())
                        : Optional.empty());
        try {
            page.showView(LabPart.id(View.MONITOR), null, IWorkbenchPage.VIEW_VISIBLE);
        } catch (PartInitException e) {
            throw new ExecutionException("The Monitor view cannot be shown", e);
        }
        bench.start(file.map(Path::toString).orElse(BuiltInLab.standard().name()));
    }
}
