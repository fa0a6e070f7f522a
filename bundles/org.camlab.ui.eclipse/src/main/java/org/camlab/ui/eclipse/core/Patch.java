package org.camlab.ui.eclipse.core;

/** The one stretch in which two texts differ, so that an editor keeps its place and its markers. */
public record Patch(int offset, int length, String text) {
    public static Patch between(String old, String next) {
        int shorter = Math.min(old.length(), next.length());
        int head = 0;
        while (head < shorter && old.charAt(head) == next.charAt(head)) {
            head++;
        }
        // A document cannot be cut between the two characters of a line ending.
        head -= head > 0 && old.charAt(head - 1) == '\r' ? 1 : 0;
        int tail = 0;
        while (tail < shorter - head && old.charAt(old.length() - 1 - tail) == next.charAt(next.length() - 1 - tail)) {
            tail++;
        }
        tail -= tail > 0 && old.charAt(old.length() - tail) == '\n' ? 1 : 0;
        return new Patch(head, old.length() - head - tail, next.substring(head, next.length() - tail));
    }
}
