package org.camlab.ui.eclipse.wizards;

import java.util.Optional;
import java.util.function.Consumer;
import org.camlab.io.InputException;
import org.camlab.scaffold.ChipProject;
import org.camlab.ui.kit.Widgets;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;

/** Asks for a new chip's name and its Java package. */
final class NewChipPage extends WizardPage {
    private String name = "";
    private String javaPackage = "";

    NewChipPage() {
        super("chip", "Chip Project", null);
        setDescription("A Maven project with a working front end, to change into your own.");
        setPageComplete(false);
    }

    ChipProject project() {
        return ChipProject.of(name, javaPackage);
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        page.setLayout(new GridLayout(2, false));
        Text first = field(page, "Chip na&me:", "as in ad9826", text -> name = text);
        field(page, "Java &package:", "org.example.NAME", text -> javaPackage = text);
        setControl(page);
        first.setFocus();
    }

    private Text field(Composite page, String label, String hint, Consumer<String> changed) {
        Widgets.label(page, label);
        Text text = new Text(page, SWT.BORDER);
        text.setMessage(hint);
        text.setLayoutData(Widgets.across());
        text.addListener(SWT.Modify, event -> {
            changed.accept(text.getText());
            setErrorMessage(problem().orElse(null));
            setPageComplete(problem().isEmpty());
        });
        return text;
    }

    private Optional<String> problem() {
        try {
            String own = project().name();
            return ResourcesPlugin.getWorkspace().getRoot().getProject(own).exists()
                    ? Optional.of("A project named " + own + " exists already.")
                    : Optional.empty();
        } catch (InputException e) {
            return Optional.of(e.getMessage());
        }
    }
}
