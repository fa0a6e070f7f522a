package org.camlab.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.camlab.bus.api.FindingLog;
import org.camlab.capture.Waveform;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.Reading;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.InputException;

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

    private final Workbench bench;
    private final Host host;
    private final Stepper stepper;
    private int threads = 1;

    private Camera(Workbench bench) {
        this.bench = bench;
        host = new Host(bench);
        stepper = new Stepper(bench, host);
    }

    /** Mounts a lab's parts and takes each through its power-on sequence. */
    public static Camera powerOn(Setup setup, Catalog catalog, SceneOpener scenes) {
        return start(new Workbench(setup, catalog, scenes, Optional.empty()));
    }

    /** The same, with a probe on the pins from the start. */
    public static Camera powerOn(Setup setup, Catalog catalog, SceneOpener scenes, Probe probe) {
        Camera camera = start(new Workbench(setup, catalog, scenes, Optional.of(probe)));
        probe.powered(camera.picos(), camera.bench.chain().timing());
        return camera;
    }

    private static Camera start(Workbench bench) {
        Camera camera = new Camera(bench);
        try {
            camera.host.replay();
            return camera;
        } catch (InputException e) {
            camera.close();
            throw e;
        }
    }

    /** Attaches a probe, in place of any other, for lines that are counted from the start of the next field. */
    public Probe probeLines(int first, int count, List<String> pins) {
        TimingGenerator timing = bench.chain().timing();
        long most = Long.MAX_VALUE / 4 / timing.picos(1);
        Probe probe = Probe.between(
                picos() + timing.picos(Math.min(first, most)),
                picos() + timing.picos(Math.min((long) first + count, most)),
                pins);
        bench.journal().setProbe(Optional.of(probe));
        return probe;
    }

    /** Takes the probe away. */
    public void removeProbe() {
        bench.journal().setProbe(Optional.empty());
    }

    /** Simulates as many fields as it takes to show every pin over some lines, counted from the start of the next. */
    public Waveform waveform(int firstLine, int lines) {
        Probe probe = probeLines(firstLine, lines, List.of());
        try {
            for (long left = (long) firstLine + lines; left > 0; step(1)) {
                left -= format().lines(bench.clock().parity());
            }
        } finally {
            removeProbe();
        }
        return probe.waveform(findings().list());
    }

    /** Lets it use up to this many threads; it has work for two. The output is the same with any number. */
    public void useThreads(int count) {
        threads = count;
    }

    /**
     * Simulates whole frames of the scene's present picture until every loop is on its target or at its limit, or warns
     * after {@link #SETTLE_LIMIT} fields. These fields count neither for the scene's time nor for events.
     *
     * @return how many fields it took
     */
    public long settle() {
        long fields = 0;
        List<String> unsettled;
        do {
            fields += settleFor(format().fieldsPerFrame() - bench.clock().parity());
            unsettled = bench.attempt(Chain::unsettled);
        } while (!unsettled.isEmpty() && fields < SETTLE_LIMIT);
        if (!unsettled.isEmpty()) {
            findings().report(Board.NOT_SETTLED, picos(), String.join(", ", unsettled), SETTLE_LIMIT + " fields");
        }
        return fields;
    }

    /** Like {@link #settle()}, for exactly this many fields, of which the last ends a frame. */
    public void settle(long fields) {
        bench.setClock(bench.clock().withParity((int) (fields % format().fieldsPerFrame())));
        settleFor(fields);
    }

    /** Simulates fields. A video that ends leaves its last picture standing. */
    public void step(long fields) {
        step(fields, field -> {});
    }

    /** Simulates fields, and shows each to a listener, which must not call the camera to change it. With two threads, either may call it, one field at a time. */
    public void step(long fields, Consumer<FieldView> listener) {
        stepper.run(fields, threads, false, listener);
    }

    /** Like {@link #step(long, Consumer)}, but stops where a video ends. Returns how many fields there were. */
    public long film(long fields, Consumer<FieldView> listener) {
        return stepper.run(fields, threads, true, listener);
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

    /** Sets any key of the lab before the next field. Naming another part under {@code chain} swaps it in. */
    public void set(String key, String value) {
        set(List.of(new Assignment(key, value)));
    }

    /** Sets several keys as one change. */
    public void set(List<Assignment> assignments) {
        host.set(assignments);
    }

    /** Applies the lab's events that are due before the next field, which stepping does by itself. */
    public void applyEvents() {
        stepper.applyEvents();
    }

    /** The present value of a key of the lab, or of one of the {@link #readings}. A register is read from its chip. */
    public String get(String key) {
        return new Inspector(bench).get(key);
    }

    /** The shutter's time and the readings of each part, with names such as {@code part.gain_db}. */
    public List<Reading> readings() {
        return new Inspector(bench).readings();
    }

    /** Raw transfers on the serial buses. */
    public Host host() {
        return host;
    }

    /** Tells it which parts are on offer now. It falls back or pauses if one in use has gone, and takes it back when it returns. */
    public void offer(Catalog catalog) {
        bench.offer(catalog);
    }

    public Catalog catalog() {
        return bench.catalog();
    }

    /** The lab as it stands, with every change that has been made to it. */
    public Setup setup() {
        return bench.setup();
    }

    /** The parts on the board, in the order of the signal; none while it is paused. */
    public List<Part> parts() {
        return bench.wired().map(Chain::parts).orElse(List.of());
    }

    public Optional<Part> part(Socket socket) {
        return parts().stream().filter(part -> part.socket() == socket).findFirst();
    }

    /** The names of the parts that the lab wants and cannot have. */
    public List<String> missing() {
        return bench.missing();
    }

    /** Whether it lacks a part that nothing can stand in for, so that it cannot step. */
    public boolean paused() {
        return bench.wired().isEmpty();
    }

    public SensorFormat format() {
        return bench.chain().timing().format();
    }

    public VideoFormat video() {
        return bench.chain().timing().video();
    }

    /** The scene in front of it, to ask about and not to move. */
    public Scene scene() {
        return bench.scene();
    }

    /** How many fields have been simulated, not counting those that settled it. */
    public long field() {
        return bench.clock().keptFields();
    }

    /** The time since power on. */
    public long picos() {
        return bench.clock().picos();
    }

    public FindingLog findings() {
        return bench.journal().findings();
    }

    /** The latest few thousand transfers on the serial buses, oldest first. */
    public List<Traffic> traffic() {
        return bench.journal().traffic();
    }

    @Override
    public void close() {
        bench.close();
    }

    private long settleFor(long fields) {
        bench.setClock(bench.clock().withSettling(true));
        try {
            return stepper.run(fields, 1, false, field -> {});
        } finally {
            bench.setClock(bench.clock().withSettling(false));
        }
    }
}
