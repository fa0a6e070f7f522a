package org.camlab.loop.internal.process;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;

class BridgeTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @org.junit.jupiter.params.provider.EnumSource
    void eachBridgeCompilesWithoutAWarning(Bridge bridge) throws IOException {
        Needs.tools("cc");
        Needs.that(System.getProperty("os.name").equals("Linux"), "the bridges are for Linux");
        Needs.that(
                bridge != Bridge.AVR || Files.exists(Path.of("/usr/include/simavr")), "libsimavr-dev is not installed");
        Needs.that(
                bridge != Bridge.ICARUS || Files.exists(Path.of("/usr/include/iverilog")), "iverilog is not installed");
        List<String> command = new ArrayList<>(List.of(
                "cc",
                "-O2",
                "-Wall",
                "-Wextra",
                "-Werror",
                "-c",
                "-isystem",
                "/usr/include/simavr",
                "-isystem",
                "/usr/include/iverilog"));
        for (String name : bridge.files()) {
            Files.writeString(folder.resolve(name), Bridge.source(name));
            command.addAll(name.endsWith(".c") ? List.of(name) : List.of());
        }

        Program run = Program.run(folder, new byte[0], command);

        assertThat(run.status()).as(run.errors()).isZero();
    }

    @Test
    void aMissingToolIsNamedWithItsPackage() {
        assertThatThrownBy(new Tool("no-such-simulator", "simulators")::path)
                .hasMessage("no-such-simulator is not installed; on Debian and Ubuntu it is in the package simulators");
    }
}
