package org.camlab.board.api;

import java.util.List;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.Transaction;

/**
 * What a capture sent to a board's chips, to be sent again before the first field.
 *
 * @param words for the front end
 * @param writes for the I2C bus
 */
public record Script(List<Step<SerialWord>> words, List<Step<I2cTransaction>> writes) {
    /** A transfer, some time after the start of the one before or, for the first, of the capture. */
    public record Step<T extends Transaction>(long afterPicos, T transaction) {}
}
