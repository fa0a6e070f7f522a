package org.camlab.ui.eclipse.editor;

import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.CompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.jspecify.annotations.Nullable;

/** Hands {@link Completion}'s proposals to the editor. */
record Proposer(WorkbenchLab lab) implements IContentAssistProcessor {
    @Override
    public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
        return new Completion(lab.catalog())
                .after(viewer.getDocument().get().substring(0, offset)).stream()
                        .map(found -> new CompletionProposal(
                                found.text(),
                                offset - found.replaces(),
                                found.replaces(),
                                found.text().length(),
                                null,
                                found.label(),
                                null,
                                found.about().isEmpty() ? null : found.about()))
                        .toArray(ICompletionProposal[]::new);
    }

    @Override
    public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
        return new IContextInformation[0];
    }

    @Override
    public char[] getCompletionProposalAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public char[] getContextInformationAutoActivationCharacters() {
        return new char[0];
    }

    @Override
    public String getErrorMessage() {
        return "No key or value fits here";
    }

    @Override
    public @Nullable IContextInformationValidator getContextInformationValidator() {
        return null;
    }
}
