package org.camlab.bus.api;

/** Turns the edges of an I2C bus into STARTs, bytes, acknowledges and STOPs. A line that floats is pulled high. */
public final class I2cDecoder implements PinSink {
    private enum State {
        /** A line has no level. */
        BLIND,
        /** Neither a START nor a STOP has been seen. */
        UNSURE,
        IDLE,
        BUSY
    }

    private final long clock;
    private final long data;
    private final I2cListener listener;
    private State state = State.BLIND;
    private boolean scl;
    private boolean sda;
    private int clocks;
    private int value;

    public I2cDecoder(Port.I2c port, Wires wires, I2cListener listener) {
        clock = wires.mask(port.clockPin());
        data = wires.mask(port.dataPin());
        this.listener = listener;
    }

    @Override
    public void levels(long picos, long high, long known) {
        boolean wasScl = scl;
        boolean wasSda = sda;
        scl = (high & clock) != 0;
        sda = (high & data) != 0;
        if ((~(known | high) & (clock | data)) != 0) {
            end(picos);
        } else if (state == State.BLIND) {
            state = State.UNSURE;
        } else if (state == State.IDLE && wasSda && !sda && wasScl && !scl) {
            begin();
            listener.missedStart(picos);
        } else if (scl != wasScl) {
            clocked(picos);
        } else if (scl && sda != wasSda) {
            condition(picos);
        }
    }

    /** How many clocks of the present byte have risen, from 0 to 8. */
    public int clocks() {
        return clocks;
    }

    /** The capture ends, perhaps within a transfer. */
    public void end(long picos) {
        if (state == State.BUSY) {
            listener.lost(picos);
        }
        state = State.BLIND;
    }

    private void clocked(long picos) {
        if (state == State.UNSURE && !scl) {
            begin();
            listener.joined(picos);
        } else if (state != State.BUSY) {
            return;
        } else if (!scl && clocks == Byte.SIZE) {
            listener.octet(picos, value);
        } else if (scl && clocks == Byte.SIZE) {
            begin();
            listener.acknowledge(picos, !sda);
        } else if (scl) {
            value = value << 1 | (sda ? 1 : 0);
            clocks++;
        }
    }

    private void condition(long picos) {
        // The clock that a STOP or a repeated START stands on is no bit.
        if (state == State.BUSY && clocks > 1) {
            listener.cut(picos, clocks - 1);
        }
        if (sda) {
            state = State.IDLE;
            listener.stop(picos);
        } else {
            start(picos);
        }
    }

    private void start(long picos) {
        begin();
        listener.start(picos);
    }

    private void begin() {
        state = State.BUSY;
        clocks = 0;
        value = 0;
    }
}
