package org.camlab.capture.internal.read;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.Stream;
import org.camlab.io.InputException;

/** An FST file as the VCD text that GTKWave's fst2vcd makes of it. */
final class FstStream extends InputStream {
    /** The header block's type and its length, 329, which begin the file. */
    private static final byte[] HEADER = {0, 0, 0, 0, 0, 0, 0, 1, 0x49};

    /** The type of the block that holds a whole file packed, and the upper bytes of its length. */
    private static final byte[] PACKED = {(byte) 254, 0, 0, 0};

    private final CaptureFile file;
    private final Process process;

    FstStream(CaptureFile file) {
        this.file = file;
        try {
            process = new ProcessBuilder(
                            "fst2vcd", "-f", file.path().toAbsolutePath().toString())
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            throw new InputException(
                    file.path() + ": is FST, and fst2vcd is needed to read it; install the package gtkwave", e);
        }
    }

    /** How many bytes tell the format. */
    static int markLength() {
        return HEADER.length;
    }

    static boolean begins(byte[] head) {
        return Stream.of(HEADER, PACKED)
                .anyMatch(mark ->
                        head.length >= mark.length && Arrays.equals(head, 0, mark.length, mark, 0, mark.length));
    }

    @Override
    public int read() throws IOException {
        return checked(process.getInputStream().read());
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
        return checked(process.getInputStream().read(into, offset, length));
    }

    @Override
    public void close() {
        process.destroyForcibly().onExit().join();
    }

    private int checked(int result) {
        if (result < 0 && process.onExit().join().exitValue() != 0) {
            throw file.fault("fst2vcd cannot read it; it is damaged, or the simulation has not closed it");
        }
        return result;
    }
}
