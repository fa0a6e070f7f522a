package org.camlab.pipeline.internal.board;

import java.util.List;
import java.util.Optional;
import org.camlab.board.api.Driver;
import org.camlab.board.api.MountedPart;
import org.camlab.board.api.Script;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.Bands;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.LabConfig;
import org.camlab.pipeline.internal.nets.Journal;
import org.camlab.pipeline.internal.time.LabClock;

/** The capture that a lab names: a script that waits for the gap between two fields, or a driver for the timeline. */
final class Replays implements AutoCloseable {
    /** A DSP reads its EEPROM within this time, and fields go on meanwhile. */
    static final long LONGEST_BOOT_PICOS = 30 * Time.MILLISECOND;

    private final Sources sources;
    private final Journal journal;
    private Optional<Script> script = Optional.empty();
    private Optional<Driver> driver = Optional.empty();

    Replays(Sources sources, Journal journal) {
        this.sources = sources;
        this.journal = journal;
    }

    /** Reads the capture that a lab names, in place of any other. If that fails, nothing has changed. */
    void open(Assembly parts, long picos) {
        LabConfig config = parts.config();
        List<MountedPart> mounted = parts.seats().stream()
                .map(seat -> new MountedPart(
                        seat.model(),
                        seat.description(),
                        config.settings(seat.model().name())))
                .toList();
        boolean named = !config.get(BoardKeys.CAPTURE).isEmpty();
        boolean timeline = config.get(BoardKeys.MODE).equals(BoardKeys.TIMELINE);
        Optional<Driver> opened = named && timeline ? Optional.of(sources.capture(config, mounted)) : Optional.empty();
        script = named && !timeline
                ? Optional.of(sources.script(config, mounted, journal::add, picos))
                : Optional.empty();
        close();
        driver = opened;
    }

    Optional<Driver> driver() {
        return driver;
    }

    boolean waiting() {
        return script.isPresent();
    }

    /** Plays a script that is waiting, between two fields. The lab keeps what it writes, and its time passes. */
    void play(Assembly parts, Position position, Bands bands) {
        if (script.isEmpty()) {
            return;
        }
        Script due = script.get();
        LabClock clock = position.clock();
        FrontEndSocket frontEnd = parts.frontEnd();
        PowerOnSequence sequence = new PowerOnSequence(
                frontEnd, parts.timing(), parts.exposed(clock, bands), Optional.of(parts.sync()), clock.picos());
        long ready = PartFailure.guard(frontEnd.model(), () -> sequence.replay(due.words()));
        if (parts.dsp().isPresent()) {
            DspSocket dsp = parts.dsp().get();
            RegisterFile before = dsp.chip().registers().copy();
            PartFailure.run(dsp.model(), () -> {
                dsp.chip().reloadClamp();
                dsp.replay(due.writes(), clock.picos());
            });
            if (dsp.noteWritten(before)) {
                parts.followDsp();
            }
            ready = Math.max(ready, dsp.bus().freePicos());
        }
        script = Optional.empty();
        position.standAt(clock.at(ready));
    }

    @Override
    public void close() {
        driver.ifPresent(Driver::close);
    }
}
