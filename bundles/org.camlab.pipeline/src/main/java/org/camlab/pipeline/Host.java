package org.camlab.pipeline;

import java.util.List;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.SerialWord;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.pipeline.internal.board.HostPort;
import org.camlab.pipeline.internal.board.Mainboard;

/** The microcontroller that a board would have. The lab keeps what its transfers write, as if it had said so itself. */
public final class Host {
    private final Mainboard board;
    private final HostPort port;

    Host(Mainboard board) {
        this.board = board;
        port = new HostPort(board);
    }

    /** Sends one word of the front end's normal length, and returns it as the data pin carried it. */
    public SerialWord word(long word) {
        int bits = board.assembly().frontEnd().bus().port().format().bits();
        if (word >>> bits != 0) {
            throw new InputException(Numbers.hex(word, bits) + " does not fit in this front end's " + bits
                    + " bits; give the number of bits to send more");
        }
        return word(word, bits);
    }

    /** Sends any number of bits, in the front end's own order. */
    public SerialWord word(long word, int bits) {
        return port.word(bits, word);
    }

    /** Writes bytes to a 7-bit address on the DSP's I2C bus. */
    public I2cTransaction i2cWrite(int address, List<Integer> bytes) {
        return port.i2c(bytes.size(), bus -> bus.write(address, bytes));
    }

    /** Reads bytes from a register of the device at a 7-bit address. */
    public I2cTransaction i2cRead(int address, int register, int count) {
        return port.i2c(1, bus -> bus.read(address, register, count));
    }
}
