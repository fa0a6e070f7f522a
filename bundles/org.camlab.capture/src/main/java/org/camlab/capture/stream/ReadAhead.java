package org.camlab.capture.stream;

import java.util.Optional;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;

/**
 * Turns a reader that pushes into one that can be pulled. The reader runs on a thread of its own, and waits when it is
 * a few items ahead.
 */
final class ReadAhead<T> implements AutoCloseable {
    private static final int AHEAD = 4;

    /** An item, the reader's failure, or the end if it has neither. */
    private record Slot<T>(Optional<T> item, Optional<Throwable> failure) {}

    private final BlockingQueue<Slot<T>> queue = new ArrayBlockingQueue<>(AHEAD);
    private final Thread thread;
    private volatile boolean closed;
    private boolean ended;

    /** Starts a reader, which gives each item to the consumer that it is handed. */
    ReadAhead(Consumer<Consumer<T>> reader) {
        thread = new Thread(() -> run(reader), "camlab-capture");
        thread.setDaemon(true);
        thread.start();
    }

    /** The next item, unless the reader has ended. Throws what the reader threw, after all that came before it. */
    Optional<T> next() {
        if (ended) {
            return Optional.empty();
        }
        Slot<T> slot;
        try {
            slot = queue.take();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("interrupted while reading a capture");
        }
        ended = slot.item().isEmpty();
        if (slot.failure().isPresent()) {
            throw slot.failure().get() instanceof RuntimeException own
                    ? own
                    : new IllegalStateException(slot.failure().get());
        }
        return slot.item();
    }

    @Override
    public void close() {
        ended = true;
        closed = true;
        thread.interrupt();
        try {
            thread.join();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void run(Consumer<Consumer<T>> reader) {
        Optional<Throwable> failure = Optional.empty();
        try {
            reader.accept(item -> {
                if (!put(new Slot<>(Optional.of(item), Optional.empty()))) {
                    throw new CancellationException();
                }
            });
        } catch (RuntimeException | Error e) {
            failure = Optional.of(e);
        }
        put(new Slot<>(Optional.empty(), failure));
    }

    private boolean put(Slot<T> slot) {
        try {
            if (!closed) {
                queue.put(slot);
            }
            return !closed;
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return false;
        }
    }
}
