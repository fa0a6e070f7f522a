package org.camlab.loop.internal.wire;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ByteChannel;
import java.nio.charset.StandardCharsets;
import org.camlab.io.InputException;

/**
 * One client's connection. It stands on the message that it has read last. {@code docs/protocol.md} describes the messages.
 * A client that has gone is no error here: reading then gives no more, and writing does nothing.
 */
public final class Channel implements AutoCloseable {
    public static final int VERSION = 1;
    public static final int MOST_PAYLOAD = 65_536;

    private static final int HEADER = 32;
    private static final Type[] TYPES = Type.values();

    /** The kinds of message. Each is numbered by its place here, from 1. */
    public enum Type {
        HELLO,
        PORT,
        DRIVE,
        LISTEN,
        SYNC,
        LEVELS,
        ASK,
        CODES,
        TEXT,
        END,
        I2C,
        SPI
    }

    private final ByteChannel socket;
    private final ByteBuffer in;
    private final ByteBuffer out;

    private Type type = Type.HELLO;
    private int start;
    private int end;
    private boolean gone;
    private volatile long waitingSinceNanos;

    /** The buffers of a connection, which the next one can take over. */
    public record Buffers(ByteBuffer in, ByteBuffer out) {
        public static Buffers create() {
            return new Buffers(
                    ByteBuffer.allocateDirect(4 * MOST_PAYLOAD), ByteBuffer.allocateDirect(2 * MOST_PAYLOAD));
        }
    }

    public Channel(ByteChannel socket, Buffers buffers) {
        this.socket = socket;
        in = buffers.in().clear().order(ByteOrder.LITTLE_ENDIAN);
        out = buffers.out().clear().order(ByteOrder.LITTLE_ENDIAN);
    }

    /** Moves on to the next message, and tells whether there is one. What has been queued is sent before it waits. */
    public boolean next() {
        start = end;
        if (!have(HEADER)) {
            return false;
        }
        int number = in.get(start);
        int length = in.getInt(start + 4);
        if (number < 1 || number > TYPES.length) {
            throw fault("a message of the unknown type " + (number & 0xFF));
        } else if (length < 0 || length > MOST_PAYLOAD) {
            throw fault(
                    "a payload of " + Integer.toUnsignedString(length) + " bytes, where the limit is " + MOST_PAYLOAD);
        }
        type = TYPES[number - 1];
        boolean whole = have(HEADER + length);
        end = start + (whole ? HEADER + length : 0);
        return whole;
    }

    public Type type() {
        return type;
    }

    public int port() {
        return in.get(start + 1) & 0xFF;
    }

    public int code() {
        return in.getChar(start + 2);
    }

    public long picos() {
        return in.getLong(start + 8);
    }

    public long high() {
        return in.getLong(start + 16);
    }

    public long known() {
        return in.getLong(start + 24);
    }

    public byte[] payload() {
        byte[] bytes = new byte[end - start - HEADER];
        in.get(start + HEADER, bytes);
        return bytes;
    }

    public String text() {
        return new String(payload(), StandardCharsets.UTF_8);
    }

    /** Queues a message, and returns the buffer into which so many bytes of payload must then be put. */
    @SuppressWarnings("EnumOrdinal") // The protocol numbers the types by their order.
    public ByteBuffer send(Type kind, int port, int code, int length, long picos, long high, long known) {
        if (out.remaining() < HEADER + length) {
            flush();
        }
        return out.put((byte) (kind.ordinal() + 1))
                .put((byte) port)
                .putChar((char) code)
                .putInt(length)
                .putLong(picos)
                .putLong(high)
                .putLong(known);
    }

    public void flush() {
        out.flip();
        try {
            while (!gone && out.hasRemaining()) {
                socket.write(out);
            }
        } catch (IOException e) {
            gone = true;
        }
        out.clear();
    }

    /** How long it has been waiting for the client. Any thread may ask. */
    public long waitedNanos() {
        long since = waitingSinceNanos;
        return since == 0 ? 0 : System.nanoTime() - since;
    }

    /** A client has broken the protocol. */
    public static InputException fault(String what) {
        return new InputException(
                "the bridge sent " + what + "; it must speak version " + VERSION + " of camlab's protocol");
    }

    @Override
    public void close() {
        try {
            socket.close();
        } catch (IOException e) {
            // There is nothing more to say to it.
        }
    }

    private boolean have(int count) {
        if (in.position() - start >= count) {
            return true;
        }
        flush();
        in.limit(in.position()).position(start).compact();
        start = 0;
        end = 0;
        waitingSinceNanos = System.nanoTime();
        try {
            while (in.position() < count && socket.read(in) >= 0) {
                // A message may come in pieces.
            }
        } catch (IOException e) {
            gone = true;
        }
        waitingSinceNanos = 0;
        return in.position() >= count;
    }
}
