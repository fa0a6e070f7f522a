package org.camlab.ui.eclipse.launch;

import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.ui.actions.CompoundContributionItem;

/** The running labs in the Lab menu. The views follow the one that is ticked. */
public final class LabsMenu extends CompoundContributionItem {
    /** For the workbench. */
    public LabsMenu() {}

    @Override
    protected IContributionItem[] getContributionItems() {
        RunningLabs labs = RunningLabs.get();
        return labs.running().stream()
                .map(process -> {
                    Action show =
                            new Action(
                                    "Show "
                                            + LegacyActionTools.escapeMnemonics(process.launch()
                                                    .getLaunchConfiguration()
                                                    .getName()),
                                    IAction.AS_RADIO_BUTTON) {
                                @Override
                                public void run() {
                                    if (isChecked()) {
                                        labs.show(process.launch());
                                    }
                                }
                            };
                    show.setChecked(WorkbenchLab.get().bench().lab().equals(process.lab()));
                    return new ActionContributionItem(show);
                })
                .toArray(IContributionItem[]::new);
    }
}
