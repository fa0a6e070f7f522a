package org.camlab.capture.internal.export;

import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.camlab.capture.Sequence;

/** Keeps names from a lab or a chip harmless in C, Verilog and shell code. */
public final class CodeText {
    private CodeText() {}

    /** Text for a comment of one line, with nothing that could end it, continue it, or start a directive. */
    public static String comment(String text) {
        return text.replaceAll("[^\\p{L}\\p{N} =,.:;()+/%_'-]", "_");
    }

    /** A part of an identifier. */
    static String identifier(String name) {
        return name.replaceAll("\\W", "_");
    }

    /** A sequence's title and notes as comment lines. */
    static String heading(String mark, Sequence sequence) {
        return Stream.concat(Stream.of(sequence.title() + "."), sequence.notes().stream())
                .map(line -> mark + " " + comment(line) + "\n")
                .collect(Collectors.joining("", "\n", ""));
    }

    /** The pause before a step in whole units, rounded up. */
    static long waitIn(Sequence.Step step, long unitPicos) {
        return (step.waitPicos() + unitPicos - 1) / unitPicos;
    }
}
