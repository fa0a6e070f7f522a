package org.camlab.chip.hd49338;

import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import org.camlab.bus.api.RegisterFile;
import org.camlab.chip.api.State;
import org.camlab.chip.api.judge.CodeDecoder;
import org.camlab.chip.api.judge.FixedCode;
import org.camlab.chip.hd49338.code.OutputDecoder;
import org.camlab.chip.hd49338.code.OutputFormat;

/** What lies between the converter and the data pins: pre-blanking, the output codes and the test pattern (table 3). */
final class OutputCoder {
    private static final int TEST_PATTERN = 0xAAA;
    /** Figure 5: the clamp level shows this soon after PBLK begins, ahead of the samples still in the pipeline. */
    private static final int BLANKING_CLOCKS = 2;

    private static final int FIRST_STANDARD_CLOCK = 2;
    private static final int PLACE_BITS = 0b011;
    private static final int FALLING_EDGE_BIT = 0b100;

    private OutputFormat format = new OutputFormat(false, false, false, false, FIRST_STANDARD_CLOCK);
    private boolean plain;
    private boolean testPattern;
    private int clampLsb;
    /** Bit n is PBLK as it was n clocks ago, as far back as the pipeline is long. */
    private int history;

    private int historyMask;
    private long clock = Integer.MAX_VALUE;
    private int last;
    private int beforeLast;

    static boolean fallingEdge(RegisterFile registers) {
        return (registers.get(Registers.GRAY_TEST) & FALLING_EDGE_BIT) != 0;
    }

    void configure(RegisterFile registers, Parameters parameters) {
        int place = registers.get(Registers.GRAY_TEST) & PLACE_BITS;
        format = new OutputFormat(
                registers.isSet(Registers.DIFFERENTIAL),
                registers.isSet(Registers.GRAY),
                registers.isSet(Registers.LINV),
                registers.isSet(Registers.MINV),
                FIRST_STANDARD_CLOCK + place + (fallingEdge(registers) ? parameters.fallingEdgeClocks() : 0));
        plain = !format.differential() && !format.gray() && format.invertedBits() == 0;
        testPattern = registers.isSet(Registers.TEST0);
        clampLsb = BlackLoop.clampLsb(registers.get(Registers.CLAMP));
        historyMask = (2 << Input.of(registers).delayClocks()) - 1;
        history &= historyMask;
    }

    /** OBP's leading edge. */
    void start() {
        clock = 0;
    }

    /** Turns samples that leave the pipeline into what the pins carry, in place. */
    void code(int[] codes, int from, int to, boolean blanking) {
        int steady = blanking ? historyMask : 0;
        int at = from;
        for (; at < to && (history != steady || !(blanking || plain)); at++) {
            history = (history << 1 | (blanking ? 1 : 0)) & historyMask;
            codes[at] = next(codes[at], history >> BLANKING_CLOCKS != 0);
        }
        if (blanking) {
            Arrays.fill(codes, at, to, clampLsb);
        }
        for (int i = Math.max(at, to - 2); i < to; i++) {
            remember(codes[i]);
        }
        clock += to - at;
        if (testPattern) {
            Arrays.fill(codes, from, to, TEST_PATTERN ^ format.invertedBits());
        }
    }

    private int next(int converted, boolean blanked) {
        int pins = blanked ? clampLsb : plain ? converted : coded(converted);
        remember(blanked ? clampLsb : converted);
        clock++;
        return pins;
    }

    private int coded(int converted) {
        int value = format.differenceAt(clock) ? (converted - beforeLast) & OutputFormat.ALL_BITS : converted;
        return (format.gray() ? value ^ value >> 1 : value) ^ format.invertedBits();
    }

    private void remember(int sample) {
        beforeLast = last;
        last = sample;
    }

    /** What the pins carry whatever the signal: the test pattern, or else the clamp level if they are blanked. */
    Optional<FixedCode> fixedCode(boolean blanked) {
        if (testPattern) {
            return Optional.of(FixedCode.testPattern(TEST_PATTERN ^ format.invertedBits()));
        }
        return blanked ? Optional.of(FixedCode.clampLevel(clampLsb, 0)) : Optional.empty();
    }

    /** The way back from the pins to the samples. */
    CodeDecoder decoder() {
        OutputDecoder decoder = new OutputDecoder(format);
        int mask = historyMask;
        return testPattern
                ? CodeDecoder.PLAIN
                : new CodeDecoder() {
                    private int blankings;

                    @Override
                    public int decode(int pins, boolean blanking) {
                        blankings = (blankings << 1 | (blanking ? 1 : 0)) & mask;
                        return blankings >> BLANKING_CLOCKS != 0 ? decoder.blanked(pins) : decoder.decode(pins);
                    }

                    @Override
                    public void clampPulse() {
                        decoder.obp();
                    }
                };
    }

    /** The name of what the pins carry, unless it is plain binary. */
    Optional<String> coding() {
        if (testPattern) {
            return Optional.of("the TEST0 pattern");
        }
        StringJoiner names = new StringJoiner(" and ");
        if (format.differential()) {
            names.add("differential code");
        }
        if (format.gray()) {
            names.add("Gray code");
        }
        if (format.invertedBits() != 0) {
            names.add("inverted bits (" + (format.linv() ? format.minv() ? "LINV, MINV" : "LINV" : "MINV") + ")");
        }
        return plain ? Optional.empty() : Optional.of(names.toString());
    }

    void keepState(State state) {
        history = state.keep("history", history);
        clock = state.keep("clock", clock);
        last = state.keep("last", last);
        beforeLast = state.keep("beforeLast", beforeLast);
    }
}
