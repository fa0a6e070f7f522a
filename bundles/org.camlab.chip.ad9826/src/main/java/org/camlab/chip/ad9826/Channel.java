package org.camlab.chip.ad9826;

import java.util.Locale;
import org.camlab.bus.api.Pin;

/** The three channels, each with its input pin, its bit in MUX, its gain and its offset. */
enum Channel {
    RED("R", "26", 6, 0),
    GREEN("G", "24", 5, 1),
    BLUE("B", "22", 4, 2);

    private final String letter;
    private final String pinNumber;
    private final int muxBit;
    private final int place;

    Channel(String letter, String pinNumber, int muxBit, int place) {
        this.letter = letter;
        this.pinNumber = pinNumber;
        this.muxBit = muxBit;
        this.place = place;
    }

    String letter() {
        return letter;
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    int muxBit() {
        return muxBit;
    }

    /** How far its gain and offset registers lie after those of red. */
    int place() {
        return place;
    }

    Pin pin() {
        return Pin.of(
                "VIN" + letter, pinNumber, Pin.Role.ANALOG, "The " + word() + " input; ground it if it is unused");
    }
}
