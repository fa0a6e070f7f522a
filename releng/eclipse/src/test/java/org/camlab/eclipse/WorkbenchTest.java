package org.camlab.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.camlab.testing.VirtualDisplay;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** Installs features from the built site with the p2 director, and uses them in that workbench. Both tests share one Eclipse. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WorkbenchTest {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final String STREET = """
            # My street camera.
            seed = 7

            [Chain]
            frontend = 'cxd3152'    # or a better one

            # Tuned at dusk.
            [hd49338]
            registers = { CLAMP = 0x09 }
            """;

    @TempDir
    static Path home;

    private static Workbench workbench;
    private static List<String> installed = List.of();

    @TempDir
    Path folder;

    @BeforeAll
    static void installEclipse() throws Exception {
        Needs.tools("Xvfb", "xdotool");
        workbench = new Workbench(home.resolve("eclipse"));
        workbench.installEclipse(TARGET);
    }

    @Test
    @Order(1)
    void theCoreAndOneChipRunTheDefaultLab() throws Exception {
        try (VirtualDisplay display = new VirtualDisplay(folder, 1280, 720)) {
            replaceFeatures(Workbench.site(TARGET), Features.CORE, "org.camlab.chip.cxd3152.feature");
            assertThat(session(display, "default"))
                    .containsExactly("cctv-eia is running. Type help for the commands. [cxd3152]");
        }
    }

    @Test
    @Order(2)
    void anUpdatedWorkbenchTunesALabSwapsChipsAndOpensFiles() throws Exception {
        try (VirtualDisplay display = new VirtualDisplay(folder, 1600, 1000)) {
            Needs.tools("cc", "avr-gcc");
            Needs.that(
                    Files.isDirectory(Path.of("/usr/share/arduino/hardware/arduino/avr"))
                            && Files.isDirectory(Path.of("/usr/include/simavr")),
                    "arduino-core-avr or libsimavr-dev is not installed");
            replaceFeatures(releasedSite(), Features.ALL);
            assertThat(Files.readString(bundles())).contains("org.camlab.io,1.0.0,");
            replaceFeatures(Workbench.site(TARGET), Features.ALL);
            assertThat(Files.readAllLines(bundles()))
                    .filteredOn(line -> line.startsWith("org.camlab"))
                    .noneMatch(line -> line.contains(",1.0.0,"));
            writeProject(Files.createDirectories(folder.resolve("workspace/labs")));

            assertThat(session(display, "whole"))
                    .satisfiesExactly(
                            line -> assertThat(line).matches("other.csv opens in the .*Text Editor"),
                            line -> assertThat(line).isEqualTo("dump.hex opens in the EEPROM Editor"),
                            line -> assertThat(line).startsWith("it sets 0x9B 0x03 MIRROR"),
                            line -> assertThat(line).isEqualTo("bus.sr opens in the Timing Editor"),
                            line -> assertThat(line).isEqualTo("guessed cxd3152 on [D1, D0]"),
                            line -> assertThat(line).contains("write 0x1F 0x9B 0x03", "MIRROR"),
                            line -> assertThat(line).isEqualTo("street.lab.toml opens in the Lab File Editor"),
                            line -> assertThat(line).isEqualTo("the tab says Bus (1)"),
                            line -> assertThat(line).isEqualTo("modified: true"),
                            line -> assertThat(line).contains("board.part-missing", "example", "falls back"),
                            line -> assertThat(line).isEqualTo("adding the jar started it 1 time(s)"),
                            line -> assertThat(line).isEqualTo("second.lab.toml opens in the Lab File Editor"),
                            line -> assertThat(line).isEqualTo("two labs run"),
                            line -> assertThat(line).isEqualTo("the removed jar is kept: true"),
                            line -> assertThat(line).isEqualTo("the firmware says booted"),
                            line -> assertThat(line).isEqualTo("the wizard made camera.lab.toml"),
                            line -> assertThat(line)
                                    .startsWith("typed: line 3:")
                                    .contains("luxx", "scene.lux"),
                            line -> assertThat(line).isEqualTo("completed: temperature_c = "),
                            line -> assertThat(line)
                                    .startsWith("saved: line 2:")
                                    .contains("z80"),
                            line -> assertThat(line).isEqualTo("the help has The shell"),
                            line -> assertThat(line).isEqualTo("resources before closing: true"),
                            line -> assertThat(line).isEqualTo("resources left: 0"));
            assertThat(Files.readString(folder.resolve("saved.lab.toml")))
                    .isEqualTo(STREET.replace("'cxd3152'", "'hd49338'").replace("0x09 }", "0x09, \"REG1.LINV\" = 1 }"));
        }
    }

    private static void replaceFeatures(String site, String... features) throws Exception {
        workbench.change(TARGET, site, installed, List.of(features));
        installed = List.of(features);
    }

    /** A site like that of the release: the same feature, which lists its bundles itself, all of version 1.0.0. */
    private String releasedSite() throws Exception {
        Path source = folder.resolve("released");
        Files.writeString(
                Files.createDirectories(source.resolve("features/old")).resolve("feature.xml"),
                "<feature id='" + Features.ALL
                        + "' version='1.0.0'><plugin id='org.camlab.io' version='1.0.0' unpack='false'/></feature>");
        Files.writeString(
                Files.createDirectories(source.resolve("plugins/io/META-INF")).resolve("MANIFEST.MF"),
                "Manifest-Version: 1.0\nBundle-ManifestVersion: 2\nBundle-SymbolicName: org.camlab.io\nBundle-Version: 1.0.0\n");
        new P2(TARGET.resolve("platform"), folder.resolve("p2")).publish(source, source.resolve("site"), "Camera Lab");
        return P2.location(source.resolve("site"));
    }

    private static void writeProject(Path project) throws IOException {
        Files.writeString(project.resolve("street.lab.toml"), STREET);
        Files.writeString(
                project.resolve("second.lab.toml"), "# Second.\nchain.frontend = 'ad9806'\nscene.lux = 321\n");
        Files.writeString(project.resolve("other.csv"), "name,price\nnut,1\n");
        Files.writeString(project.resolve("dump.hex"), ":020000009B0360\n:01007F00FF81\n:00000001FF\n");
        Files.copy(
                Needs.root().resolve("releng/example-chip/target/example-frontend.jar"),
                project.resolve("example-frontend.jar"));
        Files.writeString(project.resolve("uno.lab.toml"), "# Uno.\nchain.frontend = 'hd49338'\n");
        Files.writeString(project.resolve("uno.launch"), """
                <launchConfiguration type="org.camlab.launch">
                  <stringAttribute key="org.camlab.lab" value="${workspace_loc:/labs/uno.lab.toml}"/>
                  <stringAttribute key="org.camlab.firmware" value="${workspace_loc:/labs/uno.elf}"/>
                  <stringAttribute key="org.camlab.wires" value="VD=2"/>
                </launchConfiguration>
                """);
        Path example = Needs.root().resolve("examples/arduino");
        Program.run(
                        project,
                        "sh",
                        example.resolve("build.sh").toString(),
                        example.resolve("gain_steps/gain_steps.ino").toString(),
                        "uno.elf")
                .succeeded();
        I2cSession.write(project.resolve("bus.sr"), 0x1F << 1, 0x9B, 0x03);
    }

    /** Runs one of the probe's sessions in a fresh workspace, whose error log must stay empty, and returns what it saw. */
    private List<String> session(VirtualDisplay display, String name) throws Exception {
        addProbe();
        Files.writeString(folder.resolve("session.txt"), name);
        Path log = folder.resolve("eclipse.log");
        Process eclipse = display.start(
                workbench.command(List.of("-data", "workspace", "-perspective", "org.eclipse.ui.resourcePerspective")),
                log,
                "PROBE_SCREENSHOT=" + TARGET.resolve("failed-" + name + ".png"));
        Path seen = folder.resolve("seen.txt");
        assertThat(eclipse.waitFor(10, TimeUnit.MINUTES))
                .as(Files.readString(Files.exists(seen) ? seen : log))
                .isTrue();
        assertThat(Files.readAllLines(seen)).noneMatch(line -> line.startsWith("failed"));
        Path errors = folder.resolve("workspace/.metadata/.log");
        assertThat(Files.exists(errors) ? Files.readString(errors) : "").isEmpty();
        assertThat(Files.readString(log)).doesNotContain("at org.camlab");
        return Files.readAllLines(seen);
    }

    private static Path bundles() {
        return workbench.home().resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    }

    /** Adds the probe as a bundle in a folder. */
    private static void addProbe() throws IOException {
        Path classes = TARGET.resolve("test-classes");
        Path bundle = workbench.home().resolve("probe");
        if (!Files.exists(bundle)) {
            copy(classes.resolve("probe"), bundle);
            copy(classes.resolve("org/camlab/eclipse/probe"), bundle.resolve("org/camlab/eclipse/probe"));
        }
        if (!Files.readString(bundles()).contains("org.camlab.probe")) {
            Files.writeString(bundles(), "org.camlab.probe,2.0.0,probe/,4,false\n", StandardOpenOption.APPEND);
        }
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
