package org.camlab.eclipse;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Version;

/** What the zipped update site says to p2. */
class SiteTest {
    private static final Path TARGET = Path.of("target").toAbsolutePath();
    private static final Pattern UNIT =
            Pattern.compile("(?s)<unit id='(org\\.camlab\\.[^']+)' version='([^']+)'.*?</unit>");
    private static final Version RELEASED = new Version(1, 0, 0);

    private final Map<String, MatchResult> units = new TreeMap<>();

    SiteTest() throws IOException {
        try (FileSystem site = FileSystems.newFileSystem(TARGET.resolve("camlab-site.zip"))) {
            UNIT.matcher(Files.readString(site.getPath("content.xml")))
                    .results()
                    .forEach(unit -> units.put(unit.group(1), unit));
        }
    }

    @Test
    void theReleasedFeatureIncludesTheCoreAndOneForEachChip() {
        List<String> chips = List.of("ad9806", "ad9826", "cxd3152", "hd49338");
        assertThat(unit("org.camlab.feature.feature.group")).contains("name='org.camlab.core.feature.feature.group'");
        for (String chip : chips) {
            String feature = "org.camlab.chip." + chip + ".feature.feature.group";
            assertThat(unit("org.camlab.feature.feature.group")).contains("name='" + feature + "'");
            assertThat(unit(feature)).contains("name='org.camlab.chip." + chip + "'");
            assertThat(unit("org.camlab.core.feature.feature.group")).doesNotContain("org.camlab.chip." + chip);
        }
    }

    /** p2 keeps a bundle that it has when the site's has the same version, whatever is inside. */
    @Test
    void everythingIsNewerThanTheRelease() {
        assertThat(units.values())
                .hasSizeGreaterThan(20)
                .allSatisfy(unit ->
                        assertThat(new Version(unit.group(2))).as(unit.group(1)).isGreaterThan(RELEASED));
    }

    @Test
    void everyRequirementBeyondTheJdkHasALowerBound() {
        Pattern open = Pattern.compile(
                "<required namespace='(?:osgi.bundle|java.package)' name='(?!javax?\\.|sun\\.|org\\.w3c|org\\.xml)([^']+)' range='0.0.0'");
        assertThat(unit("org.camlab.ui")).contains("name='org.eclipse.swt' range='[3.132.0,4.0.0)'");
        units.forEach(
                (id, unit) -> assertThat(open.matcher(unit.group()).results().map(found -> found.group(1)))
                        .as(id)
                        .isEmpty());
    }

    private String unit(String id) {
        assertThat(units).containsKey(id);
        return units.get(id).group();
    }
}
