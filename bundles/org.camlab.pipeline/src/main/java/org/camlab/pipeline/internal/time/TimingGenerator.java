package org.camlab.pipeline.internal.time;

import java.util.ArrayList;
import java.util.List;
import org.camlab.bus.api.PeriodicPin;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.Sampling;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.pipeline.internal.config.BoardKey;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.LabConfig;

/** Makes the pixel clock, the sampling pulses and the control pulses of each line. */
public final class TimingGenerator {
    /** How far an outside rate may pull the crystal. */
    private static final double LOCK_RANGE = 0.05;

    /** A pulse that has this share of the width asked for is as good. */
    private static final double WHOLE_PULSE = 0.75;

    /** The control pulses, in the order of {@link Stretch#high}. */
    public static final List<Pin.Role> PULSES = List.of(Pin.Role.BLANKING, Pin.Role.INPUT_CLAMP, Pin.Role.BLACK_CLAMP);

    /** Clocks of a line over which no control pulse changes. Bit n of {@code levels} is the level of pulse n. */
    public record Stretch(int from, int to, int levels) {
        public boolean high(int pulse) {
            return (levels >> pulse & 1) != 0;
        }
    }

    private final LabConfig config;
    private final SensorFormat format;
    private final List<Stretch> pixelLine;
    private final List<Stretch> blankLine;

    public TimingGenerator(LabConfig config, SensorFormat sensor) {
        this.config = config;
        format = switch (config.get(BoardKeys.SYNC)) {
            case "line-lock" -> locked(sensor, config.get(BoardKeys.MAINS), BoardKeys.MAINS.name());
            case "v-reset" -> locked(sensor, config.get(BoardKeys.V_RESET), BoardKeys.V_RESET.name());
            default -> sensor;
        };
        pixelLine = stretches(config.get(BoardKeys.BLANKING_END));
        blankLine = stretches(format.rearBlack());
    }

    /** The sensor's format at the clock that it really gets. */
    public SensorFormat format() {
        return format;
    }

    /** The mean length of a field. */
    public double fieldSeconds() {
        return fieldSeconds(format);
    }

    /** How long some lines take. */
    public long picos(long lines) {
        return Time.ofClocks(lines * format.clocksPerLine(), format.clockHz());
    }

    public boolean sendsSync() {
        return !config.get(BoardKeys.SYNC).equals("none");
    }

    public boolean lineLocked() {
        return config.get(BoardKeys.SYNC).equals("line-lock");
    }

    public VideoFormat video() {
        return new VideoFormat(
                1 / (fieldSeconds() * format.fieldsPerFrame()),
                format.aspect() * format.height() / format.width(),
                format.interlaced());
    }

    /** A line of a field, cut at the edges of the control pulses. */
    public List<Stretch> line(int line) {
        return line >= format.beginLine() && line < format.endLine() ? pixelLine : blankLine;
    }

    /** A line that is blanked up to its rear black pixels. */
    public List<Stretch> blankLine() {
        return blankLine;
    }

    /** Whether it runs at all. */
    public boolean present() {
        return config.get(BoardKeys.GENERATOR);
    }

    /** The placement that a front end asks for, with the lab's changes. */
    public Sampling sampling(FrontEndModel model) {
        return sampling(model, 1e9 / format.clockHz());
    }

    /** How many clocks sooner than a front end asks for it converts each pixel: 1 if its clock is moved past the sample. */
    public int lead(FrontEndModel model) {
        Sampling moved = sampling(model);
        return clockFollowsSample(moved) && !clockFollowsSample(model.sampling(moved.periodNanos())) ? 1 : 0;
    }

    private static boolean clockFollowsSample(Sampling sampling) {
        double period = sampling.periodNanos();
        double sampleNanos = sampling.signal().trailingNanos(Pulses.activeHigh(sampling.signal(), period));
        return Pulses.phase(sampling.clock().riseNanos(), period) >= Pulses.phase(sampleNanos, period);
    }

    /** The placement that a front end asks for at any period, with the lab's changes. */
    public Sampling sampling(FrontEndModel model, double periodNanos) {
        Sampling asked = model.sampling(periodNanos);
        double askedNanos =
                Math.min(Pulses.width(asked.black(), periodNanos), Pulses.width(asked.signal(), periodNanos));
        PeriodicPin black = moved(asked.black(), BoardKeys.BLACK_SHIFT, BoardKeys.BLACK_WIDEN);
        PeriodicPin signal = moved(asked.signal(), BoardKeys.SIGNAL_SHIFT, BoardKeys.SIGNAL_WIDEN);
        boolean invert = config.get(BoardKeys.INVERT_SAMPLING);
        return new Sampling(
                asked.periodNanos(),
                invert ? black.inverted() : black,
                invert ? signal.inverted() : signal,
                moved(asked.clock(), BoardKeys.CLOCK_SHIFT, BoardKeys.CLOCK_WIDEN),
                // The pulses that a chip itself asks for take a whole sample, however fast its clock is.
                Math.min(config.get(BoardKeys.ACQUIRE), askedNanos * WHOLE_PULSE));
    }

    private PeriodicPin moved(PeriodicPin pin, BoardKey<Double> shift, BoardKey<Double> widen) {
        double later = config.get(shift);
        return new PeriodicPin(pin.riseNanos() + later, pin.fallNanos() + later - config.get(widen));
    }

    private List<Stretch> stretches(int unblankedFrom) {
        int clamp = format.rearBlack() + config.get(BoardKeys.CLAMP_START);
        int inputClamp = config.get(BoardKeys.INPUT_CLAMP_START);
        int[] levels = new int[format.clocksPerLine()];
        pulse(
                levels,
                0,
                unblankedFrom,
                format.readoutClocks() + config.get(BoardKeys.BLANKING_START),
                !config.get(BoardKeys.INVERT_BLANKING));
        pulse(
                levels,
                1,
                inputClamp,
                inputClamp + config.get(BoardKeys.INPUT_CLAMP_CLOCKS),
                config.get(BoardKeys.INVERT_CLAMP));
        pulse(levels, 2, clamp, clamp + config.get(BoardKeys.CLAMP_CLOCKS), config.get(BoardKeys.INVERT_CLAMP));
        List<Stretch> stretches = new ArrayList<>();
        int from = 0;
        for (int clock = 1; clock <= levels.length; clock++) {
            if (clock == levels.length || levels[clock] != levels[from]) {
                stretches.add(new Stretch(from, clock, levels[from]));
                from = clock;
            }
        }
        return List.copyOf(stretches);
    }

    private static void pulse(int[] levels, int pulse, int from, int to, boolean highInside) {
        for (int clock = 0; clock < levels.length; clock++) {
            boolean inside = clock >= from && clock < to;
            levels[clock] |= inside == highInside ? 1 << pulse : 0;
        }
    }

    private static double fieldSeconds(SensorFormat format) {
        return (double) format.clocksPerLine() * format.linesPerFrame() / format.fieldsPerFrame() / format.clockHz();
    }

    private static SensorFormat locked(SensorFormat free, double fieldHz, String key) {
        double pull = fieldHz * fieldSeconds(free);
        if (Math.abs(pull - 1) > LOCK_RANGE) {
            throw new InputException("timing.sync cannot lock " + Numbers.significant(fieldHz / pull, 4)
                    + " fields a second to " + Numbers.text(fieldHz) + " Hz; set " + key + " within "
                    + Numbers.text(100 * LOCK_RANGE) + "% of the field rate");
        }
        return new SensorFormat(
                free.system(),
                free.width(),
                free.height(),
                free.fieldsPerFrame(),
                free.dummyPixels(),
                free.blackColumns(),
                free.blackRows(),
                free.clocksPerLine(),
                free.linesPerFrame(),
                free.clockHz() * pull,
                free.aspect(),
                free.cellUm2());
    }
}
