package org.camlab.ui.eclipse.wizards;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.camlab.io.InputException;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;

/** Makes a lab file from a built-in lab, with its project if need be, and opens it. */
public final class NewLabWizard extends Wizard implements INewWizard {
    private NewLabPage page = new NewLabPage("labs");

    /** For the workbench. */
    public NewLabWizard() {
        setWindowTitle("New Lab File");
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        IResource picked = Adapters.adapt(selection.getFirstElement(), IResource.class);
        if (picked != null) {
            page = new NewLabPage((picked instanceof IFile ? picked.getParent() : picked)
                    .getFullPath()
                    .makeRelative()
                    .toString());
        }
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = ResourcesPlugin.getWorkspace().getRoot().getFile(page.path());
        try {
            String text = page.template().text(WorkbenchLab.get().catalog());
            make(file.getParent());
            file.create(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), false, null);
            IDE.openEditor(PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
            return true;
        } catch (CoreException | InputException e) {
            page.setErrorMessage(e.getMessage());
            return false;
        }
    }

    private static void make(IContainer container) throws CoreException {
        if (container instanceof IProject project) {
            if (!project.exists()) {
                project.create(null);
            }
            project.open(null);
        } else if (container instanceof IFolder folder && !folder.exists()) {
            make(folder.getParent());
            folder.create(false, true, null);
        }
    }
}
