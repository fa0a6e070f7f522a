package org.camlab.it.gate;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.camlab.testing.Camlab;
import org.camlab.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

/** The options that make {@code camlab check} a gate, as a CI job uses them. */
class GateOptionsTest {
    @TempDir
    Path folder;

    @Test
    void aWarningFailsOnlyWhenAskedTo() throws IOException {
        String file = design("drop the release");
        assertThat(Camlab.run(folder, "check", file, "--chip", "hd49338").status())
                .isZero();
        assertThat(Camlab.run(folder, "check", file, "--chip", "hd49338", "--fail-on", "warning")
                        .status())
                .isEqualTo(1);
        Program wrong = Camlab.run(folder, "check", file, "--chip", "hd49338", "--fail-on", "warn");
        assertThat(wrong.status()).isEqualTo(2);
        assertThat(wrong.errors()).contains("warning").hasLineCount(1);
    }

    @Test
    void junitHoldsEachRuleAndExpectation() throws Exception {
        Path file = Files.move(Path.of(design("as it is")), folder.resolve("a<&\">.vcd"));
        Program run = Camlab.run(
                folder,
                "check",
                file.toString(),
                "--chip",
                "hd49338",
                "--set",
                "registers.SPinv=0",
                "--expect",
                "gain=256",
                "--expect",
                "REG2=0x904A",
                "--expect",
                "clamp=10",
                "--junit",
                "a.xml");
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.errors()).contains("clamp ends as 9; expected 10").hasLineCount(1);
        Document xml = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("a.xml").toFile());
        Element suite = (Element) xml.getElementsByTagName("testsuite").item(0);
        assertThat(suite.getAttribute("name")).endsWith("a<&\">.vcd");
        assertThat(suite.getAttribute("tests"))
                .isEqualTo(Integer.toString(xml.getElementsByTagName("testcase").getLength()));
        assertThat(xml.getElementsByTagName("failure").getLength()).isEqualTo(1);
        assertThat(Files.readString(folder.resolve("a.xml")))
                .contains("name=\"hd49338.early-reset\" time=\"0\"><skipped message=\"needs --from-power-on\"/>");
    }

    @Test
    void runAndShellTakeFailOn() {
        List<String> lab = List.of("bench", "--set", "timing.invert_clamp=true", "--fail-on", "warning");
        assertThat(Camlab.run(
                                folder,
                                Stream.concat(Stream.of("run"), lab.stream()).toArray(String[]::new))
                        .status())
                .isEqualTo(1);
        assertThat(Camlab.feed(
                                folder,
                                "step\n",
                                Stream.concat(Stream.of("shell"), lab.stream()).toArray(String[]::new))
                        .status())
                .isEqualTo(1);
    }

    /** Coding is undone if the picture is the one that the same lab gives in plain binary. */
    @Test
    void theCapturedPictureIsDecoded() throws IOException {
        List<String> pictures = new ArrayList<>();
        for (int coded = 0; coded <= 1; coded++) {
            Camlab.run(
                            folder,
                            "run",
                            "bench",
                            "--ideal",
                            "--frontend",
                            "hd49338",
                            "--scene",
                            "pattern:ramp",
                            "--set",
                            "hd49338.registers.GRAY=" + coded,
                            "--set",
                            "hd49338.registers.DIFFERENTIAL=" + coded,
                            "--vcd",
                            "a.vcd")
                    .succeeded();
            Camlab.run(
                            folder,
                            "check",
                            "a.vcd",
                            "--chip",
                            "hd49338",
                            "--from-power-on",
                            "--fail-on",
                            "warning",
                            "-o",
                            "a.pgm")
                    .succeeded();
            pictures.add(Files.readString(folder.resolve("a.pgm"), StandardCharsets.ISO_8859_1));
        }
        assertThat(pictures.get(1)).isEqualTo(pictures.get(0));
        assertThat(pictures.get(0).chars().distinct().count()).isGreaterThan(100);
    }

    private String design(String name) throws IOException {
        return Hd49338Designs.all().stream()
                .filter(design -> design.name().equals(name))
                .findFirst()
                .orElseThrow()
                .write(folder, 0)
                .toString();
    }
}
