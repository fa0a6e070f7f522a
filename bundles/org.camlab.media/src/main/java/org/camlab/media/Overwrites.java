package org.camlab.media;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.media.common.NumberedName;

/** Keeps outputs off inputs, where either may be a numbered sequence. */
public final class Overwrites {
    private Overwrites() {}

    /** Refuses an output that is, or that has among its numbered files, one of the inputs. */
    public static void refuse(String target, Collection<Path> inputs) {
        if (target.equals("-")) {
            return;
        }
        Set<Path> read = new HashSet<>(files(inputs));
        for (Path file : existing(Path.of(target))) {
            if (read.contains(file)) {
                OutputFile.refuseOverwrite(file, List.of(file));
            }
        }
    }

    /** The files that some names stand for, with those of each numbered sequence. */
    public static List<Path> files(Collection<Path> names) {
        return names.stream().flatMap(name -> existing(name).stream()).toList();
    }

    /** The real paths of the files that a name stands for. */
    private static List<Path> existing(Path name) {
        Optional<NumberedName> numbered =
                NumberedName.of(name).filter(sequence -> Files.isDirectory(sequence.folder()));
        try (Stream<Path> others =
                numbered.isPresent() ? Files.list(numbered.get().folder()) : Stream.empty()) {
            List<Path> found = new ArrayList<>();
            for (Path file : Stream.concat(
                            Stream.of(name),
                            others.filter(other ->
                                    numbered.orElseThrow().numberOf(other).isPresent()))
                    .toList()) {
                if (Files.isRegularFile(file)) {
                    found.add(file.toRealPath());
                }
            }
            return found;
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
    }
}
