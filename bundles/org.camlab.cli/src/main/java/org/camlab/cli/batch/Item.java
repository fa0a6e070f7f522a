package org.camlab.cli.batch;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Path;
import java.util.zip.CRC32;
import org.camlab.chip.api.Noise;
import org.camlab.io.InputException;

/**
 * One file of a batch.
 *
 * @param name its path within the folder that was named, with forward slashes
 * @param stem what its outputs are called before their extension
 */
public record Item(Path file, String name, String stem) {
    private static final int SAMPLED_BYTES = 1 << 20;

    /** Its own take, which depends on nothing but its name and the lab's take. */
    public int take(long labTake) {
        return 1 + (int) Long.remainderUnsigned(new Noise(labTake, name).bits(0), Integer.MAX_VALUE);
    }

    /** A text that changes when the file does: its size, and a checksum of its two ends. */
    public String fingerprint() {
        try (RandomAccessFile in = new RandomAccessFile(file.toFile(), "r")) {
            CRC32 sum = new CRC32();
            byte[] part = new byte[(int) Math.min(SAMPLED_BYTES, in.length())];
            for (long from : new long[] {0, in.length() - part.length}) {
                in.seek(from);
                in.readFully(part);
                sum.update(part);
            }
            return in.length() + "-" + Long.toHexString(sum.getValue());
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }
}
