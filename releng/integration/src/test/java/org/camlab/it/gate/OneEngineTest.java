package org.camlab.it.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camlab.board.api.Driver;
import org.camlab.board.api.MountedPart;
import org.camlab.board.api.Nets;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.Severity;
import org.camlab.bus.api.Time;
import org.camlab.capture.stream.CaptureDriver;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.judge.PinRules;
import org.camlab.lab.Labs;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The same edges give the same findings in a check, as a capture on the timeline, and from a design in the loop. */
class OneEngineTest {
    private static final Catalog CATALOG = MutationTest.CATALOG;

    /** These judge what a recorded chip sent. On a board, the model sends that itself. */
    private static final Set<String> OF_THE_RECORDING = Set.of("i2c.no-acknowledge", "i2c.read-back");

    /** What a board adds from what it alone knows: its registers before the first write, its own blanking, its wiring and its EEPROM. */
    private static final Map<String, String> OF_THE_BOARD = Map.of(
            "ad9806: inverted pulses with C = 2", "warning ad9806.polarity",
            "hd49338: inverted pulses with SPinv", "warning hd49338.polarity",
            "hd49338: shorten the period", "warning hd49338.active-video",
            "hd49338: PBLK tied off", "warning hd49338.active-video",
            "hd49338: swap the reset and the release", "warning hd49338.active-video",
            "ad9826: reorder a word's bits", "warning ad9826.input-not-selected",
            "cxd3152: shift REGRES", "error cxd3152.bus-during-boot");

    /** No word of these arrives, so a check keeps the reset values. The board's host must not boot the chip either. */
    private static final Set<String> NEVER_BOOTED =
            Set.of("ad9826: stick SLOAD at x", "ad9826: stick SCLK", "ad9826: swap SCLK and SDATA");

    @TempDir
    Path folder;

    static Stream<Design> designs() {
        return Design.all().stream();
    }

    @ParameterizedTest
    @MethodSource("designs")
    void allThreeAgree(Design design) throws IOException {
        Path file = design.write(folder, 0);
        Set<String> checked = verdict(MutationTest.check(design, file).findings(), design);
        checked.removeIf(rule -> OF_THE_RECORDING.stream().anyMatch(rule::endsWith));
        Optional.ofNullable(OF_THE_BOARD.get(design.toString())).ifPresent(checked::add);
        assertThat(played(design, file, true)).as("%s, on the timeline", design).isEqualTo(checked);
        checked.remove("error pins.read-back");
        assertThat(played(design, file, false)).as("%s, in the loop", design).isEqualTo(checked);
    }

    private static Set<String> played(Design design, Path file, boolean recorded) {
        try (Camera camera = Camera.powerOn(lab(design), CATALOG, Labs.scenes(InputStream.nullInputStream()))) {
            camera.useThreads(1);
            List<MountedPart> parts = CATALOG.require(design.chip()).stream()
                    .map(model -> new MountedPart(model, model.description(), Settings.DEFAULTS))
                    .toList();
            Driver capture = new CaptureDriver(file, parts, "", false, PinRules.NO_ADDRESS);
            camera.findings().clear();
            camera.connect(recorded ? capture : new Live(capture));
            while (!camera.drivers().isEmpty()) {
                camera.advance(Time.MILLISECOND, field -> {});
            }
            return verdict(camera.findings().list(), design);
        }
    }

    /** A small lab around the design's chip. */
    private static Setup lab(Design design) {
        boolean dsp = !design.chip().matches("hd.*|ad.*");
        boolean fromPowerOn = design.fromPowerOn() || NEVER_BOOTED.contains(design.toString());
        List<String> keys =
                new ArrayList<>(List.of("scene.source=pattern:flat=0", "chain.from_power_on=" + fromPowerOn));
        keys.addAll(
                dsp
                        ? List.of()
                        : List.of(
                                "chain.frontend=" + design.chip(),
                                "custom.width=64",
                                "custom.height=16",
                                "custom.clock_mhz=10"));
        return Labs.load(dsp ? "cctv-eia-510" : "progressive", CATALOG)
                .with(CATALOG, keys.stream().map(Assignment::parse).toList());
    }

    /** The warnings and errors about the design's chip. The board's own are about its sensor, which a check lacks. */
    private static Set<String> verdict(List<Finding> findings, Design design) {
        return findings.stream()
                .map(Finding::rule)
                .filter(rule -> rule.severity() != Severity.NOTE
                        && rule.name().matches("(" + design.chip() + "|pins|i2c|capture)\\..*"))
                .map(rule -> rule.severity() + " " + rule.name())
                .collect(Collectors.toCollection(TreeSet::new));
    }

    /** A driver that makes a capture's edges as a simulator would, and is answered by the chips. */
    private record Live(Driver edges) implements Driver {
        @Override
        public String name() {
            return "a design";
        }

        @Override
        public void connect(Nets nets) {
            edges.connect(nets);
        }

        @Override
        public boolean drive(long untilPicos) {
            return edges.drive(untilPicos);
        }

        @Override
        public long resolutionPicos() {
            return edges.resolutionPicos();
        }

        @Override
        public void close() {
            edges.close();
        }
    }
}
