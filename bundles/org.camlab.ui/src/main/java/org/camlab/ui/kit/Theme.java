package org.camlab.ui.kit;

import org.camlab.bus.api.Severity;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Control;

/** Colours that suit a control's background, whichever theme gave it that. Colours need no disposal. */
public record Theme(Color ground, Color ink, boolean dark) {
    /** An instrument's screen is dark in every theme. */
    public static final Theme SCREEN = new Theme(new Color(17, 20, 25), new Color(226, 231, 238), true);

    public static Theme of(Control control) {
        Color ground = control.getBackground();
        boolean dark = ground.getRGB().getHSB()[2] < 0.5;
        return new Theme(ground, dark ? SCREEN.ink : new Color(30, 35, 42), dark);
    }

    public Color muted() {
        return tint(ink, 0.68);
    }

    public Color rule() {
        return tint(ink, 0.18);
    }

    public Color accent() {
        return dark ? new Color(108, 180, 255) : new Color(18, 98, 190);
    }

    public Color good() {
        return dark ? new Color(94, 222, 154) : new Color(20, 122, 70);
    }

    public Color warning() {
        return dark ? new Color(255, 196, 84) : new Color(158, 92, 0);
    }

    public Color error() {
        return dark ? new Color(255, 128, 120) : new Color(190, 34, 34);
    }

    public Color of(Severity severity) {
        return switch (severity) {
            case ERROR -> error();
            case WARNING -> warning();
            case NOTE -> accent();
        };
    }

    /** The background with a share of another colour in it. */
    public Color tint(Color other, double share) {
        return new Color(
                mix(ground.getRed(), other.getRed(), share),
                mix(ground.getGreen(), other.getGreen(), share),
                mix(ground.getBlue(), other.getBlue(), share));
    }

    private static int mix(int from, int to, double share) {
        return (int) Math.round(from + (to - from) * share);
    }
}
