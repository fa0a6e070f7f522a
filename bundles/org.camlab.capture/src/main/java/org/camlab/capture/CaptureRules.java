package org.camlab.capture;

import java.util.List;
import java.util.stream.Stream;
import org.camlab.bus.api.Rule;
import org.camlab.capture.internal.read.FileRules;
import org.camlab.chip.api.judge.PinRules;

/** The findings that concern a capture or a bus, whatever the chip. */
public final class CaptureRules {
    /** All of them, for a reference page. */
    public static final List<Rule> ALL =
            Stream.concat(FileRules.ALL.stream(), PinRules.ALL.stream()).toList();

    private CaptureRules() {}
}
