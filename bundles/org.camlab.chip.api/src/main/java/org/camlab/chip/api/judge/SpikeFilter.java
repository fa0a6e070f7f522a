package org.camlab.chip.api.judge;

import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.Wires;
import org.camlab.chip.api.Setting;
import org.camlab.chip.api.Settings;

/**
 * The input filter of an I2C slave. A level passes, with the time at which it came, once it has lasted the filter's
 * width; so call {@link #pass} when time goes on without an edge.
 */
public final class SpikeFilter implements PinSink {
    /** The setting that every I2C chip should list. */
    public static final Setting.Real WIDTH = Setting.real(
            "spike_filter_ns", 50, 0, 1000, "Pulses on SCL and SDA that are shorter than this are ignored");

    private final Port.I2c port;
    private final long[] lines;
    private final long[] sincePicos = new long[2];
    private final long both;
    private final long widthPicos;
    private final PinSink sink;
    private final FindingSink findings;

    /** The levels that have passed, and the lines that have differed from them for less than the width. */
    private long passed;

    private long waiting;
    private long wasKnown;
    private boolean prompt;
    private long fallPicos = Long.MIN_VALUE / 2;

    /** Whether SCL is back from a dip that has passed as its fall, and so counts as low until it truly falls. */
    private boolean dipped;

    public SpikeFilter(Port.I2c port, Wires wires, Settings settings, PinSink sink, FindingSink findings) {
        this.port = port;
        this.sink = sink;
        this.findings = findings;
        lines = new long[] {wires.mask(port.clockPin()), wires.mask(port.dataPin())};
        both = lines[0] | lines[1];
        widthPicos = Time.ofNanos(settings.get(WIDTH));
    }

    /** Lets each fall of SCL through at once, for a slave that must answer it. A dip then counts as an early fall. */
    public SpikeFilter prompt() {
        prompt = true;
        return this;
    }

    @Override
    public void levels(long picos, long given, long known) {
        pass(picos);
        boolean clockHigh = (given & lines[0]) != 0;
        if (prompt
                && clockHigh
                && !dipped
                && wasKnown == both
                && ((passed | waiting) & lines[0]) == 0
                && picos - fallPicos < widthPicos) {
            findings.report(
                    PinRules.SPIKE,
                    fallPicos,
                    port.clockPin() + " is low for " + Time.text(picos - fallPicos),
                    "at least " + Time.text(widthPicos));
            dipped = true;
        }
        dipped &= clockHigh;
        long high = dipped ? given & ~lines[0] : given;
        long sound = (known | high) & both;
        if (sound != both || wasKnown != both) {
            flush();
            wasKnown = sound;
            passed = high & both;
            sink.levels(picos, passed, sound);
            return;
        }
        long changed = (high ^ passed ^ waiting) & both;
        for (int line = 0; line < lines.length; line++) {
            if ((changed & waiting & lines[line]) != 0) {
                report(line, picos);
            }
            if ((changed & lines[line]) != 0) {
                sincePicos[line] = picos;
            }
        }
        waiting ^= changed;
        if (prompt && (waiting & passed & lines[0]) != 0) {
            fallPicos = picos;
            flush();
        }
        pass(picos);
    }

    /** Lets through the levels that have lasted long enough by this time. */
    public void pass(long picos) {
        while (waiting != 0) {
            long clockPicos = (waiting & lines[0]) != 0 ? sincePicos[0] : Long.MAX_VALUE;
            long dataPicos = (waiting & lines[1]) != 0 ? sincePicos[1] : Long.MAX_VALUE;
            long first = Math.min(clockPicos, dataPicos);
            if (picos < first + widthPicos) {
                return;
            }
            long due = (clockPicos == first ? lines[0] : 0) | (dataPicos == first ? lines[1] : 0);
            passed ^= due;
            waiting ^= due;
            sink.levels(first, passed, both);
        }
    }

    /** Lets the last levels through, since no more will come. */
    public void flush() {
        pass(Long.MAX_VALUE);
    }

    /** SDA may do anything while SCL is low, as when a slave hands it back to the master. */
    private void report(int line, long picos) {
        if (line == 0 || (passed & lines[0]) != 0) {
            String seen = (line == 0 ? port.clockPin() : port.dataPin()) + " is "
                    + ((passed & lines[line]) != 0 ? "low" : "high") + " for " + Time.text(picos - sincePicos[line]);
            findings.report(PinRules.SPIKE, sincePicos[line], seen, "at least " + Time.text(widthPicos));
        }
    }
}
