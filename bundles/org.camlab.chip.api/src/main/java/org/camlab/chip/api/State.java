package org.camlab.chip.api;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import java.util.function.BiFunction;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;

/**
 * What a part remembers, on its way into a snapshot or out of one. A part lists its state once, for both directions:
 *
 * <pre>{@code
 * heldVolts = state.keep("held", heldVolts);
 * }</pre>
 *
 * When saving, each call takes the value and returns it. When restoring, it returns the value that was saved. The names
 * are stored data, so they must stay the same from one version of the part to the next. This API is provisional.
 */
public interface State {
    /** Whether values are coming back, so that whatever follows from them must be worked out again. */
    boolean restoring();

    /** The state of one block, whose names cannot clash with those of another. */
    State block(String name);

    long keep(String name, long value);

    String keep(String name, String value);

    /** Keeps an array of any length. What comes back is a new array. */
    int[] keep(String name, int[] values);

    default int keep(String name, int value) {
        return (int) keep(name, (long) value);
    }

    default boolean keep(String name, boolean value) {
        return keep(name, value ? 1L : 0L) != 0;
    }

    default double keep(String name, double value) {
        return Double.longBitsToDouble(keep(name, Double.doubleToRawLongBits(value)));
    }

    default float keep(String name, float value) {
        return Float.intBitsToFloat(keep(name, Float.floatToRawIntBits(value)));
    }

    default <E extends Enum<E>> E keep(String name, E value) {
        return Enum.valueOf(value.getDeclaringClass(), keep(name, value.name()));
    }

    default OptionalLong keep(String name, OptionalLong value) {
        boolean present = keep(name + "?", value.isPresent());
        long kept = keep(name, value.orElse(0));
        return present ? OptionalLong.of(kept) : OptionalLong.empty();
    }

    default OptionalDouble keep(String name, OptionalDouble value) {
        boolean present = keep(name + "?", value.isPresent());
        double kept = keep(name, value.orElse(0));
        return present ? OptionalDouble.of(kept) : OptionalDouble.empty();
    }

    /** Keeps an array of a fixed length, which is restored in place. */
    default void fill(String name, int[] values) {
        int[] kept = keep(name, values);
        if (kept.length != values.length) {
            throw new IllegalStateException(name + " has " + kept.length + " values in place of " + values.length);
        }
        System.arraycopy(kept, 0, values, 0, values.length);
    }

    /** Keeps an array of a fixed length, which is restored in place. */
    default void fill(String name, float[] values) {
        int[] bits = new int[values.length];
        Arrays.setAll(bits, i -> Float.floatToRawIntBits(values[i]));
        fill(name, bits);
        for (int i = 0; restoring() && i < bits.length; i++) {
            values[i] = Float.intBitsToFloat(bits[i]);
        }
    }

    /** Keeps a short array of a fixed length, which is restored in place. */
    default void fill(String name, double[] values) {
        State block = block(name);
        Arrays.setAll(values, i -> block.keep(Integer.toString(i), values[i]));
    }

    /** Keeps the value of every register, which is restored in place. */
    default void fill(String name, RegisterFile registers) {
        List<Register> all = registers.map().registers();
        int[] values = new int[all.size()];
        Arrays.setAll(values, i -> registers.read(all.get(i).address()));
        fill(name, values);
        for (int i = 0; restoring() && i < values.length; i++) {
            registers.write(all.get(i).address(), values[i]);
        }
    }

    /**
     * Keeps a list of any length.
     *
     * @param blank what {@code item} is given in place of each value when it restores
     * @param item keeps one value in a block of its own, and returns what it has kept
     */
    default <T> List<T> keep(String name, List<T> values, T blank, BiFunction<State, T, T> item) {
        State block = block(name);
        List<T> kept = new ArrayList<>();
        for (int i = 0, count = block.keep("count", values.size()); i < count; i++) {
            kept.add(item.apply(block.block(Integer.toString(i)), restoring() ? blank : values.get(i)));
        }
        return kept;
    }
}
