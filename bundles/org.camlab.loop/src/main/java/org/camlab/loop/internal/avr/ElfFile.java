package org.camlab.loop.internal.avr;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.Objects;
import org.camlab.io.InputException;

/** The loadable segments of a 32-bit ELF file for the AVR. */
final class ElfFile {
    private static final byte[] MAGIC = {0x7F, 'E', 'L', 'F'};
    private static final int AVR = 83;
    private static final int LOADABLE = 1;
    private static final int MOST_SEGMENTS = 256;

    // Places in the file's header, and in that of a segment.
    private static final int MACHINE = 18;
    private static final int SEGMENTS = 28;
    private static final int SEGMENT_BYTES = 42;
    private static final int SEGMENT_COUNT = 44;
    private static final int OFFSET = 4;
    private static final int LOAD_ADDRESS = 12;
    private static final int SIZE = 16;

    private ElfFile() {}

    static boolean matches(byte[] bytes) {
        return bytes.length >= MAGIC.length && Arrays.equals(bytes, 0, MAGIC.length, MAGIC, 0, MAGIC.length);
    }

    static void read(byte[] bytes, FirmwareImage.Loader loader) {
        ByteBuffer file = ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
        try {
            if (file.getChar(MACHINE) != AVR) {
                throw new InputException(
                        "it is not built for an AVR; build it with avr-gcc, or run a Linux program with camlab attach");
            }
            for (int i = 0; i < Objects.checkIndex(file.getChar(SEGMENT_COUNT), MOST_SEGMENTS); i++) {
                int header = file.getInt(SEGMENTS) + i * file.getChar(SEGMENT_BYTES);
                int size = file.getInt(header + SIZE);
                if (file.getInt(header) == LOADABLE && size != 0) {
                    int from = Objects.checkFromIndexSize(file.getInt(header + OFFSET), size, bytes.length);
                    loader.put(
                            Integer.toUnsignedLong(file.getInt(header + LOAD_ADDRESS)),
                            Arrays.copyOfRange(bytes, from, from + size));
                }
            }
        } catch (IndexOutOfBoundsException e) {
            throw new InputException("the ELF file is damaged or cut short; build it again", e);
        }
    }
}
