package org.camlab.eclipse.probe;

import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Combo;

/** Finds what the workbench shows of the running lab. */
record LabViews(Desk desk) {
    Combo frontEnds() throws Exception {
        return desk.find(
                "the front ends", Combo.class, combo -> combo.indexOf("cxd3152") >= 0 && combo.indexOf("none") < 0);
    }

    String console() {
        return desk.all(StyledText.class)
                .map(StyledText::getText)
                .filter(text -> text.contains(" is running"))
                .findFirst()
                .orElse("");
    }

    String editorText() {
        return ((ITextViewer) desk.page().getActiveEditor().getAdapter(ITextOperationTarget.class))
                .getDocument()
                .get();
    }
}
