package org.camlab.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/**
 * The outputs of one command, which all take their names or none does. No two may be the same file, and none may be an
 * input, by whatever links. No draft outlives the set, even after Ctrl-C. Any thread may use it.
 *
 * <pre>{@code
 * try (OutputSet outputs = new OutputSet(inputs)) {
 *     OutputFile report = outputs.create(path); // fails before the work, if it must
 *     report.fill(work());
 *     outputs.commit();
 * }
 * }</pre>
 */
public final class OutputSet implements AutoCloseable {
    private static final Path STANDARD_OUTPUT = Path.of("/dev/stdout");
    private static final Path NOWHERE = Path.of("/dev/null");

    private record Member(OutputFile file, Replacement replacement) {}

    private final Set<String> inputs = new HashSet<>();
    private final Map<String, Path> claimed = new HashMap<>();
    private final List<Member> members = new ArrayList<>();
    /** Folders that go at the end if they are empty, innermost first. */
    private final Deque<Path> folders = new ArrayDeque<>();

    private final Map<Path, Path> draftFolders = new HashMap<>();
    private final List<FileChannel> scratch = new ArrayList<>();
    private final ExitGuard guard;
    private boolean ended;

    /** Starts an empty set for a command that reads these files. */
    public OutputSet(Collection<Path> inputs) {
        for (Path input : inputs) {
            try {
                if (Files.isRegularFile(input)) {
                    this.inputs.add(Target.identity(input));
                }
            } catch (IOException e) {
                throw InputException.of(input, e);
            }
        }
        guard = new ExitGuard(this::tidy);
    }

    /** Whether a file or folder is a draft, which only a killed program leaves behind. */
    public static boolean isDraft(Path file) {
        return String.valueOf(file.getFileName()).matches("(?s)\\..*\\.\\p{XDigit}+\\.part");
    }

    /** Adds a file, failing at once if it cannot be written. One that is never committed is left out. */
    public OutputFile create(Path file) {
        return add(file, false);
    }

    /** Like {@link #create}, for one of many in a folder. Their drafts share one hidden folder. */
    public OutputFile createOneOfMany(Path file) {
        return add(file, true);
    }

    /** A second draft beside a file's own, for work in two passes. It never takes a name. */
    public Path scratchFor(OutputFile file) {
        return create(Target.draftBeside(file.draft())).draft();
    }

    /** Opens an empty file that lasts as long as the set: beside an output if that is on a disk, or else in the system's folder. */
    public synchronized FileChannel openScratch(Optional<OutputFile> near) {
        Path path = Target.draftBeside(near.filter(file -> !file.isStream())
                .map(OutputFile::draft)
                .orElse(Path.of(System.getProperty("java.io.tmpdir"), "camlab")));
        try {
            scratch.add(FileChannel.open(
                    path,
                    StandardOpenOption.CREATE_NEW,
                    StandardOpenOption.READ,
                    StandardOpenOption.WRITE,
                    StandardOpenOption.DELETE_ON_CLOSE));
            return scratch.get(scratch.size() - 1);
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    /** Makes a folder and those above it. Any that is new goes again if it ends up empty. */
    public synchronized void createFolder(Path folder) {
        Path path = folder.toAbsolutePath();
        if (Files.isDirectory(path)) {
            return;
        } else if (Files.exists(path)) {
            throw new InputException(folder + ": is a file; name a folder");
        }
        createFolder(Objects.requireNonNull(path.getParent()));
        try {
            folders.push(Files.createDirectories(path));
        } catch (IOException e) {
            throw InputException.of(folder, e);
        }
    }

    /** Notes that an output goes to standard output, which may well be a file that is also named. */
    public synchronized void claimStandardOutput() {
        try {
            claim(Path.of("-"), STANDARD_OUTPUT);
        } catch (IOException e) {
            throw InputException.of(STANDARD_OUTPUT, e);
        }
    }

    /** Makes Ctrl-C wait until the set is closed, so that the work can end early and commit what it has. */
    public void finishOnInterrupt() {
        guard.delayExit();
    }

    /** Whether the user has asked to stop. */
    public boolean interrupted() {
        return guard.requested();
    }

    /** Whether any file is still to take its name. */
    public synchronized boolean hasDrafts() {
        return !members.isEmpty();
    }

    /** Gives every whole file its name. If one fails, the old files are put back. */
    public synchronized void commit() {
        refuseIfEnded();
        List<Member> whole =
                members.stream().filter(member -> member.file().whole()).toList();
        for (int i = 0; i < whole.size(); i++) {
            try {
                whole.get(i).replacement().apply(i < whole.size() - 1);
            } catch (IOException e) {
                undo(whole.subList(0, i + 1));
                throw InputException.of(whole.get(i).file().name(), e);
            }
        }
        for (Member member : whole) {
            tidy(member);
        }
        members.removeAll(new HashSet<>(whole));
    }

    /** Removes whatever has not been committed. */
    @Override
    public void close() {
        try (guard) {
            tidy();
            for (FileChannel file : scratch) {
                file.close();
            }
        } catch (IOException e) {
            throw new InputException("a scratch file cannot be closed: " + e.getMessage(), e);
        }
    }

    private synchronized OutputFile add(Path file, boolean oneOfMany) {
        refuseIfEnded();
        try {
            Target target = Target.of(file);
            claim(file, target.path());
            if (target.stream()) {
                return new OutputFile(this, file, target, file);
            }
            Path draft = oneOfMany
                    ? draftFolder(target.path()).resolve(target.path().getFileName())
                    : Target.draftBeside(target.path());
            Member member =
                    new Member(new OutputFile(this, file, target, draft), new Replacement(draft, target.path()));
            member.replacement().begin();
            members.add(member);
            return member.file();
        } catch (NoSuchFileException e) {
            throw new InputException(file + ": its folder does not exist; create it first", e);
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    private void claim(Path name, Path file) throws IOException {
        String identity = Target.identity(file);
        if (inputs.contains(identity)) {
            throw OutputFile.isAnInput(name);
        }
        Optional<Path> other = Optional.ofNullable(claimed.putIfAbsent(identity, name));
        if (other.isPresent() && !identity.equals(Target.identity(NOWHERE))) {
            throw new InputException(name + ": is named for two outputs"
                    + (other.get().equals(name) ? "" : ", once as " + other.get()) + "; give each its own file");
        }
    }

    private Path draftFolder(Path file) throws IOException {
        Path folder = draftFolders.get(file.getParent());
        if (folder == null) {
            folder = Files.createDirectory(Target.draftBeside(file));
            draftFolders.put(file.getParent(), folder);
            folders.push(folder);
        }
        return folder;
    }

    private void refuseIfEnded() {
        if (ended) {
            throw new InputException("interrupted; nothing was written");
        }
    }

    private static void undo(List<Member> applied) {
        for (Member member : applied) {
            try {
                member.replacement().undo();
            } catch (IOException e) {
                System.err.println("camlab: " + member.file().name() + " could not be put back: " + e.getMessage());
            }
        }
    }

    private synchronized void tidy() {
        ended = true;
        members.forEach(OutputSet::tidy);
        members.clear();
        // This removes only the empty ones.
        folders.forEach(folder -> folder.toFile().delete());
        folders.clear();
    }

    private static void tidy(Member member) {
        try {
            member.replacement().tidy();
        } catch (IOException e) {
            System.err.println("camlab: " + member.replacement().draft() + " could not be removed: " + e.getMessage());
        }
    }
}
