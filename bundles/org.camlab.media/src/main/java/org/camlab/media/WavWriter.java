package org.camlab.media;

import java.io.OutputStream;
import java.util.Optional;
import org.camlab.io.OutputSet;
import org.camlab.media.output.WavOutput;

/** Writes a 16-bit mono waveform. It fails, and is committed, as a {@link FrameWriter} is. */
public interface WavWriter extends AutoCloseable {
    /**
     * Starts a waveform, failing at once if it cannot be written.
     *
     * @param target a {@code .wav} file, a device, a named pipe, or {@code -}
     * @param standardOutput written only if the target is {@code -}, and never closed
     */
    static WavWriter open(String target, int sampleRateHz, OutputStream standardOutput) {
        return Writers.alone(
                outputs -> WavOutput.open(target, sampleRateHz, standardOutput, outputs), Writers.Wav::new);
    }

    /** The same, as one of a command's outputs: after {@link #commit} it takes its name together with the others. */
    static WavWriter open(String target, int sampleRateHz, OutputStream standardOutput, OutputSet outputs) {
        return new Writers.Wav(WavOutput.open(target, sampleRateHz, standardOutput, outputs), Optional.empty());
    }

    /** Adds the first {@code count} samples. */
    void write(short[] samples, int count);

    /** Finishes the file and gives it its name. */
    void commit();

    /** Removes the file unless it has been committed. */
    @Override
    void close();
}
