package org.camlab.loop.internal.linux;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.function.LongUnaryOperator;
import org.camlab.board.api.PartPins;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Time;
import org.camlab.loop.internal.wire.Channel;

/** An SPI controller on a front end's 3-wire bus. Its MOSI and MISO both meet the one data pin, where the chip's answer wins. */
final class SpiMaster {
    // The bits of spidev's mode.
    private static final int CPHA = 0x01;
    private static final int CPOL = 0x02;
    private static final int CS_HIGH = 0x04;
    private static final int LSB_FIRST = 0x08;
    private static final int THREE_WIRE = 0x10;
    private static final int NO_CS = 0x40;

    /** Rates outside these are taken as these, as a controller does. */
    private static final long SLOWEST_HZ = 1000;

    private static final long FASTEST_HZ = 250_000_000;

    private final PartPins pins;
    private final long select;
    private final long clock;
    private final long data;

    /** Lets a time pass, and tells the time after it. */
    private final LongUnaryOperator pass;

    private long high;
    private long known;
    private long mode;
    private long halfPicos;
    private boolean selected;

    SpiMaster(PartPins pins, Port.ThreeWire port, LongUnaryOperator pass) {
        this.pins = pins;
        this.pass = pass;
        select = pins.wires().mask(port.selectPin());
        clock = pins.wires().mask(port.clockPin());
        data = pins.wires().mask(port.dataPin());
    }

    /** Clocks out the parts of one of spidev's messages. */
    void transfer(long newMode, ByteBuffer request, ByteArrayOutputStream reply) {
        mode = newMode;
        while (request.hasRemaining()) {
            long hertz = Integer.toUnsignedLong(request.getInt());
            long pausePicos = request.getChar() * Time.MICROSECOND;
            int length = request.getChar();
            int bits = request.get();
            boolean changesSelect = request.get() != 0;
            boolean floats = request.get() == 0 && has(THREE_WIRE);
            request.get();
            if (bits < 1 || bits > Integer.SIZE) {
                throw Channel.fault("words of " + bits + " bits");
            }
            halfPicos = Time.SECOND / 2 / Math.max(SLOWEST_HZ, Math.min(FASTEST_HZ, hertz));
            select(true);
            int size = bits <= Byte.SIZE ? 1 : bits <= Short.SIZE ? 2 : 4;
            for (int done = 0; done < length; done += size) {
                int word = word(
                        size == 1 ? request.get() : size == 2 ? request.getShort() : request.getInt(), bits, floats);
                for (int i = 0; i < size; i++) {
                    reply.write(word >> (Byte.SIZE * i));
                }
            }
            show(pausePicos);
            // On the last part the flag keeps the chip selected, and on any other it lets it go.
            select(changesSelect != request.hasRemaining());
        }
    }

    private void select(boolean on) {
        if (on && !selected) {
            pins.hold(select | clock | data);
            known = select | clock | data;
            set(clock, has(CPOL));
            set(select, has(NO_CS) || !has(CS_HIGH));
            show(0);
        }
        if (on != selected) {
            selected = on;
            set(select, has(NO_CS) || on == has(CS_HIGH));
            show(halfPicos);
            show(halfPicos);
        }
    }

    private int word(int out, int bits, boolean floats) {
        int in = 0;
        for (int i = 0; i < bits; i++) {
            int place = has(LSB_FIRST) ? i : bits - 1 - i;
            set(data, floats || (out >> place & 1) != 0);
            known = floats ? known & ~data : known | data;
            set(clock, has(CPOL) != has(CPHA));
            show(0);
            in |= pins.busAnswer().orElse((high & data) != 0) ? 1 << place : 0;
            set(clock, has(CPOL) == has(CPHA));
            show(halfPicos);
            show(halfPicos);
        }
        set(clock, has(CPOL));
        show(0);
        return in;
    }

    private boolean has(int flag) {
        return (mode & flag) != 0;
    }

    private void set(long pin, boolean level) {
        high = level ? high | pin : high & ~pin;
    }

    /** Gives the pins their levels after a time. */
    private void show(long afterPicos) {
        pins.levels(pass.applyAsLong(afterPicos), high, known);
    }
}
