package org.camlab.chip.eeprom.dump;

/** A reader of one kind of text dump. It takes each line in turn, and throws an {@link InputException} at a bad one. */
interface TextFormat {
    void read(String line, DumpImage image);

    /** Called after the last line. */
    default void finish() {}
}
