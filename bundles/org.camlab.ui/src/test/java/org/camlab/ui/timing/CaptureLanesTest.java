package org.camlab.ui.timing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camlab.capture.Waveform;
import org.camlab.capture.raw.RawChannels;
import org.camlab.pipeline.Catalog;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CaptureLanesTest {
    private final Catalog catalog = Catalog.fromClassPath();

    private static Waveform raw(Path file) {
        return RawChannels.read(file, Long.MIN_VALUE, Long.MAX_VALUE);
    }

    @Test
    void aVectorIsOneLaneThatShowsItsValue(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("a.vcd"), """
                $timescale 1ns $end
                $var wire 6 ! code [5:0] $end
                $var wire 1 " clk $end
                $enddefinitions $end
                #0 bx ! 0"
                #10 b101010 ! 1"
                #20 b1zzzz !
                #50
                """);
        Waveform waveform = raw(file);
        assertThat(waveform.toPicos()).isEqualTo(50_000);
        assertThat(Lane.of(waveform)).extracting(Lane::title).containsExactly("channels", "code", "clk");
        Lane.OfBus bus = (Lane.OfBus) Lane.of(waveform).get(1);
        assertThat(List.of(bus.at(0), bus.at(10_000), bus.at(20_000))).containsExactly("0xxx", "0x2A", "0x1z");
        assertThat(bus.next(10_000)).hasValue(20_000);
        assertThat(ChipGuess.of(file, waveform, catalog)).isEmpty();
    }

    /** sigrok's own decoder is the reference. */
    @ParameterizedTest
    @ValueSource(strings = {"hantek_6022be_powerup", "24aa025uid_seqrndread17_pagewrite17_seqrndread17"})
    void aMemorysCaptureIsGuessedAndEachByteHasItsAcknowledge(String name) throws IOException {
        Path file = Needs.sample("sigrok/" + name + ".sr");
        ChipGuess guess = ChipGuess.of(file, raw(file), catalog).orElseThrow();
        assertThat(guess.chip()).isEqualTo("24c01");
        List<String> shown = Lane.of(guess.check(file, catalog).waveform(Long.MIN_VALUE, Long.MAX_VALUE)).stream()
                .flatMap(lane -> lane instanceof Lane.OfBytes bytes ? bytes.bytes().stream() : Stream.empty())
                .flatMap(one -> Stream.of(one.text().substring(2, 4), one.acked() ? "ACK" : "NACK"))
                .toList();
        List<String> expected = Pattern.compile("(?m)(?:(?:Address|Data) (?:read|write): (\\w\\w)|(N?ACK))$")
                .matcher(Files.readString(Needs.sample("sigrok/decoded/" + name + ".i2c.txt")))
                .results()
                .map(found -> Objects.requireNonNullElse(found.group(1), found.group(2)))
                .toList();
        assertThat(shown).isNotEmpty().isEqualTo(expected);
    }

    @Test
    void theBusPinsOfAThreeWireCaptureAreFoundUnderOtherNames() {
        Path file = Needs.sample("sigrok/16bit_spi.sr");
        assertThat(ChipGuess.of(file, raw(file), catalog).orElseThrow().pins())
                .containsEntry("SCK", "CLK")
                .containsEntry("SDATA", "MOSI")
                .containsEntry("CS", "CS#");
    }
}
