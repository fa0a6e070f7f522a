package org.camlab.ui.timing;

import java.util.ArrayList;
import java.util.List;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.capture.Level;
import org.camlab.capture.Trace;
import org.camlab.capture.Transfer;
import org.camlab.io.Numbers;

/**
 * One byte of an I2C transaction.
 *
 * @param ackPicos where the ninth clock, that of the acknowledge, begins
 */
record I2cByte(long fromPicos, long ackPicos, long toPicos, String text, boolean acked) {
    private static final int CLOCKS = Byte.SIZE + 1;

    /** Lays the decoded bytes over the clock's pulses. Those that the span cuts off are left out. */
    static List<I2cByte> of(List<Transfer> transfers, Trace clock) {
        List<I2cByte> bytes = new ArrayList<>();
        for (Transfer transfer : transfers) {
            if (transfer.transaction() instanceof I2cTransaction i2c && clock.at(i2c.picos()) == Level.HIGH) {
                // The clock is high at START, so its entries then alternate from a fall.
                int fall = clock.indexAt(i2c.picos()) + 1;
                for (int i = 0; i <= i2c.bytes().size() && fall + 2 * CLOCKS < clock.size(); i++, fall += 2 * CLOCKS) {
                    String text = i == 0
                            ? Numbers.hex(i2c.address(), Byte.SIZE) + (i2c.read() ? " R" : " W")
                            : Numbers.hex(i2c.bytes().get(i - 1), Byte.SIZE);
                    boolean acked = i == 0 ? i2c.acked() : i < i2c.bytes().size() ? i2c.acked() : i2c.lastAcked();
                    bytes.add(new I2cByte(
                            clock.picos(fall),
                            clock.picos(fall + 2 * CLOCKS - 2),
                            clock.picos(fall + 2 * CLOCKS),
                            text,
                            acked));
                }
            }
        }
        return bytes;
    }
}
