package org.camlab.media.output;

import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Path;
import org.camlab.io.InputException;
import org.camlab.io.OutputSet;
import org.camlab.media.common.FileNames;

/** Streams samples behind a header, and corrects the header at the end where that is possible. */
public final class WavOutput implements AutoCloseable {
    private static final int BUFFER_BYTES = 1 << 16;

    private final Destination destination;
    private final int sampleRateHz;
    private final ByteBuffer pending = ByteBuffer.allocate(BUFFER_BYTES).order(ByteOrder.LITTLE_ENDIAN);
    private long samplesWritten;

    private WavOutput(Destination destination, int sampleRateHz) {
        this.destination = destination;
        this.sampleRateHz = sampleRateHz;
        pending.put(destination.rewritable() ? WavHeader.of(sampleRateHz, 0) : WavHeader.endless(sampleRateHz));
    }

    public static WavOutput open(String target, int sampleRateHz, OutputStream standardOutput, OutputSet outputs) {
        if (target.equals("-")) {
            return new WavOutput(Destination.standardOutput(standardOutput, outputs), sampleRateHz);
        }
        Path file = FileNames.path(target);
        if (!FileNames.extension(file).equals("wav") && !FileNames.isStream(file)) {
            throw new InputException(file + ": a waveform is written as WAV; end its name in .wav");
        }
        return new WavOutput(Destination.file(file, outputs), sampleRateHz);
    }

    public void write(short[] samples, int count) {
        for (int done = 0; done < count; ) {
            int part = Math.min(count - done, pending.remaining() / Short.BYTES);
            pending.asShortBuffer().put(samples, done, part);
            pending.position(pending.position() + part * Short.BYTES);
            done += part;
            if (!pending.hasRemaining()) {
                flush();
            }
        }
        samplesWritten += count;
    }

    public void commit() {
        flush();
        if (destination.rewritable()) {
            destination.rewriteStart(WavHeader.of(sampleRateHz, samplesWritten));
        }
        destination.commit();
    }

    @Override
    public void close() {
        destination.close();
    }

    private void flush() {
        destination.write(pending.array(), pending.position());
        pending.clear();
    }
}
