package org.camlab.bus.api;

/** The serial bus through which a chip's registers are reached. */
public sealed interface Port {
    /**
     * Select low, data taken on the clock's rising edge, in the format's order of bits.
     *
     * @param bitPicos a clock period that meets all of the chip's limits
     */
    record ThreeWire(String selectPin, String clockPin, String dataPin, long bitPicos, WordFormat format)
            implements Port {
        /** How long a word of this many bits keeps the bus, with the idle time after it. */
        public long wordPicos(int bits) {
            return (bits + 2) * bitPicos;
        }
    }

    /** An I2C slave whose first byte is a register's address. */
    record I2c(String clockPin, String dataPin, int address) implements Port {}
}
