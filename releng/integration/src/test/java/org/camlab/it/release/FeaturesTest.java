package org.camlab.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.osgi.Domain;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camlab.chip.api.ChipModel;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Test;

/** Whatever the command line has reaches Eclipse too. */
class FeaturesTest {
    private static final String CORE = "features/org.camlab.core.feature/feature.xml";

    /** Commands that need a terminal or a window of their own, and libraries that Eclipse has itself. */
    private static final Pattern LEFT_OUT =
            Pattern.compile("org\\.camlab\\.(gui|.+\\.cli)|org\\.(osgi|eclipse)\\..*|org\\.apache\\.felix\\.scr");

    @Test
    void everyBundleIsInTheCoreFeatureOrIsAChipWithItsOwn() throws IOException {
        String core = Files.readString(Needs.root().resolve(CORE));
        List<String> homeless = new ArrayList<>();
        try (Stream<Path> jars = Files.list(Camlab.home().resolve("lib/bundles"))) {
            for (Path jar :
                    jars.filter(file -> file.toString().endsWith(".jar")).toList()) {
                Domain manifest = Domain.domain(jar.toFile());
                String name = manifest.getBundleSymbolicName().getKey();
                boolean chip = manifest.get("Provide-Capability", "").contains(ChipModel.class.getName());
                if (!chip && !LEFT_OUT.matcher(name).matches() && !core.contains('"' + name + '"')) {
                    homeless.add("<plugin id=\"" + name + "\"/>");
                }
            }
        }
        assertThat(homeless).as("lines to add to " + CORE).isEmpty();
    }
}
