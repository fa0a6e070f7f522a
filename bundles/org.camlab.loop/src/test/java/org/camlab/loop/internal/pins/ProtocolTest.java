package org.camlab.loop.internal.pins;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.ByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import net.jqwik.api.constraints.Size;
import org.camlab.bus.api.Time;
import org.camlab.io.InputException;
import org.camlab.lab.Labs;
import org.camlab.loop.internal.wire.Channel;
import org.camlab.pipeline.Camera;
import org.camlab.pipeline.Tap;
import org.junit.jupiter.api.Test;

/** A stranger's bridge, which speaks the protocol as its page describes it, or breaks it. */
class ProtocolTest {
    private static final String PINS = "hd49338.CS hd49338.SCK hd49338.SDATA hd49338.ADCLK hd49338.D0 sensor.HD";

    private static byte[] message(int type, long picos, long high, long known, String payload) {
        byte[] bytes = payload.getBytes(StandardCharsets.UTF_8);
        return ByteBuffer.allocate(32 + bytes.length)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) type)
                .put((byte) 0)
                .putChar('\0')
                .putInt(bytes.length)
                .putLong(picos)
                .putLong(high)
                .putLong(known)
                .put(bytes)
                .array();
    }

    /** PORT, the word 0x0800 by DRIVE, and then ASK, CODES, SYNC and END. */
    private static byte[] session() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        out.writeBytes(message(2, 0, 0, 0, PINS));
        out.writeBytes(message(3, 0, ~0b110, 0b111, ""));
        for (int half = 0; half < 32; half++) {
            out.writeBytes(message(
                    3, (half + 1) * 200_000L, ~0b111 | (half % 2) << 1 | (0x0800 >> (half / 2) & 1) << 2, 0b111, ""));
        }
        out.writeBytes(message(3, 7_000_000, ~0b110, 0b111, ""));
        IntStream.of(7, 8, 5, 10).forEach(type -> out.writeBytes(message(type, 8_000_000, 0, 0, "")));
        return out.toByteArray();
    }

    private static Camera played(byte[] bytes) {
        Camera camera = Labs.start(
                "bench", "ideal=true", "scene.source=pattern:flat=0.1", "generator.width=16", "generator.height=4");
        ByteBuffer in = ByteBuffer.wrap(bytes);
        camera.connect(new SimulatorDriver(
                "a stranger",
                new Channel(
                        new ByteChannel() {
                            @Override
                            public int read(ByteBuffer into) {
                                // A socket gives its bytes in any pieces.
                                int count = Math.min(in.remaining(), 45);
                                into.put(in.slice(in.position(), count));
                                in.position(in.position() + count);
                                return count == 0 ? -1 : count;
                            }

                            @Override
                            public int write(ByteBuffer from) {
                                int count = from.remaining();
                                from.position(from.limit());
                                return count;
                            }

                            @Override
                            public boolean isOpen() {
                                return true;
                            }

                            @Override
                            public void close() {}
                        },
                        BUFFERS),
                text -> {}));
        camera.advance(300 * Time.MICROSECOND, field -> {});
        return camera;
    }

    private static final Channel.Buffers BUFFERS = Channel.Buffers.create();

    @Test
    void theDocumentedMessagesSendAWord() {
        try (Camera camera = played(session())) {
            assertThat(camera.drivers()).isEmpty();
            // 128 + 0.1 V x 4096 x 6.09 dB
            assertThat(camera.grab(Tap.RAW).at(3, 3)).isEqualTo(954);
        }
    }

    @Property(tries = 250, seed = "15")
    void damagedMessagesAreRefusedInALineOrPlayed(
            @ForAll @Size(min = 1, max = 4) List<@IntRange(max = 1 << 20) Integer> places, @ForAll byte value) {
        byte[] bytes = session();
        places.forEach(place -> bytes[place % bytes.length] = value);

        assertThat(catchThrowable(() -> played(bytes).close()))
                .satisfiesAnyOf(
                        thrown -> assertThat(thrown).isNull(),
                        thrown -> assertThat(thrown).isInstanceOf(InputException.class));
    }
}
