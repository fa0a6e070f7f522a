package org.camlab.scaffold;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.UUID;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import org.camlab.chip.api.ChipModel;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.pipeline.Board;

/**
 * A Maven project for a new front end: the example chip under another name, with the API jars beside it.
 *
 * @param name what labs call the chip, in lower case
 */
public record ChipProject(String name, String javaPackage) {
    private static final Pattern NAME = Pattern.compile("[a-z0-9][a-z0-9_-]{0,39}");
    private static final Pattern EXAMPLE_WORD =
            Pattern.compile("org\\.example\\.frontend|Example(?=Model|Chip)|(?<=\")example");
    private static final List<String> JARS = List.of("io", "bus.api", "chip.api", "chip.conformance");
    /** Words that a lab file uses for itself, beside the board's tables. */
    private static final List<String> RESERVED = List.of("at", "format", "seed", "ideal", "none", "board");

    /** Refuses a name or a package that would not build, or that a lab could not use. */
    public ChipProject {
        String wanted = name;
        if (!NAME.matcher(name).matches()) {
            throw new InputException(InputException.quote(name)
                    + " cannot be a chip's name; use up to 40 letters, digits, - and _, as in ad9826");
        } else if (RESERVED.contains(name)
                || Board.tables().stream().anyMatch(table -> table.name().equals(wanted))) {
            throw new InputException(
                    "lab files use the word " + name + " themselves; choose another name for the chip");
        } else if (!SourceVersion.isName(javaPackage)) {
            throw new InputException(
                    InputException.quote(javaPackage) + " cannot be a Java package; write it like com.acme.afe");
        }
    }

    /** The project for a name in any letter case. A blank package stands for one under {@code org.example}. */
    public static ChipProject of(String name, String javaPackage) {
        String word = Names.fold(name).replaceAll("[-_]", "");
        return new ChipProject(
                Names.fold(name),
                javaPackage.isBlank()
                        ? "org.example." + (SourceVersion.isName(word) ? word : "chip" + word)
                        : javaPackage.strip());
    }

    /** The file that describes the chip, within the project. */
    public String modelFile() {
        return source("main", "Model");
    }

    /** Writes the project as a new folder, whole or not at all. A folder that is there must be empty. */
    public void write(Path folder) {
        Path target = folder.toAbsolutePath().normalize();
        String[] present = target.toFile().list();
        if (Files.exists(target) && (present == null || present.length > 0)) {
            throw new InputException(folder + ": exists already; choose another name, or remove it");
        }
        Path draft = target.resolveSibling("." + name + "." + UUID.randomUUID() + ".part");
        try {
            for (Map.Entry<String, byte[]> file : files().entrySet()) {
                Path path = draft.resolve(file.getKey());
                Files.createDirectories(path.getParent());
                Files.write(path, file.getValue());
            }
            Files.deleteIfExists(target);
            Files.move(draft, target);
        } catch (IOException e) {
            remove(draft.toFile());
            throw InputException.of(folder, e);
        }
    }

    private Map<String, byte[]> files() throws IOException {
        Map<String, String> texts = Map.of(
                "pom.xml",
                filled("pom.txt"),
                "README.md",
                filled("readme.txt"),
                ".gitignore",
                "target/\n",
                modelFile(),
                renamed("ExampleModel.txt"),
                source("main", "Chip"),
                renamed("ExampleChip.txt"),
                source("test", "ModelTest"),
                renamed("ExampleModelTest.txt"),
                "src/main/resources/META-INF/services/" + ChipModel.class.getName(),
                javaPackage + "." + className() + "Model\n");
        Map<String, byte[]> files = new TreeMap<>();
        texts.forEach((path, text) -> files.put(path, text.getBytes(StandardCharsets.UTF_8)));
        for (String jar : JARS) {
            files.put("lib/org.camlab." + jar + ".jar", resource("org.camlab." + jar + ".jar"));
        }
        return files;
    }

    private String source(String set, String suffix) {
        return "src/" + set + "/java/" + javaPackage.replace('.', '/') + "/" + className() + suffix + ".java";
    }

    /** The start of the classes' names. It must not make them the API's own ChipModel or FrontEndModel. */
    private String className() {
        String joined = Pattern.compile("(?:^|[-_]+)(.?)")
                .matcher(name)
                .replaceAll(part -> part.group(1).toUpperCase(Locale.ROOT));
        return joined.matches("\\d.*|Chip|FrontEnd") ? "Afe" + joined : joined;
    }

    private String filled(String template) throws IOException {
        return new String(resource(template), StandardCharsets.UTF_8)
                .replace("@NAME@", name)
                .replace("@PACKAGE@", javaPackage)
                .replace("@CLASS@", className());
    }

    private String renamed(String example) throws IOException {
        return EXAMPLE_WORD
                .matcher(new String(resource(example), StandardCharsets.UTF_8))
                .replaceAll(found -> Matcher.quoteReplacement(
                        switch (found.group()) {
                            case "Example" -> className();
                            case "example" -> name;
                            default -> javaPackage;
                        }));
    }

    private static byte[] resource(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ChipProject.class.getResourceAsStream(name), name)) {
            return in.readAllBytes();
        }
    }

    private static boolean remove(File file) {
        Stream.of(Objects.requireNonNullElse(file.listFiles(), new File[0])).forEach(ChipProject::remove);
        return file.delete();
    }
}
