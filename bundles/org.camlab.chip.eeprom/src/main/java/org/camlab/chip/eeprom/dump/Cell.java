package org.camlab.chip.eeprom.dump;

/**
 * A number in a printed table, whose base and meaning are not known yet.
 *
 * @param marked whether it says that it is hex, as 0x9B, $9B and 9Bh do
 * @param gap the width of the space before it, with a tab as two
 * @param end where it ends in its line
 */
record Cell(String digits, boolean marked, int gap, int end) {
    int width() {
        return digits.length();
    }

    boolean padded() {
        return width() > 1 && digits.charAt(0) == '0';
    }

    boolean fits(int radix) {
        return radix == 16 || (!marked && digits.chars().allMatch(c -> Character.digit(c, radix) >= 0));
    }

    /** Its value, or -1 if it has none in this base that could be an address. */
    long value(int radix) {
        return fits(radix) && width() <= 15 ? Long.parseLong(digits, radix) : -1;
    }
}
