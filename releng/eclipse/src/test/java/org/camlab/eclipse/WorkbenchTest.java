package org.camlab.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.camlab.testing.VirtualDisplay;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Installs the feature from the built site with the p2 director, and uses it in that workbench. */
class WorkbenchTest {
    private static final Path TARGET = Path.of("target").toAbsolutePath();

    @TempDir
    Path folder;

    @Test
    void aUserOpensThePerspectiveRunsALabSwapsAChipAndSeesMarkers() throws Exception {
        try (VirtualDisplay display = new VirtualDisplay(folder, 1600, 1000)) {
            Workbench workbench = new Workbench(folder.resolve("eclipse"));
            workbench.install(TARGET);
            addProbe(workbench);
            Path log = folder.resolve("eclipse.log");
            Process eclipse = display.start(
                    workbench.command(List.of(
                            "-data", "workspace", "-consoleLog", "-perspective", "org.eclipse.ui.resourcePerspective")),
                    log);
            assertThat(eclipse.waitFor(5, TimeUnit.MINUTES))
                    .as(Files.readString(log))
                    .isTrue();

            assertThat(Files.readString(log)).doesNotContain("at org.camlab", "!ENTRY org.camlab");
            assertThat(Files.readAllLines(folder.resolve("seen.txt")))
                    .satisfiesExactly(
                            line -> assertThat(line)
                                    .startsWith("Camera Lab has")
                                    .contains("Bus", "Chain", "Monitor", "Registers", "Scope"),
                            line -> assertThat(line).isEqualTo("the wizard opened camera.lab.toml in Lab File Editor"),
                            line -> assertThat(line).isEqualTo("running with cxd3152 of [ad9806, cxd3152, hd49338]"),
                            line -> assertThat(line).isEqualTo("swapped: ad9806 registers"),
                            line -> assertThat(line)
                                    .startsWith("typed: line 3:")
                                    .contains("luxx", "scene.lux"),
                            line -> assertThat(line).isEqualTo("completed: temperature_c = "),
                            line -> assertThat(line)
                                    .startsWith("saved: line 2:")
                                    .contains("z80"),
                            line -> assertThat(line).isEqualTo("resources before closing: true"),
                            line -> assertThat(line).isEqualTo("resources left: 0"));
        }
    }

    /** Adds the probe as a bundle in a folder. */
    private static void addProbe(Workbench workbench) throws IOException {
        Path classes = TARGET.resolve("test-classes");
        Path bundle = workbench.home().resolve("plugins/probe");
        copy(classes.resolve("probe"), bundle);
        copy(classes.resolve("org/camlab/eclipse/probe"), bundle.resolve("org/camlab/eclipse/probe"));
        Files.writeString(
                workbench.home().resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"),
                "org.camlab.probe,1.0.0,plugins/probe/,4,false\n",
                StandardOpenOption.APPEND);
    }

    private static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to.getParent());
        try (Stream<Path> all = Files.walk(from)) {
            for (Path path : all.toList()) {
                Files.copy(path, to.resolve(from.relativize(path)));
            }
        }
    }
}
