package org.camlab.media;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.camlab.chip.api.Scene;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Y4mInputTest {
    @TempDir
    Path folder;

    private static byte[] counting(String rate, int frames) {
        return Media.bytes("YUV4MPEG2 W1 H1 F" + rate + " Cmono\n" + "FRAME\nx".repeat(frames));
    }

    @ParameterizedTest
    @CsvSource({"30000:1001,2", "60000:1001,1", "2997:100,2"})
    void noFrameIsDroppedOrDoubled(String rate, int fieldsPerFrame) {
        int frames = 20_000;
        Scene scene = Media.piped(counting(rate, frames));
        double seconds = 0;
        for (int field = 0; field < frames * fieldsPerFrame; field++, seconds += 1001.0 / 60_000) {
            assertThat(scene.seek(seconds)).isEqualTo(field / fieldsPerFrame);
        }
        assertThat(scene.seek(seconds)).isEqualTo(Scene.ENDED);
        assertThat((double) Media.centre(scene)).isCloseTo(Media.srgb('x' / 255.0), within(1e-6));
    }

    @Test
    void aFileKnowsItsLength() throws IOException {
        try (Scene scene = Media.open(Files.write(folder.resolve("clip.png"), counting("25:1", 50)))) {
            assertThat(scene.moving()).isTrue();
            assertThat(scene.seconds()).hasValue(2);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "C420jpeg,8",
        "XYSCSS=420JPEG,8",
        "XYSCSS=444,18",
        "C420mpeg2,8",
        "C411,6",
        "C422,12",
        "C444,18",
        "C444alpha,27",
        "Cmono XCOLORRANGE=LIMITED,0"
    })
    void chromaOfOddSizesIsWhereItBelongs(String tag, int otherBytes) {
        String chroma = tag.endsWith("alpha") ? "\u0080".repeat(18) + "\u00FF".repeat(9) : "\u0080".repeat(otherBytes);
        Scene scene = Media.piped(Media.bytes("YUV4MPEG2 W3 H3 F1:1 " + tag + "\nFRAME\n" + "\20".repeat(9) + chroma
                + "FRAME Ip\n" + "\u00EB".repeat(9) + chroma));
        assertThat(Media.centre(scene)).isZero();
        assertThat(scene.seek(1)).isEqualTo(1);
        assertThat(Media.centre(scene)).isEqualTo(1);
        assertThat(scene.seek(2)).isEqualTo(Scene.ENDED);
    }

    @ParameterizedTest
    @CsvSource({
        "C444p10,502,0.5",
        "C444p10 XCOLORRANGE=FULL,341,0.33333333",
        "Cmono12,1365,0.33333333",
        "Cmono16,13107,0.2"
    })
    void deepSamplesAreLittleEndian(String tag, int code, double stored) {
        String sample = "" + (char) (code & 255) + (char) (code >> 8);
        Scene scene = Media.piped(Media.bytes("YUV4MPEG2 W1 H1 " + tag + "\nFRAME\n" + sample + "\0\2".repeat(2)));
        assertThat((double) Media.centre(scene)).isCloseTo(Media.srgb(stored), within(1e-6));
    }

    @ParameterizedTest
    @CsvSource({"0:0,0", "1:1,0", "1:2,0", "2:1,1"})
    void onlyAStatedShapeThatDisagreesIsRefitted(String aspect, float left) {
        byte[] y4m = Media.bytes("YUV4MPEG2 W4 H1 A" + aspect + " Cmono\nFRAME\n\0\u00FF\u00FF\0");
        assertThat(Media.draw(Media.piped(y4m), 4, 1, 2)[0][0]).isEqualTo(left);
    }

    @ParameterizedTest
    @CsvSource({
        "'',is empty",
        "hello,is not Y4M",
        "YUV4MPEG2 W2|,no H",
        "YUV4MPEG2 W2 H2 F1:0|,'F1:0'",
        "YUV4MPEG2 W2 H2 Crgb|,'Crgb'",
        "YUV4MPEG2 W9000 H9000|,past the limit",
        "YUV4MPEG2 W2 H2|,no frames",
        "YUV4MPEG2 W2 H2|FRAME|abcd,frame 1 is cut short",
        "YUV4MPEG2 W2 H2|FRAMX|abcdef,does not start with FRAME"
    })
    void faultsAreNamed(String text, String message) {
        Media.assertRefused(() -> Media.piped(Media.bytes(text.replace('|', '\n'))), "standard input: ", message);
    }

    @Test
    void aSequenceRunsFromItsLowestNumber() throws IOException {
        for (int number = 8; number <= 10; number++) {
            Files.writeString(folder.resolve("f" + (number < 10 ? "0" : "") + number + ".pgm"), "P2 1 1 10 " + number);
        }
        Files.writeString(folder.resolve("f7.pgm"), "not one of them");
        Scene scene = Media.open(folder.resolve("f%02d.pgm"));
        assertThat(scene.seconds()).hasValue(0.3);
        assertThat((double) Media.centre(scene)).isCloseTo(Media.srgb(0.8), within(1e-6));
        assertThat(scene.seek(0.29)).isEqualTo(2);
        assertThat(scene.seek(0.3)).isEqualTo(Scene.ENDED);
        assertThat(Media.centre(scene)).isEqualTo(1);

        Files.delete(folder.resolve("f09.pgm"));
        Media.assertRefused(() -> Media.open(folder.resolve("f%02d.pgm")), "f09.pgm: is missing");
        Media.assertRefused(() -> Media.open(folder.resolve("g%04d.pgm")), "g0001.pgm");
    }

    @Test
    void whatIsNotAFileIsRefused() throws IOException {
        Media.assertRefused(() -> Media.open(folder), "is a folder");
        Media.assertRefused(() -> Media.open(folder.resolve("gone.png")), "gone.png: no such file");
        Media.assertRefused(() -> Media.open("file://" + folder), "a scene is a local file");
        Path empty = Files.createFile(folder.resolve("empty.png"));
        Media.assertRefused(() -> Media.open(empty), "is empty");
    }
}
