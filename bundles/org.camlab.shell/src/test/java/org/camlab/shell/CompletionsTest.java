package org.camlab.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.camlab.pipeline.Catalog;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionsTest {
    @ParameterizedTest
    @CsvSource({
        "swap frontend, ad9806",
        "set scene.fit, stretch",
        "reset, hd49338.registers.LINV",
        "expect, raw.mean",
        "load, night",
        "save, lab"
    })
    void offersWhatCanFollow(String typed, String word) {
        assertThat(Completions.after(List.of(typed.split(" ")), List.of(), Catalog.fromClassPath()))
                .contains(word);
    }

    @ParameterizedTest
    @ValueSource(strings = {"set scene.lux", "set nothing", "step", "swap frontend ad9806"})
    void offersNothingWhereANumberOrNothingGoes(String typed) {
        assertThat(Completions.after(List.of(typed.split(" ")), List.of(), Catalog.fromClassPath()))
                .isEmpty();
    }
}
