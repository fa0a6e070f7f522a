package org.camlab.media.scene;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Reads a few frames early on a thread of its own. A pipe holds a small part of one frame, so without this the decoder
 * and the camera would take turns. Damage is told when the caller gets to it, and not before.
 */
final class ReadAhead implements Frames {
    private static final int MOST_BYTES = 32 << 20;
    private static final int MOST_FRAMES = 6;

    private final Frames source;
    private final Queue<CompletableFuture<Optional<byte[]>>> coming = new ArrayDeque<>();
    private final ExecutorService reader = Executors.newSingleThreadExecutor(work -> {
        Thread thread = new Thread(work, "camlab video");
        thread.setDaemon(true);
        return thread;
    });

    private ReadAhead(Frames source) {
        this.source = source;
    }

    /** The same frames from this number on; the source itself if they are too large to hold. */
    static Frames of(Frames source, int frameBytes, long number) {
        int count = Math.min(MOST_FRAMES, MOST_BYTES / frameBytes);
        if (count == 0) {
            return source;
        }
        ReadAhead ahead = new ReadAhead(source);
        for (int i = 0; i < count; i++) {
            ahead.order(new byte[frameBytes], number + i);
        }
        return ahead;
    }

    @Override
    public Optional<byte[]> next(byte[] spent, long number) {
        Optional<byte[]> frame;
        try {
            frame = coming.element().join();
        } catch (CompletionException e) {
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
        if (frame.isPresent()) {
            order(spent, number + coming.size());
            var unused = coming.remove();
        }
        return frame;
    }

    /** Whoever writes the stream must have been stopped first, since that is what ends a read. */
    @Override
    public void close() {
        reader.shutdownNow();
        source.close();
    }

    private void order(byte[] into, long number) {
        coming.add(CompletableFuture.supplyAsync(() -> source.next(into, number), reader));
    }
}
