package org.camlab.loop;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.camlab.board.api.Driver;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.loop.internal.avr.FirmwareImage;

/**
 * AVR firmware, to be run on simavr in step with a lab.
 *
 * @param file ELF or Intel HEX
 * @param mcu the microcontroller, by avr-gcc's name for it
 * @param wires PIN=PORTPIN pairs, such as {@code CS=PB2}
 */
public record Firmware(Path file, String mcu, long clockHz, List<String> wires) {
    /** An Arduino Uno's microcontroller. */
    public static final String STANDARD_MCU = "atmega328p";

    /** An Arduino Uno's clock. */
    public static final long STANDARD_CLOCK_HZ = 16_000_000;

    private static final long SLOWEST_HZ = 10_000;
    private static final long FASTEST_HZ = 100_000_000;

    public Firmware {
        wires = List.copyOf(wires);
        mcu = Names.fold(mcu);
        if (!mcu.matches("\\w{1,30}")) {
            throw new InputException(
                    "--mcu: " + InputException.quote(mcu) + " is no microcontroller; write it like " + STANDARD_MCU);
        } else if (clockHz < SLOWEST_HZ || clockHz > FASTEST_HZ) {
            throw new InputException(
                    "--mcu-clock: " + clockHz + " Hz is out of range; use 10kHz to 100MHz, as in 16MHz");
        }
    }

    /**
     * Reads the file, and gives a driver that runs it from reset once it is connected.
     *
     * @param uart takes the bytes that it sends, on the lab's thread
     * @param say takes a line for the user
     */
    public Driver driver(Consumer<byte[]> uart, Consumer<String> say) {
        return new FirmwareDriver(this, FirmwareImage.read(file), uart, say);
    }
}
