package org.camlab.ui.dump;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.camlab.pipeline.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DumpTest {
    @TempDir
    Path folder;

    @Test
    void aChangedByteChangesItsRegisterCanBeUndoneAndIsSaved() throws IOException {
        byte[] bytes = new byte[128];
        Arrays.fill(bytes, (byte) 0xFF);
        bytes[0] = (byte) 0x9B;
        bytes[1] = 3;
        Path file = Files.write(folder.resolve("a.bin"), bytes);
        Dump dump = new Dump(file, Catalog::fromClassPath);
        assertThatThrownBy(() -> dump.set(1, "100")).hasMessageContaining("is not a byte");
        dump.set(1, "0x02");
        assertThat(dump.writes())
                .extracting(write -> write.register() + "=" + write.value())
                .containsExactly("MIRROR=0x02");
        dump.step(true);
        assertThat(dump.modified()).isFalse();
        dump.step(false);
        assertThat(dump.plain()).isTrue();
        dump.save(file);
        bytes[1] = 2;
        assertThat(file).hasBinaryContent(bytes);
    }

    @Test
    void aFileWithCommentsIsKnownToLoseThem() throws IOException {
        assertThat(new Dump(Files.writeString(folder.resolve("a.txt"), "9B 03 # mirror\n"), Catalog::fromClassPath)
                        .plain())
                .isFalse();
    }
}
