package org.camlab.ui.eclipse.files;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ClaimsTest {
    private static byte[] head(Path file) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(8192);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"logic1_i2c", "logic2_i2c_table", "logic2_raw", "logic2_raw_isotime", "logic2_spi_table"})
    void saleaesExportsAreCaptures(String name) throws IOException {
        assertThat(Claims.isCapture(head(Needs.sample("saleae/" + name + ".csv"))))
                .isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "name,price\nnut,1\n", "Time [s],Speed\n0.1,12.5\n", "time,a\n0,1\n"})
    void otherTablesAreNot(String text) {
        assertThat(Claims.isCapture(text.getBytes(StandardCharsets.UTF_8))).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"ihex/0xff_128B.hex", "ihex/the_quick_brown_fox_256B.hex", "i2cdump/fsc-eeprom.dump"})
    void theImagesOfSmallMemoriesAreDumps(String name) throws IOException {
        assertThat(Claims.isDump(head(Needs.sample(name)))).isTrue();
    }

    @Test
    void firmwareIsNot() {
        String vectors = ":100000000C9434000C943E000C943E000C943E0082\n:00000001FF\n";
        assertThat(Claims.isDump(vectors.getBytes(StandardCharsets.UTF_8))).isFalse();
        assertThat(Claims.isDump(new byte[1024])).isFalse();
    }
}
