package org.camlab.capture.stream;

import java.util.Optional;
import java.util.function.Consumer;
import org.camlab.bus.api.FindingLog;
import org.camlab.capture.Transfer;
import org.camlab.capture.internal.check.CheckRun;
import org.camlab.capture.internal.read.FileRules;

/** The transfers that an analyser's table holds for one part, each at the time when it ends. */
final class TableFeed implements Feed {
    private final ReadAhead<Transfer> transfers;
    private final Consumer<Transfer> listener;
    private Optional<Transfer> next = Optional.empty();
    private long lastPicos;

    TableFeed(CheckRun check, Consumer<Transfer> listener, FindingLog findings) {
        this.listener = listener;
        transfers = new ReadAhead<>(out -> check.run(out).findings().stream()
                .filter(finding -> FileRules.ALL.contains(finding.rule()))
                .forEach(findings::add));
    }

    @Override
    public long nextPicos() {
        if (next.isEmpty()) {
            next = transfers.next();
        }
        return next.map(Transfer::endPicos).orElse(Long.MAX_VALUE);
    }

    @Override
    public void deliverUntil(long picos) {
        while (nextPicos() <= picos && next.isPresent()) {
            Transfer transfer = next.get();
            next = Optional.empty();
            lastPicos = transfer.endPicos();
            listener.accept(transfer);
        }
    }

    @Override
    public long lastPicos() {
        return lastPicos;
    }

    @Override
    public void close() {
        transfers.close();
        next = Optional.empty();
    }
}
