package org.camlab.ui.bench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.camlab.chip.api.Frame;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.FieldView;
import org.camlab.pipeline.FrameGrabber;
import org.camlab.pipeline.Tap;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class SamplerTest {
    private static Shot frame(Camera camera, Consumer<FieldView> also) {
        Sampler sampler = new Sampler();
        List<Shot> shots = new ArrayList<>();
        camera.step(2, also.andThen(field -> shots.add(sampler.take(field))));
        return shots.get(1);
    }

    @ParameterizedTest
    @CsvSource({"cctv-eia,PICTURE", "cctv-eia,RAW", "cctv-ccir-510,DIGITAL", "bench,PICTURE", "bench,RAW"})
    void aShotHoldsWhatTheCommandLineWrites(String lab, Tap tap) {
        try (Camera camera = Labs.start(lab)) {
            FrameGrabber grabber = new FrameGrabber(tap);
            List<Frame> written = new ArrayList<>();
            Frame shown = frame(camera, field -> grabber.add(field).ifPresent(written::add))
                    .frame(Stage.valueOf(tap.name()));
            assertThat(shown).usingRecursiveComparison().isEqualTo(written.get(0));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"cctv-eia", "cctv-ccir-510"})
    void aPixelsCompositeLevelIsItsPictureLevelBetweenSetupAndWhite(String lab) {
        try (Camera camera = Labs.start(lab)) {
            Shot shot = frame(camera, field -> {});
            for (int i = 40; i < 440; i++) {
                Pixel pixel = new Pixel(i, i);
                double grey = (shot.level(Stage.COMPOSITE, pixel) - 7.5) / 92.5 * 255;
                assertThat(shot.level(Stage.PICTURE, pixel)).isCloseTo(Math.max(0, Math.min(255, grey)), within(1.5));
            }
        }
    }

    @Test
    void theSensorStageIsInMillivolts() {
        try (Camera camera = Labs.start("bench", "scene.source=pattern:flat=0.25")) {
            Shot shot = frame(camera, field -> {});
            assertThat(shot.level(Stage.SENSOR, shot.centre())).isCloseTo(250, within(0.1));
        }
    }
}
