package org.camlab.it.loop;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;

/** What the tests of the loop share. */
final class Loops {
    /** 128 + 0.1 V x 4096 x 6.09 dB, the HD49338's gain at code 256. */
    static final int CODE_AT_256 = 954;

    static final List<String> FLAT_BENCH = List.of("bench", "--ideal", "--scene", "pattern:flat=0.1");

    private Loops() {}

    static Path example(String name) {
        return Needs.root().resolve("examples").resolve(name);
    }

    /** Runs camlab with words, and with lists of words. */
    static Program camlab(Path folder, String command, List<String> lab, String... more) {
        return Camlab.run(
                folder,
                Stream.of(Stream.of(command), lab.stream(), Stream.of(more))
                        .flatMap(words -> words)
                        .toArray(String[]::new));
    }

    /** The samples of a PGM file, plain or binary. */
    static int[] samples(Path file) throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        String[] words = new String(bytes, StandardCharsets.ISO_8859_1).split("\\s+", bytes[1] == '2' ? 0 : 5);
        int count = Integer.parseInt(words[1]) * Integer.parseInt(words[2]);
        if (bytes[1] == '2') {
            return Stream.of(words).skip(4).mapToInt(Integer::parseInt).toArray();
        }
        int size = Integer.parseInt(words[3]) > 255 ? 2 : 1;
        ByteBuffer data = ByteBuffer.wrap(bytes, bytes.length - size * count, size * count);
        return IntStream.range(0, count)
                .map(i -> size == 2 ? data.getChar() : data.get() & 0xFF)
                .toArray();
    }

    /** Whether a row of a picture of the built-in ramp, 768 wide, is bright on the left. */
    static boolean mirrored(int[] picture, int row) {
        return picture[row * 768 + 100] > picture[row * 768 + 667];
    }
}
