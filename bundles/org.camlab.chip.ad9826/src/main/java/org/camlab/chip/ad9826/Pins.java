package org.camlab.chip.ad9826;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.camlab.bus.api.Pin;

/** The 28 pins (page 5). */
final class Pins {
    static final String CDSCLK1 = "CDSCLK1";
    static final String CDSCLK2 = "CDSCLK2";
    static final String ADCCLK = "ADCCLK";
    static final String OEB = "OEB";
    static final String SDATA = "SDATA";
    static final String SCLK = "SCLK";
    static final String SLOAD = "SLOAD";

    private static final int D0_PIN = 14;

    static final List<Pin> ALL = all();

    private Pins() {}

    private static List<Pin> all() {
        List<Pin> pins = new ArrayList<>(List.of(
                Pin.of(
                        CDSCLK1,
                        "1",
                        Pin.Role.BLACK_SAMPLE,
                        "Active high: clamps the input, and takes the reference level as it falls"),
                Pin.of(CDSCLK2, "2", Pin.Role.SIGNAL_SAMPLE, "Active high: takes the data level as it falls"),
                Pin.of(
                        ADCCLK,
                        "3",
                        Pin.Role.PIXEL_CLOCK,
                        "The converter samples as it falls; one cycle for each channel"),
                Pin.of(OEB, "4", Pin.Role.MODE, "Low drives the outputs"),
                Pin.of("DRVDD", "5", Pin.Role.POWER, "Supply of the outputs, 3.0 to 5.25 V"),
                Pin.of("DRVSS", "6", Pin.Role.POWER, "Ground of the outputs")));
        for (int bit = 0; bit < Byte.SIZE; bit++) {
            pins.add(Pin.of(
                    "D" + bit,
                    String.valueOf(D0_PIN - bit),
                    Pin.Role.DATA,
                    "Bit " + (bit + Byte.SIZE) + " after ADCCLK rises, and bit " + bit + " after it falls"));
        }
        pins.addAll(List.of(
                Pin.of(
                        SDATA,
                        "15",
                        Pin.Role.SERIAL,
                        "Serial data, the highest bit first; the chip drives it in a read-back"),
                Pin.of(SCLK, "16", Pin.Role.SERIAL, "Serial clock; data is taken as it rises"),
                Pin.of(SLOAD, "17", Pin.Role.SERIAL, "Low during a word, which acts when it rises"),
                Pin.of("AVDD", "18, 28", Pin.Role.POWER, "Analog supply, 4.75 to 5.25 V"),
                Pin.of("AVSS", "19, 27", Pin.Role.POWER, "Analog ground"),
                Pin.of("CAPB", "20", Pin.Role.ANALOG, "Decouples the bottom reference"),
                Pin.of("CAPT", "21", Pin.Role.ANALOG, "Decouples the top reference"),
                Pin.of("CML", "23", Pin.Role.ANALOG, "Decouples the common-mode level"),
                Pin.of(
                        "OFFSET",
                        "25",
                        Pin.Role.ANALOG,
                        "The clamp's bias; in SHA mode, the level that is subtracted")));
        Stream.of(Channel.values()).map(Channel::pin).forEach(pins::add);
        return List.copyOf(pins);
    }
}
