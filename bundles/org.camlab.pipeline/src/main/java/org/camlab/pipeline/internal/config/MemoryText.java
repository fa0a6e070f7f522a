package org.camlab.pipeline.internal.config;

import java.util.HexFormat;
import org.camlab.io.InputException;

/** An EEPROM's bytes as the value of {@code eeprom.contents}. */
public final class MemoryText {
    private MemoryText() {}

    public static String of(byte[] contents) {
        return HexFormat.of().withUpperCase().formatHex(contents);
    }

    /** The bytes of a value, which may have spaces, or an {@link InputException}. */
    public static byte[] parse(String text) {
        try {
            return HexFormat.of().parseHex(text.replaceAll("\\s+", ""));
        } catch (IllegalArgumentException e) {
            throw new InputException(
                    InputException.quote(text)
                            + " is not a row of bytes; write two hexadecimal digits for each, as in \"10 5A FF\"",
                    e);
        }
    }
}
