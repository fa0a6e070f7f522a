package org.camlab.media;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.camlab.chip.api.Frame;
import org.camlab.io.OutputSet;
import org.camlab.media.output.Conditions;
import org.camlab.media.output.FrameSink;
import org.camlab.media.output.StreamFailure;
import org.camlab.media.output.WavOutput;

/** The exported writers over the internal ones. A writer that is no part of a command's outputs has a set of its own. */
final class Writers {
    private Writers() {}

    static <S, W> W alone(Function<OutputSet, S> open, BiFunction<S, Optional<OutputSet>, W> writer) {
        OutputSet own = new OutputSet(List.of());
        try {
            return writer.apply(open.apply(own), Optional.of(own));
        } catch (RuntimeException e) {
            own.close();
            throw e;
        }
    }

    record Frames(FrameSink sink, Optional<OutputSet> own) implements FrameWriter {
        @Override
        public boolean holdsMany() {
            return sink.holdsMany();
        }

        @Override
        public void describe(double exposureSeconds, double sensorCelsius) {
            sink.describe(new Conditions(exposureSeconds, sensorCelsius));
        }

        @Override
        public void addSound(Path scene, double afterSeconds) {
            sink.addSound(scene, afterSeconds);
        }

        @Override
        public void write(Frame frame) {
            attempt(() -> sink.write(frame));
        }

        @Override
        public void commit() {
            attempt(sink::commit);
            own.ifPresent(OutputSet::commit);
        }

        @Override
        public void close() {
            end(sink::close, own);
        }
    }

    record Wav(WavOutput sink, Optional<OutputSet> own) implements WavWriter {
        @Override
        public void write(short[] samples, int count) {
            attempt(() -> sink.write(samples, count));
        }

        @Override
        public void commit() {
            attempt(sink::commit);
            own.ifPresent(OutputSet::commit);
        }

        @Override
        public void close() {
            end(sink::close, own);
        }
    }

    private static void end(Runnable close, Optional<OutputSet> own) {
        try {
            attempt(close);
        } finally {
            own.ifPresent(OutputSet::close);
        }
    }

    private static void attempt(Runnable step) {
        try {
            step.run();
        } catch (StreamFailure e) {
            throw ClosedPipeException.orFault(e.target(), Objects.requireNonNull(e.getCause()));
        }
    }
}
