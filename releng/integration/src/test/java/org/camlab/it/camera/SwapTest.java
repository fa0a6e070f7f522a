package org.camlab.it.camera;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.camlab.it.camera.Cameras.fieldMeans;
import static org.camlab.it.camera.Cameras.mean;
import static org.camlab.it.camera.Cameras.reading;
import static org.camlab.it.camera.Cameras.rules;
import static org.camlab.it.camera.Cameras.samples;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.SerialWord;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.GainControl;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.conformance.Conformance;
import org.camlab.io.InputException;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Tap;
import org.example.frontend.ExampleModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SwapTest {
    @ParameterizedTest
    @CsvSource({"100, 25", "10, 25", "2, 25", "2, 60"})
    void brightnessHoldsFromTheFirstFieldAndTheDspKeepsItsRegisters(int lux, int celsius) {
        try (Camera camera = Labs.start("cctv-eia", "scene.lux=" + lux, "scene.temperature_c=" + celsius)) {
            camera.host().i2cWrite(0x1F, List.of(0x1A, 3));
            double before = fieldMeans(camera, 1).get(0);
            for (String frontEnd : List.of("hd49338", "ad9806", "cxd3152")) {
                long field = camera.field();
                camera.set("chain.frontend", frontEnd);
                assertThat(fieldMeans(camera, 25))
                        .allSatisfy(mean -> assertThat(mean).isCloseTo(before, withinPercentage(3)));
                assertThat(camera.field()).isEqualTo(field + 25);
                assertThat(camera.grab(Tap.RAW).bits()).isEqualTo(frontEnd.equals("hd49338") ? 12 : 10);
                assertThat(camera.get("cxd3152.registers.HAPGAIN")).isEqualTo("3");
            }
        }
    }

    @Test
    void writingTheGainSuspendsTheLinkUntilItIsSetAgain() {
        try (Camera camera = Labs.start("cctv-eia", "chain.frontend=hd49338")) {
            camera.host().word(0x0800);
            camera.step(10);
            assertThat(camera.get("hd49338.registers.gain")).isEqualTo("256");
            assertThat(camera.get("chain.gain_link")).isEqualTo("false");
            assertThat(rules(camera)).containsExactly("board.gain-link-suspended");
            camera.set("chain.gain_link", "true");
            camera.step(1);
            // 6.4 dB into 2.1 V is -0.04 dB into 1 V, and (2.36 - 0.04) / 0.033 is 70.
            assertThat(camera.get("hd49338.registers.gain")).isEqualTo("70");
        }
    }

    @Test
    void theLabForgetsARegisterThatAResetHasCleared() {
        try (Camera camera = Labs.start("cctv-eia", "cxd3152.registers.PED=55")) {
            camera.set("cxd3152.pins.REGRES", "0");
            camera.set("cxd3152.pins.REGRES", "1");
            assertThat(camera.setup().value("cxd3152.registers.PED.PED")).contains(Integer.toString(0x17));
        }
    }

    @Test
    void theLoopMayUseAFrontEndsWiderRange() {
        try (Camera camera =
                Labs.start("cctv-eia", "chain.frontend=hd49338", "chain.gain_range=frontend", "scene.lux=2")) {
            assertThat(reading(camera, "hd49338.gain_db")).isGreaterThan(25);
            assertThat(reading(camera, "cxd3152.dgc_gain")).isEqualTo(1);
        }
    }

    @Test
    void theSensorAndTheDspCanBeSwappedToo() {
        try (Camera camera = Labs.start("cctv-eia", "chain.frontend=hd49338", "cxd3152.registers.PED=30")) {
            double before = mean(camera, Tap.PICTURE);
            camera.step(1);
            camera.set("chain.sensor", "icx255");
            camera.set("chain.dsp", "none");
            assertThat(camera.grab(Tap.PICTURE).width()).isEqualTo(500);
            camera.set("chain.dsp", "cxd3152");
            camera.settle();
            assertThat(mean(camera, Tap.PICTURE)).isCloseTo(before, withinPercentage(3));
            assertThat(camera.get("cxd3152.pins.EIA")).isEqualTo("1");
            assertThat(rules(camera)).isEmpty();
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "scene.source=missing.png",
                "chain.sensor=generator",
                "cxd3152.eeprom=missing.hex",
                "ad9806.address_map=nonsense"
            })
    void aChangeThatFailsChangesNothing(String change) {
        try (Camera changed = Labs.start("cctv-eia", "chain.frontend=ad9806");
                Camera untouched = Labs.start("cctv-eia", "chain.frontend=ad9806")) {
            assertThatThrownBy(() -> changed.set(List.of(new Assignment("scene.lux", "5"), Assignment.parse(change))))
                    .isInstanceOf(InputException.class);
            assertThat(changed.setup().assignments())
                    .isEqualTo(untouched.setup().assignments());
            assertThat(samples(changed.grab(Tap.PICTURE))).isEqualTo(samples(untouched.grab(Tap.PICTURE)));
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2})
    void aChipThatThrowsIsTakenOutAndNoFieldIsLost(int threads) {
        try (Camera camera = Labs.start("cctv-eia")) {
            camera.useThreads(threads);
            camera.offer(Catalog.of(Stream.concat(camera.catalog().models().stream(), Stream.of(new Fragile()))
                    .toList()));
            camera.set("chain.frontend", "example");
            List<String> fields = new ArrayList<>();
            camera.step(
                    8, field -> fields.add(field.number() + ":" + field.codes().bits()));
            assertThat(fields)
                    .hasSize(8)
                    .startsWith("0:14", "1:14")
                    .endsWith("7:10")
                    .doesNotHaveDuplicates();
            assertThat(camera.findings().list().get(0).toString())
                    .contains("board.part-failed", "example threw", "worn out");
            assertThat(camera.missing()).containsExactly("example");
        }
    }

    @Test
    void everyPartConforms() {
        assertThat(Catalog.fromClassPath().models()).hasSize(12).allSatisfy(Conformance::verify);
    }

    /** The example front end, but it throws after a few fields. */
    private static final class Fragile implements FrontEndModel {
        private final FrontEndModel sound = new ExampleModel();

        @Override
        public Description description() {
            return sound.description();
        }

        @Override
        public int bits() {
            return sound.bits();
        }

        @Override
        public GainControl gainControl() {
            return sound.gainControl();
        }

        @Override
        public FrontEnd create(ChipContext context) {
            FrontEnd chip = sound.create(context);
            return new FrontEnd() {
                private long clocks;

                @Override
                public void convert(SampleRun run, int[] codes) {
                    clocks += run.to() - run.from();
                    if (clocks > 1_000_000) {
                        throw new IllegalStateException("worn out");
                    }
                    chip.convert(run, codes);
                }

                @Override
                public RegisterFile registers() {
                    return chip.registers();
                }

                @Override
                public int pipelineDelay() {
                    return chip.pipelineDelay();
                }

                @Override
                public SerialWord transfer(SerialWord word) {
                    return chip.transfer(word);
                }
            };
        }
    }
}
