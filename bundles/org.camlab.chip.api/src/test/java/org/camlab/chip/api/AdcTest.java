package org.camlab.chip.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class AdcTest {
    @Property(seed = "1", tries = 300)
    void anIdealOneRoundsAndClips(@ForAll @IntRange(min = -5000, max = 30_000) int sixteenths) {
        assertThat(new Adc(10, 0, 0, new Noise(1, "adc")).convert(sixteenths / 16f))
                .isEqualTo(Math.max(0, Math.min(1023, Math.floorDiv(sixteenths + 8, 16))));
    }

    @Property(seed = "1", tries = 300)
    void aRunIsRoundedAndClippedAtAnySizeAndOnlyAtItsIndexes(@ForAll @IntRange(min = -40, max = 100) int power) {
        float size = Math.scalb(1.25f, power);
        int[] codes = {-1, -1, -1, -1};
        new Adc(12, 0, 0, new Noise(1, "adc")).convert(new float[] {7, size, -size, 7}, codes, 1, 3);
        assertThat(codes).containsExactly(-1, Math.min(4095, Math.round(size)), 0, -1);
    }

    @Property(seed = "1", tries = 20)
    void aRampFindsTheInlAndDnlAskedForAndEveryCode(@ForAll long seed) {
        Adc adc = new Adc(12, 8, 0.6, new Noise(seed, "adc"));
        int[] hits = new int[4096];
        for (int step = 0; step < 4096 * 40; step++) {
            hits[adc.convert((step + 0.5f) / 40 - 0.5f)]++;
        }
        double inl = 0;
        double low = 0;
        double high = 0;
        double dnl = 0;
        for (int code = 1; code < 4095; code++) {
            dnl = Math.max(dnl, Math.abs(hits[code] / 40.0 - 1));
            inl += hits[code] / 40.0 - 1;
            low = Math.min(low, inl);
            high = Math.max(high, inl);
        }
        assertThat(hits).doesNotContain(0);
        assertThat(dnl).isCloseTo(0.6, within(0.01));
        assertThat(high - low).isCloseTo(8, within(0.6));
    }
}
