package org.camlab.capture;

import java.util.List;
import org.camlab.bus.api.Rule;
import org.camlab.capture.internal.read.FileRules;

/** The findings that concern a capture or a bus, whatever the chip. */
public final class CaptureRules {
    /** All of them, for a reference page. */
    public static final List<Rule> ALL = FileRules.ALL;

    private CaptureRules() {}
}
