package org.camlab.chip.eeprom;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.camlab.io.InputException;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Dumps as tools and sketches print them. */
@Tag("slow")
class DumpLayoutsTest {
    private static final byte[] REGISTERS = erasedAfter(new byte[] {0x24, 0x05, 0x35, 0x14, (byte) 0x9B, 0x03});

    @TempDir
    Path folder;

    private static byte[] erasedAfter(byte[] start) {
        byte[] contents = Arrays.copyOf(start, 128);
        Arrays.fill(contents, start.length, 128, (byte) 0xFF);
        return contents;
    }

    private byte[] read(String text) throws IOException {
        return new EepromModel().readDump(Files.writeString(folder.resolve("dump"), text));
    }

    /** Noise, small numbers, text or text that looks like hex; then erased bytes. */
    private static byte[] contents(Random random) {
        byte[] start = new byte[random.nextBoolean() ? 128 : 1 + random.nextInt(128)];
        int kind = random.nextInt(4);
        for (int i = 0; i < start.length; i++) {
            start[i] = (byte)
                    switch (kind) {
                        case 0 -> random.nextInt(256);
                        case 1 -> random.nextInt(random.nextInt(8) == 0 ? 256 : 10);
                        case 2 -> ' ' + random.nextInt(95);
                        default -> "0123456789abcdef  ;#|".charAt(random.nextInt(21));
                    };
        }
        return erasedAfter(start);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xxd",
                "xxd -c8",
                "xxd -e",
                "xxd -e -g2",
                "xxd -g1",
                "xxd -g4",
                "xxd -u -c32",
                "xxd -p",
                "xxd -i",
                "xxd -a",
                "xxd -d",
                "hexdump",
                "hexdump -C",
                "hexdump -Cv",
                "hexdump -x",
                "hexdump -b",
                "hexdump -d",
                "hexdump -o",
                "od",
                "od -x",
                "od -b",
                "od -d",
                "od -tx1",
                "od -Ax -tx1z",
                "od -Ad -tx1",
                "od -Ad -tu1",
                "od -An -v -tx1",
                "od -Ax -tx4",
                "od -Ax -tx2z",
                "sh srec"
            })
    void whatTheToolsPrintIsReadExactly(String command) throws IOException {
        Needs.tools("xxd", "hexdump", "od", "objcopy");
        Files.writeString(folder.resolve("srec"), "objcopy -I binary -O srec $1 s && cat s");
        byte[] odd = new byte[37];
        new Random(1).nextBytes(odd);
        for (byte[] contents : List.of(REGISTERS, odd, contents(new Random(command.hashCode())))) {
            Files.write(folder.resolve("a.bin"), contents);
            String printed = Program.run(folder, (command + " a.bin").split(" ", -1))
                    .succeeded()
                    .text();
            assertThat(read(printed)).as(printed).isEqualTo(erasedAfter(contents));
        }
    }

    @Test
    void aRandomDumpInARandomLayoutIsReadExactlyOrRefused() throws IOException {
        int tries = 3000;
        int read = 0;
        for (int seed = 0; seed < tries; seed++) {
            Random random = new Random(seed * 7919L);
            random.nextInt();
            byte[] contents = contents(random);
            String printed = print(contents, random);
            try {
                assertThat(read(printed)).as(printed).isEqualTo(contents);
                read++;
            } catch (InputException e) {
                assertThat(e.getMessage()).containsPattern("dump:\\d+: .*; ");
            }
        }
        assertThat(read)
                .as("a reader that refused everything would never misread")
                .isGreaterThan(tries * 3 / 4);
    }

    private static String print(byte[] contents, Random random) {
        int perRow = pick(random, 1, 2, 4, 8, 16, 16, 16, 32);
        String address = pick(
                random, "", "%02X ", "%02x  ", "%X: ", "%04X: ", "0x%04X ", "%08x  ", "%d\t", "%d: ", "%04Xh: ",
                "[%02X] ");
        String cell = pick(random, "%02X ", "%02x ", "%02X\t", "0x%02X, ", "%X ", "$%02X ", "%d ", "word");
        boolean words = cell.equals("word") && perRow >= 4;
        boolean turned = random.nextBoolean();
        String letters = words ? "  %s" : pick(random, "", "", "  %s", " |%s|");
        boolean titled = random.nextInt(4) == 0;
        StringBuilder text = new StringBuilder(titled ? "Reading the EEPROM...\n" : "");
        for (int at = 0; at < contents.length; at += perRow) {
            text.append(String.format(Locale.ROOT, address, at));
            StringBuilder shown = new StringBuilder();
            for (int i = 0; i < perRow; i++) {
                int value = contents[at + (words && turned ? i ^ 3 : i)] & 0xFF;
                text.append(String.format(Locale.ROOT, cell.equals("word") ? "%02x" : cell, value));
                text.append(cell.equals("word") && (!words || i % 4 == 3) ? " " : "");
                shown.append(contents[at + i] >= ' ' && contents[at + i] <= '~' ? (char) contents[at + i] : '.');
            }
            // Nobody prints letters beside decimal numbers.
            text.append(cell.equals("%d ") ? "" : String.format(Locale.ROOT, letters, shown))
                    .append('\n');
        }
        // Numbers that all have two digits cannot be told from hex, which is what a dump is taken to be.
        return cell.equals("%d ") && !text.toString().matches("(?s).*\\b(\\d|\\d{3}) \n.*")
                ? print(contents, random)
                : text + (titled ? "Done.\n" : "");
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }

    /** A tilde stands for the end of a line. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "0x0000 24 05 35 14~0x0004 9B 03 FF FF",
                "00  24 05 35 14~04  9B 03 FF FF",
                "00\t24~01\t05~02\t35~03\t14~04\t9B~05\t03~06\tFF~07\tFF",
                "0\t36~1\t5~2\t53~3\t20~4\t155~5\t3~6\t255~7\t255",
                "0: 24 5 35 14~4: 9B 3",
                "12:00:01.250 -> Address 0: 24 05 35~12:00:01.260 -> Address 3: 14 9B 03",
                "EEPROM[0] = 0x24, 0x05, 0x35, 0x14~EEPROM[4] = 0x9B, 0x03",
                "Offset(h) 00 01 02 03 04 05 06 07~~00000000  24 05 35 14 9B 03 FF FF  $.5.›.ÿÿ",
                "     0  1  2  3  4  5  6  7  8  9  A  B  C  D  E  F~0000 24 05 35 14 9B 03 FF FF-FF FF FF FF FF FF FF FF",
                "$ xxd a.bin~00000000: 2405 3514 9b03  $.5...~$",
                "00000000: 2405 3514 9b03 ffff  $.6.....",
                "// mirror~const uint8_t rom[6] PROGMEM = { 0x24, 5, 0x35, /* gain */ 20,~ 0x9Bu, 0b11, };",
                "data = bytes([0x24, 0x05, 0x35, 0x14, 0x9b, 0x03])",
                "S1090000240535149B03E6~S9030000FC"
            })
    void printoutsAndArraysAreRead(String text) throws IOException {
        assertThat(read(text.replace('~', '\n'))).isEqualTo(REGISTERS);
    }

    /** The words before the exclamation mark are in the refusal. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "addresses or data!24 05~25 14~26 03",
                "hex or decimal!0: 24 5 35 14~4: 10 3",
                "either byte order!00000000: 03020100 07060504  ........",
                "either byte order!0524~1435",
                "either byte order!0000: 0524 1435",
                "does not follow!00  24 05 35 14~04  9B 03 FF FF~0C  01 02 03 04",
                "does not follow!0: 24 05 35 14~4: 24 05 35 14~8: 9B 03 FF FF~12: 01 02 03 04~16: 01 02 03 04~24: 01",
                "no address follows!24 05 35 14~*",
                "zero or erased!char a[128] = {0x24, 0x05};",
                "either byte order!uint16_t a[] = {0x24, 0x05};",
                "second array!char a[] = {1};~char b[] = {2};",
                "'010'!char a[] = {010};",
                "checksum!S1090000240535149B03E7~S9030000FC",
                "cut short!S1090000240535149B03E6"
            })
    void whatCouldBeReadInTwoWaysIsRefused(String entry) {
        String[] parts = entry.split("!", 2);
        assertThatThrownBy(() -> read(parts[1].replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(parts[0]);
    }
}
