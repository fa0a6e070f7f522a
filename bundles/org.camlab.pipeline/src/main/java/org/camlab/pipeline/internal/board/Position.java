package org.camlab.pipeline.internal.board;

import java.util.Optional;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.State;
import org.camlab.pipeline.internal.time.LabClock;

/** Where a board stands in time: at the start of a field, or somewhere in one. */
public final class Position {
    /** A driver that makes the clocks, in the timing generator's place. */
    public interface Pacer {
        /** Converts every clock that has come so far. */
        void flush();

        /** The line of the field that comes next. */
        int nextLine();
    }

    private LabClock clock = LabClock.START;
    private LabClock lastClock = LabClock.START;
    private long nowPicos;
    private Optional<FieldInHand> inHand = Optional.empty();
    private Optional<Pacer> pacer = Optional.empty();

    /** The start of the field in hand, or of the next. */
    public LabClock clock() {
        return clock;
    }

    /** The start of the field in which a time lies, which is the last field if that was simulated ahead of a driver. */
    public LabClock clockAt(long picos) {
        return picos < clock.picos() ? lastClock : clock;
    }

    /** The time since power on. */
    public long nowPicos() {
        return nowPicos;
    }

    public Optional<FieldInHand> inHand() {
        return inHand;
    }

    /** Whether the next field is still to begin, and nobody else decides when. */
    public boolean betweenFields() {
        return inHand.isEmpty() && pacer.isEmpty();
    }

    /** Stands at the start of a field. A field in hand is dropped. */
    public void standAt(LabClock start) {
        clock = start;
        nowPicos = pacer.isPresent() ? nowPicos : start.picos();
        inHand = Optional.empty();
    }

    /** Has the fields from the next one on count as settling the lab, or not. */
    public void setSettling(boolean settling) {
        clock = clock.withSettling(settling);
    }

    public void passTo(long picos) {
        nowPicos = Math.max(nowPicos, picos);
    }

    public void setPacer(Optional<Pacer> newPacer) {
        pacer = newPacer;
    }

    /** The field in hand, which begins now if there is none. */
    public FieldInHand begin(Assembly parts, Bands bands) {
        if (inHand.isEmpty()) {
            parts.sceneLasts(clock);
            inHand = Optional.of(new FieldInHand(parts, clock, bands));
        }
        return inHand.get();
    }

    /** Moves on to the field after one that has ended. A sensor of another size starts a new frame. */
    public void ended(FieldInHand field, Assembly now) {
        lastClock = clock;
        LabClock next = clock.next(field.parts().timing());
        boolean sameRaster = field.parts().sensor().equals(now.sensor())
                || field.parts().sensor().format().equals(now.sensor().format());
        standAt(sameRaster ? next : next.withParity(0));
    }

    /** Converts the samples that come before something which reaches the front end at a time. */
    public void reachFrontEnd(long picos) {
        if (pacer.isPresent()) {
            pacer.get().flush();
        } else if (inHand.isPresent()) {
            inHand.get().convertUntil(picos);
        }
    }

    /** Tells a DSP which lines come before something that reaches it at a time. */
    public void reachDsp(DspSocket dsp, long picos) {
        if (inHand.isPresent() && inHand.get().parts().dsp().filter(dsp::equals).isPresent()) {
            dsp.chip()
                    .reach(
                            pacer.isPresent()
                                    ? pacer.get().nextLine()
                                    : inHand.get().lineAfter(picos));
        }
    }

    /** Keeps the time and the field in hand. That field steers the front end as it begins, so restore the parts afterwards. */
    void keepState(State state, Assembly parts) {
        boolean within = state.keep("inField", inHand.isPresent());
        long picos = state.keep("nowPicos", nowPicos);
        LabClock kept = clock.kept(state.block("clock"));
        if (state.restoring()) {
            standAt(kept);
            nowPicos = picos;
        }
        if (within) {
            begin(parts, Bands.ONE).keepState(state.block("field"));
        }
    }
}
