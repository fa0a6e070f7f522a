package org.camlab.ui.eclipse.wizards;

import java.nio.file.Path;
import org.camlab.io.InputException;
import org.camlab.scaffold.ChipProject;
import org.camlab.ui.eclipse.core.Places;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorDescriptor;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;

/** Makes a project for a new chip, and adds its jar to the Parts view, which loads it once it has been built. */
public final class NewChipWizard extends Wizard implements INewWizard {
    private final NewChipPage page = new NewChipPage();

    /** For the workbench. */
    public NewChipWizard() {
        setWindowTitle("New Chip Project");
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {}

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
        try {
            ChipProject chip = page.project();
            Path folder = Places.path(root).resolve(chip.name());
            chip.write(folder);
            IProject project = root.getProject(chip.name());
            project.create(null);
            project.open(null);
            WorkbenchLab.get().parts().add(folder.resolve("target").resolve(chip.name() + ".jar"));
            IFile model = project.getFile(chip.modelFile());
            // An Eclipse without the Java tools would hand the file to the desktop.
            IEditorDescriptor editor = IDE.getDefaultEditor(model);
            IDE.openEditor(
                    Places.page(),
                    model,
                    editor != null && editor.isInternal() ? editor.getId() : EditorsUI.DEFAULT_TEXT_EDITOR_ID);
            return true;
        } catch (CoreException | InputException e) {
            page.setErrorMessage(e.getMessage());
            return false;
        }
    }
}
