package org.camlab.ui.bench;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.camlab.io.Numbers;

/** A place along the signal that the views can look at. */
public enum Stage {
    SENSOR("Sensor", "mV", 1),
    RAW("Raw", "LSB", 0),
    DIGITAL("Digital", "LSB", 0),
    COMPOSITE("Composite", "IRE", 1),
    /** Composite video after the cable and the recorder. */
    RECEIVED("Received", "IRE", 1),
    PICTURE("Picture", "LSB", 0);

    private final String title;
    private final String unit;
    private final int decimals;

    Stage(String title, String unit, int decimals) {
        this.title = title;
        this.unit = unit;
        this.decimals = decimals;
    }

    public String title() {
        return title;
    }

    public String unit() {
        return unit;
    }

    /** Whether it is composite video, with sync and blanking. */
    public boolean isComposite() {
        return this == COMPOSITE || this == RECEIVED;
    }

    /** A level with its unit. */
    public String text(double level) {
        return Numbers.fixed(level, decimals) + " " + unit;
    }

    public static List<String> titles() {
        return Stream.of(values()).map(Stage::title).toList();
    }

    public static Stage titled(String title) {
        return valueOf(title.toUpperCase(Locale.ROOT));
    }
}
