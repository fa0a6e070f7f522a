package org.camlab.capture;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.ArrayList;
import java.util.List;
import org.camlab.io.InputException;

/** The older entries of one trace, in pages of a scratch file that all the traces of a recording share. */
final class Spool {
    static final int PAGE = 1 << 13;

    private final FileChannel file;
    private final List<Long> places = new ArrayList<>();
    private final ByteBuffer page = ByteBuffer.allocate(PAGE * Long.BYTES);
    private int loaded = -1;

    Spool(FileChannel file) {
        this.file = file;
    }

    /** Takes the first page of an array. */
    void add(long[] entries) {
        try {
            loaded = places.size();
            places.add(file.size());
            page.clear().asLongBuffer().put(entries, 0, PAGE);
            while (page.hasRemaining()) {
                file.write(page, places.get(loaded) + page.position());
            }
        } catch (IOException e) {
            throw failure(e);
        }
    }

    long entry(int index) {
        if (loaded != index / PAGE) {
            load(index / PAGE);
        }
        return page.getLong(index % PAGE * Long.BYTES);
    }

    private void load(int number) {
        try {
            for (page.clear(); page.hasRemaining(); ) {
                if (file.read(page, places.get(number) + page.position()) < 0) {
                    throw new EOFException("it has been cut short");
                }
            }
            loaded = number;
        } catch (IOException e) {
            throw failure(e);
        }
    }

    private static InputException failure(IOException cause) {
        return new InputException(
                "the waveform's scratch file fails: " + cause.getMessage()
                        + "; make room on the disk, or choose fewer pins or a shorter span",
                cause);
    }
}
