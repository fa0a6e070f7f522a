package org.camlab.lab.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Catalog;
import org.camlab.pipeline.Setup;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LabEditsTest {
    private static final Catalog CATALOG = Catalog.fromClassPath();
    private static final LabEdits EDITS = new LabEdits(CATALOG, Path.of("target", "my.lab.toml"));

    /** One lab in the ways that people write it. */
    private static final List<String> STYLES = List.of(
            "",
            "# only a comment",
            "# top\nseed = 3 # mine\n\n[Chain]\n  FrontEnd = 'hd49338' # or another\n  gain_link = true\n\n# light\n[scene]\nlux = 10\n\n[[at]] # later\nfield = 9\nset = { \"scene.lux\" = 5 }\n",
            "scene.lux = 10 # dotted\r\nhd49338.registers.CLAMP = 0x09\r\ncxd3152 = { pins = { AGC = true } }",
            "[cxd3152] # the DSP\npins.AGC = 1\nregisters = {}\n[hd49338.registers]\n# whole\nREG1 = 40h\n[chain]\ngain_link = true\n",
            "[[at]]\nfield = 3\n[at.set]\n'scene.lux' = 4 # dim\n[character]\ntext = \"\"\"a #2\n[lens]\"\"\"\n[hd49338.registers.REG0]\ngain = 7\n");

    private static String set(String text, String key, String value) {
        return EDITS.saying(text, EDITS.parse(text).with(CATALOG, key, value));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[scene]~LUX = 10   # dusk~ | scene.lux | 20 | [scene]~LUX = 20   # dusk~",
                "chain.frontend = 'ad9806' | chain.frontend | hd49338 | chain.frontend = 'hd49338'",
                "[hd49338]~registers = { clamp = 0x09 } | hd49338.registers.CLAMP | 26 | [hd49338]~registers = { clamp = 0x1A }",
                "[hd49338.registers]~CLAMP = 09h | hd49338.registers.CLAMP | 26 | [hd49338.registers]~CLAMP = 1Ah",
                "[cxd3152]~pins = { AGC = true } | cxd3152.pins.AGC | 0 | [cxd3152]~pins = { AGC = false }",
                "[cxd3152]~pins = { AGC = 1 } # a | cxd3152.pins.MIRROR | 1 | [cxd3152]~pins = { AGC = 1, MIRROR = 1 } # a",
                "[scene]~  lux = 1 # a~~# b~[lens]~ | scene.flicker | 0.5 | [scene]~  lux = 1 # a~  flicker = 0.5~~# b~[lens]~",
                "# mine~[scene]~lux = 1~ | seed | 7 | # mine~seed = 7~[scene]~lux = 1~",
                "[scene]~lux = 1~# lux = 2~ | lens.f_number | 2 | [scene]~lux = 1~# lux = 2~~[lens]~f_number = 2~"
            })
    void onlyTheKeyChangesAndItKeepsItsSpelling(String before, String key, String value, String after) {
        for (String newline : List.of("\n", "\r\n", "\r")) {
            assertThat(set(before.replace("~", newline), key, value)).isEqualTo(after.replace("~", newline));
        }
    }

    @Test
    void aKeyThatIsTakenOutLeavesItsComment() {
        assertThat(EDITS.without("[scene]\nlux = 1 # dusk\nflicker = 1\n", "scene.lux"))
                .isEqualTo("[scene]\n# dusk\nflicker = 1\n");
        assertThat(EDITS.without("scene = { lux = 1, flicker = 1 }", "scene.flicker"))
                .isEqualTo("scene = { lux = 1 }");
    }

    @Test
    void aHalfTypedTextIsStillEdited() {
        Difference lux = new Difference(Map.of("scene.lux", "5"), Set.of());
        assertThat(EDITS.apply("[chain]\ndsp = { \"z\n[scene]\nflick\nlux = 1\n", lux))
                .isEqualTo("[chain]\ndsp = { \"z\n[scene]\nflick\nlux = 5\n");
    }

    @Test
    void anEventThatTheLabLacksGoesAndTheOthersStayAsWritten() {
        String kept = "[[at]]\nFIELD = 0x20 # second\nset.scene.lux = 2\n";
        assertThat(EDITS.saying("[[at]]\nfield = 1\nset.scene.lux = 1\n" + kept, EDITS.parse(kept)))
                .isEqualTo(kept);
    }

    @Test
    void aMisplacedKeyMovesToItsTable() {
        String text = "[lens]\nlux = 3\n[scene]\nflickr = 1\n";
        List<LabText.Entry> entries = LabText.of(text).entries();
        assertThat(EDITS.renamed(text, entries.get(1), "scene.flicker"))
                .isEqualTo("[lens]\nlux = 3\n[scene]\nflicker = 1\n");
        assertThat(EDITS.renamed(text, entries.get(0), "scene.lux"))
                .isEqualTo("[lens]\n[scene]\nflickr = 1\nlux = 3\n");
    }

    /** tomlj reads the edited text, and the lab's own checks say what it should hold. */
    @Property(tries = 150, seed = "17")
    void anyChangesReadBackAndKeepEveryComment(
            @ForAll("styles") String start, @ForAll("changes") List<Assignment> changes) {
        String text = start;
        Setup wanted = EDITS.parse(start);
        for (Assignment change : changes) {
            Setup next = wanted.with(CATALOG, List.of(change));
            text = EDITS.apply(text, EDITS.difference(wanted, next));
            wanted = next;
            assertThat(meant(EDITS.parse(text))).as(text).containsExactlyInAnyOrderElementsOf(meant(wanted));
        }
        assertThat(EDITS.parse(text).events()).isEqualTo(wanted.events());
        assertThat(comments(text)).isEqualTo(comments(start));
        for (Assignment change : changes) {
            text = EDITS.without(text, change.key());
            String key = Setup.check(CATALOG, change).get(0).key();
            assertThat(EDITS.parse(text).value(key))
                    .as(text)
                    .isEqualTo(EDITS.parse("").value(key));
        }
    }

    @Property(tries = 300, seed = "17")
    void noTextStopsTheScanner(@ForAll("noise") String text) {
        LabText lab = LabText.of(text);
        assertThat(lab.entries())
                .allSatisfy(entry -> assertThat(
                                text.substring(entry.key().to(), entry.value().from()))
                        .contains("="));
    }

    @Provide
    Arbitrary<String> noise() {
        return Arbitraries.strings().withChars("a.={}[],\"'#\\ \n\r").ofMaxLength(40);
    }

    @Provide
    Arbitrary<String> styles() {
        return Arbitraries.of(STYLES);
    }

    @Provide
    Arbitrary<List<Assignment>> changes() {
        return Arbitraries.of(
                        "seed=9",
                        "scene.lux=0.5",
                        "lens.f_number=8",
                        "chain.frontend=ad9806",
                        "chain.gain_link=true",
                        "chain.gain_link=false",
                        "character.text=say \"#1\" \\",
                        "cxd3152.pins.AGC=0",
                        "cxd3152.pins.MIRROR=1",
                        "cxd3152.registers.MIRROR=3",
                        "cxd3152.registers.MIRROR.SW=0",
                        "hd49338.registers.CLAMP=20",
                        "hd49338.registers.gain=300",
                        "hd49338.registers.LINV=1",
                        "hd49338.registers.REG1=0x120",
                        "hd49338.c3_uf=2",
                        "24c01.size_bytes=256")
                .map(Assignment::parse)
                .list()
                .ofMinSize(1)
                .ofMaxSize(5);
    }

    /** The link is on unless a lab says otherwise. */
    private static List<Assignment> meant(Setup setup) {
        return setup.assignments().stream()
                .filter(given -> !given.equals(new Assignment("chain.gain_link", "true")))
                .toList();
    }

    private static List<String> comments(String text) {
        return Pattern.compile("# [a-zA-Z ]+")
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }
}
