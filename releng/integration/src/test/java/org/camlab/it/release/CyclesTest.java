package org.camlab.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.camlab.testing.Needs;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No package of a bundle depends on itself through others. */
class CyclesTest {
    private static final Pattern IMPORT = Pattern.compile("(?m)^import (?:static )?(org\\.camlab[a-z0-9.]*)\\.[A-Z]");

    @ParameterizedTest
    @ValueSource(strings = {"media", "measure", "chip.eeprom"})
    void packagesCanBePutInOrder(String bundle) throws IOException {
        Path sources = Needs.root().resolve("bundles/org.camlab." + bundle + "/src/main/java");
        Map<String, Set<String>> uses = new TreeMap<>();
        try (Stream<Path> files = Files.walk(sources)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                String own = sources.relativize(file.getParent()).toString().replaceAll("[/\\\\]", ".");
                Set<String> used = uses.computeIfAbsent(own, name -> new HashSet<>());
                IMPORT.matcher(Files.readString(file)).results().forEach(found -> used.add(found.group(1)));
                used.remove(own);
            }
        }
        assertThat(uses).hasSizeGreaterThan(1);
        for (int round = uses.size(); round > 0; round--) {
            Set<String> left = Set.copyOf(uses.keySet());
            uses.values().removeIf(used -> used.stream().noneMatch(left::contains));
        }
        assertThat(uses.keySet()).isEmpty();
    }
}
