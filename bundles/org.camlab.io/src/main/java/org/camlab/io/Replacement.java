package org.camlab.io;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Optional;
import java.util.Set;

/** A draft taking the place of a file, in a way that can be undone until the rest of its set has followed. */
final class Replacement {
    private final Path draft;
    private final Path target;
    private Optional<Path> old = Optional.empty();
    private boolean done;

    Replacement(Path draft, Path target) {
        this.draft = draft;
        this.target = target;
    }

    /** Makes the empty draft, which nobody may read who may not read the old file. */
    void begin() throws IOException {
        Files.createFile(draft);
        inherit(Set.of(PosixFilePermission.OWNER_READ, PosixFilePermission.OWNER_WRITE), false);
    }

    Path draft() {
        return draft;
    }

    /** Gives the draft its name. If it is to be undoable, the old file first gets a second, hidden name. */
    void apply(boolean undoable) throws IOException {
        if (Files.exists(target) && !Files.isRegularFile(target)) {
            throw new FileSystemException(target.toString(), null, "is no longer an ordinary file");
        }
        inherit(Set.of(), true);
        if (undoable && Files.exists(target)) {
            Path kept = Target.draftBeside(target);
            try {
                Files.createLink(kept, target);
            } catch (IOException | UnsupportedOperationException noLinks) {
                Files.move(target, kept, StandardCopyOption.ATOMIC_MOVE);
            }
            old = Optional.of(kept);
        }
        Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        done = true;
    }

    /** Puts back what was there before. If that fails, the old file stays under its hidden name. */
    void undo() throws IOException {
        Optional<Path> kept = old;
        old = Optional.empty();
        if (kept.isPresent()) {
            Files.move(kept.get(), target, StandardCopyOption.ATOMIC_MOVE);
            // Renaming a link onto its own file leaves both names.
            Files.deleteIfExists(kept.get());
        } else if (done) {
            Files.deleteIfExists(target);
        }
        done = false;
    }

    /** Removes the hidden files. */
    void tidy() throws IOException {
        if (!done) {
            Files.deleteIfExists(draft);
        }
        if (old.isPresent()) {
            Files.deleteIfExists(old.get());
        }
    }

    /** Takes over the old file's group, mode and owner, each as far as the system allows. */
    private void inherit(Set<PosixFilePermission> more, boolean owner) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view == null || !Files.exists(target)) {
            return;
        }
        PosixFileAttributes was = Files.readAttributes(target, PosixFileAttributes.class);
        Set<PosixFilePermission> mode = was.permissions();
        mode.addAll(more);
        ifAllowed(() -> view.setGroup(was.group()));
        ifAllowed(() -> view.setPermissions(mode));
        if (owner) {
            ifAllowed(() -> view.setOwner(was.owner()));
        }
    }

    private interface Change {
        void make() throws IOException;
    }

    private static void ifAllowed(Change change) throws IOException {
        try {
            change.make();
        } catch (FileSystemException expected) {
            // Only root may give a file away, and some file systems have no modes.
        }
    }
}
