package org.camlab.chip.eeprom.dump;

import java.util.List;
import java.util.Optional;

/** What the column of letters beside a row of hex says about the order of the bytes in its words. */
enum Letters {
    AS_WRITTEN,
    LOWEST_FIRST,
    EITHER_ORDER;

    private static final int USUAL_ROW = 8;
    private static final int TOO_MANY_FOR_CHANCE = 4;

    /** Reads the end of a line as the letters of the cells before it, of which the first may be an address. */
    static Optional<Letters> matching(List<Cell> cells, boolean mayHaveAddress, String tail) {
        boolean apart = tail.startsWith("  ") || tail.startsWith("\t") || cells.size() > TOO_MANY_FOR_CHANCE;
        String shown = tail.replaceAll("\\h", "");
        if (shown.isEmpty() || (!apart && (Dumps.isHex(shown) || shown.matches("[,;].*")))) {
            return Optional.empty();
        }
        for (int first = mayHaveAddress ? 1 : 0; first >= 0; first--) {
            List<Cell> data = cells.subList(first, cells.size());
            boolean written = shows(Coding.HEX.bytes(data), shown);
            boolean turned = shows(Coding.HEX_LOWEST_FIRST.bytes(data), shown);
            if (written || turned) {
                return Optional.of(!turned ? AS_WRITTEN : written ? EITHER_ORDER : LOWEST_FIRST);
            }
        }
        return Optional.empty();
    }

    /** Whether it has the place and the length of such a column, as it does after someone has edited only the hex. */
    static boolean couldBe(List<Cell> cells, boolean mayHaveAddress, String tail) {
        int bytes = Coding.HEX
                .bytes(cells.subList(mayHaveAddress && !cells.isEmpty() ? 1 : 0, cells.size()))
                .size();
        String shown = tail.strip();
        int length = isFramed(shown) ? shown.length() - 2 : shown.length();
        return length > 0
                && (length == bytes || (length == bytes - 1 && isFramed(shown)))
                && tail.startsWith(bytes % USUAL_ROW == 0 ? "  " : "   ");
    }

    private static boolean shows(List<Integer> bytes, String shown) {
        return showsExactly(bytes, shown)
                || (isFramed(shown) && showsExactly(bytes, shown.substring(1, shown.length() - 1)))
                || (shown.matches("[|;].*") && showsExactly(bytes, shown.substring(1)));
    }

    private static boolean isFramed(String shown) {
        return shown.matches("(?s)\\|.*\\||>.*<");
    }

    /** Tools differ in what they print for a byte that is no letter, but it is never a plain letter or digit. */
    private static boolean showsExactly(List<Integer> bytes, String shown) {
        int at = 0;
        for (int value : bytes) {
            if (value == ' ') {
                continue;
            } else if (at == shown.length()) {
                return false;
            }
            char letter = shown.charAt(at++);
            boolean printable = value > ' ' && value <= '~';
            if (printable ? letter != value : letter != '.' && letter != '?' && letter <= '~') {
                return false;
            }
        }
        return at == shown.length() && !bytes.isEmpty();
    }
}
