package org.camlab.lab.edit;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.io.TextEncoding;
import org.camlab.io.TextFile;
import org.camlab.lab.LabFile;

/** A lab's text in memory, with its history. A file is saved in the encoding and with the line endings that it had. */
public final class TextDocument implements LabDocument {
    private static final int MOST_STEPS = 1000;

    private final Deque<String> past = new ArrayDeque<>();
    private final Deque<String> future = new ArrayDeque<>();
    private String name;
    private Optional<Path> file = Optional.empty();
    private String text;
    private String saved;
    /** The file's bytes when it was last read or written. */
    private byte[] bytes = new byte[0];

    /** A text that has no file yet. */
    public TextDocument(String name, String text) {
        this.name = name;
        this.text = text;
        saved = text;
    }

    public static TextDocument read(Path file) {
        TextDocument document = new TextDocument(String.valueOf(file.getFileName()), "");
        document.file = Optional.of(file);
        document.reload();
        document.past.clear();
        return document;
    }

    /** Takes what another program has saved, as one more step, so that undo brings the present text back. Returns whether there was any. */
    public synchronized boolean reload() {
        byte[] now = TextFile.bytes(file.orElseThrow(), LabFile.MAX_BYTES);
        if (Arrays.equals(now, bytes)) {
            return false;
        }
        bytes = now;
        TextEncoding encoding = TextEncoding.detect(now, true);
        saved = new String(now, encoding.markLength(), now.length - encoding.markLength(), encoding.charset())
                .replaceFirst("\u001A\\z", "");
        edit(old -> saved);
        return true;
    }

    @Override
    public synchronized String name() {
        return name;
    }

    @Override
    public synchronized Optional<Path> file() {
        return file;
    }

    @Override
    public synchronized String text() {
        return text;
    }

    @Override
    public synchronized boolean modified() {
        return !text.equals(saved);
    }

    @Override
    public synchronized void edit(UnaryOperator<String> change) {
        String next = change.apply(text);
        if (!next.equals(text)) {
            past.push(text);
            if (past.size() > MOST_STEPS) {
                past.removeLast();
            }
            future.clear();
            text = next;
        }
    }

    @Override
    public synchronized void undo() {
        move(past, future, "undo");
    }

    @Override
    public synchronized void redo() {
        move(future, past, "redo");
    }

    @Override
    public synchronized void save() {
        Path own = file.orElseThrow(
                () -> new InputException(name + " is built in and has no file; save it under a file name"));
        if (Files.isRegularFile(own) && !Arrays.equals(TextFile.bytes(own, LabFile.MAX_BYTES), bytes)) {
            throw new InputException(
                    own + ": another program has changed it since it was opened; save under a file name");
        }
        write(own, text);
    }

    @Override
    public synchronized void saveAs(Path target, String next) {
        write(target, next);
        if (file.isPresent()
                && !next.equals(text)
                && !Objects.equals(
                        file.get().toAbsolutePath().getParent(),
                        target.toAbsolutePath().getParent())) {
            // The paths in the earlier texts lead elsewhere from the new folder.
            past.clear();
            future.clear();
            text = next;
        }
        edit(old -> next);
        file = Optional.of(target);
        name = String.valueOf(target.getFileName());
    }

    private void write(Path target, String next) {
        TextEncoding encoding = TextEncoding.detect(bytes, true);
        boolean fits = encoding.charset().newEncoder().canEncode(next);
        byte[] written = ((fits && encoding.markLength() > 0 ? "\uFEFF" : "") + next)
                .getBytes(fits ? encoding.charset() : StandardCharsets.UTF_8);
        OutputFile.write(target, written);
        bytes = written;
        saved = next;
    }

    private void move(Deque<String> from, Deque<String> to, String verb) {
        if (from.isEmpty()) {
            throw new InputException("there is nothing to " + verb);
        }
        to.push(text);
        text = from.pop();
    }
}
