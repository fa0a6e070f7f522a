package org.camlab.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.camlab.chip.api.Frame;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Outputs that are for looking at. */
class ViewingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"a.jpg", "a.gif", "a.webm"})
    void ffmpegReadsTheGreyThatWasWritten(String name) {
        Needs.tools("ffmpeg");
        Media.save(folder.resolve(name), Media.flat(32, 16, 77));
        byte[] read = Media.tool(folder, "ffmpeg -v error -i " + name + " -frames:v 1 -pix_fmt gray -f rawvideo -")
                .output();
        assertThat(read).hasSize(32 * 16);
        assertThat((int) read[100]).isCloseTo(77, within(1));
    }

    /** A cubic filter reproduces a straight line, so each new pixel has the ramp's value at its centre. */
    @Test
    void scalingKeepsARampInPlaceAndTwoFieldsApart() {
        byte[] samples = new byte[60 * 20];
        for (int i = 0; i < samples.length; i++) {
            samples[i] = (byte) (2 * (i % 60) + 100 * (i / 60 % 2));
        }
        Frame scaled = new FrameScaler(40, 14, true).scale(new Frame.Bytes(60, 20, samples));
        for (int y = 0; y < 14; y++) {
            for (int x = 2; x < 38; x++) {
                assertThat((double) scaled.at(x, y))
                        .isCloseTo(2 * ((x + 0.5) * 1.5 - 0.5) + 100 * (y % 2), within(0.6));
            }
        }
    }
}
