package org.camlab.pipeline.internal.run;

import org.camlab.board.api.PartPins;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.DspModel;
import org.camlab.pipeline.internal.board.FieldInHand;
import org.camlab.pipeline.internal.board.Mainboard;
import org.camlab.pipeline.internal.board.Position;
import org.camlab.pipeline.internal.board.Seat;
import org.camlab.pipeline.internal.nets.DspLines;
import org.camlab.pipeline.internal.nets.PinLevel;
import org.camlab.pipeline.internal.nets.SyncLines;
import org.camlab.pipeline.internal.time.LabClock;
import org.camlab.pipeline.internal.time.TimingGenerator;

/** What the lab will do with a part's slow pins in the present field. Nothing has to be simulated to tell. */
final class Schedule {
    private final Mainboard board;
    private final PartPins pins;
    private long modes;
    private long modesHigh;

    private long high;
    private long known;
    private boolean begun;

    Schedule(Mainboard board, PartPins pins) {
        this.board = board;
        this.pins = pins;
        for (Seat seat : board.assembly().seats()) {
            if (seat.description().name().equals(pins.description().name())) {
                seat.pins().forEach((pin, level) -> {
                    modes |= pins.wires().mask(pin);
                    modesHigh |= level ? pins.wires().mask(pin) : 0;
                });
            }
        }
    }

    /** See {@link PartPins#schedule}. */
    void play(long fromPicos, long toPicos, PinSink sink) {
        Position position = board.position();
        TimingGenerator timing = position.inHand()
                .map(FieldInHand::parts)
                .orElse(board.assembly())
                .timing();
        LabClock clock = position.clockAt(fromPicos);
        PinSink within = (picos, newHigh, newKnown) -> {
            if (picos > fromPicos && !begun) {
                begun = true;
                sink.levels(fromPicos, high | modesHigh, known | modes);
            }
            if (picos > fromPicos && picos < toPicos && newHigh != high) {
                sink.levels(picos, newHigh | modesHigh, newKnown | modes);
            }
            high = newHigh;
            known = newKnown;
        };
        int first = (int) Math.max(0, (fromPicos - clock.picos()) / timing.picos(1) - 1);
        for (int line = first;
                line < timing.format().lines(clock.parity()) && clock.picos() + timing.picos(line) < toPicos;
                line++) {
            playLine(timing, clock, line, within);
        }
        within.levels(Long.MAX_VALUE, high, known);
    }

    private void playLine(TimingGenerator timing, LabClock clock, int line, PinSink sink) {
        long picos = clock.picos() + timing.picos(line);
        if (pins.model().isEmpty()) {
            SyncLines.play(timing.format(), line, picos, sink);
            return;
        }
        boolean dsp = pins.model().get() instanceof DspModel;
        for (TimingGenerator.Stretch stretch :
                dsp ? DspLines.sync(timing, clock.parity() * timing.format().lines(0) + line) : timing.line(line)) {
            long all = 0;
            long levels = 0;
            for (int pulse = 0; pulse < PinLevel.PULSES.size(); pulse++) {
                long mask = pins.wires().mask(pins.description().pins(PinLevel.PULSES.get(pulse)));
                all |= mask;
                levels |= stretch.high(pulse) ? mask : 0;
            }
            sink.levels(picos + Time.ofClocks(stretch.from(), timing.format().clockHz()), levels, all);
        }
    }
}
