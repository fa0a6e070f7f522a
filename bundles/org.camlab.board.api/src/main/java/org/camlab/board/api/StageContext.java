package org.camlab.board.api;

import org.camlab.bus.api.FindingSink;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.Settings;

/**
 * What a stage is made for. The board makes a new stage when any of these changes.
 *
 * @param seed what its random patterns are drawn from
 */
public record StageContext(long seed, Settings settings, SensorFormat format, FindingSink findings) {}
