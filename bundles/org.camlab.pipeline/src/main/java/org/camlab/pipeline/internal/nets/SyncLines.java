package org.camlab.pipeline.internal.nets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.camlab.board.api.SyncPins;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterMap;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.TimingChecker;
import org.camlab.chip.api.SensorFormat;

/** HD and VD as the timing generator makes them, for those who watch the board's pins. */
public final class SyncLines {
    public static final long HD = SyncPins.WIRES.mask(SyncPins.HD);
    public static final long VD = SyncPins.WIRES.mask(SyncPins.VD);

    /** The line that stands for those before the first field, which have no VD. */
    public static final int POWER_ON = -1;

    private final Journal journal;
    private Map<PinWatcher, PinSink> contacts = Map.of();

    public SyncLines(Journal journal) {
        this.journal = journal;
    }

    /** Plays one line of a field, which begins at a time. VD rises with the last idle line's fall of HD. */
    public static void play(SensorFormat format, int line, long picos, PinSink sink) {
        boolean idle = line != POWER_ON && line < format.beginLine();
        boolean nextIdle = idle && line + 1 < format.beginLine();
        sink.levels(picos, HD | (idle ? 0 : VD), HD | VD);
        sink.levels(picos + Time.ofClocks(format.readoutClocks(), format.clockHz()), nextIdle ? 0 : VD, HD | VD);
    }

    /** Shows one line to the watchers. */
    public void show(SensorFormat format, int line, long picos) {
        if (!journal.watchers().isEmpty()) {
            play(format, line, picos, this::show);
        }
    }

    /** Shows levels to the watchers. */
    public void show(long picos, long high, long known) {
        if (contacts.size() != journal.watchers().size() || !contacts.keySet().containsAll(journal.watchers())) {
            Map<PinWatcher, PinSink> now = new LinkedHashMap<>();
            journal.watchers()
                    .forEach(watcher ->
                            now.put(watcher, contacts.containsKey(watcher) ? contacts.get(watcher) : touch(watcher)));
            contacts = now;
        }
        contacts.values().forEach(contact -> contact.levels(picos, high, known));
    }

    private static PinSink touch(PinWatcher watcher) {
        TimingChecker none = new TimingChecker(List.of(), SyncPins.WIRES, new RegisterFile(RegisterMap.EMPTY), 0, 0);
        return watcher.touch(SyncPins.DESCRIPTION, SyncPins.WIRES, false, none);
    }
}
