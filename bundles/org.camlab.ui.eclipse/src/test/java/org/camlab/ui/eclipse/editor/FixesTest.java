package org.camlab.ui.eclipse.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.camlab.pipeline.Catalog;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixesTest {
    private final Catalog catalog = Catalog.fromClassPath();

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "[scene]~luxx = 3 # dusk | [scene]~lux = 3 # dusk",
                "[scen]~lux = 3 | [scene]~lux = 3",
                "[cxd3152]~pins = { AGC = 1, MIROR = 1 } | [cxd3152]~pins = { AGC = 1, MIRROR = 1 }",
                "[cxd3152]~AGC = 1~ | [cxd3152]~~[cxd3152.pins]~AGC = 1~",
                "[chain]~frontend = 'hd4933' | [chain]~frontend = \"hd49338\"",
                "[[at]]~set = { \"scene.lx\" = 1 }~field = 1 | [[at]]~set = { \"scene.lux\" = 1 }~field = 1"
            })
    void theSecondLineIsMended(String wrong, String right) {
        for (String newline : List.of("\n", "\r\n")) {
            assertThat(new Fixes(catalog, Path.of("a.lab.toml")).on(wrong.replace("~", newline), 2))
                    .extracting(Fixes.Fix::text)
                    .containsExactly(right.replace("~", newline));
        }
    }

    /** The datasheet's black level is 56 + 8 n LSB. */
    @Test
    void aHoverTellsWhatAKeyAndItsValueMean() {
        String text = "# CLAMP\n[hd49338]\nregisters = { clamp = 0x09 }\n";
        KeyHelp help = new KeyHelp(catalog);
        assertThat(help.at(text, text.indexOf("clamp")).orElseThrow())
                .contains("REG2.CLAMP", "0 to 31", "0x09 means 128 LSB");
        assertThat(help.at(text, text.indexOf("hd49338")).orElseThrow()).contains("Renesas");
        assertThat(help.at(text, 3)).isEmpty();
    }
}
