package org.camlab.bus.api;

/** The pins of an {@link I2cDevice}: it follows the edges, and pulls the data line low to answer. */
public final class I2cSlave implements I2cListener {
    private enum Phase {
        ASIDE,
        ADDRESS,
        WRITTEN,
        READ
    }

    private final I2cDevice device;
    private final I2cDecoder decoder;
    private Phase phase = Phase.ASIDE;
    private long startPicos;
    private boolean acknowledging;
    private int outgoing;

    public I2cSlave(Port.I2c port, Wires wires, I2cDevice device) {
        this.device = device;
        decoder = new I2cDecoder(port, wires, this);
    }

    /** Where the levels of the bus go. */
    public PinSink pins() {
        return decoder;
    }

    /** Whether it pulls the data line low for the bit that begins as the clock falls. */
    public boolean pulls(long picos) {
        int bit = decoder.clocks();
        if (bit == Byte.SIZE) {
            return acknowledging;
        }
        if (phase == Phase.READ && bit == 0) {
            outgoing = device.read(picos);
        }
        return phase == Phase.READ && (outgoing >> (Byte.SIZE - 1 - bit) & 1) == 0;
    }

    @Override
    public void start(long picos) {
        phase = Phase.ADDRESS;
        startPicos = picos;
    }

    @Override
    public void octet(long picos, int value) {
        acknowledging = phase == Phase.WRITTEN && device.write(picos, value);
        if (phase == Phase.ADDRESS) {
            boolean read = (value & 1) != 0;
            acknowledging = device.start(startPicos, value >> 1, read);
            Phase selected = read ? Phase.READ : Phase.WRITTEN;
            phase = acknowledging ? selected : Phase.ASIDE;
        }
    }

    @Override
    public void acknowledge(long picos, boolean acked) {
        if (!acked) {
            phase = Phase.ASIDE;
        }
    }

    @Override
    public void stop(long picos) {
        phase = Phase.ASIDE;
        device.stop(picos);
    }
}
