package org.camlab.cli;

import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.Exposure;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.Scene;
import org.camlab.chip.api.SceneRequest;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.InputException;
import org.camlab.io.OutputSet;
import org.camlab.media.FrameScaler;
import org.camlab.media.FrameWriter;
import org.camlab.media.WavWriter;
import org.camlab.pipeline.Board;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.FieldView;
import org.camlab.pipeline.FrameGrabber;
import org.camlab.pipeline.Socket;
import org.camlab.pipeline.Tap;

/** One tap on its way to a file or to standard output. The file takes its name only on {@link #commit}. */
public final class TapOutput implements AutoCloseable {
    private final String target;
    private final FrameGrabber grabber;
    private final Sink sink;
    private Optional<Frame> last = Optional.empty();
    private long frames;

    /** Where whole frames go. */
    private record Sink(
            Consumer<Exposure> describe, Consumer<Frame> write, boolean holdsMany, Runnable commit, Runnable close) {}

    /** Opens the output, failing at once if the lab lacks the tap or the target cannot be written. */
    public TapOutput(Tap tap, String target, boolean overscan, Camera camera, OutputStream standardOutput) {
        this(tap, target, overscan, camera, standardOutput, Optional.empty(), Optional.empty());
    }

    /** The same, as one of a command's outputs if there is a set. */
    TapOutput(
            Tap tap,
            String target,
            boolean overscan,
            Camera camera,
            OutputStream standardOutput,
            Optional<OutputSet> outputs,
            Optional<PictureOptions> viewing) {
        this.target = target;
        grabber = new FrameGrabber(tap, overscan);
        if (tap.needsDsp() && camera.part(Socket.DSP).isEmpty()) {
            throw new InputException(
                    "the " + tap + " tap needs a DSP, and this lab has none; use the picture or raw tap");
        }
        sink = tap == Tap.COMPOSITE
                ? waveform(target, camera, standardOutput, outputs)
                : pictures(target, camera, standardOutput, outputs, viewing.filter(options -> tap == Tap.PICTURE));
    }

    /** Whether it takes more than one frame. */
    public boolean holdsMany() {
        return sink.holdsMany();
    }

    /** Takes a field, and writes the frame if that is whole. A single picture gets the last. */
    public void add(FieldView field) {
        grabber.add(field).ifPresent(frame -> {
            if (field.format().optical()) {
                sink.describe().accept(field.exposure());
            }
            if (holdsMany()) {
                sink.write().accept(frame);
            } else {
                last = Optional.of(frame.copy());
            }
            frames++;
        });
    }

    /** How many frames it has taken. */
    public long frames() {
        return frames;
    }

    public String target() {
        return target;
    }

    public void commit() {
        last.ifPresent(sink.write());
        last = Optional.empty();
        sink.commit().run();
    }

    @Override
    public void close() {
        sink.close().run();
    }

    private static Sink pictures(
            String target,
            Camera camera,
            OutputStream standardOutput,
            Optional<OutputSet> outputs,
            Optional<PictureOptions> viewing) {
        Optional<PictureOptions.Size> size = viewing.flatMap(options -> options.size(camera.format()));
        VideoFormat own = camera.video();
        VideoFormat format = size.map(
                        to -> new VideoFormat(own.frameHz(), pixelAspect(to, camera.format()), own.interlaced()))
                .orElse(own);
        FrameWriter writer = outputs.map(set -> FrameWriter.open(target, format, standardOutput, set))
                .orElseGet(() -> FrameWriter.open(target, format, standardOutput));
        Optional<FrameScaler> scaler = size.map(to -> new FrameScaler(
                to.width(), to.height(), own.interlaced() && camera.scene().moving()));
        Scene scene = camera.scene();
        String source = camera.get(Board.SOURCE.name());
        double fromSeconds = camera.field() / (own.frameHz() * camera.format().fieldsPerFrame());
        return new Sink(
                exposure -> writer.describe(exposure.shutterSeconds(), exposure.celsius()),
                frame -> writer.write(
                        scaler.map(to -> to.scale((Frame.Bytes) frame)).orElse(frame)),
                writer.holdsMany(),
                () -> {
                    // Sound would be out of step with a scene that was changed on the way.
                    if (viewing.filter(PictureOptions::sound).isPresent()
                            && scene.moving()
                            && scene.equals(camera.scene())
                            && SceneRequest.isPath(source)) {
                        writer.addSound(Path.of(source), fromSeconds);
                    }
                    writer.commit();
                },
                writer::close);
    }

    /** A size that is within a pixel of the sensor's shape has square pixels. */
    private static double pixelAspect(PictureOptions.Size size, SensorFormat sensor) {
        double square = sensor.aspect() * size.height();
        return Math.abs(square - size.width()) <= 1 ? 1 : square / size.width();
    }

    private static Sink waveform(
            String target, Camera camera, OutputStream standardOutput, Optional<OutputSet> outputs) {
        SensorFormat format = camera.format();
        int perClock = ((Dsp) camera.part(Socket.DSP).orElseThrow().chip()).samplesPerClock();
        int rateHz = (int) Math.round(format.clockHz() * perClock);
        WavWriter writer = outputs.map(set -> WavWriter.open(target, rateHz, standardOutput, set))
                .orElseGet(() -> WavWriter.open(target, rateHz, standardOutput));
        return new Sink(
                exposure -> {},
                frame -> {
                    if (frame.width() != format.clocksPerLine() * perClock) {
                        throw new InputException(
                                target
                                        + ": the DAC's rate changed during the run, and a WAV file has one rate; keep it fixed");
                    }
                    short[] samples = ((Frame.Words) frame).samples();
                    writer.write(samples, samples.length);
                },
                true,
                writer::commit,
                writer::close);
    }
}
