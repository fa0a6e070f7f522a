package org.camlab.lab;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.camlab.io.InputException;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.camlab.pipeline.Socket;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabFileTest {
    private static final Catalog CATALOG = Catalog.fromClassPath();
    private static final String LAB = """
            format = 1
            seed = 7

            [chain]
            frontend = "hd49338"    # a comment

            [scene]
            source = "scenes/nuit étoilée.png"
            lux = 2.5

            [hd49338]
            c3_uf = 1.0
            registers = { CLAMP = 0x0A }

            [cxd3152]
            pins = { MIRROR = 1, AGC = false }
            registers = { HAPGAIN = 9, MIRROR.SW = 1 }

            [[at]]
            field = 120
            set = { "chain.frontend" = "ad9806", scene.lux = 2 }
            """;

    private Path folder = Path.of("");

    @BeforeEach
    void useFolder(@TempDir Path temporary) {
        folder = temporary;
    }

    private Setup read(byte[] bytes) throws IOException {
        return LabFile.read(Files.write(folder.resolve("my.lab.toml"), bytes), CATALOG);
    }

    private Setup read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    @Test
    void readsEveryKindOfKey() throws IOException {
        Setup setup = read(LAB);
        assertThat(setup.seed()).isEqualTo(7);
        assertThat(setup.part(Socket.SENSOR)).isEqualTo("icx258");
        assertThat(setup.value("scene.source"))
                .contains(folder.resolve("scenes/nuit étoilée.png").toString());
        assertThat(setup.value("scene.lux")).contains("2.5");
        assertThat(setup.value("hd49338.registers.REG2.CLAMP")).contains("10");
        assertThat(setup.value("cxd3152.registers.MIRROR.SW")).contains("1");
        assertThat(setup.pins("cxd3152")).isEqualTo(Map.of("MIRROR", true, "AGC", false));
        assertThat(setup.events())
                .containsExactly(new Setup.Event(
                        120, List.of(new Assignment("chain.frontend", "ad9806"), new Assignment("scene.lux", "2"))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void aFileAsPeopleSaveAndTypeItIsTheSameLab(String charset) throws IOException {
        String typed = LAB.replace("\n", "\r\n")
                .replace("[chain]", "[Chain]")
                .replace("\"hd49338\"", "'HD49338'")
                .replace("0x0A", "0Ah")
                .replace("false", "False")
                .replace("scenes/", "scenes\\")
                .replace("HAPGAIN = 9", "hapgain = 0b1001");
        Setup clean = read(LAB);
        Setup same = read(typed.getBytes(Charset.forName(charset)));
        assertThat(same.assignments()).isEqualTo(clean.assignments());
        assertThat(same.events()).isEqualTo(clean.events());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            lux = 2.5      | luxx = 2.5     | 9: unknown key 'scene.luxx'; did you mean 'scene.lux'?
            lux = 2.5      | lux = -1       | 9: scene.lux: -1 is out of range; use 0 to 10000000
            lux = 2.5      | lux = nan      | 9: scene.lux: 'NaN' is not a number
            lux = 2.5      | lux = 2,5      | 9: not valid TOML
            lux = 2.5      | lux = [1]      | 9: scene.lux: takes one value
            "hd49338"      | "hd49339"      | 5: chain.frontend: unknown chip 'hd49339'; choose from ad9806, ad9826, cxd3152, hd49338
            c3_uf = 1.0    | CLAMP = 9      | 12: unknown key 'hd49338.CLAMP'; did you mean 'hd49338.registers.CLAMP'?
            CLAMP = 0x0A   | CLAMP = 32     | 13: hd49338.registers.CLAMP: 32 is out of range; use 0 to 31
            HAPGAIN = 9    | HAPGAIN = 16   | 17: cxd3152.registers.HAPGAIN: 16 is out of range; use 0 to 15
            MIRROR.SW      | SW             | 17: several registers have a field
            format = 1     | format = 2     | 1: this camlab reads lab files of format 1, not 2
            seed = 7       | [lenz]         | 2: unknown table 'lenz'; did you mean 'lens'?
            field = 120    | # no field     | 19: [[at]] does not say when
            scene.lux = 2  | scene.lax = 2  | 21: unknown key 'scene.lax'
            """)
    void aFaultNamesItsLineAndItsFix(String good, String bad, String message) {
        assertThatThrownBy(() -> read(LAB.replace(good, bad)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("my.lab.toml:" + message);
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        assertThatThrownBy(() -> read("a = " + "[\n".repeat(50_000)))
                .hasMessageContaining("nested deeper than the limit of 16");
        assertThatThrownBy(() -> read("a" + ".a".repeat(5000) + " = 1")).hasMessageContaining("longer than the limit");
        assertThatThrownBy(() -> read("a" + ".a".repeat(2000) + " = 1")).isInstanceOf(InputException.class);
        assertThatThrownBy(() -> read("PNG\r\n\0\0\0")).hasMessageContaining("with --scene");
        assertThatThrownBy(() -> read("# comment\n".repeat(30_000))).hasMessageContaining("larger than the limit");
    }

    @Test
    void aSavedLabReadsBackTheSameFromAnotherFolder() throws IOException {
        Setup setup = read(LAB)
                .with(CATALOG, "character.text", "007 \"A\\B\"\t#1.mp4")
                .with(CATALOG, "shutter.speed", "1/250");
        Path copy = Files.createDirectory(folder.resolve("other")).resolve("copy.lab.toml");
        LabWriter.write(setup, CATALOG, copy);
        Setup again = LabFile.read(copy, CATALOG);
        assertThat(again.inputs(CATALOG).get(0).normalize())
                .isEqualTo(setup.inputs(CATALOG).get(0));
        assertThat(again.with(CATALOG, "scene.source", "-").assignments())
                .containsExactlyInAnyOrderElementsOf(
                        setup.with(CATALOG, "scene.source", "-").assignments());
        assertThat(again.events()).isEqualTo(setup.events());
    }

    @Test
    void eachBuiltInLabPrintsAsAFileThatSaysAllThatItDoes() throws IOException {
        for (BuiltInLab lab : BuiltInLab.all()) {
            assertThat(read(lab.text(CATALOG)).assignments())
                    .containsAll(lab.setup(CATALOG).assignments());
        }
    }

    @Property(seed = "1", tries = 400)
    void aGarbledFileIsReadOrHasProblemsOnItsOwnLines(@ForAll long seed) {
        Random random = new Random(seed);
        StringBuilder text = new StringBuilder(LAB);
        for (int i = random.nextInt(4); i >= 0; i--) {
            int at = random.nextInt(text.length());
            text.replace(
                    at, at + random.nextInt(3), String.valueOf("\"'\\[]{}=.,#\n0x-e\0é".charAt(random.nextInt(18))));
        }
        String garbled = text.substring(0, random.nextBoolean() ? text.length() : random.nextInt(text.length()));
        assertThat(LabFile.check(garbled, Path.of("my.lab.toml"), CATALOG))
                .allMatch(problem -> problem.line() >= 1
                        && problem.line() <= garbled.lines().count() + 1
                        && !problem.message().isBlank());
    }
}
