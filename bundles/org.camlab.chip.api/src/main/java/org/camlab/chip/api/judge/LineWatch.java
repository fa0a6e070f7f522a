package org.camlab.chip.api.judge;

import java.util.List;
import java.util.Set;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Time;

/** Watches a pin that moves once in a line: a clamp pulse, blanking, or composite sync. */
final class LineWatch extends PinWatch {
    /** A clamp pulse may be left out of this many lines. */
    private static final int SPARE_LINES = 3;

    /** Where no blanking marks the lines, a clamp pulse must come within this many pixels of the start. */
    private static final int FIRST_PIXELS = 5000;

    /** Longer than vertical blanking in either television system, and than the pauses of a power-on sequence. */
    private static final long FIELD_GAP_PICOS = 4 * Time.MILLISECOND;

    /** Four television lines. */
    private static final long SYNC_GAP_PICOS = 256 * Time.MICROSECOND;

    private final Tally missing = tally(PinRules.NO_CLAMP);
    private final boolean clamp;
    private long pixels;
    private long lines;
    private boolean accused;
    private boolean moved;

    LineWatch(Pin pin, long wire) {
        super(pin, wire);
        clamp = pin.role() == Pin.Role.BLACK_CLAMP || pin.role() == Pin.Role.INPUT_CLAMP;
    }

    void edge(long picos) {
        poll(picos, false);
        restart(picos);
        started = true;
        moved |= duty.needed();
    }

    /** Some pixels have passed outside blanking. */
    void pixels(long count) {
        pixels += count;
    }

    /** Blanking has ended while the clock runs. */
    void line() {
        lines++;
    }

    /** Blanking is active until now, and needs no clamp pulse. */
    void excuse(long picos) {
        if (clamp && lines == 0) {
            sincePicos = picos;
        }
    }

    @Override
    void restart(long picos) {
        super.restart(picos);
        pixels = 0;
        lines = 0;
        accused = false;
    }

    @Override
    void poll(long picos, boolean last) {
        if (accused || !duty.needed()) {
            return;
        }
        long stillPicos = picos - sincePicos;
        if (clamp) {
            boolean unmarked = pixels > FIRST_PIXELS && (started ? stillPicos > FIELD_GAP_PICOS : last);
            accused = lines > SPARE_LINES + 1 || (lines == 0 && unmarked);
        } else if (pin.role() == Pin.Role.COMPOSITE_SYNC) {
            accused = stillPicos > SYNC_GAP_PICOS && (started || last);
        } else {
            // Blanking may be tied off, but not so that it hides every pixel.
            accused = last
                    && !started
                    && (known ? active() && stillPicos > FIELD_GAP_PICOS : pixels > ClockWatch.STOP_CYCLES);
        }
        if (accused) {
            still(clamp ? missing : stuck, picos, "a pulse in each line");
        }
    }

    @Override
    void met(Set<Rule> rules) {
        if (moved) {
            rules.addAll(List.of(clamp ? PinRules.NO_CLAMP : PinRules.STUCK, PinRules.UNKNOWN));
        }
    }
}
