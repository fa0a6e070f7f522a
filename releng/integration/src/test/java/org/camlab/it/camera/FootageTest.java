package org.camlab.it.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.Reading;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Tap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What makes video look like a recorder's, through the whole camera. */
class FootageTest {
    private static final String FLAT = "scene.source=pattern:flat=0.25";

    @TempDir
    Path folder;

    /** A grey clip whose code depends on the frame and the pixel, which is counted along the rows. */
    private String clip(int width, int height, int hz, int frames, IntBinaryOperator code) throws IOException {
        StringBuilder text = new StringBuilder("YUV4MPEG2 W" + width + " H" + height + " F" + hz + ":1 Cmono\n");
        for (int frame = 0; frame < frames; frame++) {
            text.append("FRAME\n");
            for (int i = 0; i < width * height; i++) {
                text.append((char) code.applyAsInt(frame, i));
            }
        }
        return "scene.source=" + Files.writeString(folder.resolve("a.y4m"), text, StandardCharsets.ISO_8859_1);
    }

    private static double mean(Frame frame, int left, int top, int width, int height) {
        return IntStream.range(0, width * height)
                .map(i -> frame.at(left + i % width, top + i / width))
                .average()
                .orElseThrow();
    }

    /** In 1/60 s the bar moves through 16 frames, and so over 4 + 15 pixels. */
    @ParameterizedTest
    @CsvSource({"1/60, 19", "1/2000, 4"})
    void aMovingBarIsAsWideAsItsWayDuringTheExposure(String speed, int width) throws IOException {
        String scene = clip(64, 1, 960, 40, (frame, i) -> i % 64 >= 8 + frame && i % 64 < 12 + frame ? 255 : 0);
        try (Camera camera = Labs.start(
                "progressive",
                scene,
                "ideal=true",
                "custom.width=64",
                "custom.height=2400",
                "scene.fit=stretch",
                "shutter.speed=" + speed)) {
            Frame raw = camera.grab(Tap.RAW);
            assertThat(IntStream.range(0, 64).filter(x -> raw.at(x, 8) > raw.at(63, 8) + 5))
                    .hasSize(width);
        }
    }

    @Test
    void aClipThatFadesInIsNotWhiteASecondLater() throws IOException {
        try (Camera camera = Labs.start(
                "cctv-eia-510",
                clip(8, 6, 30, 60, (frame, i) -> Math.min(6, frame) * (10 + 2 * (i % 8))),
                "scene.lux=500")) {
            camera.step(60);
            for (int frame = 0; frame < 5; frame++) {
                assertThat(Cameras.clipped(camera.grab(Tap.PICTURE))).isLessThan(0.1);
            }
        }
    }

    /** The gain holds for 58 fields. The shutter takes a quarter of the log error in each, which is far sooner. */
    @Test
    void theShutterDoesNotWaitForTheGain() {
        try (Camera camera = Labs.start("cctv-eia-510", FLAT, "scene.lux=10")) {
            camera.set("scene.lux", "1000");
            camera.step(20);
            assertThat(Cameras.reading(camera, "shutter.seconds")).isLessThan(1 / 600.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"footage-day, 20, 2000", "footage-day, 2000, 20", "footage-night, 4, 400", "footage-night, 400, 4"})
    void bothLabsRecoverFromAHundredfoldStepWithinThreeSeconds(String lab, String before, String after) {
        try (Camera camera = Labs.start(lab, FLAT, "scene.lux=" + before)) {
            camera.set("scene.lux", after);
            camera.step(178);
            double then = mean(camera.grab(Tap.PICTURE), 200, 150, 300, 200);
            camera.settle();
            assertThat(then)
                    .isCloseTo(mean(camera.grab(Tap.PICTURE), 200, 150, 300, 200), within(8.0))
                    .isBetween(80.0, 200.0);
        }
    }

    @ParameterizedTest
    @CsvSource({"1/15, true", "1/60, false"})
    void aShutterTimeLongerThanAFieldIsToldOf(String speed, boolean told) {
        try (Camera camera = Labs.start("cctv-eia-510", FLAT, "shutter.speed=" + speed)) {
            assertThat(Cameras.rules(camera).contains("board.long-shutter")).isEqualTo(told);
        }
    }

    @Test
    void inTheDarkTheAnalogGainAndTheWholeGainHaveNamesOfTheirOwn() {
        try (Camera camera = Labs.start("cctv-eia-510", FLAT, "scene.lux=0.5")) {
            assertThat(camera.readings()).extracting(Reading::name).doesNotHaveDuplicates();
            assertThat(Cameras.reading(camera, "cxd3152.gain_db"))
                    .isGreaterThan(Cameras.reading(camera, "cxd3152.agc_gain_db"));
        }
    }

    /** With no temporal noise, two takes are the same picture; with it, they differ as two frames of one take do. */
    @Test
    void aTakeChangesTheNoiseAndKeepsTheFixedPattern() {
        try (Camera first = Labs.start("progressive", FLAT, "custom.prnu_percent=10");
                Camera second = Labs.start("progressive", FLAT, "custom.prnu_percent=10", "take=7")) {
            double between =
                    Cameras.distance(Cameras.samples(first.grab(Tap.RAW)), Cameras.samples(second.grab(Tap.RAW)), 0);
            assertThat(between / Math.sqrt(2) / Cameras.noise(first, Tap.RAW)).isCloseTo(1, within(0.02));
        }
    }

    @Test
    void theClockShowsWhatACaptionOfItsTimeWould() {
        try (Camera clock = Labs.start(
                        "cctv-eia-510",
                        FLAT,
                        "ideal=true",
                        "character.clock=%d %b %Y %T",
                        "character.start=1999-12-31 23:59:59",
                        "character.place=top-left");
                Camera caption =
                        Labs.start("cctv-eia-510", FLAT, "ideal=true", "character.text=31 DEC 1999 23:59:59")) {
            assertThat(Arrays.mismatch(
                            Cameras.samples(clock.grab(Tap.PICTURE)), Cameras.samples(caption.grab(Tap.PICTURE))))
                    .isEqualTo(-1);
            clock.step(58);
            caption.step(58);
            caption.set("character.text", "01 JAN 2000 00:00:00");
            assertThat(Arrays.mismatch(
                            Cameras.samples(clock.grab(Tap.PICTURE)), Cameras.samples(caption.grab(Tap.PICTURE))))
                    .isEqualTo(-1);
            assertThatThrownBy(() -> caption.set("character.text", "\u20AC"))
                    .hasMessageStartingWith("character.text: the font has no");
            assertThatThrownBy(() -> caption.set("character.clock", "%H\u20AC"))
                    .hasMessageStartingWith("character.clock: the font has no");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bottom-left", "bottom-right", "top-right"})
    void theClockHasItsCornerAndABlackOutline(String place) {
        try (Camera camera = Labs.start(
                "cctv-eia",
                FLAT,
                "ideal=true",
                "character.clock=%T",
                "character.outline=true",
                "character.place=" + place)) {
            Frame picture = camera.grab(Tap.PICTURE);
            for (String corner : new String[] {"top-left", "top-right", "bottom-left", "bottom-right"}) {
                int left = corner.endsWith("left") ? 20 : 548;
                int top = corner.startsWith("top") ? 14 : 420;
                assertThat(IntStream.range(0, 200 * 60).anyMatch(i -> picture.at(left + i % 200, top + i / 200) == 0))
                        .as(corner)
                        .isEqualTo(corner.equals(place));
            }
        }
    }

    /** A cable too short to do anything shows that the monitor's picture lies where the DSP's own does, at its levels. */
    @ParameterizedTest
    @ValueSource(strings = {"cctv-eia", "cctv-ccir-510"})
    void theMonitorDecodesWhatTheDacSent(String lab) {
        try (Camera direct = Labs.start(lab);
                Camera cabled = Labs.start(lab, "cable.length_m=0.001")) {
            Frame own = direct.grab(Tap.PICTURE);
            Frame decoded = cabled.grab(Tap.PICTURE);
            assertThat(IntStream.range(0, 400 * 400)
                            .map(i -> Math.abs(
                                    own.at(50 + i % 400, 50 + i / 400) - decoded.at(50 + i % 400, 50 + i / 400)))
                            .max()
                            .orElseThrow())
                    .isLessThanOrEqualTo(1);
        }
    }

    @Test
    void footageIsTheSameWithAnyNumberOfThreads() throws IOException {
        String scene = clip(160, 90, 240, 40, (frame, i) -> (i % 160 + frame) % 40 < 3 && i / 160 % 30 < 3 ? 255 : 30);
        int[] sums = new int[2];
        for (int run = 0; run < 2; run++) {
            int index = run;
            try (Camera camera = Labs.start("footage-night", scene)) {
                camera.useThreads(1 + 3 * run);
                byte[] line = new byte[768];
                camera.step(
                        6,
                        field -> IntStream.range(0, 247).forEach(y -> {
                            field.picture(y, line, 0);
                            sums[index] = 31 * sums[index] + Arrays.hashCode(line);
                        }));
            }
        }
        assertThat(sums[1]).isEqualTo(sums[0]);
    }
}
