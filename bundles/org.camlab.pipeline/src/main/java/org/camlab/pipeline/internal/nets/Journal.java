package org.camlab.pipeline.internal.nets;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.FindingLog;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.Rule;
import org.camlab.chip.api.State;
import org.camlab.pipeline.internal.config.BoardRules;

/** What a board has to tell: its findings, the latest transfers on its buses, and its pins to those who watch them. */
public final class Journal implements FindingSink {
    private static final int TRANSFERS_KEPT = 4096;

    private final FindingLog findings = new FindingLog();
    private final Deque<BusRecord> traffic = new ArrayDeque<>();
    private List<PinWatcher> watchers = List.of();
    private Optional<List<Finding>> withheld = Optional.empty();

    public List<PinWatcher> watchers() {
        return watchers;
    }

    public void watch(PinWatcher watcher) {
        watchers = Stream.concat(watchers.stream(), Stream.of(watcher)).toList();
    }

    public void unwatch(PinWatcher watcher) {
        watchers = watchers.stream().filter(other -> !other.equals(watcher)).toList();
    }

    public FindingLog findings() {
        return findings;
    }

    @Override
    public void report(Rule rule, long picos, String seen, String limit) {
        add(new Finding(rule, picos, seen, limit, 1));
    }

    public void add(Finding finding) {
        if (withheld.isPresent()) {
            withheld.get().add(finding);
        } else {
            findings.add(finding);
        }
    }

    /** Does something that may fail, and keeps what is found meanwhile only if it does not. */
    public <T> T tentatively(Supplier<T> action) {
        List<Finding> found = new ArrayList<>();
        withheld = Optional.of(found);
        try {
            T result = action.get();
            found.forEach(findings::add);
            return result;
        } finally {
            withheld = Optional.empty();
        }
    }

    public synchronized void add(BusRecord transfer) {
        if (traffic.size() == TRANSFERS_KEPT) {
            traffic.removeFirst();
        }
        traffic.addLast(transfer);
    }

    public synchronized List<BusRecord> traffic() {
        return List.copyOf(traffic);
    }

    /** Keeps the findings. A restored journal has no traffic. */
    public void keepState(State state) {
        Finding blank = new Finding(BoardRules.REPLAYED, 0, "", "", 0);
        List<Finding> kept = state.keep("findings", findings.list(), blank, Journal::kept);
        if (state.restoring()) {
            findings.clear();
            kept.forEach(findings::add);
            traffic.clear();
        }
    }

    private static Finding kept(State state, Finding finding) {
        Rule rule = finding.rule();
        return new Finding(
                new Rule(
                        state.keep("rule", rule.name()),
                        state.keep("severity", rule.severity()),
                        state.keep("origin", rule.origin()),
                        state.keep("summary", rule.summary())),
                state.keep("picos", finding.picos()),
                state.keep("seen", finding.seen()),
                state.keep("limit", finding.limit()),
                state.keep("count", finding.count()));
    }
}
