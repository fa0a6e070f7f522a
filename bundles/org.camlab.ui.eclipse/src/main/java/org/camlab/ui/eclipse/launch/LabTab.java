package org.camlab.ui.eclipse.launch;

import java.nio.file.InvalidPathException;
import java.util.EnumMap;
import java.util.Map;
import org.camlab.io.InputException;
import org.camlab.lab.BuiltInLab;
import org.camlab.ui.kit.Dialogs;
import org.camlab.ui.kit.Widgets;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** The page of a launch configuration. */
final class LabTab extends AbstractLaunchConfigurationTab {
    private final Map<LaunchSetting, Text> fields = new EnumMap<>(LaunchSetting.class);

    @Override
    public String getName() {
        return "Lab";
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        page.setLayout(Widgets.grid(3, Widgets.GAP));
        for (LaunchSetting setting : LaunchSetting.values()) {
            Widgets.label(page, setting.label() + ":");
            Text text = new Text(page, SWT.BORDER);
            text.setMessage(setting.hint());
            text.setToolTipText(setting.hint());
            GridData place = Widgets.across();
            place.widthHint = Widgets.characters(page, 30);
            place.horizontalSpan = setting.files().isEmpty() ? 2 : 1;
            text.setLayoutData(place);
            text.addListener(SWT.Modify, event -> updateLaunchConfigurationDialog());
            fields.put(setting, text);
            if (!setting.files().isEmpty()) {
                Widgets.button(
                        page,
                        SWT.PUSH,
                        "Browse...",
                        setting.hint(),
                        () -> Dialogs.ask(getShell(), SWT.OPEN, setting.hint(), "", setting.files())
                                .map(LaunchSetting::named)
                                .ifPresent(file -> text.setText(
                                        setting == LaunchSetting.HDL
                                                        && !text.getText().isBlank()
                                                ? text.getText() + ";" + file
                                                : file)));
            }
        }
        setControl(page);
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        configuration.setAttribute(
                LaunchSetting.LAB.attribute(), BuiltInLab.standard().name());
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            for (Map.Entry<LaunchSetting, Text> field : fields.entrySet()) {
                field.getValue().setText(field.getKey().written(configuration));
            }
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        fields.forEach((setting, text) ->
                configuration.setAttribute(setting.attribute(), text.getText().isBlank() ? null : text.getText()));
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        try {
            LaunchPlan.of(configuration).check();
            setErrorMessage(null);
            return true;
        } catch (CoreException | InputException | InvalidPathException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }
}
