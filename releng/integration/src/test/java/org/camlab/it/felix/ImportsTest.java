package org.camlab.it.felix;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Domain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.camlab.testing.Camlab;
import org.junit.jupiter.api.Test;

/** Dependencies point towards the API bundles, as the built manifests show. */
class ImportsTest {
    private static final List<String> CHIPS = List.of("hd49338", "ad9806", "ad9826", "cxd3152", "ccd", "eeprom");

    private static List<String> imports(Path jar) throws IOException {
        return Domain.domain(jar.toFile()).getImportPackage().keySet().stream()
                .filter(name -> name.startsWith("org.camlab"))
                .toList();
    }

    private static Path jar(String name) {
        return Camlab.home().resolve("lib/bundles/org.camlab." + name + ".jar");
    }

    @Test
    void thePipelineAndTheChipsKnowNoChipButByTheApis() throws IOException {
        for (String name : Stream.concat(Stream.of("pipeline"), CHIPS.stream().map(chip -> "chip." + chip))
                .toList()) {
            assertThat(imports(jar(name)))
                    .as(name)
                    .filteredOn(other -> !other.startsWith("org.camlab." + name))
                    .contains("org.camlab.chip.api")
                    // The board reads captures, to replay them.
                    .filteredOn(other -> !(name.equals("pipeline")
                            && (other.startsWith("org.camlab.capture") || other.equals("org.camlab.board.api"))))
                    .isSubsetOf(
                            "org.camlab.io", "org.camlab.bus.api", "org.camlab.chip.api", "org.camlab.chip.api.judge");
        }
    }

    @Test
    void noOtherBundleImportsAChipAndTheExampleIsNotShipped() throws IOException {
        try (Stream<Path> jars = Files.list(jar("pipeline").getParent())) {
            for (Path jar : jars.filter(path -> CHIPS.stream().noneMatch(chip -> path.equals(jar("chip." + chip))))
                    .toList()) {
                assertThat(imports(jar))
                        .as(jar.toString())
                        .noneMatch(
                                name -> name.startsWith("org.camlab.chip.") && !name.startsWith("org.camlab.chip.api"));
                assertThat(jar.getFileName().toString()).doesNotContain("example");
            }
        }
    }
}
