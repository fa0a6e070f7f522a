package org.camlab.cli.batch;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.camlab.io.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BatchFilesTest {
    @TempDir
    Path folder;

    private List<Item> items(int most) {
        return new Inputs(List.of(folder.resolve("in")), folder.resolve("out"), most).items();
    }

    @Test
    void noTwoFilesGetOneNameAndTooManyAreRefused() throws IOException {
        Path in = Files.createDirectory(folder.resolve("in"));
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            Files.writeString(
                    in.resolve("a"
                            + random.ints(random.nextInt(4), 0, 3)
                                    .mapToObj(List.of(".png", ".jpg", "b")::get)
                                    .collect(Collectors.joining())),
                    "");
        }
        List<Item> items = items(100);
        Set<String> stems = items.stream().map(Item::stem).collect(Collectors.toSet());
        assertThat(stems).hasSameSizeAs(in.toFile().list());
        assertThatThrownBy(() -> items(items.size() - 1)).hasMessageContaining("more than the limit");
    }

    @Test
    void aGarbledPlanIsRefusedAndACutOrForeignRecordIsNotDone() throws IOException {
        Files.writeString(Files.createDirectory(folder.resolve("in")).resolve("a.png"), "picture");
        Item item = items(1).get(0);
        BatchFolder out = new BatchFolder(folder.resolve("out"));
        String plan = "seed = 1\n";
        out.claim(plan, List.of(item));
        Files.writeString(out.output(item, ".png"), "made");
        byte[] record = ("{\"" + item.fingerprint() + "\"}\n").getBytes(StandardCharsets.UTF_8);
        Files.write(out.record(item), record);
        assertThat(out.isDone(item, List.of(".png"))).isTrue();
        Random random = new Random(2);
        for (int i = 0; i < 300; i++) {
            Files.write(out.record(item), garbled(record, random));
            assertThat(out.isDone(item, List.of(".png"))).isFalse();
            Files.write(out.path().resolve(".camlab-batch"), garbled(plan.getBytes(StandardCharsets.UTF_8), random));
            assertThatThrownBy(() -> out.claim(plan, List.of(item))).isInstanceOf(InputException.class);
        }
    }

    private static byte[] garbled(byte[] whole, Random random) {
        byte[] bytes = whole.clone();
        bytes[1 + random.nextInt(bytes.length - 1)] ^= (byte) (1 + random.nextInt(255));
        return random.nextBoolean() ? bytes : Arrays.copyOf(whole, random.nextInt(whole.length));
    }
}
