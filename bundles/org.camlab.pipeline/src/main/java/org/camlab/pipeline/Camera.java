package org.camlab.pipeline;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.camlab.board.api.Driver;
import org.camlab.bus.api.FindingLog;
import org.camlab.capture.Waveform;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.Reading;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.InputException;
import org.camlab.pipeline.internal.board.Assembly;
import org.camlab.pipeline.internal.board.FieldInHand;
import org.camlab.pipeline.internal.board.Mainboard;
import org.camlab.pipeline.internal.board.Position;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.BoardRules;
import org.camlab.pipeline.internal.nets.Journal;
import org.camlab.pipeline.internal.run.Crew;
import org.camlab.pipeline.internal.run.Timeline;
import org.camlab.pipeline.internal.state.Snapshot;
import org.camlab.pipeline.internal.time.TimingGenerator;

/**
 * A running lab. Time passes only when it is told to. One thread at a time may use it.
 *
 * <pre>{@code
 * try (Camera camera = Camera.powerOn(setup, catalog, scenes)) {
 *     camera.settle();
 *     camera.host().word(0x0800);
 *     camera.step(60);
 *     double mean = Statistics.of(camera.grab(Tap.RAW)).mean();
 * }
 * }</pre>
 *
 * Unusable input throws an {@link InputException} and changes nothing. Misuse of a chip is a finding.
 */
public final class Camera implements AutoCloseable {
    /** The most fields that {@link #settle()} waits. */
    public static final int SETTLE_LIMIT = 1000;

    private final Crew crew = new Crew();
    private final Journal journal = new Journal();
    private final Mainboard board;
    private final Position position;
    private final Timeline timeline;
    private final Host host;
    private Catalog catalog;
    private Optional<Probe> probe = Optional.empty();

    private Camera(Setup setup, Catalog catalog, SceneOpener scenes, Optional<Probe> first) {
        this.catalog = catalog;
        setProbe(first);
        board = new Mainboard(setup.config(), catalog.offer(), new LabSources(scenes), journal, crew);
        position = board.position();
        timeline = new Timeline(board, crew, setup.labEvents());
        host = new Host(board);
    }

    /** Mounts a lab's parts and takes each through its power-on sequence. */
    public static Camera powerOn(Setup setup, Catalog catalog, SceneOpener scenes) {
        return new Camera(setup, catalog, scenes, Optional.empty());
    }

    /** The same, with a probe on the pins from the start. */
    public static Camera powerOn(Setup setup, Catalog catalog, SceneOpener scenes, Probe probe) {
        Camera camera = new Camera(setup, catalog, scenes, Optional.of(probe));
        probe.powered(camera.picos(), camera.board.assembly().timing());
        return camera;
    }

    /** A lab that goes on from a {@link #snapshot}, bit for bit. A file that is damaged, or whose scene or chip is missing, is refused. */
    public static Camera resume(Path file, Catalog catalog, SceneOpener scenes) {
        try (InputStream in = Files.newInputStream(file)) {
            Snapshot snapshot = Snapshot.read(in);
            Camera camera = powerOn(SavedLab.setup(snapshot.lab(), catalog), catalog, scenes);
            try {
                snapshot.restore(camera.board);
                return camera;
            } catch (InputException e) {
                camera.close();
                throw e;
            }
        } catch (IOException e) {
            throw InputException.of(file, e);
        } catch (InputException e) {
            throw e.in(file.toString());
        }
    }

    /** The whole state of the lab, as the bytes of a file for {@link #resume}. It cannot hold a driver. */
    public byte[] snapshot() {
        if (!drivers().isEmpty()) {
            throw new InputException(
                    "a snapshot cannot hold " + drivers().get(0).name() + "; take it when that has ended");
        }
        return Snapshot.take(
                SavedLab.of(board.selfContainedConfig(), timeline.agenda().pendingFrom(position.clock()), catalog),
                board);
    }

    /** Lets a driver take over pins and buses, with now as its time 0. It is closed when it ends, or with the camera. Provisional. */
    public void connect(Driver driver) {
        timeline.drivers().connect(driver);
    }

    /** Takes a driver away and closes it, unless it has ended already. Provisional. */
    public void disconnect(Driver driver) {
        timeline.drivers().disconnect(driver);
    }

    /** The drivers that have not ended, a capture on the timeline among them. Provisional. */
    public List<Driver> drivers() {
        return timeline.drivers().all();
    }

    /** Whether {@link #film} stops once the drivers have ended and the frame in hand is whole. Provisional. */
    public void endFilmWithDrivers(boolean on) {
        timeline.endWithDrivers(on);
    }

    /** Attaches a probe, in place of any other, for lines that are counted from the start of the next field. */
    public Probe probeLines(int first, int count, List<String> pins) {
        TimingGenerator timing = board.assembly().timing();
        long most = Long.MAX_VALUE / 4 / timing.picos(1);
        long start = position.inHand().map(FieldInHand::endPicos).orElse(picos());
        Probe lines = Probe.between(
                start + timing.picos(Math.min(first, most)),
                start + timing.picos(Math.min((long) first + count, most)),
                pins);
        setProbe(Optional.of(lines));
        return lines;
    }

    /** Takes the probe away. */
    public void removeProbe() {
        setProbe(Optional.empty());
    }

    /** Simulates as many fields as it takes to show every pin over some lines, counted from the start of the next. */
    public Waveform waveform(int firstLine, int lines) {
        finishField();
        Probe span = probeLines(firstLine, lines, List.of());
        try {
            for (long left = (long) firstLine + lines; left > 0; step(1)) {
                left -= format().lines(position.clock().parity());
            }
        } finally {
            removeProbe();
        }
        return span.waveform(findings().list());
    }

    /** Lets it use up to this many threads. The output is the same with any number. */
    public void useThreads(int count) {
        crew.useThreads(count);
    }

    /**
     * Simulates whole frames of the scene's present picture until every loop is on its target or at its limit, or warns
     * after {@link #SETTLE_LIMIT} fields. These fields count neither for the scene's time nor for events. A lab that
     * runs from power on, and has not begun, is left as it is.
     *
     * @return how many fields it took
     */
    public long settle() {
        if (atPowerOn()) {
            return 0;
        }
        finishField();
        long fields = 0;
        List<String> unsettled;
        do {
            fields += settleFor(format().fieldsPerFrame() - position.clock().parity());
            unsettled = board.attempt(Assembly::unsettled);
        } while (!unsettled.isEmpty() && fields < SETTLE_LIMIT);
        if (!unsettled.isEmpty()) {
            findings().report(BoardRules.NOT_SETTLED, picos(), String.join(", ", unsettled), SETTLE_LIMIT + " fields");
        }
        return fields;
    }

    /** Like {@link #settle()}, for exactly this many fields, of which the last ends a frame. */
    public void settle(long fields) {
        finishField();
        position.standAt(position.clock().withParity((int) (fields % format().fieldsPerFrame())));
        settleFor(fields);
    }

    /** Simulates fields; one that has begun counts as the first. A video that ends leaves its last picture standing. */
    public void step(long fields) {
        step(fields, field -> {});
    }

    /** Simulates fields, and shows each to a listener, which must not call the camera to change it. Any of its threads may call it, one field at a time. */
    public void step(long fields, Consumer<FieldView> listener) {
        run(new Timeline.Goal(fields, Long.MAX_VALUE, false), listener);
    }

    /** Like {@link #step(long, Consumer)}, but stops where a video ends. Returns how many fields there were. */
    public long film(long fields, Consumer<FieldView> listener) {
        return run(new Timeline.Goal(fields, Long.MAX_VALUE, true), listener);
    }

    /** Simulates for a time, which may end in the middle of a line, and shows each field that ends to a listener. */
    public void advance(long picos, Consumer<FieldView> listener) {
        run(new Timeline.Goal(Long.MAX_VALUE, picos() + Math.min(picos, Long.MAX_VALUE - picos()), false), listener);
    }

    /** Simulates the rest of a frame whose first field has ended, so that the next field begins a frame or is the first of one. */
    public void finishFrame() {
        step(
                position.clock().parity() == 0
                        ? 0
                        : format().fieldsPerFrame() - position.clock().parity());
    }

    /** How long some lines take. */
    public long linePicos(long lines) {
        return board.assembly().timing().picos(lines);
    }

    /** Simulates the next whole frame, and returns one tap of it. */
    public Frame grab(Tap tap) {
        return grab(new FrameGrabber(tap));
    }

    /** Simulates until a grabber has a whole frame, and returns it. */
    public Frame grab(FrameGrabber grabber) {
        List<Frame> frames = new ArrayList<>();
        while (frames.isEmpty()) {
            step(1, field -> grabber.add(field).ifPresent(frames::add));
        }
        return frames.get(0);
    }

    /** Sets any key of the lab. Naming another part under {@code chain} swaps it in. Within a field, registers, pins and the
     * placement of edges act at once, and all else from the next field. */
    public void set(String key, String value) {
        set(List.of(new Assignment(key, value)));
    }

    /** Sets several keys as one change. */
    public void set(List<Assignment> assignments) {
        board.change(Setup.checked(catalog, assignments));
    }

    /** Applies the lab's events that are due before the next field, which stepping does by itself. */
    public void applyEvents() {
        timeline.applyEvents();
    }

    /** The present value of a key of the lab, or of one of the {@link #readings}. A register is read from its chip. */
    public String get(String key) {
        return new Inspector(this, board).get(key);
    }

    /** The shutter's time and the readings of each part, with names such as {@code part.gain_db}. */
    public List<Reading> readings() {
        return new Inspector(this, board).readings();
    }

    /** Raw transfers on the serial buses. */
    public Host host() {
        return host;
    }

    /** Tells it which parts are on offer now. It falls back or pauses if one in use has gone, and takes it back when it returns. */
    public void offer(Catalog now) {
        catalog = now;
        board.offer(now.offer());
    }

    public Catalog catalog() {
        return catalog;
    }

    /** The lab as it stands, with every change that has been made to it, and the events that are still to come. */
    public Setup setup() {
        return new Setup(board.config(), timeline.agenda().pending());
    }

    /** The parts on the board, in the order of the signal; none while it is paused. */
    public List<Part> parts() {
        return board.wired().map(Assembly::seats).orElse(List.of()).stream()
                .map(seat ->
                        new Part(Socket.of(seat.model()), seat.model(), seat.description(), seat.chip(), seat.pins()))
                .toList();
    }

    public Optional<Part> part(Socket socket) {
        return parts().stream().filter(part -> part.socket() == socket).findFirst();
    }

    /** The names of the parts that the lab wants and cannot have. */
    public List<String> missing() {
        return board.missing();
    }

    /** Whether it lacks a part that nothing can stand in for, so that it cannot step. */
    public boolean paused() {
        return board.wired().isEmpty();
    }

    public SensorFormat format() {
        return board.assembly().timing().format();
    }

    public VideoFormat video() {
        return board.assembly().timing().video();
    }

    /** The scene in front of it, to ask about and not to move. */
    public Scene scene() {
        return board.scene();
    }

    /** How many fields have been simulated, not counting those that settled it. */
    public long field() {
        return position.clock().keptFields();
    }

    /** The time since power on. */
    public long picos() {
        return position.nowPicos();
    }

    public FindingLog findings() {
        return journal.findings();
    }

    /** The latest few thousand transfers on the serial buses, oldest first. */
    public List<Traffic> traffic() {
        return journal.traffic().stream()
                .map(sent -> new Traffic(sent.part(), sent.transaction(), sent.meaning()))
                .toList();
    }

    @Override
    public void close() {
        try (board) {
            timeline.close();
        }
    }

    private long run(Timeline.Goal goal, Consumer<FieldView> listener) {
        return timeline.run(
                goal,
                field -> listener.accept(new FieldView(
                        field.clock().keptFields(),
                        field.clock().parity(),
                        field.clock().picos(),
                        field.exposure(),
                        field.sensor(),
                        field.codes(),
                        field.dsp(),
                        field.received())));
    }

    private long settleFor(long fields) {
        position.setSettling(true);
        try {
            return run(new Timeline.Goal(fields, Long.MAX_VALUE, false), field -> {});
        } finally {
            position.setSettling(false);
        }
    }

    private void finishField() {
        step(position.inHand().isPresent() ? 1 : 0);
    }

    private boolean atPowerOn() {
        return picos() == 0 && board.config().get(BoardKeys.FROM_POWER_ON);
    }

    private void setProbe(Optional<Probe> next) {
        probe.ifPresent(old -> journal.unwatch(old.watcher()));
        next.ifPresent(given -> journal.watch(given.watcher()));
        probe = next;
    }
}
