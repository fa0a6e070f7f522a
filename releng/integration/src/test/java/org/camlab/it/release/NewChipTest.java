package org.camlab.it.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code camlab new-chip}, as somebody uses it who has only the archive. */
class NewChipTest {
    private static final String NAME = "camlab-" + System.getProperty("camlab.version");

    @TempDir
    Path folder;

    @Test
    void aNewChipBuildsWithMavenAndRunsFromTheUnpackedArchive() throws IOException {
        Needs.tools("tar", "mvn");
        Path archive = Needs.root().resolve("releng/packages/target/" + NAME + "-linux-x86_64.tar.gz");
        Program.run(folder, "tar", "xzf", archive.toString()).succeeded();
        String camlab = folder.resolve(NAME + "/bin/camlab").toString();

        Program.run(folder, camlab, "new-chip", "demo").succeeded();
        Program maven = Program.run(
                folder, "mvn", "-B", "-Dmaven.repo.local=" + repositoryWithoutCamlab(), "-f", "demo", "package");
        assertThat(maven.text()).contains("Tests run: 1, Failures: 0", "BUILD SUCCESS");
        Program.run(folder, camlab, "run", "--bundle", "demo/target/demo.jar", "--frontend", "demo", "-o", "x.png")
                .succeeded();
        assertThat(folder.resolve("x.png")).isNotEmptyFile();
    }

    @Test
    void aBadNameOrAFolderInUseIsRefusedAndNothingIsWritten() throws IOException {
        Path own =
                Files.writeString(Files.createDirectory(folder.resolve("demo")).resolve("pom.xml"), "mine");
        Map.of("demo", "exists already", "my chip", "cannot be a chip's name", "scene", "choose another name")
                .forEach((name, complaint) -> {
                    Program refused = Camlab.run(folder, "new-chip", name);
                    assertThat(refused.status()).isEqualTo(2);
                    assertThat(refused.errors().lines())
                            .singleElement()
                            .asString()
                            .contains(complaint);
                });
        assertThat(own).hasContent("mine");
        assertThat(folder.toFile().list()).containsExactly("demo");
    }

    /** JUnit would warn of each link that leads out of the folder. */
    @AfterEach
    void removeLinks() throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            for (Path link : all.filter(Files::isSymbolicLink).toList()) {
                Files.delete(link);
            }
        }
    }

    /** This build's own local repository, by links, with all but org.camlab. */
    private Path repositoryWithoutCamlab() throws IOException {
        Path real = Path.of(System.getProperty("localRepository"));
        Path bare = folder.resolve("repository");
        for (String level : List.of("", "org")) {
            Files.createDirectories(bare.resolve(level));
            for (String name : real.resolve(level).toFile().list()) {
                if (!name.equals("org") && !name.equals("camlab")) {
                    Files.createSymbolicLink(
                            bare.resolve(level).resolve(name),
                            real.resolve(level).resolve(name));
                }
            }
        }
        return bare;
    }
}
