package org.camlab.pipeline.internal.board;

import java.util.function.Function;
import org.camlab.bus.api.I2cBus;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.SerialWord;
import org.camlab.io.InputException;

/** The raw transfers of the lab's host. Each changes a chip and nothing else. */
public final class HostPort {
    private final Mainboard board;

    public HostPort(Mainboard board) {
        this.board = board;
    }

    /** Sends a word, which acts from its end if a field is in hand, and else on all of the next. */
    public SerialWord word(int bits, long word) {
        Position position = board.position();
        return board.attempt(parts -> {
            FrontEndSocket socket = parts.frontEnd();
            position.reachFrontEnd(socket.endPicos(bits, position.nowPicos()));
            return PartFailure.guard(socket.model(), () -> socket.word(bits, word, position.nowPicos()));
        });
    }

    /** Uses the I2C bus for a transfer of some bytes after the address. */
    public I2cTransaction i2c(int bytes, Function<I2cBus, I2cTransaction> action) {
        Position position = board.position();
        return board.attempt(parts -> {
            DspSocket dsp = parts.dsp().orElseThrow(() -> new InputException("this lab has no DSP, and so no I2C bus"));
            RegisterFile before = dsp.chip().registers().copy();
            I2cTransaction done = PartFailure.guard(dsp.model(), () -> {
                position.reachDsp(dsp, dsp.endPicos(bytes, position.nowPicos()));
                return dsp.bus().transfer(position.nowPicos(), action);
            });
            if (dsp.noteWritten(before)) {
                parts.followDsp();
            }
            return done;
        });
    }
}
