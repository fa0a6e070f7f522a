package org.camlab.media.output;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.Objects;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.io.OutputSet;
import org.jspecify.annotations.Nullable;

/** Where bytes go: a file that is written whole or not at all, a device, a named pipe or standard output. */
final class Destination implements AutoCloseable {
    private final String name;
    private final OutputStream stream;
    private final @Nullable OutputFile file;

    private Destination(String name, OutputStream stream, @Nullable OutputFile file) {
        this.name = name;
        this.stream = stream;
        this.file = file;
    }

    static Destination standardOutput(OutputStream stream, OutputSet outputs) {
        outputs.claimStandardOutput();
        return stream("standard output", stream);
    }

    /** A stream that stays its owner's to close. */
    static Destination stream(String name, OutputStream stream) {
        return new Destination(name, stream, null);
    }

    static Destination file(Path path, OutputSet outputs) {
        OutputFile file = outputs.create(path);
        try {
            return new Destination(path.toString(), file.open(), file);
        } catch (IOException e) {
            throw InputException.of(path, e);
        }
    }

    String name() {
        return name;
    }

    /** Whether what has been written can be changed afterwards. */
    boolean rewritable() {
        return file != null && !file.isStream();
    }

    void write(byte[] bytes, int count) {
        try {
            stream.write(bytes, 0, count);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    /** Replaces the first bytes of a rewritable destination. */
    void rewriteStart(byte[] bytes) {
        try (RandomAccessFile draft =
                new RandomAccessFile(Objects.requireNonNull(file).draft().toFile(), "rw")) {
            draft.write(bytes);
        } catch (IOException e) {
            throw failure(e);
        }
    }

    void commit() {
        try {
            stream.flush();
            if (file != null) {
                stream.close();
                file.commit();
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    @Override
    public void close() {
        if (file != null) {
            try (file) {
                stream.close();
            } catch (IOException e) {
                throw failure(e);
            }
        }
    }

    private RuntimeException failure(IOException cause) {
        return rewritable()
                ? new InputException(name + ": cannot be written: " + cause.getMessage(), cause)
                : new StreamFailure(name, cause);
    }
}
