package org.camlab.pipeline.internal.nets;

import org.camlab.bus.api.Transaction;

/**
 * One transfer on a serial bus of the board.
 *
 * @param part the chip whose bus it is
 * @param meaning what it did, in the datasheet's words; may be empty
 */
public record BusRecord(String part, Transaction transaction, String meaning) {}
