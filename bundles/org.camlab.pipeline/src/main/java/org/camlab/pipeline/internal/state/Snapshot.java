package org.camlab.pipeline.internal.state;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import org.camlab.chip.api.State;
import org.camlab.io.InputException;
import org.camlab.pipeline.internal.board.Mainboard;
import org.camlab.pipeline.internal.config.KeyValue;
import org.camlab.pipeline.internal.config.LabEvent;

/** The whole state of a lab: its keys, the events to come, and what the board and each chip remember. */
public final class Snapshot {
    private static final KeyValue NO_KEY = new KeyValue("", "");

    /**
     * The lab that a snapshot was taken of.
     *
     * @param stages the names of the stages that were on offer
     * @param sceneBytes the size of the scene's file, by which another file of that name is told apart; -1 if it is no file
     */
    public record Lab(List<KeyValue> keys, List<LabEvent> events, List<String> stages, long sceneBytes) {
        private Lab kept(State state) {
            return new Lab(
                    Snapshot.keys(state, keys),
                    state.keep(
                            "events",
                            events,
                            new LabEvent(0, 0, 0, List.of()),
                            (kept, event) -> new LabEvent(
                                    kept.keep("field", event.field()),
                                    kept.keep("lines", event.lines()),
                                    kept.keep("picos", event.picos()),
                                    Snapshot.keys(kept, event.values()))),
                    state.keep("stages", stages, "", (kept, name) -> kept.keep("name", name)),
                    state.keep("sceneBytes", sceneBytes));
        }
    }

    private final State state;

    private Snapshot(State state) {
        this.state = state;
    }

    /** The bytes of a snapshot of a board. */
    public static byte[] take(Lab lab, Mainboard board) {
        StateStore.Values values = StateStore.Values.empty();
        State state = new StateStore(values, false);
        lab.kept(state.block("lab"));
        board.keepState(state.block("board"));
        return SnapshotFile.encode(values);
    }

    /** Reads a snapshot, or throws an {@link InputException} that does not name the file. */
    public static Snapshot read(InputStream file) throws IOException {
        return new Snapshot(new StateStore(SnapshotFile.decode(file), true));
    }

    public Lab lab() {
        return new Lab(List.of(), List.of(), List.of(), 0).kept(state.block("lab"));
    }

    /** Restores a board that has just been powered for {@link #lab}. */
    public void restore(Mainboard board) {
        try {
            board.keepState(state.block("board"));
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            throw new InputException(
                    "the snapshot does not fit these chips (" + e.getMessage()
                            + "); resume it with the camlab and the chips that made it",
                    e);
        }
    }

    private static List<KeyValue> keys(State state, List<KeyValue> keys) {
        return state.keep(
                "keys",
                keys,
                NO_KEY,
                (kept, key) -> new KeyValue(kept.keep("key", key.key()), kept.keep("value", key.value())));
    }
}
