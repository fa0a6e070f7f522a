package org.camlab.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import org.camlab.testing.Needs;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutputSetTest {
    @TempDir
    Path folder;

    private void needPosix() {
        Needs.that(folder.getFileSystem().supportedFileAttributeViews().contains("posix"), "no POSIX file system");
    }

    @Test
    void filesTakeTheirNamesTogetherAndAnUnfinishedOneIsLeftOut() throws IOException {
        Path old = Files.writeString(folder.resolve("a"), "old");
        try (OutputSet outputs = new OutputSet(List.of())) {
            outputs.create(old).fill("new");
            outputs.createOneOfMany(folder.resolve("b")).fill("b");
            outputs.create(folder.resolve("c"));
            assertThat(old).hasContent("old");
            outputs.commit();
        }
        assertThat(old).hasContent("new");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a", "b");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void ifOneCannotTakeItsNameTheOthersArePutBack(int failing) throws IOException {
        List<String> names = List.of("old1", "new", "old2", "old3");
        for (String name : List.of("old1", "old2", "old3")) {
            Files.writeString(folder.resolve(name), name);
        }
        try (OutputSet outputs = new OutputSet(List.of())) {
            List<OutputFile> files = names.stream()
                    .map(name -> outputs.create(folder.resolve(name)))
                    .toList();
            files.forEach(file -> file.fill("changed"));
            Files.delete(files.get(failing).draft());
            assertThatThrownBy(outputs::commit).hasMessageContaining(names.get(failing));
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("old1", "old2", "old3");
        assertThat(List.of("old1", "old2", "old3"))
                .allSatisfy(name -> assertThat(folder.resolve(name)).hasContent(name));
    }

    @Test
    void oneFileIsKnownByAllItsNames() throws IOException {
        needPosix();
        Path file = Files.writeString(folder.resolve("file"), "");
        Path here = Files.createSymbolicLink(folder.resolve("here"), Path.of("."));
        List<List<Path>> pairs = List.of(
                List.of(file, Files.createSymbolicLink(folder.resolve("soft"), file)),
                List.of(file, Files.createLink(folder.resolve("hard"), file)),
                List.of(folder.resolve("new"), here.resolve("new")),
                List.of(folder.resolve("new"), Files.createSymbolicLink(folder.resolve("dangling"), Path.of("new"))));
        for (List<Path> pair : pairs) {
            try (OutputSet outputs = new OutputSet(List.of())) {
                outputs.create(pair.get(0));
                assertThatThrownBy(() -> outputs.create(pair.get(1))).hasMessageContaining("two outputs");
            }
        }
        try (OutputSet outputs = new OutputSet(List.of(file))) {
            assertThatThrownBy(() -> outputs.create(folder.resolve("hard"))).hasMessageContaining("also an input");
        }
    }

    @Test
    void aNewFolderGoesAgainUnlessItGetsAFile() {
        for (boolean committed : List.of(false, true)) {
            try (OutputSet outputs = new OutputSet(List.of())) {
                outputs.createFolder(folder.resolve("a/b"));
                outputs.createOneOfMany(folder.resolve("a/b/c")).fill("c");
                if (committed) {
                    outputs.commit();
                }
            }
            assertThat(folder.toFile().list()).hasSize(committed ? 1 : 0);
        }
        assertThat(folder.resolve("a/b").toFile().list()).containsExactly("c");
    }

    @Test
    void aPrivateFilesDraftIsPrivate() throws IOException {
        needPosix();
        Path file = Files.writeString(folder.resolve("a"), "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-------"));
        try (OutputFile output = OutputFile.create(file)) {
            assertThat(Files.getPosixFilePermissions(output.draft())).isEqualTo(Files.getPosixFilePermissions(file));
        }
    }

    @Test
    void aReplacedFileKeepsItsOwnerAndGroup() throws IOException {
        needPosix();
        Path file = Files.writeString(folder.resolve("a"), "old");
        // Only root can give a file away. Anyone else checks that it stays their own.
        if (Files.getAttribute(file, "unix:uid").equals(0)) {
            Files.setAttribute(file, "unix:uid", 4321);
            Files.setAttribute(file, "unix:gid", 4322);
        }
        var before = Files.readAttributes(file, "unix:uid,gid");
        OutputFile.write(file, "new");
        assertThat(Files.readAttributes(file, "unix:uid,gid")).isEqualTo(before);
    }
}
