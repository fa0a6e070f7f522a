package org.camlab.ui.eclipse.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.camlab.pipeline.Catalog;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    private final Completion completion = new Completion(Catalog.fromClassPath());

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            ignoreLeadingAndTrailingWhitespace = false,
            value = {
                "see|seed = ",
                "[sce|[scene]",
                "[cxd3152.p|[cxd3152.pins]",
                "[chain]~[scene]~LU|lux = ",
                "[chain]~frontend = \"hd|frontend = \"hd49338\"",
                "[scene]~fit = p|fit = \"pad\"",
                "[cxd3152]~pins = { AGC = 1, MIR|pins = { AGC = 1, MIRROR = ",
                "[hd49338.registers]~CLA|CLAMP = ",
                "[[at]]~fi|field = ",
                "[[at]]~set = { \"scene.lu|set = { \"scene.lux\" = "
            })
    void completesTheLastLine(String typed, String line) {
        for (String newline : List.of("\n", "\r\n")) {
            String before = typed.replace("~", newline);
            Completion.Proposal first = completion.after(before).get(0);
            String after = before.substring(0, before.length() - first.replaces()) + first.text();
            assertThat(after.lines().toList()).last().isEqualTo(line);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"# lu", "[nothing]\n", "[scene]\nlux = 1"})
    void offersNothingWhereNothingFits(String before) {
        assertThat(completion.after(before)).isEmpty();
    }
}
