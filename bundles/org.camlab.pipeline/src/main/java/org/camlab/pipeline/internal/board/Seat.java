package org.camlab.pipeline.internal.board;

import java.util.Map;
import org.camlab.chip.api.Chip;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;

/**
 * A part on the board.
 *
 * @param pins the levels of its mode pins
 */
public record Seat(ChipModel model, Description description, Chip chip, Map<String, Boolean> pins) {}
