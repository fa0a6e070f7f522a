package org.camlab.capture.stream;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.Wires;
import org.camlab.capture.Transfer;
import org.camlab.chip.ad9806.Ad9806Model;
import org.camlab.chip.api.Settings;
import org.camlab.chip.hd49338.Hd49338Model;
import org.camlab.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CaptureStreamTest {
    private static final String HEADER = """
$timescale 1ns $end
$scope module hd49338 $end $var wire 1 a SCK $end $upscope $end
$scope module ad9806 $end $var wire 1 b ADCCLK $end $var wire 1 c PBLK $end $var wire 1 d HD $end $upscope $end
$enddefinitions $end
""";
    private static final StreamPart FIRST = StreamPart.of(new Hd49338Model(), Settings.DEFAULTS);
    private static final StreamPart SECOND = StreamPart.of(new Ad9806Model(), Settings.DEFAULTS);
    private static final StreamPart SYNC = StreamPart.bare("sensor", Wires.of("HD", "VD"));

    @TempDir
    Path folder;

    @Test
    void givesEachPartItsOwnPinsUpToATime() throws IOException {
        try (CaptureStream stream = open(HEADER + "#0 0a 0b 1c 1d #10 1a #20 0d #30 0a #45\n")) {
            assertThat(stream.pins(FIRST)).containsExactly("SCK");
            assertThat(stream.pins(SECOND)).containsExactlyInAnyOrder("ADCCLK", "PBLK");
            List<String> seen = new ArrayList<>();
            stream.onLevels(FIRST, (picos, high, known) -> seen.add("SCK " + picos + " " + Long.bitCount(high)));
            stream.onLevels(SYNC, (picos, high, known) -> seen.add("HD " + picos + " " + high));
            stream.deliverUntil(20_000);
            assertThat(seen).containsExactly("SCK 0 0", "HD 0 1", "SCK 10000 1", "HD 20000 0");
            assertThat(stream.nextPicos()).isEqualTo(30_000);
            stream.deliverUntil(Long.MAX_VALUE);
            assertThat(stream.ended()).isTrue();
            assertThat(stream.endPicos()).isEqualTo(45_000);
        }
    }

    @Test
    void deliversAllBeforeDamageAndClosesInMidFile() throws IOException {
        String text = HEADER
                + IntStream.range(0, 50_000)
                        .mapToObj(i -> "#" + i + " " + i % 2 + "a\n")
                        .collect(Collectors.joining()) + "#50000 junk\n";
        try (CaptureStream stream = open(text)) {
            int[] count = {0};
            stream.onLevels(FIRST, (picos, high, known) -> count[0]++);
            assertThatThrownBy(() -> stream.deliverUntil(Long.MAX_VALUE))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining("junk");
            assertThat(count[0]).isEqualTo(50_000);
        }
        CaptureStream stream = open(text);
        stream.deliverUntil(5000);
        stream.close();
        assertThat(stream.ended()).isTrue();
    }

    @Test
    void aTableGivesTransfersWhenTheyEnd() throws IOException {
        try (CaptureStream stream = open("""
name,type,start_time,mosi
SPI,enable,0.001,
SPI,result,0.002,0x0800
SPI,disable,0.003,
""")) {
            List<Transfer> seen = new ArrayList<>();
            stream.onTransfers(FIRST, seen::add);
            assertThat(stream.hasBus(FIRST)).isTrue();
            assertThat(stream.nextPicos()).isEqualTo(3 * Time.MILLISECOND);
            stream.deliverUntil(Time.SECOND);
            assertThat(seen)
                    .extracting(Transfer::transaction)
                    .containsExactly(new SerialWord(Time.MILLISECOND, 16, 0x0800));
        }
    }

    private CaptureStream open(String text) throws IOException {
        return CaptureStream.open(
                Files.writeString(folder.resolve("capture"), text), List.of(FIRST, SECOND, SYNC), "", false);
    }
}
