package org.camlab.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;
import static org.camlab.pipeline.TestLabs.BENCH;
import static org.camlab.pipeline.TestLabs.CATALOG;
import static org.camlab.pipeline.TestLabs.CCTV;
import static org.camlab.pipeline.TestLabs.assignments;
import static org.camlab.pipeline.TestLabs.samples;
import static org.camlab.pipeline.TestLabs.settled;
import static org.camlab.pipeline.TestLabs.setup;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.lifecycle.AfterTry;
import org.camlab.io.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class SnapshotTest {
    private final Path file = temporary();

    private static Path temporary() {
        try {
            return Files.createTempFile("lab", ".snapshot");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @AfterEach
    @AfterTry
    void removeFile() throws IOException {
        Files.deleteIfExists(file);
    }

    private Camera resumed(byte[] bytes, Catalog catalog) throws IOException {
        return Camera.resume(Files.write(file, bytes), catalog, TestLabs.SCENES);
    }

    static Stream<String> frontEnds() {
        return CATALOG.names(Socket.FRONTEND).stream();
    }

    @ParameterizedTest
    @MethodSource("frontEnds")
    void aResumedLabGoesOnBitForBitWhileTheSceneAndTheGainMove(String frontEnd) throws IOException {
        Setup lab = setup(
                        CCTV,
                        "chain.frontend=" + frontEnd,
                        "scene.source=pattern:moving",
                        "scene.lux=8",
                        "cxd3152.registers.AGCWAIT=0")
                .at(CATALOG, new Setup.Event(8, 300, 0, assignments("cxd3152.registers.PED=40")))
                .at(CATALOG, 12, assignments("scene.lux=5"));
        for (long picos : new long[] {0, 5_432_109_876L}) {
            try (Camera whole = settled(lab)) {
                whole.step(8);
                whole.advance(picos, field -> {});
                whole.host().i2cWrite(0x1F, List.of(0x9B, 0x03));
                whole.advance(picos, field -> {});
                String gain = whole.get("cxd3152.agc_db");
                try (Camera resumed = resumed(whole.snapshot(), CATALOG)) {
                    for (int frame = 0; frame < 6; frame++) {
                        assertThat(samples(resumed.grab(Tap.PICTURE)))
                                .as("frame " + frame)
                                .isEqualTo(samples(whole.grab(Tap.PICTURE)));
                    }
                    assertThat(resumed.get("cxd3152.agc_db")).isNotEqualTo(gain);
                    assertThat(resumed.picos()).isEqualTo(whole.picos());
                    assertThat(resumed.findings().list())
                            .isEqualTo(whole.findings().list());
                    assertThat(resumed.readings()).isEqualTo(whole.readings());
                }
            }
        }
    }

    @Test
    void whatIsMissingIsNamed() throws IOException {
        Path scene = Files.writeString(file.resolveSibling(file.getFileName() + ".png"), "ramp");
        byte[] bytes;
        try (Camera camera = Camera.powerOn(setup(BENCH, "scene.source=" + scene), CATALOG, request -> target -> {})) {
            bytes = camera.snapshot();
        } finally {
            Files.delete(scene);
        }
        Catalog without = Catalog.of(CATALOG.models().stream()
                .filter(model -> !model.name().equals("hd49338"))
                .toList());

        assertThatThrownBy(() -> resumed(bytes, without)).hasMessageContainingAll(file.toString(), "chip 'hd49338'");
        assertThatThrownBy(() -> resumed(bytes, Catalog.of(CATALOG.models(), List.of())))
                .hasMessageContaining("needs the stage");
        assertThatThrownBy(() -> resumed(bytes, CATALOG)).hasMessageContaining(scene + " is missing");
        assertThatThrownBy(() -> resumed("format = 1\n".getBytes(StandardCharsets.UTF_8), CATALOG))
                .hasMessageContaining("not a snapshot");
        assertThatThrownBy(() -> resumed("camlab snapshot 2\n".getBytes(StandardCharsets.UTF_8), CATALOG))
                .hasMessageContaining("use a newer camlab");
    }

    private static final byte[] SOUND =
            settled(BENCH, "generator.width=16", "generator.height=4").snapshot();

    @Property(tries = 150, seed = "14")
    void aDamagedFileIsRefusedOrIsTheSame(
            @ForAll @IntRange(max = 9999) int place,
            @ForAll @IntRange(min = 1, max = 255) int flip,
            @ForAll boolean cut)
            throws IOException {
        byte[] bytes = cut ? Arrays.copyOf(SOUND, place % SOUND.length) : SOUND.clone();
        if (!cut) {
            bytes[place % bytes.length] ^= (byte) flip;
        }
        try (Camera camera = resumed(bytes, CATALOG)) {
            // gzip's header has a few bytes that mean nothing.
            assertThat(camera.snapshot()).isEqualTo(SOUND);
        } catch (InputException e) {
            assertThat(e).hasMessageStartingWith(file + ": ");
        }
    }

    /** The checksum is no guard against a file that another program has written. */
    @Property(tries = 300, seed = "14")
    void wrongContentsUnderARightChecksumNeverCrashIt(
            @ForAll @IntRange(max = 99_999) int place, @ForAll @IntRange(min = 1, max = 255) int flip)
            throws IOException {
        int head = "camlab snapshot 1\n".length();
        byte[] plain = new GZIPInputStream(new ByteArrayInputStream(SOUND, head, SOUND.length)).readAllBytes();
        plain[place % plain.length] ^= (byte) flip;
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.write(SOUND, 0, head);
        try (OutputStream out = new GZIPOutputStream(bytes)) {
            out.write(plain);
        }

        assertThat(catchThrowable(() -> resumed(bytes.toByteArray(), CATALOG).close()))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown).isInstanceOf(InputException.class));
    }
}
