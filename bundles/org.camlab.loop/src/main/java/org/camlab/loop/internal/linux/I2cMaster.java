package org.camlab.loop.internal.linux;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.function.LongUnaryOperator;
import org.camlab.bus.api.I2cBus;
import org.camlab.bus.api.I2cDevice;
import org.camlab.loop.internal.wire.Channel;

/** An adapter at 100 kHz. It joins the messages of one transfer by repeated STARTs, and stops at a missing acknowledge. */
final class I2cMaster {
    private static final long BYTE_PICOS = (Byte.SIZE + 1) * I2cBus.BIT_PICOS;
    private static final int ADDRESS_BITS = 0x7F;

    private final I2cDevice devices;

    /** Lets a time pass, and tells the time after it. */
    private final LongUnaryOperator pass;

    I2cMaster(I2cDevice devices, LongUnaryOperator pass) {
        this.devices = devices;
        this.pass = pass;
    }

    /** Returns 0, or the kernel's error number. */
    int transfer(ByteBuffer request, ByteArrayOutputStream reply) {
        int error = 0;
        while (error == 0 && request.hasRemaining()) {
            int address = request.get() & ADDRESS_BITS;
            boolean read = request.get() != 0;
            int length = request.getChar();
            if (read && reply.size() + length > Channel.MOST_PAYLOAD) {
                throw Channel.fault("a transfer that reads more than " + Channel.MOST_PAYLOAD + " bytes");
            }
            long startPicos = pass.applyAsLong(I2cBus.BIT_PICOS + BYTE_PICOS) - BYTE_PICOS;
            error = devices.start(startPicos, address, read) ? 0 : ProgramDriver.ENXIO;
            for (int i = 0; error == 0 && i < length; i++) {
                long picos = pass.applyAsLong(BYTE_PICOS);
                if (read) {
                    reply.write(devices.read(picos));
                } else if (!devices.write(picos, request.get() & 0xFF)) {
                    error = ProgramDriver.EIO;
                }
            }
        }
        devices.stop(pass.applyAsLong(I2cBus.BIT_PICOS));
        return error;
    }
}
