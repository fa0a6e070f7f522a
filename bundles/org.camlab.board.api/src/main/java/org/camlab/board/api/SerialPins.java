package org.camlab.board.api;

import java.util.Optional;
import org.camlab.bus.api.PinSink;

/** The pins of a serial bus, on the chip's side. */
interface SerialPins extends PinSink {
    /** The level that the chip puts on the data pin. */
    Optional<Boolean> answer();

    /** Time has come this far with no edge. */
    default void pass(long picos) {}
}
