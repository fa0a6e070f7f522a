package org.camlab.eclipse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarFile;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** What the builds do with folders and jars. */
final class Folders {
    private Folders() {}

    static List<Path> jars(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.toString().endsWith(".jar"))
                    .sorted()
                    .toList();
        }
    }

    /** Makes a folder that is empty, whatever was there. */
    static Path fresh(Path folder) throws IOException {
        if (Files.exists(folder)) {
            try (Stream<Path> all = Files.walk(folder)) {
                for (Path path : all.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
        return Files.createDirectories(folder);
    }

    /** The one jar in a folder that has this symbolic name. */
    static Path bundle(Path folder, String name) throws IOException {
        for (Path jar : jars(folder)) {
            if (name(jar).equals(name)) {
                return jar;
            }
        }
        throw new NoSuchFileException(folder + " has no bundle " + name);
    }

    static String name(Path jar) throws IOException {
        return header(jar, "Bundle-SymbolicName").replaceFirst(";.*", "").strip();
    }

    /** A header of a jar's manifest, or empty text. */
    static String header(Path jar, String name) throws IOException {
        try (JarFile file = new JarFile(jar.toFile(), false)) {
            return Optional.ofNullable(file.getManifest())
                    .map(manifest -> manifest.getMainAttributes().getValue(name))
                    .orElse("");
        }
    }

    static void zip(Path folder, Path archive) throws IOException {
        try (Stream<Path> all = Files.walk(folder);
                ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
            for (Path file : all.filter(Files::isRegularFile).sorted().toList()) {
                zip.putNextEntry(new ZipEntry(folder.relativize(file).toString().replace('\\', '/')));
                Files.copy(file, zip);
            }
        }
    }
}
