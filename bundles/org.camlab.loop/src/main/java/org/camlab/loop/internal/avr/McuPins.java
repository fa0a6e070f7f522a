package org.camlab.loop.internal.avr;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.io.InputException;

/** Where a microcontroller has its hardware buses. A pin that it lacks is "-". */
public record McuPins(String scl, String sda, String sck, String mosi, String miso, String select) {
    static final String NONE = "-";

    private static final McuPins UNO = new McuPins("PC5", "PC4", "PB5", "PB3", "PB4", "PB2");
    private static final Pattern ARDUINO = Pattern.compile("([AD]?)(\\d{1,2})");

    /** The pins of a microcontroller by avr-gcc's name for it. */
    public static McuPins of(String mcu) {
        return switch (mcu.replaceFirst("(?<=\\d)(p|a|pa|v|l)$", "")) {
            case "atmega8", "atmega48", "atmega88", "atmega168", "atmega328" -> UNO;
            case "atmega16", "atmega32", "atmega164", "atmega324", "atmega644", "atmega1284" ->
                new McuPins("PC0", "PC1", "PB7", "PB5", "PB6", "PB4");
            case "atmega128",
                    "atmega1280",
                    "atmega1281",
                    "atmega2560",
                    "atmega32u4",
                    "atmega128rfa1",
                    "atmega128rfr2" -> new McuPins("PD0", "PD1", "PB1", "PB2", "PB3", "PB0");
            case "at90usb162" -> new McuPins(NONE, NONE, "PB1", "PB2", "PB3", "PB0");
            default -> new McuPins(NONE, NONE, NONE, NONE, NONE, NONE);
        };
    }

    /** A port pin as a user names it: PB5 or, on an Uno's microcontroller, 13, D13 or A4. */
    String pin(String text) {
        String name = text.strip().toUpperCase(Locale.ROOT);
        Matcher arduino = ARDUINO.matcher(name);
        if (name.matches("P[A-L][0-7]")) {
            return name;
        } else if (equals(UNO) && arduino.matches()) {
            int number = Integer.parseInt(arduino.group(2)) + (arduino.group(1).equals("A") ? 14 : 0);
            if (number < 20) {
                return number < 8 ? "PD" + number : number < 14 ? "PB" + (number - 8) : "PC" + (number - 14);
            }
        }
        throw new InputException(InputException.quote(text) + " is no port pin; write it like PB2");
    }
}
