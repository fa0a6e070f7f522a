package org.camlab.chip.cxd3152;

import java.util.ArrayList;
import java.util.List;
import org.camlab.chip.api.State;

/** The controls as they stood in the earlier lines of the coming field, where a write or a pin has changed them since. */
final class ControlHistory {
    /** Controls that held for the lines of the field before one. */
    record Era(int untilLine, Controls controls) {}

    private final Controls controls;
    private List<Era> eras = new ArrayList<>();

    ControlHistory(Controls controls) {
        this.controls = controls;
    }

    /** The present controls have held up to a line. */
    void reach(int line) {
        Era last = eras.isEmpty() ? new Era(0, controls) : eras.get(eras.size() - 1);
        if (line <= last.untilLine()) {
            return;
        }
        if (!eras.isEmpty() && last.controls().revision() == controls.revision()) {
            eras.set(eras.size() - 1, new Era(line, last.controls()));
        } else {
            eras.add(new Era(line, controls.copy()));
        }
    }

    /** Ends a field, and returns in order the eras of it whose controls are not the present ones. */
    List<Era> endField() {
        if (eras.isEmpty()) {
            return List.of();
        }
        List<Era> past = eras;
        past.removeIf(era -> era.controls().revision() == controls.revision());
        eras = new ArrayList<>();
        return past;
    }

    void keepState(State state) {
        eras = state.keep("eras", eras, new Era(0, controls), (kept, era) -> {
            Controls then = era.controls().copy();
            then.keepState(kept.block("controls"));
            return new Era(kept.keep("untilLine", era.untilLine()), then);
        });
    }
}
