package org.camlab.ui.eclipse.core;

import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import org.camlab.io.Names;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;
import org.jspecify.annotations.Nullable;

/** Goes between the workbench's names for a file and its path. */
public final class Places {
    public static final String LAB_SUFFIX = ".lab.toml";

    private Places() {}

    public static boolean isLab(IResource resource) {
        return resource instanceof IFile
                && Names.fold(resource.getName()).endsWith(LAB_SUFFIX)
                && resource.getLocation() != null;
    }

    public static Path path(IResource resource) {
        return Path.of(resource.getLocation().toOSString());
    }

    /** The file that an editor shows, if it is on a local disk. */
    public static Optional<Path> path(@Nullable IEditorInput input) {
        return input instanceof IURIEditorInput located
                        && located.getURI() != null
                        && "file".equals(located.getURI().getScheme())
                ? Optional.of(Path.of(located.getURI()))
                : Optional.empty();
    }

    /** The first of the selected things, if it is a file on a local disk. */
    public static Optional<IFile> selected(@Nullable ISelection selection) {
        return selection instanceof IStructuredSelection items
                        && Adapters.adapt(items.getFirstElement(), IResource.class) instanceof IFile file
                        && file.getLocation() != null
                ? Optional.of(file)
                : Optional.empty();
    }

    public static Optional<IFile> inWorkspace(Path file) {
        return Optional.ofNullable(
                ResourcesPlugin.getWorkspace().getRoot().getFileForLocation(IPath.fromPath(file.toAbsolutePath())));
    }

    public static IEditorInput input(Path file) {
        return inWorkspace(file)
                .filter(IFile::exists)
                .<IEditorInput>map(FileEditorInput::new)
                .orElseGet(
                        () -> new FileStoreEditorInput(EFS.getLocalFileSystem().fromLocalFile(file.toFile())));
    }

    /** Tells the workspace, in the background, that a file has been written past it. */
    public static void refresh(Path file) {
        inWorkspace(file)
                .ifPresent(own -> Job.createSystem("Refreshing " + own.getName(), (ICoreRunnable)
                                monitor -> own.refreshLocal(IResource.DEPTH_ZERO, monitor))
                        .schedule());
    }

    /** The page that the user is at. It is for the UI thread. */
    public static IWorkbenchPage page() {
        IWorkbench workbench = PlatformUI.getWorkbench();
        return Objects.requireNonNullElseGet(
                        workbench.getActiveWorkbenchWindow(), () -> workbench.getWorkbenchWindows()[0])
                .getActivePage();
    }
}
