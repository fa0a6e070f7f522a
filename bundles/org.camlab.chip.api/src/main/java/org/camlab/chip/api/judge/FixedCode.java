package org.camlab.chip.api.judge;

/**
 * What a front end's data pins must carry, whatever the signal.
 *
 * @param toleranceLsb how far the code may be from it
 * @param pattern true for a test pattern, and false for the clamp level
 */
public record FixedCode(int code, int toleranceLsb, boolean pattern) {
    public static FixedCode testPattern(int code) {
        return new FixedCode(code, 0, true);
    }

    public static FixedCode clampLevel(int code, int toleranceLsb) {
        return new FixedCode(code, toleranceLsb, false);
    }
}
