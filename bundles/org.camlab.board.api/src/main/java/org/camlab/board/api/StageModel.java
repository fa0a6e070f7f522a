package org.camlab.board.api;

import org.camlab.chip.api.Description;

/**
 * A kind of stage: something that works on the signal and has no pins, such as a lens. Register it as a service under this
 * interface, and name it in {@code META-INF/services} for use without a framework. Every stage on offer is in every lab,
 * so one that adds an effect must do nothing at its default settings.
 */
public interface StageModel {
    /** Its name, which is its table in a lab file, with its settings and the findings that it reports. */
    Description description();

    default String name() {
        return description().name();
    }

    /** Its place among the stages of its kind: the signal meets the lowest first. The lens has 0. */
    default int order() {
        return 0;
    }
}
