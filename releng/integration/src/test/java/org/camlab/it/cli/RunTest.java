package org.camlab.it.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.imageio.ImageIO;
import org.camlab.testing.Camlab;
import org.camlab.testing.Needs;
import org.camlab.testing.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RunTest {
    @TempDir
    Path folder;

    private String sh(String script) {
        return Program.run(
                        folder,
                        "bash",
                        "-o",
                        "pipefail",
                        "-ec",
                        "camlab() { \"$0\" \"$@\"; }; " + script,
                        Camlab.command().get(0))
                .succeeded()
                .text();
    }

    @Test
    void writesEveryTapQuietly() throws IOException {
        Program run = Camlab.run(
                        folder,
                        "run",
                        "--frontend",
                        "hd49338",
                        "--frames",
                        "2",
                        "-o",
                        "a.png",
                        "--raw",
                        "b.pgm",
                        "--digital",
                        "c%02d.png",
                        "--composite",
                        "d.wav")
                .succeeded();
        assertThat(run.errors() + run.text()).isEmpty();
        BufferedImage picture = ImageIO.read(folder.resolve("a.png").toFile());
        assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(768, 494);
        assertThat(new String(Files.readAllBytes(folder.resolve("b.pgm")), StandardCharsets.ISO_8859_1))
                .matches("(?s)P5\\s(#.*?\n)?768 494\\s4095\\s.*");
        assertThat(Files.size(folder.resolve("d.wav")) - 2 * 2 * 1820 * 525).isBetween(44L, 100L);
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("a.png", "b.pgm", "c01.png", "c02.png", "d.wav");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            run --scene nowhere.png        | nowhere.png: no such file
            run --frontend hd4933          | unknown chip 'hd4933'; choose from ad9806, ad9826, cxd3152, hd49338
            run --set scene.lx=1           | unknown key 'scene.lx'; did you mean 'scene.lux'?
            run --set lens.f_number=0      | lens.f_number: 0 is out of range; use 0.5 to 1000
            run --frames 0                 | --frames: 0 is out of range
            run --frame 2                  | unknown option '--frame'; did you mean '--frames'?
            run cctv                       | the built-in labs are cctv-eia,
            run bench --composite a.wav    | the composite tap needs a DSP
            run -o a.png --raw ./a.png     | is named for two outputs
            rnu                            | unknown command 'rnu'
            chips --bundle nowhere.jar     | nowhere.jar: no such file
            """)
    void unusableInputIsOneLineAndStatusTwo(String arguments, String message) {
        Program run = Camlab.run(folder, arguments.split(" ", -1));
        assertThat(run.errors()).hasLineCount(1).startsWith("camlab: ").contains(message);
        assertThat(run.status()).isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void aFindingOfSeverityErrorIsStatusOneAndStillGivesThePicture() {
        Program run = Camlab.run(folder, "run", "--set", "cxd3152.registers.DGCMIN=0x10", "-o", "a.png");
        assertThat(run.errors()).startsWith("error cxd3152.");
        assertThat(run.status()).isEqualTo(1);
        assertThat(folder.resolve("a.png")).isNotEmptyFile();
    }

    @Test
    void eightAtOnceInOneFolderAndInAnyLocaleGiveTheSameBytes() {
        String hashes = sh("""
                for i in 1 2 3 4 5 6 7; do camlab run --set scene.lux=50.5 -o $i.png & jobs="$jobs $!"; done
                LC_ALL=C CAMLAB_OPTS='-Duser.language=tr -Duser.country=TR' camlab RUN CCTV-EIA --set SCENE.LUX=50.5 --threads 1 -o '-é t.PNG'
                for job in $jobs; do wait $job; done
                for file in ./*.png ./*.PNG; do cksum < "$file"; done
                """);
        assertThat(hashes.lines())
                .hasSize(8)
                .containsOnly(hashes.lines().findFirst().orElseThrow());
    }

    @Test
    void aClipKeepsItsDurationThroughAPipeOrByName() {
        Needs.tools("ffmpeg", "ffprobe");
        String durations = sh("""
                ffmpeg -v error -f lavfi -i testsrc2=s=320x180:r=25:d=2 clip.mp4
                ffmpeg -v error -i clip.mp4 -f yuv4mpegpipe - | camlab run --scene - -o - | ffmpeg -v error -i - piped.mp4
                camlab run --scene clip.mp4 -o named.mp4
                for file in piped.mp4 named.mp4; do ffprobe -v error -show_entries format=duration -of csv=p=0 $file; done
                """);
        assertThat(durations.lines().map(Double::parseDouble))
                .hasSize(2)
                .allSatisfy(seconds -> assertThat(seconds).isCloseTo(2, within(0.034)));
    }

    @Test
    void aLabBootedFromItsOwnDumpGivesTheSamePicture() throws IOException {
        Files.writeString(
                folder.resolve("a.lab.toml"),
                "[cxd3152]\npins = { MIRROR = 1, GAMMA1 = 1 }\nregisters = { HAPGAIN = 15, PED = 0x20 }\n");
        Files.writeString(folder.resolve("b.lab.toml"), "[cxd3152]\neeprom = \"a.hex\"\n");
        JsonNode shown = new ObjectMapper().readTree(sh("""
                camlab eeprom build a.lab.toml -o a.hex
                camlab run a.lab.toml -o a.png; camlab run b.lab.toml -o b.png
                camlab eeprom show a.hex --json
                """));
        assertThat(folder.resolve("b.png")).hasSameBinaryContentAs(folder.resolve("a.png"));
        assertThat(shown.get("writes"))
                .extracting(write -> write.get("address") + " " + write.get("value") + " "
                        + write.get("register").asText())
                .containsExactly("26 15 HAPGAIN", "36 32 PED", "151 5 GAMMA", "155 3 MIRROR");
    }

    @Test
    void eachNumberOfAChipHasItsOriginInJson() throws IOException {
        JsonNode chip = new ObjectMapper()
                .readTree(Camlab.run(folder, "chips", "AD9806", "--json")
                        .succeeded()
                        .text());
        for (String table : List.of("registers", "pins", "settings", "figures", "rules", "timing")) {
            assertThat(chip.get(table))
                    .as(table)
                    .isNotEmpty()
                    .allMatch(row -> row.get("origin").asText().matches("datasheet|derived|assumed"));
        }
        assertThat(chip.get("registers"))
                .allMatch(register -> register.get("origin").asText().equals("assumed"));
    }
}
