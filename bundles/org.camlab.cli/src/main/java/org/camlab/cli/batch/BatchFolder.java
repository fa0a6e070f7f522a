package org.camlab.cli.batch;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.io.OutputSet;

/** A batch's output. Several shards may work in it at once. A file's record comes last, so one that has a record is done. */
public record BatchFolder(Path path) {
    private static final String PLAN = ".camlab-batch";
    private static final int MOST_RECORD_BYTES = 1 << 16;

    /** Takes the folder for a batch with this plan, unless it holds another batch or would lose a file. */
    public void claim(String plan, List<Item> items) {
        Path planFile = path.resolve(PLAN);
        byte[] text = plan.getBytes(StandardCharsets.UTF_8);
        try {
            if (Files.exists(path) && !Files.isDirectory(path)) {
                throw new InputException(path + ": is a file; name a folder for the batch");
            }
            Files.createDirectories(path);
            Path real = path.toRealPath();
            for (Item item : items) {
                if (Files.exists(item.file()) && item.file().toRealPath().startsWith(real)) {
                    throw new InputException(
                            item.file() + ": is an input inside the output's folder; name another folder");
                }
            }
            // Another shard writes the plan first, so it is looked for last.
            boolean holdsFiles = children(path).anyMatch(file -> !file.getName().startsWith("."));
            if (!Files.exists(planFile)) {
                if (holdsFiles) {
                    throw new InputException(path + ": holds other files; name a new or empty folder for the batch");
                }
                OutputFile.write(planFile, text);
            } else if (!Arrays.equals(start(planFile, text.length + 1), text)) {
                throw new InputException(path
                        + ": holds a batch with another lab or other options; name a new folder, or delete this one");
            }
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    /** One of an item's outputs, by what follows its stem. */
    public Path output(Item item, String ending) {
        return path.resolve(item.stem() + ending);
    }

    public Path record(Item item) {
        return output(item, ".json");
    }

    /** Whether it was made from the file as it is now, and its output is still there under one of these endings. */
    public boolean isDone(Item item, List<String> endings) {
        try {
            if (!Files.isRegularFile(record(item))) {
                return false;
            }
            String text = new String(start(record(item), MOST_RECORD_BYTES), StandardCharsets.UTF_8);
            return text.contains('"' + item.fingerprint() + '"')
                    && text.endsWith("}\n")
                    && endings.stream().anyMatch(ending -> Files.exists(output(item, ending)));
        } catch (IOException e) {
            throw InputException.of(record(item), e);
        }
    }

    /** Removes what a killed run left half written for these items. Another shard's drafts may be in use. */
    public void removeDrafts(List<Item> items, boolean onlyShard) {
        Set<Path> stems = new HashSet<>();
        Set<Path> folders = new HashSet<>();
        for (Item item : items) {
            stems.add(output(item, ""));
            folders.add(output(item, "").getParent());
            folders.add(output(item, ""));
        }
        for (Path folder : folders) {
            children(folder).map(File::toPath).filter(OutputSet::isDraft).forEach(draft -> {
                String stem = String.valueOf(draft.getFileName())
                        .replaceFirst("^\\.++(.*?)\\.\\w+(\\.\\p{XDigit}+\\.part)+$", "$1");
                if (onlyShard || stems.contains(folder) || stems.contains(folder.resolve(stem))) {
                    children(draft).forEach(File::delete);
                    draft.toFile().delete();
                }
            });
        }
    }

    private static Stream<File> children(Path folder) {
        return Stream.of(Objects.requireNonNullElse(folder.toFile().listFiles(), new File[0]));
    }

    private static byte[] start(Path file, int bytes) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            return in.readNBytes(bytes);
        }
    }
}
