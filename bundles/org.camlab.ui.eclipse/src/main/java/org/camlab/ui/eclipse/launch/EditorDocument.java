package org.camlab.ui.eclipse.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.camlab.io.InputException;
import org.camlab.lab.edit.LabDocument;
import org.camlab.lab.edit.TextDocument;
import org.camlab.ui.bench.Signal;
import org.camlab.ui.eclipse.core.Patch;
import org.camlab.ui.eclipse.core.Places;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.text.undo.DocumentUndoEvent;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoListener;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;

/**
 * A lab file's text as its editor holds it, or as the file does while no editor is open. The editor's own undo, modified
 * mark and question on closing then serve for changes made in the views.
 */
final class EditorDocument implements LabDocument, IPartListener2, AutoCloseable {
    private static final String LAB_EDITOR = "org.camlab.editor";

    private final Path file;
    private final Display display = PlatformUI.getWorkbench().getDisplay();
    /** The hashes of the texts before and after each change from a view. An undo to any other only concerns typing. */
    private final Set<Integer> steps = new HashSet<>();

    private final List<Runnable> stops = new ArrayList<>();
    private Optional<ITextEditor> editor = Optional.empty();
    private Consumer<Optional<String>> listener = text -> {};
    private volatile boolean modified;

    EditorDocument(Path file) {
        this.file = file;
        display.syncExec(() -> {
            for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
                window.getPartService().addPartListener(this);
                stops.add(() -> window.getPartService().removePartListener(this));
                Stream.of(window.getPages())
                        .flatMap(page -> Stream.of(page.getEditorReferences()))
                        .forEach(this::partOpened);
            }
        });
    }

    /** Names who hears, on the UI thread, of a text that the lab is to follow; or of none when only the modified mark has changed. */
    void tell(Consumer<Optional<String>> lab) {
        display.syncExec(() -> listener = lab);
    }

    @Override
    public String name() {
        return String.valueOf(file.getFileName());
    }

    @Override
    public Optional<Path> file() {
        return Optional.of(file);
    }

    @Override
    public String text() {
        return onUi(() -> editor.map(own -> document(own).get())).orElseGet(this::savedText);
    }

    String savedText() {
        return TextDocument.read(file).text();
    }

    @Override
    public boolean modified() {
        return modified;
    }

    @Override
    public void edit(UnaryOperator<String> change) {
        onUi(() -> {
            ITextEditor own = opened();
            String old = document(own).get();
            String next = change.apply(old);
            if (!next.equals(old)) {
                steps.addAll(List.of(old.hashCode(), next.hashCode()));
                replace(own, Patch.between(old, next));
            }
            return own;
        });
    }

    @Override
    public void undo() {
        step(true);
    }

    @Override
    public void redo() {
        step(false);
    }

    @Override
    public void save() {
        if (!onUi(() -> editor.map(own -> own.getSite().getPage().saveEditor(own, false))
                .orElse(true))) {
            throw new InputException(file + ": was not saved");
        }
    }

    @Override
    public void saveAs(Path target, String text) {
        if (!target.equals(file)) {
            throw new InputException("use File > Save As in the editor of " + name());
        }
        edit(old -> text);
        save();
    }

    @Override
    public void partOpened(IWorkbenchPartReference reference) {
        if (editor.isEmpty()
                && reference.getPart(false) instanceof ITextEditor own
                && Places.path(own.getEditorInput()).equals(file())) {
            editor = Optional.of(own);
            modified = own.isDirty();
            own.addPropertyListener((source, property) -> {
                if (property == IEditorPart.PROP_DIRTY
                        && editor.equals(Optional.of(own))
                        && modified != own.isDirty()) {
                    modified = own.isDirty();
                    listener.accept(
                            modified
                                    ? Optional.empty()
                                    : Optional.of(document(own).get()));
                } else if (property == IEditorPart.PROP_INPUT
                        && !Places.path(own.getEditorInput()).equals(file())) {
                    letGo(own);
                }
            });
            IDocumentUndoManager history = history(own);
            IDocumentUndoListener undone = event -> {
                String text = event.getDocument().get();
                if ((event.getEventType() & (DocumentUndoEvent.UNDONE | DocumentUndoEvent.REDONE)) != 0
                        && steps.contains(text.hashCode())) {
                    listener.accept(Optional.of(text));
                }
            };
            history.addDocumentUndoListener(undone);
            stops.add(() -> history.removeDocumentUndoListener(undone));
        }
    }

    /** What the user has chosen not to save leaves the running lab too. */
    @Override
    public void partClosed(IWorkbenchPartReference reference) {
        if (reference.getPart(false) instanceof ITextEditor own && letGo(own) && Files.isRegularFile(file)) {
            listener.accept(Optional.of(savedText()));
        }
    }

    @Override
    public void close() {
        Signal.later(display, () -> {
            editor = Optional.empty();
            stops.forEach(Runnable::run);
        });
    }

    private boolean letGo(ITextEditor own) {
        boolean held = editor.equals(Optional.of(own));
        if (held) {
            editor = Optional.empty();
            modified = false;
        }
        return held;
    }

    /** Opens an editor if there is none, and leaves the keyboard in the view. */
    private ITextEditor opened() {
        try {
            if (editor.isEmpty()) {
                IWorkbenchPage page = Places.page();
                partOpened(page.getReference(page.openEditor(
                        Places.input(file), LAB_EDITOR, false, IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT)));
            }
            return editor.orElseThrow(
                    () -> new InputException(file + ": cannot be opened, so the change is in no file"));
        } catch (PartInitException e) {
            throw new InputException(file + ": " + e.getMessage(), e);
        }
    }

    private static void replace(ITextEditor own, Patch patch) {
        try {
            history(own).beginCompoundChange();
            document(own).replace(patch.offset(), patch.length(), patch.text());
            own.selectAndReveal(patch.offset() + patch.text().length(), 0);
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            history(own).endCompoundChange();
        }
    }

    private void step(boolean back) {
        onUi(() -> {
            IDocumentUndoManager history = editor.map(EditorDocument::history)
                    .filter(own -> back ? own.undoable() : own.redoable())
                    .orElseThrow(() -> new InputException("there is nothing to " + (back ? "undo" : "redo")));
            try {
                if (back) {
                    history.undo();
                } else {
                    history.redo();
                }
                return history;
            } catch (org.eclipse.core.commands.ExecutionException e) {
                throw new IllegalStateException(e);
            }
        });
    }

    private <T> T onUi(Supplier<T> work) {
        return display.syncCall(work::get);
    }

    private static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    private static IDocumentUndoManager history(ITextEditor editor) {
        return DocumentUndoManagerRegistry.getDocumentUndoManager(document(editor));
    }
}
