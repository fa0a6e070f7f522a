package org.camlab.chip.api.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;

/** The occurrences of one fault on one pin. Only the first is put into words, so a lasting fault stays cheap. */
final class Tally {
    private final Rule rule;
    private final List<Finding> doubted = new ArrayList<>();
    private String seen = "";
    private String limit = "";
    private long picos;
    private long count;

    Tally(Rule rule) {
        this.rule = rule;
    }

    /** Counts an occurrence, and tells whether it is the first, which the caller must then {@link #describe}. */
    boolean hit(long when) {
        count++;
        if (seen.isEmpty()) {
            picos = when;
        }
        return seen.isEmpty();
    }

    void describe(String newSeen, String newLimit) {
        seen = newSeen;
        limit = newLimit;
    }

    /** Turns what has been counted into a note that says why it is undecided. */
    void doubt(String why) {
        if (count > 0) {
            Rule note = new Rule(
                    rule.name() + ".undecided",
                    Severity.NOTE,
                    rule.origin(),
                    "undecided, " + why + ", whether " + rule.summary());
            doubted.add(new Finding(note, picos, seen, limit, count));
        }
        forget();
    }

    void forget() {
        count = 0;
        seen = "";
    }

    /** A write has shown that the registers were not as assumed. */
    void reveal() {
        doubt("as the registers were not yet known");
    }

    void drain(Consumer<Finding> findings) {
        if (count > 0) {
            findings.accept(new Finding(rule, picos, seen, limit, count));
        }
        count = 0;
        doubted.forEach(findings);
        doubted.clear();
    }
}
