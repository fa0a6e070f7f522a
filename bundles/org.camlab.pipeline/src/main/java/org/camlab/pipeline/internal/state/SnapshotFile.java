package org.camlab.pipeline.internal.state;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.IntBuffer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.GZIPInputStream;
import java.util.zip.GZIPOutputStream;
import java.util.zip.ZipException;
import org.camlab.io.InputException;

/**
 * The layout of a snapshot: the line {@code camlab snapshot 1}, and then one gzip stream, whose checksum finds damage. The
 * stream holds three lists, of numbers, texts and arrays. A list is its length and then a name and a value for each entry. A
 * number has 64 bits; a length and an array's element have 32; the highest byte comes first; texts and names are their
 * length and their bytes in UTF-8.
 */
final class SnapshotFile {
    /** The version that this camlab writes, and the newest that it reads. */
    static final int FORMAT = 1;

    /** The most that the stream may hold, which keeps reading it within a small heap. */
    static final int MOST_BYTES = 64 << 20;

    private static final int MOST_ENTRIES = 200_000;
    private static final String MAGIC = "camlab snapshot ";
    private static final Pattern FIRST_LINE = Pattern.compile(MAGIC + "(\\d{1,6})\n");

    private final DataInputStream in;
    private long bytesLeft = MOST_BYTES;

    private SnapshotFile(DataInputStream in) {
        this.in = in;
    }

    static byte[] encode(StateStore.Values values) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        bytes.writeBytes((MAGIC + FORMAT + "\n").getBytes(StandardCharsets.US_ASCII));
        try (DataOutputStream out = new DataOutputStream(new BufferedOutputStream(new GZIPOutputStream(bytes)))) {
            writeList(out, values.numbers(), out::writeLong);
            writeList(out, values.texts(), text -> writeText(out, text));
            writeList(out, values.arrays(), array -> {
                ByteBuffer packed = ByteBuffer.allocate(array.length * Integer.BYTES);
                packed.asIntBuffer().put(array);
                out.writeInt(array.length);
                out.write(packed.array());
            });
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Reads a whole snapshot, or throws an {@link InputException} that does not name the file. */
    static StateStore.Values decode(InputStream file) throws IOException {
        InputStream buffered = new BufferedInputStream(file);
        checkFirstLine(buffered);
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new GZIPInputStream(buffered)))) {
            return new SnapshotFile(in).read();
        } catch (EOFException | ZipException e) {
            throw damaged();
        }
    }

    static InputException damaged() {
        return new InputException("the snapshot is damaged or cut short; copy it again, or make a new one");
    }

    private static void checkFirstLine(InputStream in) throws IOException {
        in.mark(Long.SIZE);
        Matcher line = FIRST_LINE.matcher(new String(in.readNBytes(Integer.SIZE), StandardCharsets.ISO_8859_1));
        if (!line.lookingAt()) {
            throw new InputException(
                    "not a snapshot; make one with camlab run --snapshot FILE, or give a lab file as LAB");
        }
        if (Integer.parseInt(line.group(1)) != FORMAT) {
            throw new InputException("this camlab reads snapshots of format " + FORMAT + ", not " + line.group(1)
                    + "; use a newer camlab");
        }
        in.reset();
        in.skipNBytes(line.end());
    }

    private StateStore.Values read() throws IOException {
        StateStore.Values values = StateStore.Values.empty();
        for (int left = entries(); left > 0; left--) {
            values.numbers().put(text(), in.readLong());
        }
        for (int left = entries(); left > 0; left--) {
            values.texts().put(text(), text());
        }
        for (int left = entries(); left > 0; left--) {
            String name = text();
            IntBuffer packed = ByteBuffer.wrap(bytes(Integer.BYTES)).asIntBuffer();
            int[] array = new int[packed.remaining()];
            packed.get(array);
            values.arrays().put(name, array);
        }
        // The checksum is tested at the end of the stream.
        if (in.read() >= 0) {
            throw damaged();
        }
        return values;
    }

    private int entries() throws IOException {
        int count = in.readInt();
        if (count < 0 || count > MOST_ENTRIES) {
            throw damaged();
        }
        return count;
    }

    private String text() throws IOException {
        return new String(bytes(1), StandardCharsets.UTF_8);
    }

    private byte[] bytes(int unit) throws IOException {
        long count = (long) in.readInt() * unit;
        bytesLeft -= count;
        if (count < 0 || bytesLeft < 0) {
            throw damaged();
        }
        byte[] bytes = new byte[(int) count];
        in.readFully(bytes);
        return bytes;
    }

    private interface Writer<T> {
        void write(T value) throws IOException;
    }

    private static <T> void writeList(DataOutputStream out, Map<String, T> entries, Writer<T> writer)
            throws IOException {
        out.writeInt(entries.size());
        for (Map.Entry<String, T> entry : entries.entrySet()) {
            writeText(out, entry.getKey());
            writer.write(entry.getValue());
            if (out.size() > MOST_BYTES) {
                throw new InputException("a field of this sensor is too large for a snapshot, whose limit is "
                        + (MOST_BYTES >> 20) + " MB; take it between two fields");
            }
        }
    }

    private static void writeText(DataOutputStream out, String text) throws IOException {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        out.writeInt(bytes.length);
        out.write(bytes);
    }
}
