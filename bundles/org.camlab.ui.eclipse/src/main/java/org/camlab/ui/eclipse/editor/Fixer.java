package org.camlab.ui.eclipse.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.camlab.ui.eclipse.core.Patch;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;

/** Hands the {@link Fixes} for the caret's line to the editor. */
record Fixer(WorkbenchLab lab, Supplier<Optional<Path>> file) implements IQuickAssistProcessor {
    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        IDocument document = context.getSourceViewer().getDocument();
        String text = document.get();
        try {
            return new Fixes(lab.catalog(), file.get().orElse(Path.of("lab")))
                    .on(text, document.getLineOfOffset(context.getOffset()) + 1).stream()
                            .map(fix -> {
                                Patch patch = Patch.between(text, fix.text());
                                return new CompletionProposal(
                                        patch.text(),
                                        patch.offset(),
                                        patch.length(),
                                        patch.text().length(),
                                        null,
                                        fix.label(),
                                        null,
                                        null);
                            })
                            .toArray(ICompletionProposal[]::new);
        } catch (BadLocationException e) {
            return new ICompletionProposal[0];
        }
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return Fixes.canFix(String.valueOf(annotation.getText()));
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return "Nothing on this line is misspelt";
    }
}
