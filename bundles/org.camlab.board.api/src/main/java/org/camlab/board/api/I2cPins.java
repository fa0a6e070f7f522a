package org.camlab.board.api;

import java.util.Optional;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.I2cDecoder;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.I2cSlave;
import org.camlab.bus.api.Port;
import org.camlab.chip.api.judge.I2cJudge;
import org.camlab.chip.api.judge.SpikeFilter;

/** Follows an I2C bus for its devices, which pull the data line low from a falling clock to the next. */
final class I2cPins implements SerialPins {
    private final SpikeFilter filter;
    private final I2cSlave slave;
    private final I2cDecoder judge;
    private final long clock;
    private final long data;
    private boolean clockHigh;
    private boolean pulling;

    I2cPins(Port.I2c port, ChipEdges.Setup setup, I2cDevice devices, FindingSink findings) {
        slave = new I2cSlave(port, setup.wires(), devices);
        judge = new I2cDecoder(port, setup.wires(), new I2cJudge(Optional.empty(), findings));
        clock = setup.wires().mask(port.clockPin());
        data = setup.wires().mask(port.dataPin());
        SpikeFilter exact = new SpikeFilter(port, setup.wires(), setup.settings(), this::filtered, findings);
        filter = setup.driver().recorded() ? exact : exact.prompt();
    }

    @Override
    public void levels(long picos, long high, long known) {
        filter.levels(picos, high, known);
    }

    @Override
    public void pass(long picos) {
        filter.pass(picos);
    }

    @Override
    public Optional<Boolean> answer() {
        return pulling ? Optional.of(false) : Optional.empty();
    }

    private void filtered(long picos, long high, long known) {
        judge.levels(picos, high, known);
        slave.pins().levels(picos, pulling ? high & ~data : high, pulling ? known | data : known);
        boolean fell = clockHigh && (high & clock) == 0;
        clockHigh = (high & clock) != 0;
        if (fell) {
            pulling = slave.pulls(picos);
        }
    }
}
