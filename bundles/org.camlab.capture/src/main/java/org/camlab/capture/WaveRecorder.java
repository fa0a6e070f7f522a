package org.camlab.capture;

import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Wires;
import org.camlab.io.InputException;

/** Keeps what falls within a span. Each source gives its own pins in order of time, but sources need not keep step. */
public final class WaveRecorder {
    /** The heap that an edge may take: 8 bytes, room to grow, and as much again for everything else. */
    private static final int BYTES_PER_EDGE = 24;

    private static final int EDGES_PER_TRANSFER = 50;

    private final Map<String, Trace> traces = new LinkedHashMap<>();
    private final List<Transfer> transfers = new ArrayList<>();
    private final long mostEdges = Math.min(Runtime.getRuntime().maxMemory() / BYTES_PER_EDGE, 1 << 28);
    private final long fromPicos;
    private long toPicos;
    private long firstPicos = Long.MAX_VALUE;
    private long lastPicos = Long.MIN_VALUE;
    private long edges;
    private Optional<FileChannel> spool = Optional.empty();

    public WaveRecorder(long fromPicos, long toPicos) {
        this.fromPicos = fromPicos;
        this.toPicos = toPicos;
    }

    /** Ends the span at a time that has not been reached yet. */
    public void endAt(long picos) {
        toPicos = picos;
    }

    /** Keeps the edges in a scratch file from now on, and no more transfers. The waveform holds while the file is open. */
    public void spoolTo(FileChannel file) {
        spool = Optional.of(file);
        traces.values().forEach(trace -> trace.spoolTo(file));
    }

    /** Adds traces for those of a part's pins that are wanted, and returns where their levels go. */
    public PinSink attach(String part, Wires wires, Predicate<String> wanted) {
        Trace[] own = new Trace[Long.SIZE];
        long mask = 0;
        for (String pin : wires.names()) {
            if (wanted.test(pin)) {
                own[wires.names().indexOf(pin)] = traces.computeIfAbsent(part + " " + pin, key -> new Trace(part, pin));
                mask |= wires.mask(pin);
            }
        }
        spool.ifPresent(this::spoolTo);
        return new Input(own, mask);
    }

    public void add(Transfer transfer) {
        if (spool.isEmpty()
                && transfer.endPicos() >= fromPicos
                && transfer.transaction().picos() <= toPicos) {
            transfers.add(transfer);
            count(EDGES_PER_TRANSFER);
        }
    }

    /** What has been recorded. The span is cut to the times that the sources have covered. */
    public Waveform waveform(List<Finding> findings) {
        transfers.sort(
                Comparator.comparingLong(transfer -> transfer.transaction().picos()));
        boolean empty = firstPicos > lastPicos;
        long from = Math.max(fromPicos, empty ? 0 : firstPicos);
        long to = Math.max(from, Math.min(toPicos, lastPicos));
        return new Waveform(from, to, List.copyOf(traces.values()), transfers, findings);
    }

    private void count(int more) {
        edges += more;
        if (edges > mostEdges && spool.isEmpty()) {
            throw new InputException("the waveform has more than " + mostEdges
                    + " edges, which is the limit for this heap; choose fewer pins or a shorter span");
        }
    }

    private final class Input implements PinSink {
        private final Trace[] own;
        private final long mask;
        private long wasHigh;
        private long wasKnown;

        Input(Trace[] own, long mask) {
            this.own = own;
            this.mask = mask;
        }

        @Override
        public void levels(long picos, long high, long known) {
            firstPicos = Math.min(firstPicos, picos);
            lastPicos = Math.max(lastPicos, picos);
            if (picos > toPicos) {
                return;
            }
            long changed = ((high ^ wasHigh) | (known ^ wasKnown)) & mask;
            wasHigh = high;
            wasKnown = known;
            count(picos > fromPicos ? Long.bitCount(changed) : 0);
            for (; changed != 0; changed &= changed - 1) {
                long wire = Long.lowestOneBit(changed);
                own[Long.numberOfTrailingZeros(wire)].add(Math.max(picos, fromPicos), Level.of(wire, high, known));
            }
        }
    }
}
