package org.camlab.chip.eeprom.dump;

import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.regex.Pattern;
import org.camlab.io.InputException;

/** Intel HEX, with all six record types. */
final class IntelHex implements TextFormat {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();
    private static final Pattern RECORD = Pattern.compile("^\\h*:\\p{XDigit}{8}", Pattern.MULTILINE);

    private static final int DATA = 0;
    private static final int END = 1;
    private static final int SEGMENT = 2;
    private static final int SEGMENT_START = 3;
    private static final int LINEAR = 4;
    private static final int LINEAR_START = 5;

    /** The count, the address and the type come before a record's data, and the checksum after it. */
    private static final int HEADER_BYTES = 4;

    private static final int BYTES_PER_RECORD = 16;

    private long base;
    private boolean segmented;
    private boolean ended;

    static boolean recognises(String text) {
        return text.stripLeading().startsWith(":") || RECORD.matcher(text).find();
    }

    @Override
    public void read(String line, DumpImage image) {
        String text = Dumps.withoutComment(line).strip();
        if (text.isEmpty()) {
            return;
        }
        if (ended) {
            throw new InputException("more follows the end record; is this two files in one?");
        }
        ByteBuffer record = ByteBuffer.wrap(parse(text));
        int count = Byte.toUnsignedInt(record.get());
        int offset = record.getChar();
        int type = Byte.toUnsignedInt(record.get());
        switch (type) {
            case DATA -> {
                for (int i = 0; i < count; i++) {
                    // An offset wraps within a segment, and a linear address at 32 bits.
                    long address = segmented ? base + ((offset + i) & 0xFFFF) : (base + offset + i) & 0xFFFF_FFFFL;
                    image.put(address, Byte.toUnsignedInt(record.get()));
                }
            }
            case END -> {
                requireCount(count, 0);
                ended = true;
            }
            case SEGMENT, LINEAR -> {
                requireCount(count, Short.BYTES);
                segmented = type == SEGMENT;
                base = (long) record.getChar() << (segmented ? 4 : 16);
            }
            case SEGMENT_START, LINEAR_START -> requireCount(count, Integer.BYTES);
            default -> throw new InputException("unknown record type " + hex(type) + "; Intel HEX has 00 to 05");
        }
    }

    @Override
    public void finish() {
        if (!ended) {
            throw new InputException("the end record :00000001FF is missing; the file may be cut short");
        }
    }

    private static byte[] parse(String text) {
        String digits = text.substring(1);
        if (text.charAt(0) != ':' || digits.length() % 2 != 0 || !Dumps.isHex(digits)) {
            throw new InputException(
                    InputException.quote(text) + " is not an Intel HEX record: a colon, then pairs of hex digits");
        }
        byte[] record = HEX.parseHex(digits);
        if (record.length != HEADER_BYTES + Byte.toUnsignedInt(record[0]) + 1) {
            throw new InputException("the record's length does not match its count of " + Byte.toUnsignedInt(record[0])
                    + " bytes; the file is damaged");
        }
        byte checksum = record[record.length - 1];
        if (checksum != checksum(record)) {
            throw new InputException("the checksum is " + hex(checksum) + ", and the record needs "
                    + hex(checksum(record)) + "; the file is damaged");
        }
        return record;
    }

    private static void requireCount(int count, int needed) {
        if (count != needed) {
            throw new InputException(
                    "a record of this type holds " + needed + " bytes, not " + count + "; the file is damaged");
        }
    }

    /** What a record's last byte must be. */
    private static byte checksum(byte[] record) {
        int sum = 0;
        for (int i = 0; i < record.length - 1; i++) {
            sum += record[i];
        }
        return (byte) -sum;
    }

    private static String hex(int value) {
        return HEX.toHexDigits((byte) value);
    }

    static String write(byte[] contents) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < contents.length; at += BYTES_PER_RECORD) {
            text.append(record(
                    DATA, at, Arrays.copyOfRange(contents, at, Math.min(contents.length, at + BYTES_PER_RECORD))));
        }
        return text.append(record(END, 0, new byte[0])).toString();
    }

    private static String record(int type, int offset, byte[] data) {
        byte[] record = new byte[HEADER_BYTES + data.length + 1];
        ByteBuffer.wrap(record)
                .put((byte) data.length)
                .putShort((short) offset)
                .put((byte) type)
                .put(data);
        record[record.length - 1] = checksum(record);
        return ":" + HEX.formatHex(record) + "\n";
    }
}
