package org.camlab.loop.internal.linux;

import java.io.ByteArrayOutputStream;
import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import org.camlab.board.api.Driver;
import org.camlab.board.api.Nets;
import org.camlab.board.api.PartPins;
import org.camlab.bus.api.Port;
import org.camlab.loop.internal.wire.Channel;

/**
 * The buses of Linux programs, as a driver of the board. A program has no simulated time, so this driver plays nothing by
 * itself: whoever serves a transfer moves the lab through it.
 */
public final class ProgramDriver implements Driver {
    /** The kernel's numbers for: a byte was not acknowledged, an address was not, and there is no such bus. */
    static final int EIO = 5;

    static final int ENXIO = 6;
    static final int ENODEV = 19;

    private final LongConsumer advance;
    private final Consumer<String> say;
    private Optional<I2cMaster> i2c = Optional.empty();
    private Optional<SpiMaster> spi = Optional.empty();
    private long nowPicos;
    private boolean toldOfSpi;

    /** Takes the way to simulate the lab for a time. */
    public ProgramDriver(LongConsumer advance, Consumer<String> say) {
        this.advance = advance;
        this.say = say;
    }

    @Override
    public String name() {
        return "an attached program";
    }

    @Override
    public void connect(Nets nets) {
        i2c = Optional.of(new I2cMaster(nets.i2c(), this::pass));
        for (PartPins part : nets.parts()) {
            if (part.description().port().orElse(null) instanceof Port.ThreeWire port) {
                spi = Optional.of(new SpiMaster(part, port, this::pass));
            }
        }
    }

    @Override
    public boolean drive(long untilPicos) {
        return true;
    }

    /** Lets time pass on the board, and returns the driver's time after it. */
    public long pass(long picos) {
        advance.accept(picos);
        nowPicos += picos;
        return nowPicos;
    }

    /** Carries out the transfer on which a channel stands, and sends the reply. */
    public void serve(Channel channel) {
        ByteBuffer request = ByteBuffer.wrap(channel.payload()).order(ByteOrder.LITTLE_ENDIAN);
        ByteArrayOutputStream reply = new ByteArrayOutputStream();
        int error;
        try {
            error = switch (channel.type()) {
                case I2C -> i2c.orElseThrow().transfer(request, reply);
                case SPI -> spi(channel.high(), request, reply);
                default -> throw Channel.fault(channel.type() + ", which a program may not");
            };
        } catch (BufferUnderflowException e) {
            throw Channel.fault("a transfer that is cut short");
        }
        channel.send(channel.type(), 0, error, reply.size(), 0, 0, 0).put(reply.toByteArray());
        channel.flush();
    }

    private int spi(long mode, ByteBuffer request, ByteArrayOutputStream reply) {
        if (spi.isEmpty() && !toldOfSpi) {
            toldOfSpi = true;
            say.accept(
                    "the lab's front end has no 3-wire bus, so the SPI transfer fails; choose one that has, with --frontend NAME");
        }
        spi.ifPresent(master -> master.transfer(mode, request, reply));
        return spi.isPresent() ? 0 : ENODEV;
    }
}
