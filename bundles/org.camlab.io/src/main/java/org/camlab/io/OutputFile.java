package org.camlab.io;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;

/**
 * A file that is written whole or not at all. The bytes go to a hidden draft beside it, which takes the final name on
 * {@link #commit}; closing without that removes the draft. If the file belongs to an {@link OutputSet}, it takes its
 * name only with the others. A device, a named pipe or a name such as {@code /dev/stdout} is written directly.
 */
public final class OutputFile implements AutoCloseable {
    private static final int STANDARD_OUTPUT = 1;
    private static final int STANDARD_ERROR = 2;

    private final OutputSet set;
    private final Path name;
    private final Target target;
    private final Path draft;
    private boolean alone;
    private volatile boolean whole;

    OutputFile(OutputSet set, Path name, Target target, Path draft) {
        this.set = set;
        this.name = name;
        this.target = target;
        this.draft = draft;
    }

    /** Starts a file on its own, failing at once if it cannot be written. */
    public static OutputFile create(Path file) {
        OutputSet set = new OutputSet(List.of());
        try {
            OutputFile output = set.create(file);
            output.alone = true;
            return output;
        } catch (RuntimeException e) {
            set.close();
            throw e;
        }
    }

    /** Writes a whole file. */
    public static void write(Path file, byte[] bytes) {
        try (OutputFile output = create(file)) {
            output.fill(bytes);
        }
    }

    /** Writes a whole text file in UTF-8. */
    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Refuses an output that is one of the inputs, under whatever name. */
    public static void refuseOverwrite(Path output, Collection<Path> inputs) {
        for (Path input : inputs) {
            try {
                if (Files.isRegularFile(output) && Files.exists(input) && Files.isSameFile(output, input)) {
                    throw isAnInput(output);
                }
            } catch (IOException e) {
                throw InputException.of(output, e);
            }
        }
    }

    static InputException isAnInput(Path output) {
        return new InputException(output + ": is also an input; choose another name for the output");
    }

    /** The name that it was asked for by. */
    public Path name() {
        return name;
    }

    /** Where another program can write until the file is whole. Java code uses {@link #open}. */
    public Path draft() {
        return draft;
    }

    /** Whether the bytes go straight to their reader, so that none can be changed or taken back. */
    public boolean isStream() {
        return target.stream();
    }

    /** Opens the draft, without a buffer. A descriptor that leads to a file is added to, as the shell's {@code >>} asks. */
    public OutputStream open() throws IOException {
        int descriptor = target.descriptor().orElse(-1);
        if (descriptor == STANDARD_OUTPUT || descriptor == STANDARD_ERROR) {
            return new FileOutputStream(descriptor == STANDARD_OUTPUT ? FileDescriptor.out : FileDescriptor.err) {
                @Override
                public void close() {
                    // The standard streams stay open for the rest of the program.
                }
            };
        }
        return new FileOutputStream(draft.toFile(), target.descriptor().isPresent());
    }

    /** Writes all of the file's bytes, and commits it. */
    public void fill(byte[] bytes) {
        try (OutputStream out = open()) {
            out.write(bytes);
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
        commit();
    }

    /** Writes all of the file's text in UTF-8, and commits it. */
    public void fill(String text) {
        fill(text.getBytes(StandardCharsets.UTF_8));
    }

    /** Says that the draft is whole. Close whatever wrote to it first. */
    public void commit() {
        whole = true;
        if (alone) {
            set.commit();
        }
    }

    /** Removes the draft of a file on its own. A set removes those of its files when it is closed. */
    @Override
    public void close() {
        if (alone) {
            set.close();
        }
    }

    boolean whole() {
        return whole;
    }
}
