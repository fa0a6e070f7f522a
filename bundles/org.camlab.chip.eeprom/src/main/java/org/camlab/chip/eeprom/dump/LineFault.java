package org.camlab.chip.eeprom.dump;

/** What is wrong with one line of a text dump. */
final class LineFault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    LineFault(int line, String problem) {
        super(problem);
        this.line = line;
    }

    int line() {
        return line;
    }
}
