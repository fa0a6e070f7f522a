package org.camlab.eclipse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.jar.JarInputStream;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.zip.ZipEntry;

/** Writes the site's features from the checkout's templates, and gathers the bundles that they name. */
final class Features {
    static final String ALL = "org.camlab.feature";
    static final String CORE = "org.camlab.core.feature";
    private static final Pattern PLUGIN = Pattern.compile("<plugin id=\"([^\"]+)\"[^>]*/>");

    private final Path templates;
    private final Path jars;
    private final Path source;
    private final String qualifier;

    /**
     * Prepares to fill the folder that p2 publishes.
     *
     * @param qualifier ends the version of camlab's own bundles and features, since p2 updates only to a higher one
     */
    Features(Path templates, Path jars, Path source, String qualifier) {
        this.templates = templates;
        this.jars = jars;
        this.source = source;
        this.qualifier = qualifier;
    }

    void write() throws IOException {
        String version = version(Folders.bundle(jars, "org.camlab.ui.eclipse"));
        String core = Files.readString(templates.resolve(CORE).resolve("feature.xml"));
        List<String> included = new ArrayList<>(List.of(CORE));
        write(CORE, core, version);
        for (Path jar : Folders.jars(jars)) {
            String name = Folders.name(jar);
            if (Folders.header(jar, "Provide-Capability").contains("org.camlab.chip.api.ChipModel")
                    && !core.contains('"' + name + '"')) {
                included.add(name + ".feature");
                write(
                        name + ".feature",
                        Files.readString(templates.resolve("chip.xml"))
                                .replace("@BUNDLE@", name)
                                .replace(
                                        "@CHIP@",
                                        name.substring(name.lastIndexOf('.') + 1)
                                                .toUpperCase(Locale.ROOT))
                                .replace(
                                        "@DESCRIPTION@",
                                        Folders.header(jar, "Bundle-Description")
                                                .replace("&", "&amp;")
                                                .replace("<", "&lt;")),
                        version);
            }
        }
        String includes = included.stream()
                .map(id -> "<includes id=\"" + id + "\" version=\"" + version + "\"/>")
                .collect(Collectors.joining("\n  "));
        write(
                ALL,
                Files.readString(templates.resolve(ALL).resolve("feature.xml")).replace("@INCLUDES@", includes),
                version);
    }

    private void write(String id, String template, String version) throws IOException {
        StringBuilder text = new StringBuilder();
        Matcher plugin = PLUGIN.matcher(template.replace("@VERSION@", version));
        while (plugin.find()) {
            Path jar = Folders.bundle(jars, plugin.group(1));
            gather(jar);
            plugin.appendReplacement(text, "<plugin id=\"$1\" version=\"" + version(jar) + "\" unpack=\"false\"/>");
        }
        Files.writeString(
                Files.createDirectories(source.resolve("features").resolve(id)).resolve("feature.xml"),
                plugin.appendTail(text));
    }

    private void gather(Path jar) throws IOException {
        Path copy = Files.createDirectories(source.resolve("plugins")).resolve(jar.getFileName());
        if (!own(jar)) {
            Files.copy(jar, copy);
            return;
        }
        try (JarInputStream in = new JarInputStream(Files.newInputStream(jar))) {
            Manifest manifest = in.getManifest();
            manifest.getMainAttributes().putValue("Bundle-Version", version(jar));
            try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(copy), manifest)) {
                for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                    out.putNextEntry(new ZipEntry(entry.getName()));
                    in.transferTo(out);
                }
            }
        }
    }

    private String version(Path jar) throws IOException {
        String version = Folders.header(jar, "Bundle-Version");
        return own(jar) ? version.replaceFirst("^(\\d+\\.\\d+\\.\\d+).*", "$1." + qualifier) : version;
    }

    private static boolean own(Path jar) throws IOException {
        return Folders.name(jar).startsWith("org.camlab.");
    }
}
