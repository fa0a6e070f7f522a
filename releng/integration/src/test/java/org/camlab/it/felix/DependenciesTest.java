package org.camlab.it.felix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.spi.ToolProvider;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/** Every bundle and every package depends only on what lies below it, as the built classes show. */
class DependenciesTest {
    private static final String PREFIX = "org.camlab.";
    private static final Pattern USE = Pattern.compile("(?m)^\\s+org\\.camlab\\.(\\S+)\\s+-> org\\.camlab\\.(\\S+)");

    /** The layers, from the bottom. A bundle may use those of lower layers. The parts and stages are in none: nobody uses them. */
    private static final List<List<String>> LAYERS = Stream.of(
                    "io",
                    "bus.api",
                    "chip.api",
                    "board.api",
                    "capture media loop",
                    "pipeline",
                    "lab",
                    "measure",
                    "cli",
                    "shell scaffold ui capture.cli measure.cli loop.cli",
                    "gui ui.eclipse")
            .map(layer -> List.of(layer.split(" ", -1)))
            .toList();

    /** The released types of {@code capture} are both its fronts and its values, so its internal packages must use them. */
    private static final String FRONT_AND_VALUES = "capture";

    private static final Map<String, Set<String>> USES = new TreeMap<>();
    private static final Map<String, String> BUNDLES = new TreeMap<>();

    @BeforeAll
    static void readTheClasses() throws IOException {
        try (Stream<Path> folders = Files.list(Needs.root().resolve("bundles"))) {
            for (Path bundle : folders.filter(folder -> Files.isDirectory(folder.resolve("src/main/java")))
                    .toList()) {
                StringWriter text = new StringWriter();
                ToolProvider.findFirst("jdeps")
                        .orElseThrow()
                        .run(
                                new PrintWriter(text),
                                new PrintWriter(text),
                                "-verbose:package",
                                bundle.resolve("target/classes").toString());
                Matcher use = USE.matcher(text.toString());
                while (use.find()) {
                    USES.computeIfAbsent(use.group(1), name -> new TreeSet<>()).add(use.group(2));
                }
                Path sources = bundle.resolve("src/main/java/org/camlab");
                try (Stream<Path> files = Files.walk(sources)) {
                    files.filter(Files::isRegularFile)
                            .forEach(file -> BUNDLES.put(
                                    sources.relativize(file.getParent())
                                            .toString()
                                            .replace(File.separatorChar, '.'),
                                    bundle.getFileName().toString().substring(PREFIX.length())));
                }
            }
        }
        assertThat(USES.get("pipeline")).contains("pipeline.internal.run");
    }

    @Test
    void aBundleUsesOnlyLowerLayersAndNoneOfTheirInternals() {
        List<String> faults = new ArrayList<>();
        USES.forEach((user, used) -> used.stream()
                .filter(other -> !BUNDLES.get(other).equals(BUNDLES.get(user)))
                .filter(other -> other.contains(".internal")
                        || layerOfUsed(BUNDLES.get(other)) >= layerOfUser(BUNDLES.get(user)))
                .forEach(other -> faults.add(user + " uses " + other)));

        assertThat(faults).isEmpty();
    }

    @Test
    void onlyTheFrontsOfTheBoardKnowOfCaptures() {
        assertThat(USES)
                .allSatisfy((user, used) -> assertThat(used)
                        .as(user)
                        .noneMatch(other -> user.startsWith("pipeline.") && other.startsWith("capture")));
    }

    @Test
    void noPackageDependsOnItself() {
        assertThat(USES.keySet().stream().filter(name -> reached(name).contains(name)))
                .isEmpty();
    }

    private static Set<String> reached(String from) {
        Set<String> reached = new TreeSet<>();
        Deque<String> next = new ArrayDeque<>(List.of(from));
        while (!next.isEmpty()) {
            String user = next.pop();
            USES.getOrDefault(user, Set.of()).stream()
                    .filter(used -> !(used.equals(FRONT_AND_VALUES) && user.startsWith(FRONT_AND_VALUES + ".internal")))
                    .filter(reached::add)
                    .forEach(next::add);
        }
        return reached;
    }

    private static int layerOfUsed(String bundle) {
        return IntStream.range(0, LAYERS.size())
                .filter(layer -> LAYERS.get(layer).contains(bundle))
                .findFirst()
                .orElse(Integer.MAX_VALUE);
    }

    private static int layerOfUser(String bundle) {
        if (bundle.startsWith("stage.") || (bundle.startsWith("chip.") && !bundle.equals("chip.api"))) {
            return layerOfUsed(bundle.startsWith("stage.") ? "board.api" : "chip.api") + 1;
        }
        assertThat(layerOfUsed(bundle)).as("the layer of " + bundle).isLessThan(LAYERS.size());
        return layerOfUsed(bundle);
    }
}
