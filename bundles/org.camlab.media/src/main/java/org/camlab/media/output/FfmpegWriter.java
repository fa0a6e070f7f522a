package org.camlab.media.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.camlab.chip.api.Frame;
import org.camlab.chip.api.VideoFormat;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.io.OutputSet;
import org.camlab.media.common.Ffmpeg;
import org.jspecify.annotations.Nullable;

/** Feeds Y4M to an ffmpeg that writes the draft. It starts with the first frame, whose depth picks the codec. */
final class FfmpegWriter implements FrameSink {
    private final Path name;
    private final Container container;
    private final VideoFormat format;
    private final boolean hasX264;
    private final OutputFile file;
    private final OutputSet outputs;
    private Optional<Soundtrack> sound = Optional.empty();
    private long frames;
    private @Nullable Encoder encoder;

    private record Encoder(Ffmpeg process, FrameSink feed) {}

    FfmpegWriter(Path name, Container container, VideoFormat format, OutputSet outputs) {
        this.name = name;
        this.container = container;
        this.format = format;
        try (Ffmpeg listing = start(List.of("-encoders"))) {
            hasX264 = listing.text().contains(" libx264 ");
        }
        this.outputs = outputs;
        file = outputs.create(name);
    }

    @Override
    public boolean holdsMany() {
        return true;
    }

    @Override
    public void write(Frame frame) {
        if (encoder == null) {
            List<String> arguments = Ffmpeg.words("-nostdin -y -f yuv4mpegpipe -i pipe:0 "
                    + container.options(frame.bits(), format.interlaced(), hasX264));
            arguments.add(Ffmpeg.localFile(file.draft()));
            Ffmpeg process = start(arguments);
            encoder = new Encoder(process, new Y4mWriter(Destination.stream(name.toString(), process.input()), format));
        }
        try {
            encoder.feed().write(frame);
            frames++;
        } catch (StreamFailure e) {
            // After Ctrl-C it has finished its file, and the commit is still to come.
            Ffmpeg.Outcome outcome = encoder.process().finish();
            if (!outcome.interrupted()) {
                throw failure(outcome);
            }
        }
    }

    @Override
    public void addSound(Path video, double afterSeconds) {
        sound = container.holdsSound() ? Soundtrack.of(video, afterSeconds) : Optional.empty();
    }

    @Override
    public void commit() {
        if (encoder == null) {
            return;
        }
        boolean fed = endInput(encoder.process());
        Ffmpeg.Outcome outcome = encoder.process().finish();
        // Some versions exit with 0 when the disk fills as the file is closed, so any complaint counts.
        if (!outcome.complaints().isEmpty() || !(outcome.interrupted() || (fed && outcome.status() == 0))) {
            throw failure(outcome);
        }
        try {
            if (!file.isStream()) {
                if (Files.size(file.draft()) == 0) {
                    throw failure(outcome);
                }
                if (sound.isPresent()) {
                    sound.get()
                            .addTo(file.draft(), outputs.scratchFor(file), container, frames / format.frameHz(), name);
                }
                if (format.interlaced() && container.needsFieldBox()) {
                    FieldOrderBox.add(file.draft());
                }
            }
        } catch (IOException e) {
            throw InputException.of(name, e);
        }
        file.commit();
        encoder = null;
    }

    @Override
    public void close() {
        try (file) {
            if (encoder != null) {
                encoder.process().close();
            }
        }
    }

    /** Says whether ffmpeg was still there to take the last bytes. */
    private static boolean endInput(Ffmpeg process) {
        try {
            process.input().close();
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private Ffmpeg start(List<String> arguments) {
        return Ffmpeg.start("ffmpeg", arguments, name + ": unlike .y4m, this format");
    }

    private InputException failure(Ffmpeg.Outcome outcome) {
        return new InputException(name + ": ffmpeg could not write it: " + outcome.reason());
    }
}
