package org.camlab.pipeline.internal.run;

import java.util.Optional;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.Sampling;
import org.camlab.chip.api.SensorField;
import org.camlab.chip.api.SensorFormat;
import org.camlab.pipeline.internal.board.FieldInHand;
import org.camlab.pipeline.internal.board.FrontEndSocket;
import org.camlab.pipeline.internal.board.Mainboard;
import org.camlab.pipeline.internal.board.Position;
import org.camlab.pipeline.internal.config.BoardRules;
import org.camlab.pipeline.internal.nets.LineClocker;
import org.camlab.pipeline.internal.nets.PixelMeter;
import org.camlab.pipeline.internal.time.TimingGenerator;

/**
 * Reads the sensor out through the front end at a driver's edges, in the timing generator's place. VD begins fields, HD
 * begins lines, each sampling pulse takes a pixel, and each clock converts one. What the driver leaves open follows the
 * lab's own timing.
 */
final class EdgeReadout implements Position.Pacer {
    /** Which of the pins that pace the readout the driver makes. */
    record Driven(PixelMeter.Driven pixels, boolean hd, boolean vd) {
        boolean any() {
            return pixels.clock() || pixels.black() || pixels.signal() || hd || vd;
        }
    }

    /** What happens at the end of each field. */
    interface Fields {
        void finish(FieldInHand field);

        /** Applies the lab's events for the next. */
        void between();
    }

    private final Mainboard board;
    private final Position position;
    private final FrontEndSocket socket;
    private final TimingGenerator timing;
    private final SensorFormat format;
    private final Driven driven;
    private final Fields fields;
    private final PixelMeter meter;
    private final SampleLine line;

    /** The line of the field that the next HD begins, unless it lies outside the field. */
    private int nextLine;

    private boolean inEffectiveLine;
    private boolean vdLow;

    /** How many lines have lain outside any field. They are black, and have the noise of the lines at power on. */
    private int spareLines;

    private long labHdFromPicos;
    private long labHds;
    private long nextLabHdPicos;
    private long labClockFromPicos;
    private long labClocks;

    EdgeReadout(Mainboard board, Driven driven, Fields fields, long resolutionPicos, long picos) {
        this.board = board;
        this.driven = driven;
        this.fields = fields;
        position = board.position();
        socket = board.assembly().frontEnd();
        timing = board.assembly().timing();
        format = timing.format();
        Sampling labs = timing.sampling(socket.model());
        socket.clocker().place(labs, 0);
        meter = new PixelMeter(
                driven.pixels(),
                labs,
                period -> timing.sampling(socket.model(), period),
                resolutionPicos,
                board.journal());
        position.setPacer(Optional.of(this));
        position.standAt(position.clock());
        line = new SampleLine(socket, meter, blackLine(picos), format.clocksPerLine());
        labHdFromPicos = picos;
        labClockFromPicos = picos;
        nextLabHdPicos = driven.hd() ? Long.MAX_VALUE : picos;
    }

    boolean serves(FrontEndSocket other, Driven wanted) {
        return socket.equals(other)
                && driven.equals(wanted)
                && format.equals(board.assembly().timing().format());
    }

    /** The first part of a moment: the sampling pulses end, and so does the clock's period. Each argument is +1, -1 or 0 for no edge. */
    void before(long picos, int clock, int black, int signal) {
        passTo(picos - 1);
        if (black != 0) {
            meter.blackEdge(black > 0, picos);
        }
        if (clock < 0) {
            meter.clockFell(picos);
        }
        if (signal != 0 && meter.signalEdge(signal > 0, picos)) {
            if (!driven.pixels().clock()) {
                line.endPeriod(picos);
                line.rise(picos);
            }
            line.sample();
        }
        if (clock > 0) {
            line.endPeriod(picos);
        }
        passTo(picos);
    }

    /** The last part of a moment, after the sync and the control pulses: the clock rises. */
    void clockRises(long picos) {
        line.rise(picos);
        if (!driven.pixels().signal()) {
            line.sample();
        }
    }

    void vd(boolean high, long picos) {
        if (high) {
            nextLine = vdLow ? Math.max(nextLine, format.beginLine()) : nextLine;
        } else if (!vdLow) {
            nextField(picos);
        }
        vdLow = !high;
    }

    void hdRises(long picos) {
        labClocksTo(picos - 1);
        labClockFromPicos = picos;
        labClocks = 0;
        if (inEffectiveLine && line.clocks() > 0 && line.clocks() < clocksNeeded()) {
            board.journal()
                    .report(BoardRules.SHORT_LINE, picos, line.clocks() + " clocks", "at least " + clocksNeeded());
        }
        if (!driven.vd() && (position.inHand().isEmpty() || nextLine == lines())) {
            nextField(picos);
        }
        Optional<FieldInHand> field =
                position.inHand().filter(any -> nextLine < (vdLow ? format.beginLine() : lines()));
        if (field.isPresent()) {
            line.begin(
                    new LineClocker.Line(
                            field.get().samples(), nextLine, position.clock().field(), nextLine, picos),
                    timing.line(nextLine),
                    Optional.of(field.get().codes(nextLine)));
            nextLine++;
        } else {
            line.begin(
                    blackLine(picos), vdLow ? timing.blankLine() : timing.line(format.beginLine()), Optional.empty());
            spareLines++;
        }
        inEffectiveLine = field.isPresent() && nextLine > format.firstLine() && nextLine <= endOfPicture();
    }

    /** Makes the edges that the driver leaves to the lab, up to and at a time. */
    void passTo(long picos) {
        while (nextLabHdPicos <= picos) {
            long due = nextLabHdPicos;
            hdRises(due);
            if (!driven.vd() && nextLine == 1) {
                labHdFromPicos = due;
                labHds = 0;
            }
            nextLabHdPicos = labHdFromPicos + timing.picos(++labHds);
        }
        labClocksTo(picos - 1);
    }

    /** See {@link PartPins#forecast}. */
    int forecast(int[] codes, long picos) {
        long most = driven.hd() ? Integer.MAX_VALUE : (nextLabHdPicos - picos) / meter.periodPicos();
        return driven.pixels().clock() ? line.forecast(codes, (int) most) : 0;
    }

    @Override
    public void flush() {
        line.flush();
    }

    @Override
    public int nextLine() {
        return nextLine;
    }

    /** The driver has gone. Its last field counts if it is whole, and the lab goes on with a new frame. */
    void close(boolean finishField) {
        if (finishField) {
            endField();
        }
        position.setPacer(Optional.empty());
        position.standAt(position.clock().at(position.nowPicos()).withParity(0));
        socket.connectGenerator(position.nowPicos());
    }

    private void labClocksTo(long picos) {
        while (!driven.pixels().clock() && !driven.pixels().signal()) {
            long due = labClockFromPicos + Time.ofClocks(labClocks, format.clockHz());
            // The last clock of a line must not fall a picosecond short of the next line.
            if (due + Time.NANOSECOND > picos) {
                return;
            }
            line.endPeriod(due);
            clockRises(due);
            labClocks++;
        }
    }

    private void nextField(long picos) {
        int lines = nextLine - format.firstLine();
        if (!endField() && lines > 0) {
            board.journal()
                    .report(
                            BoardRules.SHORT_FIELD,
                            picos,
                            lines + " effective lines",
                            Integer.toString(format.effectiveLines()));
        }
        position.passTo(picos);
        position.standAt(position.clock().at(picos));
        fields.between();
        if (serves(board.assembly().frontEnd(), driven)) {
            position.begin(board.assembly(), board.bands());
        }
    }

    /** Tells whether there was a field, and it was whole. */
    private boolean endField() {
        boolean lastLineOut = nextLine > endOfPicture()
                || (nextLine == endOfPicture() && (line.clocks() == 0 || line.clocks() >= clocksNeeded()));
        Optional<FieldInHand> whole = position.inHand().filter(field -> lastLineOut);
        line.end();
        nextLine = 0;
        inEffectiveLine = false;
        whole.ifPresent(fields::finish);
        return whole.isPresent();
    }

    private LineClocker.Line blackLine(long picos) {
        SensorField samples = position.inHand()
                .map(FieldInHand::samples)
                .orElseGet(() -> board.assembly().exposed(position.clock(), board.bands()));
        return new LineClocker.Line(samples, format.beginLine(), -1, spareLines, picos);
    }

    private int lines() {
        return format.lines(position.clock().parity());
    }

    private int endOfPicture() {
        return format.firstLine() + format.effectiveLines();
    }

    private int clocksNeeded() {
        return format.rearBlack() + socket.chip().pipelineDelay();
    }
}
