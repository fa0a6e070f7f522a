package org.camlab.ui.eclipse.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Supplier;
import org.camlab.ui.eclipse.core.WorkbenchLab;
import org.eclipse.jface.preference.IPreferenceStore;
import org.eclipse.jface.text.DefaultTextHover;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextAttribute;
import org.eclipse.jface.text.contentassist.ContentAssistant;
import org.eclipse.jface.text.contentassist.IContentAssistant;
import org.eclipse.jface.text.presentation.IPresentationReconciler;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.text.quickassist.IQuickAssistAssistant;
import org.eclipse.jface.text.quickassist.QuickAssistAssistant;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.rules.DefaultDamagerRepairer;
import org.eclipse.jface.text.rules.EndOfLineRule;
import org.eclipse.jface.text.rules.IToken;
import org.eclipse.jface.text.rules.RuleBasedScanner;
import org.eclipse.jface.text.rules.SingleLineRule;
import org.eclipse.jface.text.rules.Token;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.editors.text.TextSourceViewerConfiguration;
import org.jspecify.annotations.Nullable;

/** Colours, completion, hovers and quick fixes in the editor. */
final class LabConfiguration extends TextSourceViewerConfiguration {
    private final WorkbenchLab lab;
    private final Supplier<Optional<Path>> file;

    LabConfiguration(IPreferenceStore preferences, WorkbenchLab lab, Supplier<Optional<Path>> file) {
        super(preferences);
        this.file = file;
        this.lab = lab;
    }

    /** The inherited one checks spelling, and keys are not words. */
    @Override
    public @Nullable IReconciler getReconciler(ISourceViewer viewer) {
        return null;
    }

    @Override
    public IPresentationReconciler getPresentationReconciler(ISourceViewer viewer) {
        // These three read well on white and on dark grey, so a change of theme needs no care.
        IToken comment = colour(128, 134, 142, SWT.ITALIC);
        IToken text = colour(40, 150, 90, SWT.NORMAL);
        IToken table = colour(52, 132, 228, SWT.BOLD);
        EndOfLineRule heading = new EndOfLineRule("[", table);
        heading.setColumnConstraint(0);
        RuleBasedScanner scanner = new RuleBasedScanner();
        scanner.setRules(
                new EndOfLineRule("#", comment),
                new SingleLineRule("\"", "\"", text, '\\'),
                new SingleLineRule("'", "'", text),
                heading);
        DefaultDamagerRepairer repairer = new DefaultDamagerRepairer(scanner);
        PresentationReconciler reconciler = new PresentationReconciler();
        reconciler.setDamager(repairer, IDocument.DEFAULT_CONTENT_TYPE);
        reconciler.setRepairer(repairer, IDocument.DEFAULT_CONTENT_TYPE);
        return reconciler;
    }

    @Override
    public IContentAssistant getContentAssistant(ISourceViewer viewer) {
        ContentAssistant assistant = new ContentAssistant();
        assistant.setContentAssistProcessor(new Proposer(lab), IDocument.DEFAULT_CONTENT_TYPE);
        assistant.enableAutoInsert(true);
        assistant.setInformationControlCreator(getInformationControlCreator(viewer));
        return assistant;
    }

    /** A fault on the line comes before what its key means. */
    @Override
    public ITextHover getTextHover(ISourceViewer viewer, String contentType) {
        return new DefaultTextHover(viewer) {
            @Override
            @SuppressWarnings("deprecation") // It is what the editor calls for a hover of plain text.
            public @Nullable String getHoverInfo(ITextViewer text, IRegion region) {
                return Optional.ofNullable(super.getHoverInfo(text, region))
                        .or(() ->
                                new KeyHelp(lab.catalog()).at(text.getDocument().get(), region.getOffset()))
                        .orElse(null);
            }

            @Override
            protected boolean isIncluded(Annotation annotation) {
                return isShownInText(annotation);
            }
        };
    }

    @Override
    public IQuickAssistAssistant getQuickAssistAssistant(ISourceViewer viewer) {
        QuickAssistAssistant assistant = new QuickAssistAssistant();
        assistant.setQuickAssistProcessor(new Fixer(lab, file));
        return assistant;
    }

    private static IToken colour(int red, int green, int blue, int style) {
        return new Token(new TextAttribute(new Color(red, green, blue), null, style));
    }
}
