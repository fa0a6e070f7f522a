package org.camlab.pipeline.internal.run;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camlab.board.api.PartPins;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.Sampling;
import org.camlab.chip.api.SensorField;
import org.camlab.pipeline.internal.board.FrontEndSocket;
import org.camlab.pipeline.internal.board.PartFailure;
import org.camlab.pipeline.internal.nets.LineClocker;
import org.camlab.pipeline.internal.nets.PixelMeter;
import org.camlab.pipeline.internal.time.TimingGenerator;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the samples that a driver's clock takes in one line, one for each rise, and has the front end convert them in
 * runs. A clock's sample may be taken after its rise, so it is first taken to be the next pixel, and corrected if it is not.
 */
final class SampleLine {
    private final FrontEndSocket socket;
    private final PixelMeter meter;
    private final float[] volts;
    private final float[] variance;
    private final int[] unseenCodes;
    private final int[] forecastCodes;

    /** The sensor's line, and this one, which holds what was sampled from it. */
    private LineClocker.Line source;

    private LineClocker.Line gathered;
    private List<TimingGenerator.Stretch> stretches = List.of();
    private int[] codes;
    private @Nullable Sampling placed;
    private int nextPixel;
    private float heldVolts;

    /** How many clocks of the line have risen, and how many of those have been converted. */
    private int clocks;

    private int converted;
    private int lastCode;
    private boolean overlong;

    /** Whether the last clock's period is still going on. */
    private boolean open;

    private long risePicos;
    private boolean sampled;
    private boolean sampledBefore = true;

    SampleLine(FrontEndSocket socket, PixelMeter meter, LineClocker.Line first, int capacity) {
        this.socket = socket;
        this.meter = meter;
        volts = new float[capacity];
        variance = new float[capacity];
        unseenCodes = new int[capacity];
        forecastCodes = new int[capacity];
        codes = unseenCodes;
        source = first;
        gathered = gathering(first.picos());
    }

    /** How many clocks the line has had, as far as the lab's own line is long. */
    int clocks() {
        return overlong ? volts.length : clocks;
    }

    /**
     * Ends the line, and begins another. A clock that has risen and still waits for its sample belongs to the new one.
     *
     * @param out takes its codes, unless nobody wants them
     */
    void begin(LineClocker.Line line, List<TimingGenerator.Stretch> pulses, Optional<int[]> out) {
        boolean adopted = open && !sampled && sampledBefore && line.picos() - risePicos < meter.periodPicos();
        boolean waiting = adopted && converted < clocks;
        clocks -= waiting ? 1 : 0;
        end();
        source = line;
        stretches = pulses;
        codes = out.orElse(unseenCodes);
        gathered = gathering(adopted ? risePicos : line.picos());
        nextPixel = 0;
        overlong = false;
        if (adopted) {
            clocks = 1;
            converted = waiting ? 0 : 1;
            codes[0] = lastCode;
            put(0, 0);
        }
    }

    /** Converts what is left of the line. Where its clocks did not come, the data pins have stood still. */
    void end() {
        flush();
        Arrays.fill(codes, clocks, codes.length, lastCode);
        codes = unseenCodes;
        clocks = 0;
        converted = 0;
    }

    /** The clock rises. */
    void rise(long picos) {
        if (clocks == volts.length) {
            // The line is longer than the lab's, and the rest of it is black under the last levels of the pulses.
            end();
            overlong = true;
            stretches = List.of();
            gathered = gathering(picos);
        }
        put(clocks++, sampledBefore ? nextPixel : -1);
        open = true;
        sampled = false;
        risePicos = picos;
    }

    /** A sampling pulse takes the sensor's next pixel. */
    void sample() {
        meter.sampled();
        heldVolts = source.samples().volts()[source.row()][Math.min(nextPixel, volts.length - 1)];
        if (open && converted < clocks) {
            put(clocks - 1, nextPixel);
        }
        nextPixel += nextPixel < volts.length ? 1 : 0;
        sampled = true;
    }

    /** The clock is about to rise again. */
    @SuppressWarnings("ReferenceEquality") // The meter gives the same object for as long as the edges repeat.
    void endPeriod(long picos) {
        if (!open) {
            return;
        }
        open = false;
        sampledBefore = sampled;
        if (!sampled && converted < clocks) {
            put(clocks - 1, -1);
        }
        Sampling sampling = sampled ? meter.period(risePicos, picos) : placed;
        if (sampling != placed && sampling != null) {
            placed = sampling;
            convert(clocks - 1);
            socket.clocker().place(sampling, 0);
            gathered = gathering(risePicos - Time.ofNanos(Math.max(0, clocks - 1) * sampling.periodNanos()));
        }
    }

    /** Converts every clock that has risen. */
    void flush() {
        convert(clocks);
    }

    /** See {@link PartPins#forecast}. It looks no further than some clocks from the last one. */
    int forecast(int[] out, int most) {
        int last = clocks - 1;
        convert(last);
        Optional<FrontEndSocket.Understudy> understudy = last < 0 ? Optional.empty() : socket.understudy();
        int count = understudy.isEmpty() ? 1 : Math.max(1, Math.min(Math.min(most, out.length), volts.length - last));
        if (understudy.isEmpty() || converted == last + count) {
            flush();
            out[0] = lastCode;
        } else {
            for (int i = 1; i < count; i++) {
                put(last + i, sampled || sampledBefore ? nextPixel + i - (sampled ? 1 : 0) : -1);
            }
            forecastCodes[last] = lastCode;
            understudy.get().clocker().convert(gathered, stretches, converted, last + count, forecastCodes);
            System.arraycopy(forecastCodes, last, out, 0, count);
        }
        if (!socket.chip().driving()) {
            Arrays.fill(out, 0, count, PartPins.FLOATING);
        }
        return count;
    }

    private void convert(int to) {
        if (to > converted) {
            PartFailure.run(socket.model(), () -> socket.clocker().convert(gathered, stretches, converted, to, codes));
            converted = to;
            lastCode = codes[to - 1];
        }
    }

    /** Gives a clock a pixel of the sensor's line or, with -1, the sample that is being held. */
    private void put(int clock, int pixel) {
        int at = Math.min(pixel, volts.length - 1);
        volts[clock] = pixel < 0 ? heldVolts : source.samples().volts()[source.row()][at];
        variance[clock] = pixel < 0 ? 0 : source.samples().variance()[source.row()][at];
    }

    private LineClocker.Line gathering(long picos) {
        SensorField own = new SensorField(
                new float[][] {volts},
                new float[][] {variance},
                source.samples().resetNoiseVolts(),
                source.samples().peakVolts());
        return new LineClocker.Line(own, 0, source.field(), source.line(), picos);
    }
}
