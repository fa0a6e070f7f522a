package org.camlab.chip.eeprom.dump;

import java.util.HexFormat;
import java.util.regex.Pattern;
import org.camlab.io.InputException;

/** Motorola S-records. */
final class SRecords implements TextFormat {
    private static final Pattern RECORD = Pattern.compile("(?im)^\\h*+S[0-35-9]\\p{XDigit}{8}");
    /** How long the address is in the types S0 to S9. There is no S4. */
    private static final int[] ADDRESS_BYTES = {2, 2, 3, 4, 0, 2, 3, 4, 3, 2};

    private static final int FIRST_COUNT = 5;
    private static final int FIRST_END = 7;

    private long dataRecords;
    private boolean closed;

    static boolean recognises(String text) {
        return RECORD.matcher(text).find();
    }

    @Override
    public void read(String line, DumpImage image) {
        String text = Dumps.withoutComment(line).strip();
        if (text.isEmpty()) {
            return;
        }
        if (!RECORD.matcher(text).lookingAt() || text.length() % 2 != 0 || !Dumps.isHex(text.substring(2))) {
            throw new InputException(
                    InputException.quote(text) + " is not an S-record: S, a digit, then pairs of hex digits");
        }
        int type = text.charAt(1) - '0';
        byte[] record = HexFormat.of().parseHex(text.substring(2));
        int data = 1 + ADDRESS_BYTES[type];
        check(record, data);
        long address = HexFormat.fromHexDigitsToLong(text, 4, 2 + 2 * data);
        closed = type >= FIRST_COUNT;
        if (closed && type < FIRST_END && address != dataRecords) {
            throw new InputException(
                    "this counts " + address + " data records, and there are " + dataRecords + "; the file is damaged");
        } else if (!closed && type > 0) {
            dataRecords++;
            for (int i = data; i < record.length - 1; i++) {
                image.put(address + i - data, Byte.toUnsignedInt(record[i]));
            }
        }
    }

    @Override
    public void finish() {
        if (!closed) {
            throw new InputException("an end record such as S9030000FC is missing; the file may be cut short");
        }
    }

    private static void check(byte[] record, int data) {
        if (record.length != Byte.toUnsignedInt(record[0]) + 1 || record.length <= data) {
            throw new InputException("the record's length does not match its count; the file is damaged");
        }
        int sum = 0;
        for (byte value : record) {
            sum += value;
        }
        if ((byte) ~sum != 0) {
            throw new InputException("the record's checksum is wrong; the file is damaged");
        }
    }
}
