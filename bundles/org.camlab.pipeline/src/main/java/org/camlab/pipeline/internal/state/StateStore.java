package org.camlab.pipeline.internal.state;

import java.util.LinkedHashMap;
import java.util.Map;
import org.camlab.chip.api.State;
import org.camlab.io.InputException;

/** Named values on their way into a snapshot, or out of one. A name is the path of its blocks, parted by slashes. */
final class StateStore implements State {
    /** The values by their kinds. */
    record Values(Map<String, Long> numbers, Map<String, String> texts, Map<String, int[]> arrays) {
        static Values empty() {
            return new Values(new LinkedHashMap<>(), new LinkedHashMap<>(), new LinkedHashMap<>());
        }
    }

    private final Values values;
    private final String prefix;
    private final boolean restoring;

    StateStore(Values values, boolean restoring) {
        this(values, "", restoring);
    }

    private StateStore(Values values, String prefix, boolean restoring) {
        this.values = values;
        this.prefix = prefix;
        this.restoring = restoring;
    }

    @Override
    public boolean restoring() {
        return restoring;
    }

    @Override
    public State block(String name) {
        return new StateStore(values, prefix + name + "/", restoring);
    }

    @Override
    public long keep(String name, long value) {
        return keep(values.numbers(), name, value);
    }

    @Override
    public String keep(String name, String value) {
        return keep(values.texts(), name, value);
    }

    @Override
    public int[] keep(String name, int[] array) {
        return keep(values.arrays(), name, array.clone());
    }

    private <T> T keep(Map<String, T> kind, String name, T value) {
        if (!restoring) {
            if (kind.put(prefix + name, value) != null) {
                throw new IllegalStateException("two values are named " + prefix + name);
            }
            return value;
        }
        T kept = kind.get(prefix + name);
        if (kept == null) {
            throw new InputException("it has no value for " + InputException.quote(prefix + name)
                    + "; resume it with the camlab and the chips that made it");
        }
        return kept;
    }
}
