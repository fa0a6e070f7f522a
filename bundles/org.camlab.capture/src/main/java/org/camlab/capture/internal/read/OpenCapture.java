package org.camlab.capture.internal.read;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.camlab.capture.Channel;
import org.camlab.io.InputException;

/** A capture whose header has been read. */
public record OpenCapture(CaptureFile file, Source source, OptionalDouble sampleHz) {
    /** Reads a file's header. */
    public static OpenCapture of(Path path, ReadOptions options) {
        CaptureFile file = new CaptureFile(path);
        return new OpenCapture(file, file.source(options), options.sampleHz());
    }

    public List<Channel> channels() {
        return Collections.unmodifiableList(source.channels());
    }

    /** Whether it holds levels, rather than transfers that an analyser has decoded. */
    public boolean hasEdges() {
        return source instanceof Source.Edges;
    }

    /** The time between its samples; 0 if its times are exact. */
    public long samplePicos() {
        if (sampleHz.isPresent()) {
            return Picos.period(sampleHz.getAsDouble());
        }
        return source instanceof Source.Edges edges ? edges.samplePicos() : 0;
    }

    public InputException fault(String problem) {
        return file.fault(problem);
    }
}
