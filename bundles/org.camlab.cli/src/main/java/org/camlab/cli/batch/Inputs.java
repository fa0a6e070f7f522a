package org.camlab.cli.batch;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.camlab.io.InputException;
import org.camlab.io.Names;

/** Finds the files of a batch, and names their outputs. The result does not depend on the order in which they are given. */
public final class Inputs {
    /** The most files in one batch. */
    public static final int MOST_FILES = 200_000;

    /** What lies beside the pictures of a data set, and is passed over in a folder. */
    private static final Pattern LABELS = Pattern.compile(
            "(?is).*\\.(txt|json|jsonl|xml|csv|tsv|md|ya?ml|toml|ini|db|xmp|srt|npy|npz|cache)|readme|licen[cs]e");

    private final Path output;
    private final int most;
    private final Map<String, Path> files = new TreeMap<>();
    private final List<String> faults = new ArrayList<>();

    /** Looks through files and folders, except for the batch's own output. */
    public Inputs(List<Path> named, Path output, int most) {
        this.output = output;
        this.most = most;
        for (Path path : named) {
            try {
                if (Files.isDirectory(path)) {
                    walk(path);
                } else if (Files.exists(path)) {
                    add(String.valueOf(path.getFileName()), path);
                } else {
                    throw new NoSuchFileException(path.toString());
                }
            } catch (IOException e) {
                throw InputException.of(path, e);
            }
        }
        if (files.isEmpty()) {
            throw new InputException(named.get(0) + ": holds no picture or video; name a folder that does");
        }
    }

    /** In the order of their names. Two that differ only in their extension, such as a.jpg and a.png, keep it. */
    public List<Item> items() {
        Map<String, Integer> uses = new HashMap<>();
        for (String name : files.keySet()) {
            uses.merge(Names.fold(stem(name)), 1, Integer::sum);
            if (!stem(name).equals(name)) {
                uses.merge(Names.fold(name), 1, Integer::sum);
            }
        }
        List<Item> items = new ArrayList<>();
        files.forEach((name, file) ->
                items.add(new Item(file, name, uses.getOrDefault(Names.fold(stem(name)), 0) > 1 ? name : stem(name))));
        return items;
    }

    /** A line for each folder that could not be looked into. */
    public List<String> faults() {
        return List.copyOf(faults);
    }

    private void walk(Path folder) throws IOException {
        if (isOutput(folder)) {
            throw new InputException(output + ": is also an input; name another folder for the output");
        }
        Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), Integer.MAX_VALUE, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path inner, BasicFileAttributes attributes) throws IOException {
                boolean skipped = !inner.equals(folder) && (isHidden(inner) || isOutput(inner));
                return skipped ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                if (!attributes.isOther()
                        && !isHidden(file)
                        && !LABELS.matcher(String.valueOf(file.getFileName())).matches()) {
                    add(folder.relativize(file).toString().replace(File.separatorChar, '/'), file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException e) {
                if (faults.size() < most) {
                    faults.add(file + ": cannot be looked into; check its permissions and links");
                }
                return FileVisitResult.CONTINUE;
            }
        });
    }

    private void add(String name, Path file) {
        Path other = files.putIfAbsent(name, file);
        if (other != null
                && !other.toAbsolutePath()
                        .normalize()
                        .equals(file.toAbsolutePath().normalize())) {
            throw new InputException(
                    file + " and " + other + " would get one name; give the folder that holds them both");
        } else if (files.size() > most) {
            throw new InputException("more than the limit of " + most
                    + " files in a batch; give each of their folders a batch of its own");
        }
    }

    private boolean isOutput(Path folder) throws IOException {
        return Files.exists(output) && Files.isSameFile(folder, output);
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).matches("(?s)\\..*|__MACOSX");
    }

    private static String stem(String name) {
        int dot = name.lastIndexOf('.');
        return dot > name.lastIndexOf('/') + 1 ? name.substring(0, dot) : name;
    }
}
