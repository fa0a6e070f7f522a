package org.camlab.board.api;

import java.util.List;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.SerialWord;

/** A board as a {@link Driver} sees it. It lasts while parts are swapped. Times never run backwards. */
public interface Nets {
    /** The pins of the parts that were on the board when the driver was connected, with {@link SyncPins} first. */
    List<PartPins> parts();

    /** The devices on the I2C bus, above the level of edges. On a board without that bus nothing acknowledges. */
    I2cDevice i2c();

    /**
     * Gives the front end a whole word.
     *
     * @param endPicos when the select pin rises, from which sample on the word acts
     * @return the word as the data pin carried it
     */
    SerialWord word(SerialWord word, long endPicos);

    /** Lets the board come as far as a time at which nothing changes. */
    void reach(long picos);

    /** Takes what the driver itself finds, at its own times. */
    FindingSink findings();
}
