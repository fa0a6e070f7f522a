package org.camlab.ui.eclipse.wizards;

import java.util.Optional;
import java.util.function.Consumer;
import org.camlab.io.Names;
import org.camlab.lab.BuiltInLab;
import org.camlab.ui.eclipse.core.Places;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Asks where a new lab file goes, and which built-in lab it starts from. */
final class NewLabPage extends WizardPage {
    private String folder;
    private String name = "camera";
    private BuiltInLab template = BuiltInLab.standard();

    NewLabPage(String folder) {
        super("lab", "Lab File", null);
        this.folder = folder;
    }

    IPath path() {
        return IPath.fromOSString(folder.strip())
                .makeAbsolute()
                .append(Names.fold(name).endsWith(Places.LAB_SUFFIX) ? name.strip() : name.strip() + Places.LAB_SUFFIX);
    }

    BuiltInLab template() {
        return template;
    }

    @Override
    public void createControl(Composite parent) {
        Composite page = new Composite(parent, SWT.NONE);
        page.setLayout(new GridLayout(2, false));
        field(page, "Project or f&older:", folder, text -> folder = text);
        Text nameField = field(page, "File na&me:", name, text -> name = text);
        new Label(page, SWT.NONE).setText("&Start from:");
        Combo templates = new Combo(page, SWT.READ_ONLY);
        templates.setItems(BuiltInLab.names().toArray(String[]::new));
        templates.select(0);
        templates.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        templates.addListener(SWT.Selection, event -> {
            template = BuiltInLab.named(templates.getText());
            validate();
        });
        setControl(page);
        validate();
        nameField.selectAll();
        nameField.setFocus();
    }

    private Text field(Composite page, String label, String value, Consumer<String> changed) {
        new Label(page, SWT.NONE).setText(label);
        Text text = new Text(page, SWT.BORDER);
        text.setText(value);
        text.setLayoutData(new GridData(SWT.FILL, SWT.CENTER, true, false));
        text.addListener(SWT.Modify, event -> {
            changed.accept(text.getText());
            validate();
        });
        return text;
    }

    private void validate() {
        Optional<String> problem = problem();
        setDescription(template.summary() + ".");
        setErrorMessage(problem.orElse(null));
        setPageComplete(problem.isEmpty());
    }

    private Optional<String> problem() {
        if (folder.isBlank() || name.isBlank()) {
            return Optional.of("Name a project and a file. A project that does not exist is made.");
        }
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IStatus status = workspace.validatePath(path().toString(), IResource.FILE);
        if (!status.isOK()) {
            return Optional.of(status.getMessage());
        }
        return workspace.getRoot().exists(path())
                ? Optional.of(path().lastSegment() + " exists already; choose another name.")
                : Optional.empty();
    }
}
