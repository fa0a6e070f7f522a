package org.camlab.chip.eeprom.dump;

import java.util.List;
import org.camlab.io.InputException;

/** One way to read a table: what its cells are, and the base of its addresses. */
record Placing(List<Row> rows, Coding coding, int radix) {
    /** How many rows begin where the one before ends. After a star, that is a whole number of rows later. */
    int steps() {
        int steps = 0;
        for (int i = 1; i < rows.size(); i++) {
            steps += follows(i) ? 1 : 0;
        }
        return steps;
    }

    /** Whether all do. */
    boolean isUnbroken() {
        return address(rows.get(0)) >= 0 && steps() == rows.size() - 1;
    }

    /** The first that does not. */
    Row firstBreak() {
        for (int i = 1; i < rows.size(); i++) {
            if (!follows(i)) {
                return rows.get(i);
            }
        }
        return rows.get(0);
    }

    DumpImage image() {
        DumpImage image = new DumpImage();
        long next = 0;
        List<Integer> bytes = List.of();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            long end = Long.MAX_VALUE;
            if (row.isStar()) {
                end = repeatsUntil(i);
            } else {
                next = row.label().isPresent() ? address(row) : next;
                bytes = coding.bytes(row.cells());
                end = Math.min(next + bytes.size(), isLength(i + 1) && follows(i + 1) ? address(rows.get(i + 1)) : end);
            }
            try {
                if (next < 0) {
                    throw new InputException("the address is far past the end of an EEPROM; is it the right file?");
                }
                for (int at = 0; next < end; at++) {
                    image.put(next++, bytes.get(at % bytes.size()));
                }
            } catch (InputException e) {
                throw row.fault(e.getMessage());
            }
        }
        return image;
    }

    private long repeatsUntil(int star) {
        if (star + 1 == rows.size() || rows.get(star + 1).label().isEmpty()) {
            throw rows.get(star).fault("no address follows the *; print every row, as with od -v or hexdump -v");
        } else if (!follows(star) || !follows(star + 1) || address(rows.get(star + 1)) > Dumps.MAX_FILE_BYTES) {
            throw rows.get(star + 1).fault("this address does not fit the rows above it; the file is damaged");
        }
        return address(rows.get(star + 1));
    }

    private boolean follows(int index) {
        Row row = rows.get(index);
        boolean repeated = index > 1 && rows.get(index - 1).isStar();
        Row before = rows.get(Math.max(0, index - (repeated ? 2 : 1)));
        int length = coding.bytes(before.cells()).size();
        if (index == 0 || length == 0 || address(before) < 0) {
            return false;
        }
        long step = address(row) - address(before);
        if (row.isStar() || repeated) {
            return row.isStar() ? !repeated : step > length && step % length == 0;
        }
        // od and hexdump fill the last word up with zeros, and then give the true length.
        return step == length
                || (isLength(index)
                        && step < length
                        && step > length - length / before.cells().size());
    }

    private boolean isLength(int index) {
        return index == rows.size() - 1
                && rows.get(index).label().isPresent()
                && rows.get(index).cells().isEmpty();
    }

    private long address(Row row) {
        return row.label().map(label -> label.value(radix)).orElse(-1L);
    }
}
