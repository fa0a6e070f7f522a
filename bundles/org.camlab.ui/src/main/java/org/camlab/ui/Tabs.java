package org.camlab.ui;

import java.util.EnumMap;
import java.util.Map;
import org.camlab.ui.kit.Theme;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A place in the window, with a tab for each of its views. */
final class Tabs {
    private final CTabFolder folder;
    private final Map<View, CTabItem> items = new EnumMap<>(View.class);

    Tabs(Composite parent, View.Place place, LabViews views) {
        folder = new CTabFolder(parent, SWT.BORDER | SWT.FLAT);
        Theme theme = Theme.of(parent);
        folder.setBackground(theme.tint(theme.ink(), 0.06));
        folder.setForeground(theme.muted());
        folder.setSelectionBackground(theme.ground());
        folder.setSelectionForeground(theme.ink());
        folder.setTabHeight(Widgets.characters(folder, 3));
        for (View view : View.values()) {
            if (view.place(parent.getDisplay()) == place) {
                CTabItem item = new CTabItem(folder, SWT.NONE);
                item.setText("  " + view.title() + "  ");
                item.setControl(views.create(view, folder));
                items.put(view, item);
            }
        }
        folder.setSelection(0);
        views.bench()
                .states()
                .follow(
                        folder,
                        state -> items.forEach((view, item) ->
                                item.setText("  " + view.title(state.findings().size()) + "  ")));
    }

    boolean holds(Control control) {
        return control.equals(folder) || (control.getParent() != null && holds(control.getParent()));
    }

    boolean holds(View view) {
        return items.containsKey(view);
    }

    CTabFolder folder() {
        return folder;
    }

    /** Brings a view to the front and gives it the keyboard, if it is here. */
    void activate(View view) {
        CTabItem item = items.get(view);
        if (item != null) {
            folder.setSelection(item);
            LabViews.focus((Composite) item.getControl());
        }
    }
}
