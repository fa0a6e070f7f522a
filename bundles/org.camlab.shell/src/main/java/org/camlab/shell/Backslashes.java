package org.camlab.shell;

/** Gogo takes every backslash for an escape, which would turn the path {@code out\a.png} into {@code outa.png}. */
final class Backslashes {
    /** What a backslash still escapes, since Gogo would otherwise act on it. */
    private static final String SPECIAL = " \t\"'\\;|&#$<>=()[]{}";

    private static final String SPECIAL_IN_QUOTES = "\"\\$";

    private Backslashes() {}

    /** A line in which each backslash that escapes nothing is doubled, as are the two that begin a network path. */
    static String kept(String line) {
        StringBuilder kept = new StringBuilder();
        char quote = 0;
        for (int i = 0; i < line.length(); i++) {
            char c = line.charAt(i);
            kept.append(c);
            if (c == '\\' && quote != '\'') {
                if (beginsNetworkPath(line, i)) {
                    kept.append("\\\\\\");
                    i++;
                } else if (i + 1 < line.length()
                        && (quote == 0 ? SPECIAL : SPECIAL_IN_QUOTES).indexOf(line.charAt(i + 1)) >= 0) {
                    kept.append(line.charAt(++i));
                } else {
                    kept.append(c);
                }
            } else if (c == quote) {
                quote = 0;
            } else if (quote == 0 && (c == '"' || c == '\'')) {
                quote = c;
            }
        }
        return kept.toString();
    }

    private static boolean beginsNetworkPath(String line, int at) {
        return at > 0
                && " \t\"".indexOf(line.charAt(at - 1)) >= 0
                && line.substring(at).matches("\\\\\\\\[\\w.?-]+\\\\[^\\\\].*");
    }
}
