package org.camlab.capture.internal.read;

import java.util.List;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;

/** The findings that concern a capture or a bus, whatever the chip. */
public final class FileRules {
    public static final Rule BEGINS = note("capture.begins-mid-transfer", "the capture begins within a transfer");
    public static final Rule ENDS =
            note("capture.ends-mid-transfer", "the capture ends or breaks off within a transfer");
    public static final Rule NO_TIMING =
            note("capture.no-timing", "a table of decoded transfers has no edges, so timing cannot be checked");
    public static final Rule ASSUMED = note("capture.assumed", "the file leaves something open");
    public static final Rule NO_TRAFFIC = note("capture.no-traffic", "no transfer in the capture is for this chip");
    public static final Rule ANALYSER_ERROR =
            warning("capture.analyser-error", "the analyser marks an error of its own");
    public static final Rule LOSSY_TABLE =
            warning("capture.lossy-table", "the table shows bytes as text, which loses some; export it in hexadecimal");
    public static final Rule NO_ACKNOWLEDGE =
            warning("i2c.no-acknowledge", "the chip does not acknowledge, so it takes nothing");

    /** All of them, for a reference page. */
    public static final List<Rule> ALL =
            List.of(BEGINS, ENDS, NO_TIMING, ASSUMED, NO_TRAFFIC, ANALYSER_ERROR, LOSSY_TABLE, NO_ACKNOWLEDGE);

    private FileRules() {}

    private static Rule note(String name, String summary) {
        return new Rule(name, Severity.NOTE, Origin.DERIVED, summary);
    }

    private static Rule warning(String name, String summary) {
        return new Rule(name, Severity.WARNING, Origin.DERIVED, summary);
    }
}
