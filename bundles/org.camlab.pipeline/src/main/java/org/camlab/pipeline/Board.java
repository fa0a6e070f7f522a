package org.camlab.pipeline;

import java.util.List;
import org.camlab.chip.api.Description;
import org.camlab.pipeline.internal.config.BoardKey;
import org.camlab.pipeline.internal.config.BoardKeys;

/** The lab file's tables that belong to the board and not to a chip, and the board's own findings. */
public final class Board {
    public static final Key.OfSetting SEED = key(BoardKeys.SEED);
    public static final Key.OfSetting TAKE = key(BoardKeys.TAKE);
    public static final Key.OfSetting GAIN_LINK = key(BoardKeys.GAIN_LINK);
    public static final Key.OfSetting FROM_POWER_ON = key(BoardKeys.FROM_POWER_ON);
    public static final Key.OfSetting SOURCE = key(BoardKeys.SOURCE);
    public static final Key.OfSetting LUX = key(BoardKeys.LUX);
    public static final Key.OfSetting FLICKER = key(BoardKeys.FLICKER);
    public static final Key.OfSetting TEMPERATURE = key(BoardKeys.TEMPERATURE);
    public static final Key.OfSetting SPEED = key(BoardKeys.SPEED);
    public static final Key.OfSetting LEVEL = key(BoardKeys.LEVEL);
    public static final Key.OfSetting CAPTURE = key(BoardKeys.CAPTURE);
    public static final Key.OfSetting REPLAY_MAP = key(BoardKeys.MAP);

    private Board() {}

    /**
     * Each table as a description with settings, those of the installed stages included. The first has an empty name, and
     * holds the board's rules.
     */
    public static List<Description> tables() {
        return Catalog.of(List.of()).tables();
    }

    private static Key.OfSetting key(BoardKey<?> key) {
        return new Key.OfSetting(key.table(), key.setting());
    }
}
