package org.camlab.pipeline.internal.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.camlab.board.api.ChipEdges;
import org.camlab.board.api.Driver;
import org.camlab.board.api.Nets;
import org.camlab.board.api.PartPins;
import org.camlab.board.api.SyncPins;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.SerialWord;
import org.camlab.chip.api.Chip;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.judge.JudgedPins;
import org.camlab.pipeline.internal.board.Assembly;
import org.camlab.pipeline.internal.board.Mainboard;
import org.camlab.pipeline.internal.board.Position;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.nets.PinWatcher;
import org.camlab.pipeline.internal.nets.SyncLines;

/** The board's nets as one driver has them. It turns the driver's times into the board's, and orders what happens at one moment. */
final class Connection implements Nets {
    private final Mainboard board;
    private final Position position;
    private final Driver driver;
    private final EdgeReadout.Fields fields;
    private final long originPicos;
    private final HeldPins sync;
    private final FrontEndPins frontEnd;
    private final DspPins dsp;
    private final List<PartPins> parts = new ArrayList<>();
    private final List<PinWatcher> watchers = new ArrayList<>();

    private Optional<EdgeReadout> readout = Optional.empty();
    private long momentPicos;
    private boolean momentOpen;
    private boolean holdsChanged;
    private boolean played;

    Connection(Mainboard board, Driver driver, EdgeReadout.Fields fields) {
        this.board = board;
        this.driver = driver;
        this.fields = fields;
        position = board.position();
        originPicos = position.nowPicos();
        momentPicos = originPicos;
        sync = new HeldPins(this, Optional.empty(), SyncPins.DESCRIPTION, Settings.DEFAULTS);
        frontEnd = new FrontEndPins(this, board.assembly());
        dsp = new DspPins(this, board.assembly());
        parts.add(sync);
        parts.add(frontEnd.pins());
        parts.addAll(dsp.parts());
    }

    Driver driver() {
        return driver;
    }

    Mainboard board() {
        return board;
    }

    boolean pacing() {
        return readout.isPresent();
    }

    boolean watching() {
        return !watchers.isEmpty() && !pacing();
    }

    boolean hasPlayed() {
        return played;
    }

    void open() {
        follow();
        driver.connect(this);
    }

    /** Has the driver play up to a time, and tells whether it has more. */
    boolean play(long untilPicos) {
        played = true;
        boolean more = driver.drive(untilPicos - originPicos);
        endMoment();
        long reached = more ? untilPicos : momentPicos;
        tellFindings(reached);
        if (readout.isPresent()) {
            readout.get().passTo(reached - 1);
            position.passTo(reached);
        }
        return more;
    }

    /** Follows the board's parts, and the pins that the driver holds. */
    void follow() {
        Assembly now = board.assembly();
        frontEnd.follow(now);
        dsp.follow(now);
        boolean all = !now.timing().present();
        EdgeReadout.Driven driven = new EdgeReadout.Driven(
                frontEnd.driven(all), all || sync.holds(SyncLines.HD), all || sync.holds(SyncLines.VD));
        if (readout.isPresent() && !readout.get().serves(now.frontEnd(), driven)) {
            readout.get().close(false);
            readout = Optional.empty();
        }
        if (readout.isEmpty() && driven.any()) {
            readout = Optional.of(new EdgeReadout(board, driven, fields, driver.resolutionPicos(), momentPicos));
        }
    }

    /**
     * Gives the pins back to the lab.
     *
     * @param ended whether the driver has come to its own end, so that its last field may be whole
     */
    void close(boolean ended) {
        try (driver) {
            watchers.forEach(board.journal()::unwatch);
            frontEnd.release(momentPicos, ended);
            dsp.release(momentPicos, ended);
            readout.ifPresent(paced -> paced.close(ended));
        }
    }

    @Override
    public List<PartPins> parts() {
        return List.copyOf(parts);
    }

    @Override
    public I2cDevice i2c() {
        return dsp.devices(originPicos);
    }

    @Override
    public SerialWord word(SerialWord word, long endPicos) {
        reach(endPicos);
        SerialWord wire =
                frontEnd.receive(new SerialWord(word.picos() + originPicos, word.bits(), word.word()), momentPicos);
        return new SerialWord(word.picos(), wire.bits(), wire.word());
    }

    @Override
    public void reach(long picos) {
        endMoment();
        momentPicos = Math.max(momentPicos, picos + originPicos);
        readout.ifPresent(paced -> paced.passTo(momentPicos - 1));
    }

    @Override
    public FindingSink findings() {
        return (rule, picos, seen, limit) -> board.journal().report(rule, picos + originPicos, seen, limit);
    }

    /** How the driver meets a chip through some pins. */
    ChipEdges.Setup setup(HeldPins pins, Chip chip) {
        Assembly now = board.assembly();
        return new ChipEdges.Setup(
                new JudgedPins.Part(pins.description(), chip),
                pins.wires(),
                pins.settings(),
                now.timing().format().clockHz(),
                driver,
                originPicos == 0 && now.config().get(BoardKeys.FROM_POWER_ON));
    }

    long originPicos() {
        return originPicos;
    }

    long momentPicos() {
        return momentPicos;
    }

    /** Some pins are about to change at one of the driver's times. */
    void changing(long picos) {
        if (picos + originPicos > momentPicos) {
            endMoment();
            momentPicos = picos + originPicos;
        }
        momentOpen = true;
    }

    /** The driver has taken more pins. */
    void held() {
        holdsChanged = true;
        momentOpen = true;
    }

    /** Lets all that has changed at the present moment act. */
    void endMoment() {
        if (!momentOpen) {
            return;
        }
        momentOpen = false;
        if (holdsChanged) {
            holdsChanged = false;
            follow();
        }
        HeldPins pins = frontEnd.pins();
        if (readout.isEmpty()) {
            frontEnd.apply(momentPicos);
        } else {
            EdgeReadout paced = readout.get();
            int clock = frontEnd.clockEdge();
            paced.before(momentPicos, clock, frontEnd.blackEdge(), frontEnd.signalEdge());
            if (sync.changed()) {
                applySync(paced);
            }
            if (pins.changed()) {
                frontEnd.apply(momentPicos);
            }
            if (clock > 0) {
                paced.clockRises(momentPicos);
            }
        }
        dsp.apply(momentPicos);
    }

    /** Begins the field in which something reaches a chip, unless a driver paces the fields or they are simulated ahead. */
    void beginFieldBefore(long picos) {
        if (position.betweenFields() && picos > position.clock().picos()) {
            position.begin(board.assembly(), board.bands());
        }
    }

    void watch(PinWatcher watcher) {
        watchers.add(watcher);
        board.journal().watch(watcher);
    }

    /** See {@link PartPins#forecast}. */
    int forecast(HeldPins pins, int[] codes) {
        endMoment();
        return readout.isPresent() && pins.equals(frontEnd.pins())
                ? readout.get().forecast(codes, momentPicos)
                : 0;
    }

    private void applySync(EdgeReadout paced) {
        if (sync.became(SyncLines.VD, true) || sync.became(SyncLines.VD, false)) {
            paced.vd(sync.became(SyncLines.VD, true), momentPicos);
        }
        if (sync.became(SyncLines.HD, true)) {
            paced.hdRises(momentPicos);
        }
        sync.apply(board.assembly().sync()::show, momentPicos);
    }

    private void tellFindings(long picos) {
        frontEnd.drain(picos).forEach(board.journal()::add);
        dsp.drain(picos).forEach(board.journal()::add);
    }
}
