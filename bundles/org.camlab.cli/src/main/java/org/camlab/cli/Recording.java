package org.camlab.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.camlab.board.api.Driver;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.io.OutputSet;
import org.camlab.media.ClosedPipeException;
import org.camlab.pipeline.Board;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.FieldView;

/** A run on its way into the outputs that were asked for. {@link TapOptions} shows how it is used. */
public final class Recording implements AutoCloseable {
    /** As a number of frames: all that the scene has. */
    public static final long ALL = Long.MAX_VALUE;

    /** Thrown through the camera to end a run early. */
    private static final class Stop extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Camera camera;
    private final Console console;
    private final OutputSet outputs;
    private final Optional<VcdOutput> pins;
    private final List<TapOutput> taps = new ArrayList<>();
    /** The taps that still have a reader. */
    private List<TapOutput> live = List.of();

    private long frames;
    private boolean sceneEnded;

    Recording(Camera camera, Console console, OutputSet outputs, Optional<VcdOutput> pins) {
        this.camera = camera;
        this.console = console;
        this.outputs = outputs;
        this.pins = pins;
        outputs.finishOnInterrupt();
    }

    void open(TapOutput tap) {
        taps.add(tap);
        live = List.copyOf(taps);
    }

    /**
     * One frame, or {@link #ALL} of a video or a capture if there is an output that can hold it. A capture that boots the chips
     * is always played to its end.
     */
    public long standardFrames() {
        boolean many = taps.isEmpty() || taps.stream().anyMatch(TapOutput::holdsMany);
        if (camera.scene().moving() && many) {
            return ALL;
        }
        boolean capture = !camera.drivers().isEmpty()
                && camera.drivers().stream().allMatch(Driver::recorded)
                && (many || Boolean.parseBoolean(camera.get(Board.FROM_POWER_ON.name())));
        camera.endFilmWithDrivers(capture);
        return capture ? ALL : 1;
    }

    /** Simulates frames, until there are enough, the scene ends or the user interrupts. */
    public void film(long wanted) {
        boolean endless = wanted == ALL;
        OptionalDouble seconds = camera.scene().seconds();
        long expected = endless && seconds.isPresent()
                ? Math.round(seconds.getAsDouble() * camera.video().frameHz())
                : wanted;
        try (Progress progress = new Progress(console)) {
            // An event can swap in a sensor with another number of fields to a frame, so the frames are counted.
            while (frames < wanted) {
                long fields = endless
                        ? Long.MAX_VALUE
                        : (wanted - frames) * camera.format().fieldsPerFrame();
                long done = camera.film(fields, field -> {
                    if (frames == wanted || interrupted()) {
                        throw new Stop();
                    }
                    take(field, endless || frames == wanted - 1);
                    progress.show(() -> "frame " + frames + (expected == ALL ? "" : " of " + expected));
                });
                if (done < fields) {
                    sceneEnded = !endless;
                    break;
                }
            }
        } catch (Stop | InputException e) {
            // Ctrl-C also reaches the programs in a pipe, whose ending then looks like bad input.
            if (e instanceof InputException && !interrupted()) {
                throw e;
            }
        }
    }

    /** Takes a field that something else has made the camera simulate. A single picture gets the last whole frame. */
    public void add(FieldView field) {
        take(field, true);
    }

    /** Whether any output needs a whole frame. */
    public boolean wantsFrames() {
        return !taps.isEmpty();
    }

    /** How many whole frames it has had. */
    public long frames() {
        return frames;
    }

    /** Whether the user has asked to stop. The program's exit waits a while for {@link #commit}. */
    public boolean interrupted() {
        return outputs.interrupted();
    }

    /** Finishes the taps, and gives all of the command's outputs their names. */
    public void commit() {
        String reached = frames + (frames == 1 ? " frame" : " frames") + " ("
                + Numbers.fixed(frames / camera.video().frameHz(), 2) + " s)";
        for (TapOutput tap : live) {
            if (tap.frames() == 0 && !interrupted()) {
                throw new InputException(tap.target()
                        + (sceneEnded
                                ? ": the scene ends after " + reached + "; ask for fewer with --frames"
                                : ": the run ended before its first whole frame; let it run longer"));
            }
        }
        pins.ifPresent(vcd -> unlessUnread(() -> vcd.finish(camera.picos(), interrupted(), console)));
        live.forEach(tap -> unlessUnread(tap::commit));
        outputs.commit();
        if (interrupted()) {
            console.say("interrupted after " + reached);
        } else if (sceneEnded) {
            console.say("the scene ends after " + reached);
        } else if (console.terminal()) {
            live.forEach(tap ->
                    console.say("wrote " + tap.target() + (tap.holdsMany() && tap.frames() > 1 ? ": " + reached : "")));
        }
    }

    @Override
    public void close() {
        taps.forEach(tap -> unlessUnread(tap::close));
    }

    private void take(FieldView field, boolean stillsToo) {
        for (TapOutput tap : live) {
            try {
                if (stillsToo || tap.holdsMany()) {
                    tap.add(field);
                }
            } catch (ClosedPipeException e) {
                // A reader such as head has had enough. That ends the run only if it was the last.
                live = live.stream().filter(other -> !other.equals(tap)).toList();
                if (live.isEmpty() && !outputs.hasDrafts()) {
                    throw e;
                }
            }
        }
        frames += field.endsFrame() ? 1 : 0;
    }

    private static void unlessUnread(Runnable step) {
        try {
            step.run();
        } catch (ClosedPipeException expected) {
            // The other outputs are still wanted.
        }
    }
}
