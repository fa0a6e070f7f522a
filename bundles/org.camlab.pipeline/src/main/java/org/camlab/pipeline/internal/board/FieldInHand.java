package org.camlab.pipeline.internal.board;

import java.util.Optional;
import org.camlab.board.api.ReceivedField;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.Bands;
import org.camlab.chip.api.CodeField;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.DspField;
import org.camlab.chip.api.Exposure;
import org.camlab.chip.api.SensorField;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.State;
import org.camlab.pipeline.internal.config.BoardRules;
import org.camlab.pipeline.internal.nets.LineClocker;
import org.camlab.pipeline.internal.nets.PinLevel;
import org.camlab.pipeline.internal.time.LabClock;
import org.camlab.pipeline.internal.time.TimingGenerator;

/**
 * A field from its exposure to its end. Its analog half makes the front end's codes, a few clocks or many at a time, and its
 * digital half gives them to the DSP. The analog half of one field may run beside the digital half of the last.
 */
public final class FieldInHand {
    /** A field that has ended, at each stage. */
    public record Finished(
            LabClock clock,
            Exposure exposure,
            SensorField sensor,
            CodeField codes,
            Optional<Dsp> dsp,
            Optional<ReceivedField> received) {}

    /** A clock that lies this near to a time, as a share of its period, is taken to be at it. */
    private static final double ROUNDING = 1e-3;

    private final Assembly parts;
    private final LabClock clock;
    private final int[][] codes;
    private final Optional<PinLevel> edges;

    private Exposure exposure;
    private SensorField samples;
    private double meanVolts;
    private int line;
    private int nextClock;
    private int delay;

    /** Exposes a field of the scene's present picture. */
    public FieldInHand(Assembly parts, LabClock clock, Bands bands) {
        this.parts = parts;
        this.clock = clock;
        ExposureLoop.Control control = parts.loop().control(clock.field());
        exposure = parts.exposure(clock, control.shutterSeconds());
        samples = parts.sensor().expose(parts.light(), exposure, clock.settling(), bands);
        meanVolts =
                parts.sensor().meanVolts(samples, exposure, control.request().window());
        codes = parts.buffers()[LabClock.place(clock.field())];
        FrontEndSocket frontEnd = parts.frontEnd();
        PartFailure.run(frontEnd.model(), () -> frontEnd.steer(control.request().gain(), clock.picos()));
        edges = frontEnd.level().forField(clock.picos());
    }

    public Assembly parts() {
        return parts;
    }

    public LabClock clock() {
        return clock;
    }

    public SensorField samples() {
        return samples;
    }

    /** Where a line's codes go. */
    public int[] codes(int index) {
        return codes[index];
    }

    /** When it ends, if the timing generator paces it. */
    public long endPicos() {
        return linePicos(parts.timing().format().lines(clock.parity()));
    }

    /** The first line that begins after a time. */
    int lineAfter(long picos) {
        return (int) Math.min(
                Integer.MAX_VALUE, (picos - clock.picos()) / parts.timing().picos(1) + 1);
    }

    /** Has the timing generator clock the front end up to a time. */
    public void convertUntil(long picos) {
        PartFailure.run(parts.frontEnd().model(), () -> convert(picos));
    }

    /** Ends the analog half. */
    public void endConversion(FindingSink findings) {
        FrontEndSocket frontEnd = parts.frontEnd();
        PartFailure.run(frontEnd.model(), () -> {
            SensorFormat format = parts.timing().format();
            delay = frontEnd.chip().pipelineDelay() + frontEnd.clocker().lead();
            if (delay < 0 || delay > format.clocksPerLine() - format.readoutClocks()) {
                throw new IllegalStateException(
                        "a pipeline delay of " + delay + " clocks does not fit in the line's blanking");
            }
            Optional<String> coding = frontEnd.chip().outputCoding();
            if (!frontEnd.chip().driving()) {
                findings.report(
                        BoardRules.FLOATING_INPUT,
                        clock.picos(),
                        frontEnd.model().name(),
                        "");
            } else if (coding.isPresent() && parts.dsp().isPresent()) {
                findings.report(
                        BoardRules.CODED_INPUT,
                        clock.picos(),
                        frontEnd.model().name() + " puts out " + coding.get(),
                        "");
            }
        });
    }

    /** The digital half: from the codes to the DSP's outputs, and on to the exposure of the field after next. */
    public Finished process() {
        TimingGenerator timing = parts.timing();
        CodeField field =
                new CodeField(timing.format(), parts.frontEnd().model().bits(), delay, codes);
        // The clock ticks between frames.
        CharacterGenerator.Output characters =
                parts.characters().at(Math.max(0, clock.keptSeconds() - clock.parity() * timing.fieldSeconds()));
        if (parts.dsp().isPresent()) {
            DspSocket dsp = parts.dsp().get();
            DspField input = new DspField(
                    field,
                    clock.parity(),
                    clock.picos(),
                    timing.sendsSync(),
                    parts.loop().shutter().open(exposure.shutterSeconds()),
                    parts.topGain(),
                    characters.characters());
            PartFailure.run(dsp.model(), () -> {
                dsp.chip().process(input);
                dsp.show(timing, clock, parts.frontEnd().model());
            });
        }
        parts.loop().measured(clock.field(), meanVolts, parts.request());
        Optional<Dsp> chip = parts.dsp().map(DspSocket::chip);
        return new Finished(
                clock,
                exposure,
                samples,
                field,
                chip,
                parts.video().flatMap(path -> path.receive(chip.orElseThrow(), clock, characters.outline())));
    }

    /** Keeps the samples as well as the codes, since the lab that exposed them may have changed. */
    void keepState(State state) {
        line = state.keep("line", line);
        nextClock = state.keep("clock", nextClock);
        meanVolts = state.keep("meanVolts", meanVolts);
        exposure = new Exposure(
                clock.parity(),
                state.keep("luxSeconds", exposure.luxSeconds()),
                state.keep("lux", exposure.lux()),
                state.keep("shutterSeconds", exposure.shutterSeconds()),
                state.keep("fieldSeconds", exposure.fieldSeconds()),
                state.keep("celsius", exposure.celsius()));
        float[][] volts = state.restoring() ? new float[codes.length][codes[0].length] : samples.volts();
        float[][] variance = state.restoring() ? new float[codes.length][codes[0].length] : samples.variance();
        for (int row = 0; row < codes.length; row++) {
            state.fill("volts " + row, volts[row]);
            state.fill("variance " + row, variance[row]);
            if (row <= line) {
                state.fill("codes " + row, codes[row]);
            }
        }
        samples = new SensorField(
                volts,
                variance,
                state.keep("resetNoiseVolts", samples.resetNoiseVolts()),
                state.keep("peakVolts", samples.peakVolts()));
    }

    private void convert(long untilPicos) {
        TimingGenerator timing = parts.timing();
        SensorFormat format = timing.format();
        FrontEndSocket frontEnd = parts.frontEnd();
        for (int lines = format.lines(clock.parity()); line < lines; line++) {
            long picos = linePicos(line);
            int to = untilPicos >= linePicos(line + 1)
                    ? format.clocksPerLine()
                    : (int) Math.ceil((untilPicos - picos) * format.clockHz() / Time.SECOND - ROUNDING);
            if (to > nextClock) {
                frontEnd.clocker()
                        .convert(
                                new LineClocker.Line(samples, line, clock.field(), line, picos),
                                timing.line(line),
                                nextClock,
                                to,
                                codes[line]);
                nextClock = to;
            }
            if (nextClock < format.clocksPerLine()) {
                return;
            }
            nextClock = 0;
            parts.sync().show(format, line, picos);
            if (edges.isPresent()) {
                frontEnd.show(edges.get(), timing.line(line), picos, codes[line], line == format.lines(0) / 2);
                if (line == lines - 1) {
                    edges.get().pass(endPicos());
                }
            }
        }
    }

    private long linePicos(int index) {
        return clock.picos() + parts.timing().picos(index);
    }
}
