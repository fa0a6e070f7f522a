package org.camlab.loop.internal.avr;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Iterator;
import org.camlab.io.InputException;

/** The data records of an Intel HEX file. */
final class HexFile {
    private static final int DATA = 0;
    private static final int END = 1;
    private static final int SEGMENT = 2;
    private static final int UPPER_ADDRESS = 4;
    private static final int LAST_TYPE = 5;

    /** A record's count, address, type and checksum. */
    private static final int FRAME_BYTES = 5;

    private HexFile() {}

    static void read(String text, FirmwareImage.Loader loader) {
        if (!text.stripLeading().startsWith(":")) {
            throw new InputException(
                    "neither ELF nor Intel HEX; give the built firmware, such as the .hex that Arduino's Export Compiled Binary writes");
        }
        long base = 0;
        int number = 0;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            number++;
            byte[] record = line.isEmpty() ? new byte[0] : record(line, number);
            if (record.length == 0) {
                continue;
            }
            ByteBuffer fields = ByteBuffer.wrap(record);
            switch (record[3]) {
                case DATA -> loader.put(base + fields.getChar(1), Arrays.copyOfRange(record, 4, record.length - 1));
                case SEGMENT -> base = (long) fields.getChar(4) << 4;
                case UPPER_ADDRESS -> base = (long) fields.getChar(4) << Short.SIZE;
                case END -> {
                    return;
                }
                default -> {} // An AVR starts at its reset vector, whatever start address the file gives.
            }
        }
        throw new InputException("it has no end record, so it is cut short; copy or build it again");
    }

    private static byte[] record(String line, int number) {
        boolean digits = line.length() % 2 == 1
                && line.startsWith(":")
                && line.chars().skip(1).allMatch(HexFormat::isHexDigit);
        byte[] record = digits ? HexFormat.of().parseHex(line, 1, line.length()) : new byte[0];
        int sum = 0;
        for (byte value : record) {
            sum += value;
        }
        if (record.length < FRAME_BYTES
                || record.length != (record[0] & 0xFF) + FRAME_BYTES
                || (sum & 0xFF) != 0
                || (record[3] & 0xFF) > LAST_TYPE
                || ((record[3] == SEGMENT || record[3] == UPPER_ADDRESS) && record[0] != 2)) {
            throw new InputException("line " + number + " is no sound Intel HEX record; copy or build it again");
        }
        return record;
    }
}
