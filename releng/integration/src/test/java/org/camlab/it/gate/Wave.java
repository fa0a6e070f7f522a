package org.camlab.it.gate;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** Levels over time, made and broken without the product's own encoders. Times are in nanoseconds. */
final class Wave {
    private final Map<String, NavigableMap<Long, Character>> pins = new LinkedHashMap<>();
    private long endPicos;

    Wave set(String pin, double nanos, char level) {
        pins.computeIfAbsent(pin, name -> new TreeMap<>()).put(picos(nanos), level);
        return until(nanos);
    }

    Wave set(String pin, double nanos, boolean high) {
        return set(pin, nanos, high ? '1' : '0');
    }

    Wave pulse(String pin, double from, double to, boolean high) {
        return set(pin, from, high).set(pin, to, !high);
    }

    Wave until(double nanos) {
        endPicos = Math.max(endPicos, picos(nanos));
        return this;
    }

    double end() {
        return endPicos / 1000.0;
    }

    /** The time of a pin's first change to a level after some time. */
    double next(String pin, double after, boolean high) {
        return of(pin).tailMap(picos(after), false).entrySet().stream()
                        .filter(edge -> edge.getValue() == (high ? '1' : '0'))
                        .findFirst()
                        .orElseThrow()
                        .getKey()
                / 1000.0;
    }

    /** Takes away the first whole pulse at a level after some time. */
    Wave drop(String pin, double after, boolean high) {
        double from = next(pin, after, high);
        of(pin).remove(picos(next(pin, from, !high)));
        of(pin).remove(picos(from));
        return this;
    }

    /** Holds a pin at a level from one time until its first edge after another. */
    Wave stick(String pin, double from, double to, char level) {
        of(pin).subMap(picos(from), true, picos(to), true).clear();
        return set(pin, from, level);
    }

    Wave stick(String pin, double from, char level) {
        return stick(pin, from, end(), level);
    }

    Wave invert(String pin) {
        of(pin).replaceAll((picos, level) -> level == '1' ? '0' : '1');
        return this;
    }

    Wave swap(String one, String other) {
        NavigableMap<Long, Character> first = of(one);
        pins.put(one, of(other));
        pins.put(other, first);
        return this;
    }

    /** Moves all of a pin's edges. */
    Wave shift(String pin, double nanos) {
        NavigableMap<Long, Character> moved = new TreeMap<>();
        of(pin).forEach((picos, level) -> moved.put(picos == 0 ? 0 : Math.max(0, picos + picos(nanos)), level));
        pins.put(pin, moved);
        return this;
    }

    /** Moves one edge. */
    Wave move(String pin, double from, double to) {
        return set(pin, to, Objects.requireNonNull(of(pin).remove(picos(from))));
    }

    /** Cuts the first pulse at a level after some time down to a width, and leaves its end where it is. */
    Wave shorten(String pin, double after, boolean high, double width) {
        double from = next(pin, after, high);
        return move(pin, from, next(pin, from, !high) - width);
    }

    Wave without(String... names) {
        pins.keySet().removeAll(List.of(names));
        return this;
    }

    /** As a VCD file, with exact times or as an analyser would sample it. */
    String vcd(long samplePicos) {
        StringBuilder text = new StringBuilder(
                samplePicos == 0 ? "" : "$comment sampled at " + 1_000_000 / samplePicos + " MHz $end\n");
        text.append("$timescale 1ps $end\n");
        NavigableMap<Long, StringBuilder> moments = new TreeMap<>();
        long step = Math.max(1, samplePicos);
        pins.forEach((pin, edges) -> {
            text.append("$var wire 1 _" + pin + " " + pin + " $end\n");
            edges.forEach((picos, level) -> moments.computeIfAbsent(
                            (picos + step - 1) / step * step, key -> new StringBuilder())
                    .append(level)
                    .append('_')
                    .append(pin)
                    .append('\n'));
        });
        text.append("$enddefinitions $end\n");
        moments.putIfAbsent(endPicos, new StringBuilder());
        moments.forEach(
                (picos, changes) -> text.append('#').append(picos).append('\n').append(changes));
        return text.toString();
    }

    private NavigableMap<Long, Character> of(String pin) {
        return Objects.requireNonNull(pins.get(pin), pin);
    }

    private static long picos(double nanos) {
        return Math.round(nanos * 1000);
    }
}
