package org.camlab.io;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.OptionalInt;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the name of an output leads to.
 *
 * @param path with every link followed, unless it is a stream
 * @param stream whether it is a device, a named pipe or an open descriptor, which can only be written directly
 * @param descriptor its number, if the name is one such as {@code /dev/stdout} or {@code /dev/fd/3}
 */
record Target(Path path, boolean stream, OptionalInt descriptor) {
    private static final int MOST_LINKS = 40;
    private static final int LONGEST_DRAFT_STEM = 40;
    private static final Pattern DESCRIPTOR = Pattern.compile("(?:/dev|/proc/\\d+(?:/task/\\d+)?)/fd/(\\d{1,9})");

    /** Follows the links one at a time, since the last may lead to a file that is still to be made. */
    static Target of(Path name) throws IOException {
        Path path = name.toAbsolutePath();
        for (int links = 0; links < MOST_LINKS; links++) {
            if (Files.isDirectory(path)) {
                throw new InputException(name + ": is a folder; give a file name");
            }
            path = Objects.requireNonNull(path.getParent()).toRealPath().resolve(path.getFileName());
            Matcher descriptor = DESCRIPTOR.matcher(path.toString());
            if (descriptor.matches()) {
                return new Target(path, true, OptionalInt.of(Integer.parseInt(descriptor.group(1))));
            } else if (!Files.isSymbolicLink(path)) {
                boolean exists = Files.exists(path);
                if (exists && !Files.isWritable(path)) {
                    throw new AccessDeniedException(name.toString());
                }
                return new Target(path, exists && !Files.isRegularFile(path), OptionalInt.empty());
            }
            path = path.resolveSibling(Files.readSymbolicLink(path));
        }
        throw new FileSystemException(name.toString(), null, "its links lead in a circle");
    }

    /** A text that is the same for all the names of one file, hard links included. */
    static String identity(Path file) throws IOException {
        if (!Files.exists(file)) {
            return file.toString();
        }
        var key = Files.readAttributes(file, BasicFileAttributes.class).fileKey();
        return key != null ? key.toString() : file.toRealPath().toString();
    }

    /** A hidden name beside a file that no other run will choose. */
    static Path draftBeside(Path file) {
        String stem = String.valueOf(file.getFileName());
        int kept = Math.min(stem.codePointCount(0, stem.length()), LONGEST_DRAFT_STEM);
        return file.resolveSibling("." + stem.substring(0, stem.offsetByCodePoints(0, kept)) + "."
                + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".part");
    }
}
