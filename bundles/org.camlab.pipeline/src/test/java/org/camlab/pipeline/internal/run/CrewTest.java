package org.camlab.pipeline.internal.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class CrewTest {
    @Property(tries = 40, seed = "7")
    void eachLineIsWorkedOnOnce(
            @ForAll @IntRange(max = 600) int lines, @ForAll @IntRange(min = 1, max = 9) int threads) {
        Crew crew = new Crew();
        crew.useThreads(threads);
        AtomicIntegerArray visits = new AtomicIntegerArray(lines);

        crew.share(lines, (from, to) -> IntStream.range(from, to).forEach(visits::incrementAndGet));

        assertThat(IntStream.range(0, lines).map(visits::get)).allMatch(count -> count == 1);
    }

    @Test
    void whatABandThrowsIsThrownToTheCaller() {
        Crew crew = new Crew();
        crew.useThreads(4);

        assertThatThrownBy(() -> crew.share(400, (from, to) -> {
                    if (to == 400) {
                        throw new IllegalStateException("the last band");
                    }
                }))
                .hasMessage("the last band");
    }
}
