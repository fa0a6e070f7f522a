package org.camlab.it.loop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.camlab.it.loop.Loops.camlab;
import static org.camlab.it.loop.Loops.samples;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Debian's own tools, and programs as people write them, under {@code camlab attach}. */
class AttachTest {
    private static final List<String> RAMP = List.of("--scene", "pattern:ramp");

    @TempDir
    Path folder;

    @BeforeEach
    void needs() {
        Needs.tools("cc");
        Needs.that(Files.exists(Path.of("/usr/sbin/i2cdetect")), "i2c-tools is not installed");
    }

    private Program script(List<String> lab, String text, String... options) {
        List<String> words = new ArrayList<>(List.of(options));
        words.addAll(List.of("--", "sh", "-c", "PATH=$PATH:/usr/sbin; N=$CAMLAB_I2C_BUS; " + text));
        return camlab(folder, "attach", lab, words.toArray(String[]::new));
    }

    @Test
    void theShellExampleFindsTwoChipsAndMirrorsThePicture() throws IOException {
        Program run = camlab(
                        folder,
                        "attach",
                        RAMP,
                        "-o",
                        "out.pgm",
                        "--",
                        "sh",
                        Loops.example("linux/mirror.sh").toString())
                .succeeded();

        assertThat(Pattern.compile(" ([0-9a-f]{2})(?= )")
                        .matcher(run.text())
                        .results()
                        .map(found -> found.group(1)))
                .containsExactly("1f", "50");
        assertThat(Loops.mirrored(samples(folder.resolve("out.pgm")), 0)).isTrue();
    }

    @Test
    void aDumpEqualsTheLabsAndABusyEepromRefuses() throws IOException {
        byte[] contents = new byte[128];
        Arrays.fill(contents, (byte) 0xFF);
        System.arraycopy(new byte[] {0x24, 0x30, (byte) 0x9B, 0x03}, 0, contents, 0, 4);
        Files.write(folder.resolve("own.bin"), contents);

        Program run = script(
                        List.of(
                                "--set",
                                "cxd3152.eeprom=own.bin",
                                "--set",
                                "24c01.write_time_ms=1000",
                                "--i2c-bus",
                                "77"),
                        """
                i2cdump -y 77 0x50 b >dump.txt && i2ctransfer -y $N w1@0x50 2 r2 && i2cget -y $N 0x50 0 w &&
                i2cset -y $N 0x50 8 0x5a && ! i2cget -y $N 0x50 8 && sleep 1 && i2cget -y $N 0x50 8""")
                .succeeded();

        assertThat(run.text().lines()).containsExactly("0x9b 0x03", "0x3024", "0x5a");
        assertThat(run.errors()).contains("24c01.busy");
        assertThat(Camlab.run(folder, "eeprom", "show", "dump.txt").succeeded().text())
                .isEqualTo(Camlab.run(folder, "eeprom", "show", "own.bin").text());
    }

    @Test
    void thePythonExampleBootsTheDspFromItsEeprom() throws IOException {
        Needs.that(Files.exists(Path.of("/usr/lib/python3/dist-packages/smbus2")), "python3-smbus2 is not installed");

        Program run = camlab(
                        folder,
                        "attach",
                        List.of("--ideal", "--scene", "pattern:flat=0"),
                        "-o",
                        "out.pgm",
                        "--",
                        "/usr/bin/python3",
                        Loops.example("linux/program_eeprom.py").toString())
                .succeeded();

        assertThat(run.text()).isEqualTo("EEPROM: 24 3f ff ff\n");
        // A pedestal of 63 thirds of an IRE, where 7.5 IRE is 0 and 100 is 255.
        assertThat(samples(folder.resolve("out.pgm"))).containsOnly((int) Math.round((21 - 7.5) * 255 / 92.5));
    }

    @Test
    void aCProgramGetsSpidevAndTheKernelsErrorNumbers() throws IOException {
        Files.writeString(folder.resolve("host.c"), """
                #include <errno.h>
                #include <fcntl.h>
                #include <linux/i2c-dev.h>
                #include <linux/spi/spidev.h>
                #include <stdio.h>
                #include <sys/ioctl.h>
                #include <unistd.h>
                int main(void) {
                    int spi = dup(open("/dev/spidev40.0", O_RDWR)), i2c = open("/dev/i2c-41", O_RDWR);
                    unsigned char lowest_first = 1, bits = 14, none;
                    unsigned short write_gain = 95 << 4 | 2 << 1, read_gain = 2 << 1 | 1, back = 0;
                    struct spi_ioc_transfer ask = {.tx_buf = (unsigned long)&read_gain, .rx_buf = (unsigned long)&back, .len = 2};
                    if (ioctl(spi, SPI_IOC_WR_LSB_FIRST, &lowest_first) || ioctl(spi, SPI_IOC_WR_BITS_PER_WORD, &bits)) return 3;
                    if (write(spi, &write_gain, 2) != 2 || ioctl(spi, SPI_IOC_MESSAGE(1), &ask) != 2) return 4;
                    printf("%d", back >> 4);
                    printf(" %d", ioctl(i2c, I2C_SLAVE, 0x80) < 0 && errno == EINVAL);
                    printf(" %d", ioctl(i2c, I2C_SLAVE, 0x33) == 0 && read(i2c, &none, 1) < 0 && errno == ENXIO);
                    printf(" %d", ioctl(i2c, I2C_SLAVE, 0x50) == 0 && read(i2c, &none, 1) == 1 && none == 0xFF);
                    return 0;
                }
                """);
        Program.run(folder, "cc", "-O2", "-D_FORTIFY_SOURCE=2", "-Wall", "-Wextra", "-Werror", "host.c", "-o", "host")
                .succeeded();

        Program run = camlab(
                        folder,
                        "attach",
                        List.of("--frontend", "ad9806", "--spi-bus", "40", "--i2c-bus", "41"),
                        "--",
                        "./host")
                .succeeded();

        assertThat(run.text()).isEqualTo("95 1 1 1");
    }

    @Test
    void aProgramThatCrashesHangsOrNeverComesIsToldAndLeavesNothing() throws IOException {
        Program crashed =
                script(List.of("bench"), "echo $CAMLAB_SOCKET; sleep 300 & echo $!; kill -SEGV $$", "--raw", "out.pgm");
        Program hung = script(List.of("bench"), "sleep 300", "--timeout", "1");

        assertThat(crashed.status()).isEqualTo(1);
        assertThat(crashed.errors()).contains("never used the lab", "sh was killed by signal 11");
        assertThat(Path.of(crashed.text().lines().toList().get(0)).getParent()).doesNotExist();
        Path state = Path.of("/proc", crashed.text().lines().toList().get(1), "stat");
        assertThat(Files.exists(state) ? Files.readString(state) : ") Z ").contains(") Z ");
        assertThat(hung.status()).isEqualTo(1);
        assertThat(hung.errors()).contains("left the lab alone for 1 s");
    }
}
