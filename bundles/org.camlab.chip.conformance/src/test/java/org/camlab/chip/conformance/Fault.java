package org.camlab.chip.conformance;

/** What is deliberately wrong with a toy chip, and the check that must catch it. */
enum Fault {
    NONE(""),
    RUN_DEPENDENT("cut-independence"),
    FORGETS_STATE("state"),
    SHARED_STATE("determinism"),
    WRONG_RESET("reset-values"),
    DROPS_WORDS("word-round-trip"),
    WRONG_DECODE("word-round-trip"),
    UNDECLARED_RULE("declared-rules"),
    WIDE_CODES("output"),
    THROWS("determinism"),
    BLANK_PIN("description"),
    NO_ORIGIN("description"),
    UNKNOWN_PIN("description"),
    OVERLAP("description"),
    TWIN_SETTINGS("unique-names"),
    BAD_DEFAULT("defaults");

    final String check;

    Fault(String check) {
        this.check = check;
    }
}
