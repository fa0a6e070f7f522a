package org.camlab.it.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.camlab.it.camera.Cameras.FRONT_ENDS;
import static org.camlab.it.camera.Cameras.clipped;
import static org.camlab.it.camera.Cameras.distance;
import static org.camlab.it.camera.Cameras.mean;
import static org.camlab.it.camera.Cameras.noise;
import static org.camlab.it.camera.Cameras.reading;
import static org.camlab.it.camera.Cameras.rules;
import static org.camlab.it.camera.Cameras.samples;

import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.camlab.bus.api.Severity;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.Raster;
import org.camlab.chip.api.Scene;
import org.camlab.lab.BuiltInLab;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.FrameGrabber;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Statistics;
import org.camlab.pipeline.Tap;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PictureTest {
    @ParameterizedTest
    @ValueSource(strings = {"astronaut.png", "brick.png", "camera.png", "coffee.png", "rocket.jpg"})
    void aPhotoIsWellExposedAndAlikeThroughEachFrontEnd(String photo) {
        String scene = "scene.source=" + Needs.sample("photos/" + photo);
        for (int lux : new int[] {100, 10}) {
            List<Frame> pictures = new ArrayList<>();
            for (String frontEnd : FRONT_ENDS) {
                try (Camera camera = Labs.start("cctv-eia", scene, "scene.lux=" + lux, "chain.frontend=" + frontEnd)) {
                    pictures.add(camera.grab(Tap.PICTURE));
                }
            }
            int[] own = samples(pictures.get(0));
            for (Frame picture : pictures) {
                assertThat(List.of(picture.width(), picture.height())).containsExactly(768, 494);
                assertThat(Statistics.of(picture).mean())
                        .isBetween(70.0, 190.0)
                        .isCloseTo(Statistics.of(pictures.get(0)).mean(), withinPercentage(3));
                assertThat(clipped(picture)).isLessThan(0.1);
                for (int shift : new int[] {-768, -1, 1, 768}) {
                    assertThat(distance(own, samples(picture), 0)).isLessThan(distance(own, samples(picture), shift));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 5, 50, 1000, 50_000})
    void theChartIsWellExposedFromDarknessToSunlight(int lux) {
        try (Camera camera = Labs.start("cctv-eia", "scene.lux=" + lux)) {
            Frame picture = camera.grab(Tap.PICTURE);
            assertThat(Statistics.of(picture).mean()).isBetween(100.0, 170.0);
            assertThat(clipped(picture)).isLessThan(0.1);
            assertThat(rules(camera)).isEmpty();
        }
    }

    @Test
    void rawNoiseIsTheSumOfItsSourcesAndNewInEachFrame() {
        try (Camera camera =
                Labs.start("cctv-eia", "scene.source=pattern:flat=0.25", "scene.lux=10", "lens.vignetting=0")) {
            // 10 lux at F1.4 in 1/59.94 s: 0.0368 V or 1473 e. The AGC is at its top: 18.75 dB into 2.1 V of 1024
            // codes.
            double codesPerElectron = 25e-6 * Math.pow(10, 18.75 / 20) / 2.1 * 1024;
            double expected = Math.sqrt((1473 + 144) * codesPerElectron * codesPerElectron + 0.4 * 0.4 + 1.0 / 12);
            assertThat(noise(camera, Tap.RAW)).isCloseTo(expected, withinPercentage(2));
        }
    }

    @Test
    void theSeedAloneDecidesTheBitsWhateverTheThreads() {
        assertThat(film(1, 1))
                .isEqualTo(film(1, 2))
                .hasSize(30)
                .doesNotHaveDuplicates()
                .doesNotContainAnyElementsOf(film(2, 1));
    }

    private static List<Integer> film(int seed, int threads) {
        Catalog catalog = Catalog.fromClassPath();
        Setup setup = Labs.load("cctv-eia", catalog)
                .with(catalog, "seed", "" + seed)
                .with(catalog, "scene.source", "pattern:moving")
                .with(catalog, "cxd3152.registers.AGCWAIT.AGCWAIT", "0")
                .at(catalog, 7, List.of(new Assignment("scene.lux", "8")))
                .at(catalog, 31, List.of(new Assignment("chain.frontend", "hd49338")));
        try (Camera camera = Labs.start(setup, catalog, Labs.scenes(InputStream.nullInputStream()))) {
            camera.useThreads(threads);
            FrameGrabber grabber = new FrameGrabber(Tap.PICTURE);
            List<Integer> hashes = new ArrayList<>();
            camera.step(
                    60, field -> grabber.add(field).ifPresent(frame -> hashes.add(Arrays.hashCode(samples(frame)))));
            return hashes;
        }
    }

    @Test
    void everyBuiltInLabSettlesWithEachFrontEndAndHasNothingButNotes() {
        for (String lab : BuiltInLab.names()) {
            for (String frontEnd : FRONT_ENDS) {
                try (Camera camera = Labs.start(lab, "chain.frontend=" + frontEnd)) {
                    assertThat(mean(camera, Tap.PICTURE))
                            .as(lab + " " + frontEnd)
                            .isBetween(lab.equals("astro") ? 1.0 : 30.0, 220.0);
                    assertThat(camera.findings().list())
                            .as(lab + " " + frontEnd)
                            .allMatch(finding -> finding.rule().severity() == Severity.NOTE);
                }
            }
        }
    }

    @Test
    void overscanAddsTheBlackAndDummyPixels() {
        try (Camera camera = Labs.start("cctv-eia-510", "ideal=true", "scene.source=pattern:flat")) {
            Frame frame = camera.grab(new FrameGrabber(Tap.RAW, true));
            assertThat(List.of(frame.width(), frame.height())).containsExactly(16 + 537, 505);
            assertThat(List.of(frame.at(17, 12), frame.at(18, 11), frame.at(528, 12), frame.at(18, 504)))
                    .containsOnly(93);
            assertThat(List.of(frame.at(18, 12), frame.at(527, 503))).allMatch(code -> Math.abs(code - 93 - 192) <= 3);
        }
    }

    @Test
    void motionCombsBecauseEachFieldHasItsOwnTime() {
        Catalog catalog = Catalog.fromClassPath();
        Scene bar = new Scene() {
            private int column;

            @Override
            public long seek(double seconds) {
                column = 100 + (int) Math.round(seconds * 599.4);
                return column;
            }

            @Override
            public void draw(Raster target) {
                for (float[] row : target.rows()) {
                    Arrays.fill(row, 0);
                    row[column] = 1;
                }
            }
        };
        try (Camera camera = Labs.start(Labs.load("cctv-eia", catalog).ideal(catalog), catalog, request -> bar)) {
            Frame raw = camera.grab(Tap.RAW);
            assertThat(List.of(raw.at(100, 50), raw.at(110, 51))).allMatch(code -> code > 500);
            assertThat(List.of(raw.at(110, 50), raw.at(100, 51))).containsOnly(93);
        }
    }

    @Test
    void hotPixelsAreFoundInTheDarkReadOverI2cAndHidden() {
        try (Camera camera = Labs.start("cctv-eia", "scene.source=pattern:black", "scene.temperature_c=40")) {
            Frame before = camera.grab(Tap.PICTURE).copy();
            camera.set("cxd3152.pins.DEFECT", "1");
            camera.settle();
            Frame after = camera.grab(Tap.PICTURE);
            assertThat(reading(camera, "cxd3152.blemish_count")).isEqualTo(5);
            for (int entry = 0; entry < 5; entry++) {
                List<Integer> bytes = IntStream.range(0x64 + 3 * entry, 0x67 + 3 * entry)
                        .mapToObj(address ->
                                camera.host().i2cRead(0x1F, address, 1).bytes().get(0))
                        .toList();
                int x = bytes.get(0) | (bytes.get(1) & 3) << 8;
                int y = 2 * (bytes.get(1) >> 2 | (bytes.get(2) & 7) << 6);
                assertThat(before.at(x, y)).isGreaterThan(200);
                assertThat(after.at(x, y)).isLessThan(120);
            }
        }
    }

    @Test
    void aCodeInFrontOfTheDspGarblesThePictureAndSaysWhy() {
        try (Camera camera = Labs.start("cctv-eia", "chain.frontend=hd49338")) {
            int[] plain = samples(camera.grab(Tap.PICTURE));
            double noise = distance(plain, samples(camera.grab(Tap.PICTURE)), 0);
            camera.host().word(0x9013);
            assertThat(distance(plain, samples(camera.grab(Tap.PICTURE)), 0)).isGreaterThan(5 * noise);
            assertThat(rules(camera)).contains("board.coded-input");
        }
    }
}
