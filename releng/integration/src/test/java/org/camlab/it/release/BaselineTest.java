package org.camlab.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import aQute.bnd.differ.DiffPluginImpl;
import aQute.bnd.osgi.Jar;
import aQute.bnd.service.diff.Delta;
import aQute.bnd.service.diff.Diff;
import aQute.bnd.service.diff.Tree;
import aQute.bnd.service.diff.Type;
import aQute.bnd.version.Version;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Test;

/**
 * bnd's baselining of each exported package against its record in {@code cnf/baseline}. Nothing that was released may
 * break, and a package that grows needs a higher minor version. Only a release renews the records, with
 * {@code -Dcamlab.release}, so a package that has none has not been released.
 */
class BaselineTest {
    private static final Path RECORDS = Needs.root().resolve("cnf/baseline");

    private final DiffPluginImpl differ = new DiffPluginImpl();

    @Test
    void noExportedApiBreaksOrGrowsWithoutANewVersion() throws Exception {
        Map<String, Tree> packages = exported();
        for (Tree now : packages.values()) {
            Path record = RECORDS.resolve(now.getName() + ".txt");
            if (Files.exists(record)) {
                assertThat(faults(now, read(Files.readAllLines(record))))
                        .as(now.getName())
                        .isEmpty();
            }
            if (Boolean.getBoolean("camlab.release")) {
                Files.writeString(record, text(now.serialize(), ""));
            }
        }
        assertThat(RECORDS.toFile().list())
                .allMatch(name -> packages.containsKey(name.replace(".txt", "")), "is still exported");
    }

    @Test
    void aLostClassAndNewOnesAreBothCaught() throws Exception {
        Tree now = exported().get("org.camlab.io");
        List<String> lines = text(now.serialize(), "").lines().toList();

        List<String> more = new ArrayList<>(lines);
        more.add(1, " CLASS MINOR MAJOR org.camlab.io.Gone");
        assertThat(faults(now, read(lines))).isEmpty();
        assertThat(faults(now, read(more))).anyMatch(fault -> fault.contains("org.camlab.io.Gone"));
        List<String> older = new ArrayList<>(lines.subList(0, 1));
        older.addAll(lines.stream().filter(line -> line.startsWith(" VERSION")).toList());
        assertThat(faults(now, read(older))).anyMatch(fault -> fault.contains("minor version"));
    }

    private Map<String, Tree> exported() throws Exception {
        Map<String, Tree> packages = new TreeMap<>();
        try (Stream<Path> bundles = Files.list(Needs.root().resolve("bundles"))) {
            for (Path bundle : bundles.toList()) {
                Path built = bundle.resolve(
                        "target/" + bundle.getFileName() + "-" + System.getProperty("camlab.version") + ".jar");
                if (Files.exists(built)) {
                    try (Jar jar = new Jar(built.toFile())) {
                        Stream.of(differ.tree(jar).get("<api>").getChildren())
                                .filter(tree -> tree.getType() == Type.PACKAGE)
                                .forEach(tree -> packages.put(tree.getName(), tree));
                    }
                }
            }
        }
        return packages;
    }

    private static List<String> faults(Tree now, Tree released) {
        Diff diff = now.diff(released);
        List<String> faults = new ArrayList<>();
        boolean grown = false;
        for (Diff child : diff.getChildren()) {
            if (child.getType() != Type.VERSION && !inHiddenType(child.getName(), released)) {
                if (child.getDelta() == Delta.REMOVED || child.getDelta() == Delta.MAJOR) {
                    faults.add("breaks " + child.getName() + ", in which these differ: "
                            + child.getChildren().stream()
                                    .filter(member -> member.getDelta() != Delta.UNCHANGED)
                                    .map(Diff::getName)
                                    .toList());
                }
                grown |= child.getDelta() == Delta.ADDED || child.getDelta() == Delta.MINOR;
            }
        }
        if (grown && version(now).compareTo(version(released).bumpMinor()) < 0) {
            faults.add("the API has grown: raise the minor version in package-info.java");
        }
        return faults;
    }

    /** bnd records the members of a package-private interface too, although no program can name them. */
    private static boolean inHiddenType(String name, Tree released) {
        int mark = name.indexOf('$');
        return mark > 0 && released.get(name.substring(0, mark)) == null && released.get(name) != null;
    }

    private static Version version(Tree tree) {
        return Stream.of(tree.getChildren())
                .filter(child -> child.getType() == Type.VERSION)
                .map(child -> Version.parseVersion(child.getName()))
                .findFirst()
                .orElseThrow();
    }

    /** A node is a line, indented by its depth: its type, what adding and removing it cost, and its name. */
    private static String text(Tree.Data node, String indent) {
        return indent + node.type + " " + node.add + " " + node.rem + " " + node.name + "\n"
                + Stream.of(node.children == null ? new Tree.Data[0] : node.children)
                        .map(child -> text(child, indent + " "))
                        .collect(Collectors.joining());
    }

    private Tree read(List<String> lines) throws Exception {
        return differ.deserialize(node(new ArrayDeque<>(lines), ""));
    }

    private static Tree.Data node(Deque<String> lines, String indent) {
        String[] words = lines.removeFirst().strip().split(" ", 4);
        Tree.Data node = new Tree.Data();
        node.type = Type.valueOf(words[0]);
        node.add = Delta.valueOf(words[1]);
        node.rem = Delta.valueOf(words[2]);
        node.name = words.length > 3 ? words[3] : "";
        List<Tree.Data> children = new ArrayList<>();
        while (!lines.isEmpty() && lines.getFirst().startsWith(indent + " ")) {
            children.add(node(lines, indent + " "));
        }
        node.children = children.toArray(Tree.Data[]::new);
        return node;
    }
}
