package org.camlab.ui.eclipse.launch;

import java.nio.file.Path;
import java.util.Optional;
import org.camlab.io.InputException;
import org.camlab.lab.Labs;
import org.camlab.ui.eclipse.core.Places;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;

/** Run As > Camera Lab. It uses the lab's launch configuration, and makes one if there is none. */
public final class LabShortcut implements ILaunchShortcut {
    private static final String TYPE = "org.camlab.launch";

    /** For the workbench. */
    public LabShortcut() {}

    @Override
    public void launch(ISelection selection, String mode) {
        Places.selected(selection).ifPresent(file -> run(Places.path(file).toString()));
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        Places.path(editor.getEditorInput()).ifPresent(file -> run(file.toString()));
    }

    /** Runs a lab file or a built-in lab. */
    public static void run(String lab) {
        try {
            DebugUITools.launch(configuration(lab), ILaunchManager.RUN_MODE);
        } catch (CoreException | InputException e) {
            WorkbenchLab.get().bench().problems().post(String.valueOf(e.getMessage()));
        }
    }

    private static ILaunchConfiguration configuration(String lab) throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = manager.getLaunchConfigurationType(TYPE);
        Optional<Path> file = Labs.file(lab);
        String named = file.map(LaunchSetting::named).orElse(lab);
        for (ILaunchConfiguration known : manager.getLaunchConfigurations(type)) {
            if (LaunchSetting.LAB.written(known).equals(named)) {
                return known;
            }
        }
        String name = file.map(path -> String.valueOf(path.getFileName()).replaceFirst("(?i)(\\.lab)?\\.toml$", ""))
                .orElse(lab);
        ILaunchConfigurationWorkingCopy fresh = type.newInstance(null, manager.generateLaunchConfigurationName(name));
        fresh.setAttribute(LaunchSetting.LAB.attribute(), named);
        file.flatMap(Places::inWorkspace).ifPresent(own -> fresh.setMappedResources(new IResource[] {own}));
        return fresh.doSave();
    }
}
