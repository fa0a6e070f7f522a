package org.camlab.board.api;

import java.util.Optional;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.I2cSlave;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Wires;

/** Follows an I2C bus for its devices, which pull the data line low from a falling clock to the next. */
final class I2cPins implements SerialPins {
    private final I2cSlave slave;
    private final long clock;
    private final long data;
    private boolean clockHigh;
    private boolean pulling;

    I2cPins(Port.I2c port, Wires wires, I2cDevice devices) {
        slave = new I2cSlave(port, wires, devices);
        clock = wires.mask(port.clockPin());
        data = wires.mask(port.dataPin());
    }

    @Override
    public void levels(long picos, long high, long known) {
        slave.pins().levels(picos, pulling ? high & ~data : high, pulling ? known | data : known);
        boolean fell = clockHigh && (high & clock) == 0;
        clockHigh = (high & clock) != 0;
        if (fell) {
            pulling = slave.pulls(picos);
        }
    }

    @Override
    public Optional<Boolean> answer() {
        return pulling ? Optional.of(false) : Optional.empty();
    }
}
