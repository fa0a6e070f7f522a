package org.camlab.loop.internal.avr;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.io.TextFile;

/** The bytes that a firmware file puts into an AVR's flash and EEPROM. What it leaves out is erased. */
public final class FirmwareImage {
    /** An ELF file also holds symbols for a debugger. */
    public static final int MOST_FILE_BYTES = 32 << 20;

    private static final int MOST_FLASH_BYTES = 512 << 10;

    // Where the GNU tools put the memories that are not flash.
    private static final long RAM_ADDRESS = 0x80_0000;
    private static final long EEPROM_ADDRESS = 0x81_0000;
    private static final long FUSE_ADDRESS = 0x82_0000;

    private byte[] flash = new byte[0];
    private byte[] eeprom = new byte[0];

    private FirmwareImage() {}

    /** Reads ELF or Intel HEX, or throws an {@link InputException} that names the file. */
    public static FirmwareImage read(Path file) {
        try (InputStream in = Files.newInputStream(file)) {
            return of(in.readNBytes(MOST_FILE_BYTES + 1));
        } catch (IOException e) {
            throw InputException.of(file, e);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    static FirmwareImage of(byte[] bytes) {
        if (bytes.length > MOST_FILE_BYTES) {
            throw new InputException("larger than the limit of " + (MOST_FILE_BYTES >> 20)
                    + " MB for firmware; make Intel HEX of it with avr-objcopy -O ihex");
        }
        FirmwareImage image = new FirmwareImage();
        if (ElfFile.matches(bytes)) {
            ElfFile.read(bytes, image::put);
        } else {
            HexFile.read(TextFile.decode(bytes), image::put);
        }
        if (image.flash.length == 0) {
            throw new InputException("it holds no program; give the linked ELF file, or the Intel HEX of the flash");
        }
        return image;
    }

    public byte[] flash() {
        return flash.clone();
    }

    public byte[] eeprom() {
        return eeprom.clone();
    }

    /** Takes the bytes that a file has for an address. */
    interface Loader {
        void put(long address, byte[] bytes);
    }

    private void put(long address, byte[] bytes) {
        if (address >= EEPROM_ADDRESS && address + bytes.length <= FUSE_ADDRESS) {
            eeprom = with(eeprom, (int) (address - EEPROM_ADDRESS), bytes);
        } else if (address + bytes.length <= MOST_FLASH_BYTES) {
            flash = with(flash, (int) address, bytes);
        } else if (address < RAM_ADDRESS || address >= 2 * RAM_ADDRESS) {
            throw new InputException(
                    "it has bytes at " + Numbers.hex(address, 24) + ", where no AVR has flash; build it for an AVR");
        }
    }

    private static byte[] with(byte[] memory, int address, byte[] bytes) {
        byte[] grown = memory;
        if (address + bytes.length > memory.length) {
            grown = Arrays.copyOf(memory, address + bytes.length);
            Arrays.fill(grown, memory.length, grown.length, (byte) 0xFF);
        }
        System.arraycopy(bytes, 0, grown, address, bytes.length);
        return grown;
    }
}
