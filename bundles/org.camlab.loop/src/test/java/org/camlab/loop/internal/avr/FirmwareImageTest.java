package org.camlab.loop.internal.avr;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.camlab.io.InputException;
import org.junit.jupiter.api.Test;

class FirmwareImageTest {
    private static String record(int address, int type, byte[] data) {
        byte[] bytes = ByteBuffer.allocate(data.length + 5)
                .put((byte) data.length)
                .putChar((char) address)
                .put((byte) type)
                .put(data)
                .array();
        for (int i = 0; i < bytes.length - 1; i++) {
            bytes[bytes.length - 1] -= bytes[i];
        }
        return ":" + HexFormat.of().formatHex(bytes) + "\r\n";
    }

    private static byte[] hex(byte[] flash, int row) {
        StringBuilder text = new StringBuilder();
        for (int at = 0; at < flash.length; at += row) {
            text.append(record(at, 0, Arrays.copyOfRange(flash, at, Math.min(flash.length, at + row))));
        }
        return (text + record(0, 1, new byte[0])).getBytes(StandardCharsets.US_ASCII);
    }

    /** A header, a segment for the flash and one for the EEPROM, and their bytes. */
    private static byte[] elf(byte[] flash) {
        ByteBuffer file = ByteBuffer.allocate(52 + 2 * 32 + flash.length + 1).order(ByteOrder.LITTLE_ENDIAN);
        file.put(new byte[] {0x7F, 'E', 'L', 'F'})
                .putChar(18, (char) 83)
                .putInt(28, 52)
                .putChar(42, (char) 32)
                .putChar(44, (char) 2);
        file.putInt(52, 1).putInt(56, 116).putInt(68, flash.length).put(116, flash);
        return file.putInt(84, 1)
                .putInt(88, 116 + flash.length)
                .putInt(96, 0x81_0001)
                .putInt(100, 1)
                .put(116 + flash.length, (byte) 7)
                .array();
    }

    @Property(tries = 100, seed = "15")
    void bothFormatsGiveTheirBytes(
            @ForAll @Size(min = 1, max = 600) byte[] flash, @ForAll @IntRange(min = 1, max = 255) int row) {
        assertThat(FirmwareImage.of(hex(flash, row)).flash()).isEqualTo(flash);
        assertThat(FirmwareImage.of(elf(flash)).flash()).isEqualTo(flash);
        assertThat(FirmwareImage.of(elf(flash)).eeprom()).containsExactly(-1, 7);
    }

    @Property(tries = 600, seed = "15")
    void damageIsRefusedInALineOrLeavesHexAsItWas(
            @ForAll @Size(40) byte[] flash,
            @ForAll boolean asElf,
            @ForAll @IntRange(max = 999) int place,
            @ForAll byte value,
            @ForAll boolean cut) {
        byte[] sound = asElf ? elf(flash) : hex(flash, 16);
        byte[] bytes = cut ? Arrays.copyOf(sound, place % sound.length) : sound;
        if (!cut) {
            bytes[place % bytes.length] = value;
        }
        try {
            byte[] read = FirmwareImage.of(bytes).flash();
            // ELF has no checksum.
            assertThat(asElf || Arrays.equals(read, flash)).isTrue();
        } catch (InputException e) {
            assertThat(e).hasMessageContaining("; ");
        }
    }

    @Test
    void anExtendedAddressPlacesTheBytesAndAGapIsErased() {
        String text = record(0, 2, new byte[] {0x10, 0x00}) + record(2, 0, new byte[] {5}) + record(0, 1, new byte[0]);

        assertThat(FirmwareImage.of(text.getBytes(StandardCharsets.UTF_16)).flash())
                .hasSize(0x1_0003)
                .endsWith(-1, -1, 5);
    }

    @Test
    void otherFilesAreNamed() {
        byte[] arm = elf(new byte[2]);
        arm[18] = 40;

        assertThatThrownBy(() -> FirmwareImage.of(arm)).hasMessageContaining("not built for an AVR");
        assertThatThrownBy(() -> FirmwareImage.of("void setup() {}".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("Export Compiled Binary");
        assertThatThrownBy(() -> FirmwareImage.of(new byte[FirmwareImage.MOST_FILE_BYTES + 1]))
                .hasMessageContaining("limit of 32 MB");
    }
}
