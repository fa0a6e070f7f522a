package org.camlab.capture.stream;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.camlab.bus.api.PinSink;
import org.camlab.capture.internal.check.BoardMatch;
import org.camlab.capture.internal.read.Source;

/** The levels on the pins of several parts, read ahead in blocks. */
final class EdgeFeed implements Feed {
    /** A moment is four numbers: the time, the part, and the two masks of a {@link PinSink}. */
    private static final int STRIDE = 4;

    private static final int BLOCK = 4096 * STRIDE;

    private final ReadAhead<long[]> blocks;
    private final PinSink[] sinks;
    private long[] block = new long[0];
    private int at;
    private volatile long lastPicos;

    /** Starts reading. The caller may change the sinks later. */
    EdgeFeed(BoardMatch match, Source.Edges source, PinSink[] sinks, BooleanSupplier wanted) {
        this.sinks = sinks;
        blocks = new ReadAhead<>(out -> {
            Packer packer = new Packer(out);
            try {
                lastPicos = match.play(
                        source,
                        IntStream.range(0, sinks.length).mapToObj(packer::sink).toList(),
                        wanted);
            } finally {
                packer.flush();
            }
        });
    }

    @Override
    public long nextPicos() {
        if (at == block.length) {
            at = 0;
            block = new long[0];
            blocks.next().ifPresent(next -> block = next);
        }
        return at < block.length ? block[at] : Long.MAX_VALUE;
    }

    @Override
    public void deliverUntil(long picos) {
        while (nextPicos() <= picos && at < block.length) {
            int moment = at;
            at += STRIDE;
            sinks[(int) block[moment + 1]].levels(block[moment], block[moment + 2], block[moment + 3]);
        }
    }

    @Override
    public long lastPicos() {
        return lastPicos;
    }

    @Override
    public void close() {
        blocks.close();
        at = block.length;
    }

    private static final class Packer {
        private final Consumer<long[]> out;
        private final long[] values = new long[BLOCK];
        private int filled;

        Packer(Consumer<long[]> out) {
            this.out = out;
        }

        PinSink sink(int part) {
            return (picos, high, known) -> {
                values[filled++] = picos;
                values[filled++] = part;
                values[filled++] = high;
                values[filled++] = known;
                if (filled == BLOCK) {
                    flush();
                }
            };
        }

        void flush() {
            int length = filled;
            filled = 0;
            if (length > 0) {
                out.accept(Arrays.copyOf(values, length));
            }
        }
    }
}
