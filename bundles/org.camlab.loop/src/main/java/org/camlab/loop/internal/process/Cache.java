package org.camlab.loop.internal.process;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;

/** Built files, kept in the user's cache under a digest of all that they were built from. A cache that cannot be written only costs time. */
public final class Cache {
    private static final int DIGEST_BYTES = 8;

    private Cache() {}

    /** Makes a file from the cache or, failing that, by building it, after which the cache has it too. */
    public static void fetch(String madeFrom, Path file, Runnable build) {
        if (!restore(madeFrom, file)) {
            build.run();
            store(madeFrom, file);
        }
    }

    /** Copies a file out of the cache, and tells whether it was there. */
    public static boolean restore(String madeFrom, Path file) {
        try {
            Files.copy(place(madeFrom, file), file, StandardCopyOption.REPLACE_EXISTING);
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    public static void store(String madeFrom, Path file) {
        Path kept = place(madeFrom, file);
        Path draft = kept.resolveSibling(
                kept.getFileName() + "." + ProcessHandle.current().pid());
        try {
            Files.createDirectories(kept.resolveSibling(""));
            Files.copy(file, draft, StandardCopyOption.REPLACE_EXISTING);
            Files.move(draft, kept, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            draft.toFile().delete();
        }
    }

    private static Path place(String madeFrom, Path file) {
        String named = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        Path root = named.startsWith("/")
                ? Path.of(named)
                : Path.of(System.getenv().getOrDefault("HOME", System.getProperty("user.home")), ".cache");
        try {
            byte[] digest = MessageDigest.getInstance("SHA-256")
                    .digest((madeFrom + System.getProperty("os.arch")).getBytes(StandardCharsets.UTF_8));
            return root.resolve("camlab/bridges")
                    .resolve(HexFormat.of().formatHex(digest, 0, DIGEST_BYTES) + "-" + file.getFileName());
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
