package org.camlab.pipeline.internal.time;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.LongUnaryOperator;
import java.util.stream.Stream;
import org.camlab.bus.api.Time;
import org.camlab.pipeline.internal.config.LabEvent;

/** The events of a lab that are still to come. */
public final class Agenda {
    /** Rounding to picoseconds can put an event that is meant for the start of a field this far from it. */
    private static final long ROUNDING_PICOS = Time.NANOSECOND;

    /** An event whose field has begun, so that its time is known. */
    private record Armed(long picos, LabEvent event) {}

    private final Deque<LabEvent> waiting;
    private final List<Armed> armed = new ArrayList<>();

    /** Takes events in the order of their fields. */
    public Agenda(List<LabEvent> events) {
        waiting = new ArrayDeque<>(events);
    }

    /** Takes out the next event that is due at a time in a field. */
    public Optional<LabEvent> due(LabClock clock, long picos, LongUnaryOperator picosOfLines) {
        while (!waiting.isEmpty() && waiting.getFirst().field() <= clock.keptFields()) {
            LabEvent event = waiting.removeFirst();
            armed.add(new Armed(clock.picos() + picosOfLines.applyAsLong(event.lines()) + event.picos(), event));
            armed.sort(Comparator.comparingLong(Armed::picos));
        }
        boolean due = !armed.isEmpty() && armed.get(0).picos() <= picos + ROUNDING_PICOS;
        return due ? Optional.of(armed.remove(0).event()) : Optional.empty();
    }

    /** How many fields there are until the next event's own, once {@link #due} has given all it has. */
    public long fieldsFree(LabClock clock) {
        return waiting.isEmpty() ? Long.MAX_VALUE : waiting.getFirst().field() - clock.keptFields();
    }

    /** The time of the next event whose field has begun, but a limit if the event lies at that or later. */
    public long nextPicos(long limit) {
        return armed.isEmpty() || armed.get(0).picos() >= limit - ROUNDING_PICOS
                ? limit
                : armed.get(0).picos();
    }

    /** The events that have not happened, as a lab file gives them. */
    public List<LabEvent> pending() {
        return Stream.concat(armed.stream().map(Armed::event), waiting.stream())
                .sorted(Comparator.comparingLong(LabEvent::field))
                .toList();
    }

    /** The same, counted from a field where their own has begun, so that a lab which stands there can take them over. */
    public List<LabEvent> pendingFrom(LabClock clock) {
        return Stream.concat(
                        armed.stream()
                                .map(next -> new LabEvent(
                                        clock.keptFields(),
                                        0,
                                        Math.max(0, next.picos() - clock.picos()),
                                        next.event().values())),
                        waiting.stream())
                .toList();
    }
}
