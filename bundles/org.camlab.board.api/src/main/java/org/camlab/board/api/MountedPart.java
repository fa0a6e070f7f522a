package org.camlab.board.api;

import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Settings;

/** A part as a lab has set it up. */
public record MountedPart(ChipModel model, Description description, Settings settings) {}
