package org.camlab.ui.eclipse.launch;

import org.eclipse.debug.ui.AbstractLaunchConfigurationTabGroup;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.ILaunchConfigurationDialog;

/** The pages of a launch configuration. */
public final class LabTabs extends AbstractLaunchConfigurationTabGroup {
    /** For the workbench. */
    public LabTabs() {}

    @Override
    public void createTabs(ILaunchConfigurationDialog dialog, String mode) {
        setTabs(new LabTab(), new CommonTab());
    }
}
