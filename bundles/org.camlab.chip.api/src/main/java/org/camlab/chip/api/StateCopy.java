package org.camlab.chip.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Carries the state of one part into another of the same kind, in memory. This API is provisional. */
public final class StateCopy {
    /** Values come back in the order in which they were saved, so their names are not needed. */
    private static final class Tape implements State {
        private final List<String> texts = new ArrayList<>();
        private final List<int[]> arrays = new ArrayList<>();
        private long[] numbers = new long[Long.SIZE];
        private int nextNumber;
        private int nextText;
        private int nextArray;
        private boolean restoring;

        void rewind() {
            restoring = true;
            nextNumber = 0;
        }

        @Override
        public boolean restoring() {
            return restoring;
        }

        @Override
        public State block(String name) {
            return this;
        }

        @Override
        public long keep(String name, long value) {
            if (!restoring) {
                numbers = nextNumber < numbers.length ? numbers : Arrays.copyOf(numbers, 2 * numbers.length);
                numbers[nextNumber] = value;
            }
            return numbers[nextNumber++];
        }

        @Override
        public String keep(String name, String value) {
            if (restoring) {
                return texts.get(nextText++);
            }
            texts.add(value);
            return value;
        }

        @Override
        public int[] keep(String name, int[] values) {
            if (restoring) {
                return arrays.get(nextArray++);
            }
            arrays.add(values.clone());
            return values;
        }
    }

    private StateCopy() {}

    /** Makes one part go on as another would. Returns false, and does nothing, if the part cannot save its state. */
    public static boolean copy(Chip from, Chip to) {
        Tape tape = new Tape();
        if (!from.keepState(tape)) {
            return false;
        }
        tape.rewind();
        return to.keepState(tape);
    }
}
