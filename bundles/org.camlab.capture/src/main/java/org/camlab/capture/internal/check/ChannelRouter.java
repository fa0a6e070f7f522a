package org.camlab.capture.internal.check;

import java.util.Arrays;
import java.util.Map;
import java.util.function.BooleanSupplier;
import org.camlab.bus.api.PinSink;
import org.camlab.capture.Level;
import org.camlab.capture.internal.read.Digits;
import org.camlab.capture.internal.read.Source;
import org.camlab.capture.internal.read.ValueSink;

/** Brings a capture's channels to a chip's pins, and gathers what changes at one time into one moment. */
final class ChannelRouter implements ValueSink {
    private static final int NONE = -1;

    private final int[] firstWire;
    private final int[] nextWire = new int[Long.SIZE];
    private final int[] bits = new int[Long.SIZE];
    private final long pulledUp;
    private final PinSink sink;
    private final BooleanSupplier wanted;
    private long high;
    private long known;
    private long nowPicos;
    private boolean timed;
    private boolean changed;

    /**
     * Connects leads to pins.
     *
     * @param wanted whether the reading is to go on
     */
    ChannelRouter(Map<String, ChannelBit> leads, ChipPackage chip, PinSink sink, BooleanSupplier wanted) {
        this.sink = sink;
        this.wanted = wanted;
        pulledUp = chip.pulledUp();
        firstWire = new int
                [leads.values().stream()
                                .mapToInt(lead -> lead.channel().signal())
                                .max()
                                .orElse(0)
                        + 1];
        Arrays.fill(firstWire, NONE);
        leads.forEach((pin, lead) -> {
            int wire = chip.wires().names().indexOf(pin);
            bits[wire] = lead.bit();
            nextWire[wire] = firstWire[lead.channel().signal()];
            firstWire[lead.channel().signal()] = wire;
        });
    }

    /** Reads a capture through it, and returns the last time. */
    long play(Source.Edges source) {
        source.read(this);
        flush();
        return nowPicos;
    }

    @Override
    public boolean time(long picos) {
        if (!timed) {
            // Values that stand before any time are those at 0, or at the first time if that is earlier.
            timed = true;
            nowPicos = Math.min(0, picos);
        }
        if (picos > nowPicos) {
            flush();
            nowPicos = picos;
        }
        return wanted.getAsBoolean();
    }

    @Override
    public void value(int signal, byte[] digits, int from, int to) {
        for (int wire = signal < firstWire.length ? firstWire[signal] : NONE; wire != NONE; wire = nextWire[wire]) {
            long mask = 1L << wire;
            Level level = Digits.bit(digits, from, to, bits[wire]);
            high = level == Level.HIGH || level == Level.FLOATING ? high | mask : high & ~mask;
            known = level == Level.HIGH || level == Level.LOW ? known | mask : known & ~mask;
            changed = true;
        }
    }

    /** Hands over the last moment. */
    void flush() {
        if (changed) {
            changed = false;
            sink.levels(nowPicos, high, known | (high & pulledUp));
        }
    }
}
