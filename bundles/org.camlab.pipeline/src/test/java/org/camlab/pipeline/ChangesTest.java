package org.camlab.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.camlab.pipeline.TestLabs.CATALOG;
import static org.camlab.pipeline.TestLabs.CCTV;
import static org.camlab.pipeline.TestLabs.assignments;
import static org.camlab.pipeline.TestLabs.samples;
import static org.camlab.pipeline.TestLabs.settled;
import static org.camlab.pipeline.TestLabs.setup;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.camlab.bus.api.Time;
import org.camlab.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A change happens whole or not at all, and touches only what it names. */
class ChangesTest {
    private static final List<String> SOUND = List.of(
            "cxd3152.registers.PED=48",
            "cxd3152.pins.MIRROR=1",
            "cxd3152.pins.REGRES=0",
            "cxd3152.pins.REGRES=1",
            "seed=2",
            "chain.frontend=hd49338",
            "chain.frontend=ad9806",
            "hd49338.registers.gain=300",
            "hd49338.c3_uf=2",
            "scene.lux=7",
            "scene.source=pattern:flat=0.3",
            "lens.blur_px=2",
            "shutter.speed=1/500",
            "timing.clamp_clocks=8",
            "24c01.page_bytes=4",
            "character.text=A",
            "chain.sensor=icx255",
            "chain.gain_link=false");

    /** Each is refused at another step: as a key, or when a scene, a capture, a dump, a chip or the timing is prepared. */
    private static final List<String> FAULTY = List.of(
            "scene.luks=1",
            "scene.source=gone.png",
            "replay.capture=gone.vcd",
            "cxd3152.eeprom=gone.bin",
            "chain.sensor=custom",
            "eeprom.contents=" + "01".repeat(128) + "02",
            "timing.sync=v-reset;timing.v_reset_hz=10",
            "character.text=;character.picture=gone.png",
            "chain.frontend=ad9806;ad9806.wire_order=backwards",
            "replay.mode=timeline;replay.capture=gone.vcd");

    record Change(List<String> sound, Optional<String> faulty, long afterPicos) {}

    @Provide
    Arbitrary<List<Change>> changes() {
        return Arbitraries.of(SOUND)
                .list()
                .ofMaxSize(3)
                .flatMap(sound -> Arbitraries.of(FAULTY)
                        .optional(0.6)
                        .flatMap(faulty ->
                                Arbitraries.of(0L, 0L, 3_000_000_123L).map(picos -> new Change(sound, faulty, picos))))
                .list()
                .ofMinSize(2)
                .ofMaxSize(6);
    }

    @Property(tries = 20, seed = "14")
    void aFailedChangeChangesNothing(@ForAll("changes") List<Change> changes) {
        try (Camera tried = Camera.powerOn(setup(CCTV), CATALOG, TestLabs.SCENES);
                Camera spared = Camera.powerOn(setup(CCTV), CATALOG, TestLabs.SCENES)) {
            for (Change change : changes) {
                List<Assignment> keys = assignments(Stream.concat(
                                change.sound().stream(),
                                change.faulty().stream().flatMap(text -> Stream.of(text.split(";", -1))))
                        .toArray(String[]::new));
                tried.advance(change.afterPicos(), field -> {});
                spared.advance(change.afterPicos(), field -> {});
                if (change.faulty().isPresent()) {
                    assertThatThrownBy(() -> tried.set(keys)).isInstanceOf(InputException.class);
                } else {
                    tried.set(keys);
                    spared.set(keys);
                }
            }
            assertThat(tried.setup().assignments()).isEqualTo(spared.setup().assignments());
            assertThat(tried.traffic()).isEqualTo(spared.traffic());
            assertThat(samples(tried.grab(Tap.PICTURE))).isEqualTo(samples(spared.grab(Tap.PICTURE)));
            assertThat(tried.findings().list()).isEqualTo(spared.findings().list());
            assertThat(tried.snapshot()).isEqualTo(spared.snapshot());
        }
    }

    @Test
    void aRegisterThatComesWithAMissingCaptureIsNotWritten() {
        try (Camera camera = settled(CCTV)) {
            assertThatThrownBy(() -> camera.set(assignments("cxd3152.registers.PED=48", "replay.capture=gone.vcd")))
                    .hasMessageContaining("gone.vcd");
            assertThat(camera.get("cxd3152.registers.PED")).isEqualTo("23");
        }
    }

    @Test
    void aWriteOpensNoPictureAgain() {
        List<String> opened = new ArrayList<>();
        try (Camera camera = Camera.powerOn(setup(CCTV, "character.picture=pattern:flat=1"), CATALOG, request -> {
            opened.add(request.source());
            return TestLabs.SCENES.open(request);
        })) {
            camera.host().i2cWrite(0x1F, List.of(0x24, 48));
            camera.set("cxd3152.registers.PED", "40");
            camera.set("scene.lux", "5");

            assertThat(opened).containsExactlyInAnyOrder("pattern:ramp", "pattern:flat=1");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"seed=2", "24c01.write_time_ms=5", "24c01.size_bytes=256", "chain.eeprom=none"})
    void theEepromKeepsItsBytes(String change) {
        try (Camera camera = settled(CCTV)) {
            camera.host().i2cWrite(0x50, List.of(0x00, 0x24, 0x30));
            camera.set(assignments(change));
            camera.set("chain.eeprom", "24c01");

            // The DSP has been powered afresh, and has booted with the pair.
            assertThat(camera.get("cxd3152.registers.PED")).isEqualTo("48");
            try (Camera loaded = Camera.powerOn(camera.setup(), CATALOG, TestLabs.SCENES)) {
                assertThat(loaded.host().i2cRead(0x50, 0, 3).bytes()).containsExactly(0x24, 0x30, 0xFF);
            }
        }
    }

    @Test
    void aSwapInMidFieldWaitsForTheNextAndALensIsAStage() {
        try (Camera camera = settled(CCTV)) {
            camera.advance(Time.MILLISECOND, field -> {});
            camera.set("chain.frontend", "hd49338");
            List<Integer> bits = new ArrayList<>();
            camera.step(2, field -> bits.add(field.codes().bits()));
            assertThat(bits).containsExactly(10, 12);

            camera.offer(Catalog.of(CATALOG.models(), List.of()));
            assertThat(TestLabs.rules(camera)).contains("board.no-lens");
            assertThatThrownBy(() -> camera.set("lens.blur_px", "1")).hasMessageContaining("lens.blur_px");
        }
    }
}
