package org.camlab.capture;

import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.camlab.capture.internal.read.EdgeCounter;
import org.camlab.capture.internal.read.OpenCapture;
import org.camlab.capture.internal.read.ReadOptions;
import org.camlab.capture.internal.read.Source;

/** A capture's file: VCD, FST, a sigrok session, or CSV. It is streamed each time it is read, never held. */
public final class Capture {
    private final OpenCapture opened;

    private Capture(OpenCapture opened) {
        this.opened = opened;
    }

    /** Reads a file's header. */
    public static Capture open(Path file) {
        return new Capture(OpenCapture.of(file, ReadOptions.NONE));
    }

    /** The same, with the rate at which it was sampled; 0 for exact times. */
    public static Capture open(Path file, double sampleHz) {
        return open(file, OptionalDouble.of(sampleHz), OptionalDouble.empty());
    }

    /** The same, with the level at which an oscilloscope's channels turn high; by default it is midway in each. */
    public static Capture open(Path file, OptionalDouble sampleHz, OptionalDouble thresholdVolts) {
        return new Capture(OpenCapture.of(file, new ReadOptions(sampleHz, thresholdVolts)));
    }

    /** The format's name. */
    public String format() {
        return opened.source().format();
    }

    public List<Channel> channels() {
        return opened.channels();
    }

    /** Whether it holds levels, rather than transfers that an analyser has decoded. */
    public boolean hasEdges() {
        return opened.hasEdges();
    }

    /** The time between its samples; 0 if its times are exact. */
    public long samplePicos() {
        return opened.samplePicos();
    }

    /** How often each of the {@link #channels} changes after its first value; none for a table. */
    public List<Long> countEdges() {
        if (!(opened.source() instanceof Source.Edges edges)) {
            return List.of();
        }
        EdgeCounter counter = new EdgeCounter(channels());
        edges.read(counter);
        return channels().stream().map(counter::edges).toList();
    }

    OpenCapture opened() {
        return opened;
    }
}
