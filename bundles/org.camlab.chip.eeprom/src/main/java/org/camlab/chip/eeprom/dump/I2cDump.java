package org.camlab.chip.eeprom.dump;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;

/** The table that {@code i2cdump} prints, in byte or word mode, with whatever the terminal showed around it. */
final class I2cDump implements TextFormat {
    private static final String BYTE_HEADING =
            "     0  1  2  3  4  5  6  7  8  9  a  b  c  d  e  f    0123456789abcdef";
    private static final Pattern HEADING = Pattern.compile(
            "(?im)^\\h*+(?:0\\h+1\\h+2\\h+3\\h+4\\h+5\\h+6\\h+7\\h+8\\h+9\\h+a\\h+b\\h+c\\h+d\\h+e\\h+f|(0,8\\h+1,9\\h+2,a))\\b");
    private static final Pattern ROW = Pattern.compile("\\h*+(\\p{XDigit}{2}):(.*)", Pattern.DOTALL);
    private static final HexFormat HEX = HexFormat.of();
    private static final int BYTES_PER_ROW = 16;
    private static final int WORDS_PER_ROW = 8;

    private boolean inTable;
    private boolean words;
    /** In word mode, the upper byte of the cell before and the address that it came from. */
    private int upperByte;

    private int upperAddress = -1;
    private int strayLines;

    static boolean recognises(String text) {
        // Other tools number their columns in the same way, and have longer addresses.
        return HEADING.matcher(text).find() && text.lines().anyMatch(ROW.asMatchPredicate());
    }

    @Override
    public void read(String line, DumpImage image) {
        Matcher heading = HEADING.matcher(line);
        Matcher row = ROW.matcher(line);
        if (heading.lookingAt()) {
            inTable = true;
            words = heading.group(1) != null;
            strayLines = 0;
        } else if (inTable && row.matches()) {
            if (strayLines > 0) {
                throw new InputException("a line above this one is no row of the table; mend or remove it");
            }
            readRow(HexFormat.fromHexDigits(row.group(1)), row.group(2), image);
        } else if (inTable && !Dumps.withoutComment(line).isBlank()) {
            if (line.strip().split("\\h+", -1).length > WORDS_PER_ROW || Dumps.isHex(line.strip())) {
                throw new InputException("this row does not start with an address such as 10:; the file is damaged");
            }
            // The shell's next prompt may follow the table.
            strayLines++;
        }
    }

    private void readRow(int address, String row, DumpImage image) {
        int cells = words ? WORDS_PER_ROW : BYTES_PER_ROW;
        int digits = words ? 4 : 2;
        if (address % cells != 0) {
            throw new InputException(
                    "a row cannot start at " + Numbers.hex(address, Byte.SIZE) + "; the file is damaged");
        }
        List<String> values = cells(row, cells, digits);
        for (int i = 0; i < cells; i++) {
            String cell = values.get(i);
            if (cell.isBlank() || cell.equalsIgnoreCase("X".repeat(digits))) {
                continue;
            }
            if (cell.length() != digits || !Dumps.isHex(cell)) {
                throw new InputException(
                        InputException.quote(cell) + " is not " + digits + " hex digits; the file is damaged");
            }
            put(address + i, HexFormat.fromHexDigits(cell), image);
        }
    }

    /** A row's cells: by their columns, since a range leaves some blank, or else by the spaces between them. */
    private static List<String> cells(String row, int cells, int digits) {
        int pitch = digits + 1;
        List<String> values = new ArrayList<>();
        for (int at = 0; values.size() < cells && at + pitch <= row.length() && row.charAt(at) == ' '; at += pitch) {
            values.add(row.substring(at + 1, at + pitch));
        }
        if (values.size() == cells
                && (row.length() == cells * pitch || Character.isWhitespace(row.charAt(cells * pitch)))) {
            return values;
        }
        values = List.of(row.strip().split("\\h+", -1));
        if (values.size() < cells) {
            throw new InputException(
                    "the row has " + values.size() + " of its " + cells + " cells; the file may be cut short");
        }
        return values;
    }

    /** A memory answers a word read with the byte at that address and the next, so its words overlap. */
    private void put(int address, int value, DumpImage image) {
        if (words && address == upperAddress && (value & 0xFF) != upperByte) {
            throw new InputException(
                    "these are 16-bit registers, not the bytes of an EEPROM; run i2cdump in byte mode (b)");
        }
        image.put(address, value & 0xFF);
        upperByte = value >> Byte.SIZE;
        upperAddress = address + 1;
    }

    static String write(byte[] contents) {
        StringBuilder text = new StringBuilder(BYTE_HEADING).append('\n');
        for (int at = 0; at < contents.length; at += BYTES_PER_ROW) {
            StringBuilder letters = new StringBuilder();
            text.append(HEX.toHexDigits((byte) at)).append(':');
            for (int i = at; i < at + BYTES_PER_ROW; i++) {
                text.append(' ').append(i < contents.length ? HEX.toHexDigits(contents[i]) : "  ");
                letters.append(i < contents.length ? letter(contents[i]) : ' ');
            }
            text.append("    ").append(letters).append('\n');
        }
        return text.toString();
    }

    private static char letter(byte value) {
        if (value == 0 || value == (byte) DumpImage.ERASED) {
            return '.';
        }
        return value >= ' ' && value <= '~' ? (char) value : '?';
    }
}
