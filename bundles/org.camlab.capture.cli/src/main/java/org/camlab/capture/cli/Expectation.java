package org.camlab.capture.cli;

import java.util.regex.Pattern;
import org.camlab.bus.api.RegisterKey;
import org.camlab.bus.api.RegisterMap;
import org.camlab.capture.CheckReport;
import org.camlab.io.InputException;
import org.camlab.io.Names;
import org.camlab.io.Numbers;
import org.camlab.pipeline.Assignment;

/**
 * One {@code --expect}: the value that a register or a field must have when the capture ends.
 *
 * @param name as the user wrote it
 */
record Expectation(String name, RegisterKey key, int value) {
    /** Reads FIELD=VALUE, where the name may be written as in a lab file. */
    static Expectation parse(String text, String chip, RegisterMap map) {
        try {
            Assignment given = Assignment.parse(text);
            String name = given.key().strip().replaceFirst("(?i)^(" + Pattern.quote(chip) + "\\.)?(registers\\.)?", "");
            RegisterKey key = map.find(name)
                    .orElseThrow(() -> map.names().isEmpty()
                            ? new InputException("the " + chip + " has no registers")
                            : Names.misspelt(chip + " register or field", name, map.names()));
            return new Expectation(name, key, (int) Numbers.whole(given.value(), 0, key.max()));
        } catch (InputException e) {
            throw e.in("--expect");
        }
    }

    /** The value that it has in the end. */
    int actual(CheckReport report) {
        return key.get(report.registers());
    }

    /** Whether it holds. The bits of a register that carry its address in a word do not count. */
    boolean met(CheckReport report) {
        int mask = key.field().isPresent()
                ? key.max()
                : key.register().fields().stream()
                        .mapToInt(field -> field.insert(0, field.max()))
                        .sum();
        return ((actual(report) ^ value) & mask) == 0;
    }

    /** How it has ended, in words. */
    String outcome(CheckReport report) {
        boolean written = report.written().contains(key.register().address());
        return name + " ends as " + text(actual(report)) + (written ? "" : ", and is never written")
                + (met(report) ? "" : "; expected " + text(value));
    }

    @Override
    public String toString() {
        return name + "=" + text(value);
    }

    private String text(int number) {
        return key.field().isPresent()
                ? Integer.toString(number)
                : Numbers.hex(number, key.register().width());
    }
}
