package org.camlab.media.common;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Locale;
import org.camlab.io.InputException;

/** Turns what a user typed into a path. */
public final class FileNames {
    private FileNames() {}

    public static Path path(String name) {
        try {
            return Path.of(name);
        } catch (InvalidPathException e) {
            throw new InputException(InputException.quote(name) + " cannot be a file name here: " + e.getReason(), e);
        }
    }

    /** What follows the last dot of a file's name, in lower case; empty if there is no dot. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    /** Whether a path is a device, a named pipe, or a name for an open descriptor such as {@code /dev/stdout}. */
    public static boolean isStream(Path file) {
        return (Files.exists(file) && !Files.isRegularFile(file) && !Files.isDirectory(file))
                || file.toString().matches("/dev/(stdin|stdout|stderr)|/(dev|proc/\\w+)/fd/\\d+");
    }
}
