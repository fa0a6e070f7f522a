package org.camlab.pipeline.internal.nets;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.camlab.chip.api.Chip;
import org.camlab.chip.api.Description;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.LabConfig;

/** Decides when a chip runs at the pin level. At the line level it costs nothing unless a lab moves an edge. */
public final class PinLevelSwitch {
    private final Description description;
    private final Chip chip;
    private final Journal journal;
    private final long mountedPicos;
    private Optional<PinLevel> pins = Optional.empty();
    private Map<String, Boolean> modes = Map.of();
    private double clockHz;
    private long held;
    private boolean asked;
    private boolean judgementDue;

    public PinLevelSwitch(Description description, Chip chip, Journal journal, long mountedPicos) {
        this.description = description;
        this.chip = chip;
        this.journal = journal;
        this.mountedPicos = mountedPicos;
    }

    /** Takes a changed lab, with the levels of the mode pins. */
    public void update(LabConfig config, double newClockHz, Map<String, Boolean> levels, long picos) {
        asked = config.get(BoardKeys.LEVEL).equals(BoardKeys.PIN_LEVEL);
        judgementDue = !Set.of(
                        BoardKeys.LEVEL.setting().key(),
                        BoardKeys.PHASE.setting().key())
                .containsAll(config.settings(BoardKeys.TIMING).values().keySet());
        modes = levels;
        if (newClockHz != clockHz) {
            clockHz = newClockHz;
            pins = Optional.empty();
        }
        if (pins.isPresent()) {
            pins.get().modes(levels, picos);
        }
    }

    /** Leaves some pins to a driver. */
    public void hold(long mask) {
        held = mask;
    }

    /** The chip's pins if it is at the pin level. A part that is being powered aside has none. */
    public Optional<PinLevel> at(long picos) {
        if (picos < mountedPicos || (!asked && journal.watchers().isEmpty())) {
            pins = Optional.empty();
            return pins;
        }
        if (pins.isEmpty()) {
            pins = Optional.of(connect(picos));
        }
        pins.get().watchedBy(journal.watchers());
        pins.get().hold(held);
        return pins;
    }

    /** Like {@link #at}, but the line level too plays the first field after each change of a lab that moves an edge. */
    public Optional<PinLevel> forField(long picos) {
        boolean due = judgementDue;
        judgementDue = false;
        Optional<PinLevel> live = at(picos);
        return live.isEmpty() && due ? Optional.of(connect(picos)) : live;
    }

    private PinLevel connect(long picos) {
        PinLevel fresh = new PinLevel(description, chip, journal, clockHz, picos);
        fresh.hold(held);
        fresh.modes(modes, picos);
        return fresh;
    }
}
