package org.camlab.capture;

/**
 * A signal of a capture, or an analyser in a table of decoded transfers.
 *
 * @param scope the scopes around it, parted by dots; may be empty
 * @param left the index of a vector's first digit
 * @param right the index of its last
 * @param signal the same number for channels that are one net under several names
 */
public record Channel(String scope, String name, int left, int right, int signal) {

    public int width() {
        return Math.abs(left - right) + 1;
    }

    /** Its name with its scopes. */
    public String path() {
        return scope.isEmpty() ? name : scope + "." + name;
    }

    /** Its name with its scopes and a vector's range, safe to show on a terminal. */
    @Override
    public String toString() {
        return path().replaceAll("\\p{Cc}", "?") + (width() > 1 ? "[" + left + ":" + right + "]" : "");
    }
}
