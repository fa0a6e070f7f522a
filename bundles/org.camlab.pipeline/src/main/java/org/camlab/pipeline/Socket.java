package org.camlab.pipeline;

import java.util.stream.Stream;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.DspModel;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.MemoryModel;
import org.camlab.chip.api.SensorModel;
import org.camlab.io.Names;
import org.camlab.pipeline.internal.config.BoardKey;
import org.camlab.pipeline.internal.config.BoardKeys;

/** A place on the board for one kind of part. */
public enum Socket {
    SENSOR(BoardKeys.SENSOR, SensorModel.class),
    FRONTEND(BoardKeys.FRONTEND, FrontEndModel.class),
    DSP(BoardKeys.DSP, DspModel.class),
    EEPROM(BoardKeys.EEPROM, MemoryModel.class);

    /** The name that leaves a socket empty. */
    public static final String NONE = BoardKeys.NONE;

    private final String word;
    private final Class<? extends ChipModel> kind;

    Socket(BoardKey<String> key, Class<? extends ChipModel> kind) {
        word = key.setting().key();
        this.kind = kind;
    }

    /** The socket that a user names. */
    public static Socket named(String name) {
        return Stream.of(values())
                .filter(socket -> socket.word.equals(Names.fold(name)))
                .findFirst()
                .orElseThrow(() -> Names.unknown(
                        "socket",
                        name,
                        Stream.of(values()).map(Socket::toString).toList()));
    }

    /** The socket that a part fits. */
    public static Socket of(ChipModel model) {
        return Stream.of(values())
                .filter(socket -> socket.fits(model))
                .findFirst()
                .orElseThrow();
    }

    /** The lab's key that names the part in it. */
    public String key() {
        return BoardKeys.CHAIN + "." + word;
    }

    public boolean fits(ChipModel model) {
        return kind.isInstance(model);
    }

    public boolean mayBeEmpty() {
        return this == DSP || this == EEPROM;
    }

    @Override
    public String toString() {
        return word;
    }
}
