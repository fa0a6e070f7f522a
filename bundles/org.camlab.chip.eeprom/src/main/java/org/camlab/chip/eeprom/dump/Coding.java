package org.camlab.chip.eeprom.dump;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;

/** How the cells of a table stand for bytes. Words in octal and decimal come from od and hexdump, low byte first. */
enum Coding {
    HEX(16, 0, "hex"),
    HEX_LOWEST_FIRST(16, 0, "hex words"),
    OCTAL(8, 1, "octal"),
    DECIMAL(10, 1, "decimal"),
    OCTAL_WORDS(8, 2, "octal words"),
    DECIMAL_WORDS(10, 2, "decimal words");

    private final int radix;
    /** The bytes in a cell, or 0 if its width tells. */
    private final int size;

    private final String title;

    Coding(int radix, int size, String title) {
        this.radix = radix;
        this.size = size;
        this.title = title;
    }

    /** Whether a cell has a value that its bytes can hold. */
    boolean holds(Cell cell) {
        return size == 0 || (cell.value(radix) >= 0 && cell.value(radix) >> (Byte.SIZE * size) == 0);
    }

    List<Integer> bytes(List<Cell> cells) {
        List<Integer> bytes = new ArrayList<>();
        for (Cell cell : cells) {
            int from = bytes.size();
            for (int i = 0; i < size; i++) {
                bytes.add((int) (cell.value(radix) >> (Byte.SIZE * i)) & 0xFF);
            }
            if (size == 0) {
                for (byte value : HexFormat.of().parseHex("0".repeat(cell.width() % 2) + cell.digits())) {
                    bytes.add(Byte.toUnsignedInt(value));
                }
            }
            if (this == HEX_LOWEST_FIRST) {
                Collections.reverse(bytes.subList(from, bytes.size()));
            }
        }
        return bytes;
    }

    @Override
    public String toString() {
        return title;
    }
}
