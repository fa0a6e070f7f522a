package org.camlab.chip.api.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Rule;
import org.jspecify.annotations.Nullable;

/** Shares the edges of a chip's clocks and pulses out among their watches, and tells the chip how its clock runs. */
final class PulseJudge implements PinSink {
    private final JudgedPins pins;
    private final @Nullable ClockWatch clock;
    private final SampleWatch[] samples;
    private final LineWatch[] lines;
    private final @Nullable LineWatch blanking;
    private final List<PinWatch> all = new ArrayList<>();
    private final PolarityWatch polarity;
    private final long watched;
    private final long perLine;
    private long wasHigh;
    private long wasKnown;
    private long pixels;
    private double toldHertz = -1;
    private boolean clockSeen;

    private long firstPicos = Long.MIN_VALUE;

    PulseJudge(JudgedPins pins) {
        this.pins = pins;
        List<Pin> fast = pins.pixelPins();
        ClockWatch first = fast.isEmpty()
                ? null
                : new ClockWatch(fast.get(0), pins.mask(fast.get(0)), pins.clockHz(), pins.samplePicos());
        clock = first;
        lines =
                pins
                        .driven(Pin.Role.BLANKING, Pin.Role.BLACK_CLAMP, Pin.Role.INPUT_CLAMP, Pin.Role.COMPOSITE_SYNC)
                        .stream()
                        .map(pin -> new LineWatch(pin, pins.mask(pin)))
                        .toArray(LineWatch[]::new);
        blanking = lines.length > 0 && lines[0].pin.role() == Pin.Role.BLANKING ? lines[0] : null;
        boolean hidden = blanking == null && !pins.declared(Pin.Role.BLANKING).isEmpty();
        List<SampleWatch> others = new ArrayList<>();
        if (first != null) {
            all.add(first);
            fast.stream()
                    .skip(1)
                    .filter(PulseJudge::samples)
                    .forEach(pin -> others.add(new SampleWatch(pin, pins.mask(pin), first, hidden)));
        }
        samples = others.toArray(SampleWatch[]::new);
        all.addAll(others);
        polarity = new PolarityWatch(
                all.stream().filter(watch -> samples(watch.pin)).toList(), pins.samplePicos());
        all.addAll(List.of(lines));
        watched = all.stream().mapToLong(watch -> watch.wire).sum();
        perLine = Stream.of(lines).mapToLong(watch -> watch.wire).sum();
    }

    @Override
    public void levels(long picos, long high, long known) {
        if (firstPicos == Long.MIN_VALUE) {
            firstPicos = picos;
            restart(picos);
        }
        long changed = ((high ^ wasHigh) | (known ^ wasKnown)) & watched;
        long moved = changed & known & wasKnown;
        wasHigh = high;
        wasKnown = known;
        if ((changed & perLine) != 0) {
            lineEdges(picos, high, known);
        }
        if (clock != null && changed != 0) {
            pixelEdges(clock, picos, high, known);
            polarity.edges(picos, moved);
        }
    }

    /** Whether the blanking input is active. */
    boolean blanked() {
        return blanking != null && blanking.active();
    }

    /** Asks the chip for each pin's duty. */
    void follow(boolean revealed, long picos) {
        poll(picos, false);
        int cycles = clock == null ? 0 : clock.duty.clocksPerPixel();
        all.forEach(watch -> watch.follow(pins.duty(watch.pin), revealed, picos));
        if (clock != null && clock.duty.clocksPerPixel() != cycles) {
            for (SampleWatch sample : samples) {
                sample.restart(picos);
                if (revealed) {
                    sample.reveal();
                }
            }
        }
        polarity.follow(revealed);
    }

    /** Forgets the past, as after a gap in the capture. */
    void restart(long picos) {
        all.forEach(watch -> watch.restart(picos));
    }

    /** Reports what has stood still until now, and tells the chip if its clock has. */
    void poll(long picos, boolean last) {
        if (firstPicos == Long.MIN_VALUE) {
            return;
        }
        countPixels(picos);
        if (clock != null) {
            excuseInBlanking(clock, picos);
            tellIfStopped(clock, picos);
        }
        all.forEach(watch -> watch.poll(picos, last));
    }

    void met(Set<Rule> rules) {
        all.forEach(watch -> watch.met(rules));
        polarity.met(rules);
    }

    void drain(Consumer<Finding> findings) {
        all.forEach(watch -> watch.drain(findings));
        polarity.drain(findings);
    }

    private void lineEdges(long picos, long high, long known) {
        countPixels(picos);
        if (clock != null) {
            excuseInBlanking(clock, picos);
        }
        for (LineWatch line : lines) {
            if (line.level(picos, high, known)) {
                line.edge(picos);
                if (clock != null && !clockSeen && toldHertz <= 0 && clock.hertz() > 0) {
                    // Lines come from the clock, so one that has had no level yet is running and was left out of the
                    // file.
                    tell(clock.hertz(), firstPicos);
                }
                if (line.equals(blanking) && !line.active() && (clock == null || clock.started)) {
                    beginLine(picos);
                }
            }
        }
    }

    private void beginLine(long picos) {
        for (LineWatch line : lines) {
            line.line();
        }
        for (SampleWatch sample : samples) {
            sample.line(picos);
        }
    }

    private void pixelEdges(ClockWatch watch, long picos, long high, long known) {
        boolean blanked = blanked();
        if (watch.level(picos, high, known)) {
            excuseInBlanking(watch, picos);
            if (watch.stopped(picos)) {
                tellIfStopped(watch, picos);
            }
            watch.edge(picos);
            pixels += watch.high && !blanked ? 1 : 0;
            for (SampleWatch sample : samples) {
                sample.clockEdge(picos, blanked);
            }
        }
        clockSeen |= watch.known;
        boolean running = watch.started;
        for (SampleWatch sample : samples) {
            if (sample.level(picos, high, known) && sample.high) {
                sample.pulse(picos, blanked);
            }
            running &= sample.started || !sample.duty.needed();
        }
        if (running && watch.hertz() != toldHertz && watch.hertz() > 0 && !watch.stopped(picos)) {
            tell(watch.hertz(), picos);
        }
    }

    private void tellIfStopped(ClockWatch watch, long picos) {
        if (toldHertz < 0 || (toldHertz > 0 && watch.stopped(picos))) {
            tell(0, toldHertz < 0 ? firstPicos : watch.sincePicos);
        }
    }

    private void tell(double hertz, long picos) {
        if (toldHertz < 0 && hertz > 0) {
            pins.tellClock(0, firstPicos);
        }
        toldHertz = hertz;
        pins.tellClock(hertz, picos);
    }

    /** Where a sampling pulse stands in for the clock, it may pause in blanking. */
    private void excuseInBlanking(ClockWatch watch, long picos) {
        if (blanked() && samples(watch.pin)) {
            watch.excuse(picos);
        }
    }

    private void countPixels(long picos) {
        for (LineWatch line : lines) {
            line.pixels(pixels);
            if (blanked()) {
                line.excuse(picos);
            }
        }
        pixels = 0;
    }

    private static boolean samples(Pin pin) {
        return pin.role() == Pin.Role.BLACK_SAMPLE || pin.role() == Pin.Role.SIGNAL_SAMPLE;
    }
}
