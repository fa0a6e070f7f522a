package org.camlab.media.scene;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.camlab.io.InputException;

/** The frames of a YUV4MPEG2 stream, or its fields if it is interlaced. */
final class Y4mClip implements Clip {
    /** How much of a stream may be held, to look ahead in it. */
    private static final int MOST_AHEAD_BYTES = 32 << 20;

    private final Y4mReader reader;
    private final Y4mHeader header;
    private final Colours colours;
    private final OptionalDouble seconds;
    private final VideoPlane plane;
    private final long mostFrames;
    private final Consumer<Frames> close;
    private Frames source;
    private byte[] samples;
    private long frames = 1;
    private int field;

    /** Reads the first frame. The header may differ from the stream's own, where the caller knows better. */
    Y4mClip(Y4mReader reader, Y4mHeader header, Colours colours, OptionalDouble seconds) {
        this(reader, header, colours, seconds, new byte[header.frameBytes()], Long.MAX_VALUE, Frames::close);
        if (reader.next(samples, 1).isEmpty()) {
            throw new InputException(reader.name() + ": the video has no frames");
        }
    }

    private Y4mClip(
            Y4mReader reader,
            Y4mHeader header,
            Colours colours,
            OptionalDouble seconds,
            byte[] first,
            long mostFrames,
            Consumer<Frames> close) {
        this.reader = reader;
        this.header = header;
        this.colours = colours;
        this.seconds = seconds;
        this.mostFrames = mostFrames;
        this.close = close;
        source = reader;
        samples = first;
        plane = new VideoPlane(header, colours);
    }

    /** A stream as it describes itself. Its size in bytes is 0 if that is unknown. */
    static Y4mClip of(Y4mReader reader, long size) {
        Y4mHeader header = reader.header();
        return new Y4mClip(reader, header, Colours.unstated(header.width(), header.height()), reader.seconds(size));
    }

    /** A stream's first frames once more, for while this clip still stands at its first. */
    Clip ahead() {
        reader.mark(MOST_AHEAD_BYTES);
        long more = MOST_AHEAD_BYTES / (samples.length + Y4mReader.LONGEST_LINE + 1L);
        return new Y4mClip(reader, header, colours, seconds, samples.clone(), 1 + more, stream -> reader.reset());
    }

    /** Has the later frames read early, on another thread. That rules out {@link #ahead}. */
    void readEarly() {
        source = ReadAhead.of(reader, samples.length, frames + 1);
    }

    /** How long the frames read so far last. */
    double secondsRead() {
        return (double) frames / header.frameHz();
    }

    @Override
    public double frameHz() {
        return header.frameHz() * header.scan().fields();
    }

    @Override
    public OptionalDouble seconds() {
        return seconds;
    }

    @Override
    public boolean next() {
        if (field + 1 < header.scan().fields()) {
            field++;
            return true;
        }
        Optional<byte[]> next = frames == mostFrames ? Optional.empty() : source.next(samples, frames + 1);
        if (next.isEmpty()) {
            return false;
        }
        samples = next.get();
        frames++;
        field = 0;
        return true;
    }

    @Override
    public Plane frame() {
        plane.show(
                samples,
                switch (header.scan()) {
                    case PROGRESSIVE -> VideoPlane.BOTH_FIELDS;
                    case TOP_FIRST -> field;
                    case BOTTOM_FIRST -> 1 - field;
                });
        return plane;
    }

    @Override
    public void close() {
        close.accept(source);
    }
}
