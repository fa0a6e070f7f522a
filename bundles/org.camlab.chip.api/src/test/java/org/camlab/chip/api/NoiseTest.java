package org.camlab.chip.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The limits are five standard errors of each statistic of a true normal distribution. */
class NoiseTest {
    private static final int LINE = 1000;
    private static final int LINES = 40_000;
    private static final double COUNT = (double) LINE * LINES;

    private final Noise noise = new Noise(1, "test");

    @Test
    void hasTheMomentsAndTailsOfANormalDistribution() {
        double[] moments = new double[3];
        double[] sigmas = {1, 2, 3, 4, 4.5};
        double[] erfc = {0.3173105, 0.04550026, 2.699796e-3, 6.334248e-5, 6.795346e-6};
        long[] beyond = new long[sigmas.length];
        float[] line = new float[LINE];
        for (int block = 0; block < LINES; block++) {
            noise.fill(block, line, LINE);
            for (double value : line) {
                moments[0] += value;
                moments[1] += value * value;
                moments[2] += value * value * value * value;
                for (int i = 0; i < sigmas.length && Math.abs(value) > sigmas[i]; i++) {
                    beyond[i]++;
                }
            }
        }
        assertThat(moments[0] / COUNT).isCloseTo(0, within(5 / Math.sqrt(COUNT)));
        assertThat(moments[1] / COUNT).isCloseTo(1, within(5 * Math.sqrt(2 / COUNT)));
        assertThat(moments[2] / COUNT).isCloseTo(3, within(5 * Math.sqrt(96 / COUNT)));
        for (int i = 0; i < sigmas.length; i++) {
            // The table's steps are 1/4096 wide, which moves a count in its body by up to half of one on each side.
            double steps = sigmas[i] < 2.5 ? 1.0 / 4096 : 0;
            assertThat(beyond[i] / COUNT).isCloseTo(erfc[i], within(5 * Math.sqrt(erfc[i] / COUNT) + steps));
        }
    }

    /** Neighbours in one hash and in the next; the next line; the same line one field and one frame later. */
    @ParameterizedTest
    @CsvSource({"1,0", "2,0", "3,0", "4,0", "5,0", "0,1", "1,1", "0,263", "0,526"})
    void drawsAreIndependent(int pixels, int lines) {
        float[] first = new float[LINE + pixels];
        float[] second = new float[LINE + pixels];
        double products = 0;
        double squares = 0;
        int blocks = 2000;
        for (int block = 0; block < blocks; block++) {
            noise.fill(block, first, first.length);
            noise.fill(block + (long) lines, second, second.length);
            for (int i = 0; i < LINE; i++) {
                double product = (double) first[i] * second[i + pixels];
                products += product;
                squares += product * product;
            }
        }
        double count = (double) blocks * LINE;
        assertThat(products / count).isCloseTo(0, within(5 / Math.sqrt(count)));
        assertThat(squares / count).isCloseTo(1, within(5 * Math.sqrt(8 / count)));
    }

    /** Draws past 2.7 sigma are all laid over the others, so they must not cluster, keep apart or favour a place. */
    @Test
    void largeDrawsFallAsIfEachPixelTossedForItself() {
        double chance = 6.933948e-3;
        int[] lags = {1, 2, 5, 128};
        long[] pairs = new long[lags.length];
        long[] atPlace = new long[LINE];
        long underLastLine = 0;
        boolean[] before = new boolean[LINE];
        float[] line = new float[LINE];
        for (int block = 0; block < LINES; block++) {
            noise.fill(block, line, LINE);
            boolean[] large = new boolean[LINE];
            for (int x = 0; x < LINE; x++) {
                large[x] = Math.abs(line[x]) > 2.7;
                if (large[x]) {
                    atPlace[x]++;
                    underLastLine += before[x] ? 1 : 0;
                    for (int i = 0; i < lags.length; i++) {
                        pairs[i] += x >= lags[i] && large[x - lags[i]] ? 1 : 0;
                    }
                }
            }
            before = large;
        }
        for (int i = 0; i < lags.length; i++) {
            assertPoisson(pairs[i], (double) LINES * (LINE - lags[i]) * chance * chance);
        }
        assertPoisson(underLastLine, COUNT * chance * chance);
        for (long count : atPlace) {
            assertPoisson(count, LINES * chance);
        }
    }

    /** Gap k ends where the hash's upper half passes 2^32 x (127/128)^k. A logarithm errs by far less than the margin. */
    @Test
    void gapsStepWhereTheGeometricLawSaysOnAnyMachine() {
        BigDecimal step = BigDecimal.valueOf(1L << 32);
        for (int gap = 1; step.doubleValue() > 0.4; gap++) {
            step = step.multiply(new BigDecimal("0.9921875"), MathContext.DECIMAL128);
            long above = step.setScale(0, RoundingMode.HALF_UP).longValueExact();
            assertThat(NormalTable.gap(above << 32)).isLessThan(gap);
            if (above > 0) {
                assertThat(NormalTable.gap((above - 1) << 32)).isGreaterThanOrEqualTo(gap);
            }
            double margin = Math.abs(step.remainder(BigDecimal.ONE).doubleValue() - 0.5) / step.doubleValue();
            assertThat(margin).isGreaterThan(50 * Math.ulp(Math.log(step.doubleValue() / 0x1p32)));
        }
    }

    @Test
    void singleDrawsHaveTheVarianceAndTheTailsToo() {
        int count = 4_000_000;
        double squares = 0;
        long beyondThree = 0;
        for (int position = 0; position < count; position++) {
            double value = noise.normal(position);
            squares += value * value;
            beyondThree += Math.abs(value) > 3 ? 1 : 0;
        }
        assertThat(squares / count).isCloseTo(1, within(5 * Math.sqrt(2.0 / count)));
        assertPoisson(beyondThree, count * 2.699796e-3);
    }

    private static void assertPoisson(long count, double expected) {
        assertThat((double) count).isCloseTo(expected, within(5 * Math.sqrt(expected)));
    }

    @Property(seed = "1", tries = 200)
    void aDrawDependsOnItsPlaceAndNotOnTheLength(@ForAll long block, @ForAll @IntRange(max = 400) int count) {
        float[] all = new float[400];
        float[] some = new float[count];
        noise.fill(block, all, all.length);
        noise.fill(block, some, count);
        assertThat(some).isEqualTo(Arrays.copyOf(all, count));
    }

    @Test
    void seedAndSourceEachPickAnotherStream() {
        assertThat(List.of(noise.bits(0), new Noise(2, "test").bits(0), new Noise(1, "tesu").bits(0)))
                .doesNotHaveDuplicates();
    }
}
