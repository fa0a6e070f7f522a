package org.camlab.ui.eclipse.editor;

import java.util.List;
import java.util.Optional;
import org.camlab.lab.edit.LabText;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.jspecify.annotations.Nullable;

/** The tables of a lab file with their keys. Choosing one shows it in the editor. */
final class Outline extends Page implements IContentOutlinePage {
    private final ITextEditor editor;
    private Optional<Tree> tree = Optional.empty();

    Outline(ITextEditor editor) {
        this.editor = editor;
    }

    @Override
    public void createControl(Composite parent) {
        Tree own = new Tree(parent, SWT.SINGLE);
        own.addListener(SWT.Selection, event -> {
            if (event.item != null && event.item.getData() instanceof LabText.Span span) {
                editor.selectAndReveal(span.from(), span.to() - span.from());
            }
        });
        tree = Optional.of(own);
        refresh();
    }

    void refresh() {
        tree.filter(own -> !own.isDisposed()).ifPresent(own -> {
            LabText lab = LabText.of(editor.getDocumentProvider()
                    .getDocument(editor.getEditorInput())
                    .get());
            own.removeAll();
            for (LabText.Table table : lab.tables()) {
                if (table.name().isEmpty()) {
                    lab.entriesOf(table).forEach(entry -> fill(new TreeItem(own, SWT.NONE), lab, entry));
                } else if (!table.inline()) {
                    TreeItem heading = new TreeItem(own, SWT.NONE);
                    heading.setText(lab.at(table.span()));
                    heading.setData(table.span());
                    lab.entriesOf(table).forEach(entry -> fill(new TreeItem(heading, SWT.NONE), lab, entry));
                    heading.setExpanded(true);
                }
            }
        });
    }

    private static void fill(TreeItem item, LabText lab, LabText.Entry entry) {
        List<LabText.Entry> inner = lab.entries().stream()
                .filter(other -> other.table().inline() && other.table().span().equals(entry.value()))
                .toList();
        item.setText(lab.at(entry.key())
                + (inner.isEmpty()
                        ? " = " + lab.at(entry.value()).lines().findFirst().orElse("")
                        : ""));
        item.setData(entry.key());
        inner.forEach(other -> fill(new TreeItem(item, SWT.NONE), lab, other));
    }

    @Override
    public @Nullable Control getControl() {
        return tree.orElse(null);
    }

    @Override
    public void setFocus() {
        tree.ifPresent(Tree::setFocus);
    }

    // The outline offers no selection to other views, so there is nothing to tell a listener.

    @Override
    public ISelection getSelection() {
        return StructuredSelection.EMPTY;
    }

    @Override
    public void setSelection(ISelection selection) {}

    @Override
    public void addSelectionChangedListener(ISelectionChangedListener listener) {}

    @Override
    public void removeSelectionChangedListener(ISelectionChangedListener listener) {}
}
