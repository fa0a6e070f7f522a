package org.camlab.media.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.camlab.io.InputException;
import org.junit.jupiter.api.Test;

/** Reading early changes nothing that the caller sees. */
class ReadAheadTest {
    private static final int FRAMES = 20;

    @Test
    void framesComeInOrderAndTheLastOneStays() {
        Frames frames = clip("");
        byte[] last = readAll(frames);

        assertThat(frames.next(last, FRAMES + 1)).isEmpty();
        assertThat(frames.next(last, FRAMES + 1)).isEmpty();
        assertThat(last).containsOnly('A' + FRAMES);
        frames.close();
    }

    @Test
    void damageIsToldAfterTheGoodFramesAndWithItsNumber() {
        Frames frames = clip("FRAME\nzz");
        byte[] last = readAll(frames);

        assertThatThrownBy(() -> frames.next(last, FRAMES + 1))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("clip.y4m", "frame " + (FRAMES + 1), "cut short");
        frames.close();
    }

    private static byte[] readAll(Frames frames) {
        byte[] frame = new byte[4];
        for (int number = 1; number <= FRAMES; number++) {
            frame = frames.next(frame, number).orElseThrow();
            assertThat(frame).containsOnly('A' + number);
        }
        return frame;
    }

    private static Frames clip(String end) {
        StringBuilder text = new StringBuilder("YUV4MPEG2 W2 H2 F30:1 Cmono\n");
        for (int number = 1; number <= FRAMES; number++) {
            text.append("FRAME\n").append(Character.toString('A' + number).repeat(4));
        }
        byte[] bytes = text.append(end).toString().getBytes(StandardCharsets.US_ASCII);
        return ReadAhead.of(new Y4mReader("clip.y4m", new ByteArrayInputStream(bytes), 1), 4, 1);
    }
}
