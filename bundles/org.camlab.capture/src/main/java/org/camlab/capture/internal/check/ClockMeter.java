package org.camlab.capture.internal.check;

import java.util.Arrays;
import java.util.Map;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Time;
import org.camlab.capture.internal.read.Source;
import org.camlab.chip.api.judge.JudgedPins;

/** Measures the pixel clock from the first cycles of a pin that runs at its rate, or at twice that. */
final class ClockMeter implements PinSink {
    private static final int CYCLES = 4096;

    /** With fewer samples than this to a cycle, what is seen may be an alias. */
    private static final double LEAST_SAMPLES = 2.5;

    private final long wire;
    private final long[] periods = new long[CYCLES];
    private int count;
    private boolean low;
    private long risePicos = Long.MIN_VALUE;

    private ClockMeter(long wire) {
        this.wire = wire;
    }

    /** The clock in hertz, or 0 if the capture does not show it. */
    static double measure(Source.Edges source, Map<String, ChannelBit> leads, ChipPackage chip, long samplePicos) {
        for (Pin pin :
                chip.pins(Pin.Role.PIXEL_CLOCK, Pin.Role.DOUBLE_CLOCK, Pin.Role.BLACK_SAMPLE, Pin.Role.SIGNAL_SAMPLE)) {
            ChannelBit lead = leads.get(pin.name());
            if (lead != null) {
                ClockMeter meter = new ClockMeter(chip.wires().mask(pin.name()));
                new ChannelRouter(Map.of(pin.name(), lead), chip, meter, () -> meter.count < CYCLES).play(source);
                double picos = meter.periodPicos();
                int cycles = pin.role() == Pin.Role.DOUBLE_CLOCK ? 2 : 1;
                if (picos > 0) {
                    // A legal clock that is nearly as fast as the sampling would look just the same.
                    boolean alias = samplePicos > 0
                            && 1.0 / samplePicos - 1 / picos <= 1.0 / JudgedPins.shortestCyclePicos(chip.timing(), pin);
                    return picos > LEAST_SAMPLES * samplePicos && !alias ? Time.SECOND / (picos * cycles) : 0;
                }
            }
        }
        return 0;
    }

    @Override
    public void levels(long picos, long high, long known) {
        if (low && (high & known & wire) != 0) {
            if (risePicos != Long.MIN_VALUE && count < CYCLES) {
                periods[count++] = picos - risePicos;
            }
            risePicos = picos;
        }
        low = (~high & known & wire) != 0;
    }

    /** The mean of the cycles near the median, which leaves out pauses and glitches. */
    private double periodPicos() {
        Arrays.sort(periods, 0, count);
        long median = periods[count / 2];
        return Arrays.stream(periods, 0, count)
                .filter(period -> Math.abs(period - median) <= median / 2)
                .average()
                .orElse(0);
    }
}
