package org.camlab.ui.chain;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.camlab.bus.api.Severity;
import org.camlab.ui.bench.Trouble;
import org.camlab.ui.kit.Fonts;
import org.camlab.ui.kit.Theme;
import org.camlab.ui.kit.Widgets;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;

/** A block of the diagram: a heading, and controls in two columns. */
final class Card {
    private static final int PAD = Widgets.GAP;
    private static final int CORNER = 10;

    private final Composite body;
    private final Fonts fonts;
    private final String heading;
    private final int headHeight;
    private Optional<Severity> severity = Optional.empty();
    private String alert = "";

    Card(Composite parent, String heading, boolean grows) {
        this.heading = heading;
        body = new Composite(parent, SWT.NONE);
        fonts = Fonts.of(body);
        headHeight = Widgets.characters(body, 3);
        GridLayout layout = Widgets.grid(2, PAD + 2);
        layout.marginTop = headHeight - 2;
        body.setLayout(layout);
        body.setLayoutData(new GridData(SWT.FILL, SWT.FILL, grows, true));
        body.addListener(SWT.Paint, event -> paint(event.gc));
        body.addListener(SWT.Resize, event -> body.redraw());
    }

    Composite body() {
        return body;
    }

    /** Makes a control as wide as the card, which is then at least this many characters wide. */
    void span(Control control, int characters) {
        GridData place = Widgets.across();
        place.horizontalSpan = 2;
        place.widthHint = Widgets.characters(body, characters);
        control.setLayoutData(place);
    }

    /** Colours the card for the gravest of its findings, and names that in the heading. */
    void flag(List<Trouble> troubles) {
        String tip =
                troubles.stream().map(trouble -> trouble.finding().message()).collect(Collectors.joining("\n"));
        if (!tip.equals(Objects.requireNonNullElse(body.getToolTipText(), ""))) {
            body.setToolTipText(tip);
            severity = troubles.stream().findFirst().map(Trouble::severity);
            alert = troubles.stream()
                    .findFirst()
                    .map(trouble -> "⚠ " + trouble.finding().rule().name().replaceFirst(".*\\.", ""))
                    .orElse("");
            body.redraw();
        }
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(body);
        Color colour = severity.map(grave -> grave == Severity.ERROR ? theme.error() : theme.warning())
                .orElse(theme.accent());
        Point size = body.getSize();
        gc.setAntialias(SWT.ON);
        gc.setBackground(theme.tint(colour, 0.14));
        gc.fillRoundRectangle(0, 0, size.x, headHeight, CORNER, CORNER);
        gc.fillRectangle(0, headHeight / 2, size.x, headHeight - headHeight / 2);
        gc.setForeground(theme.tint(colour, 0.45));
        gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, CORNER, CORNER);
        gc.setFont(fonts.strong());
        gc.setForeground(colour);
        Widgets.draw(gc, heading, PAD + 2, headHeight / 2 + 1, 0, 0.5);
        int room = size.x - gc.stringExtent(heading).x - 4 * PAD;
        gc.setFont(fonts.small());
        Widgets.draw(gc, Widgets.fitted(gc, alert, room), size.x - PAD, headHeight / 2 + 1, 1, 0.5);
    }
}
