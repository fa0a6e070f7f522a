package org.camlab.pipeline.internal.config;

import java.util.List;
import org.camlab.bus.api.Time;

/** Keys that are set during a run: some lines and then some time after the start of a kept field. */
public record LabEvent(long field, long lines, long picos, List<KeyValue> values) {
    /** When it happens, as a lab file says it. */
    public String place() {
        return "[[at]]" + (field > 0 || (lines == 0 && picos == 0) ? " field " + field : "")
                + (lines > 0 ? " line " + lines : "") + (picos > 0 ? " time " + Time.text(picos) : "");
    }
}
