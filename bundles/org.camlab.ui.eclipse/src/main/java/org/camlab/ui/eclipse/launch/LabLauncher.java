package org.camlab.ui.eclipse.launch;

import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.Launch;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;

/** Runs a launch configuration. */
public final class LabLauncher extends LaunchConfigurationDelegate {
    /** For the workbench. */
    public LabLauncher() {}

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        RunningLabs labs = RunningLabs.get();
        LabProcess process = new LabProcess(launch, LaunchPlan.of(configuration), labs);
        labs.stopRunsOf(configuration);
        DebugPlugin.newProcess(launch, process, "shell", Map.of(IProcess.ATTR_PROCESS_TYPE, "org.camlab"));
        process.begin();
    }

    /** A lab runs as its editor has it, so nothing needs saving first. */
    @Override
    protected boolean saveBeforeLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return true;
    }

    @Override
    public ILaunch getLaunch(ILaunchConfiguration configuration, String mode) {
        Launch launch = new Launch(configuration, mode, null);
        launch.setAttribute(DebugPlugin.ATTR_CONSOLE_ENCODING, StandardCharsets.UTF_8.name());
        return launch;
    }
}
