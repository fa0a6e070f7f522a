package org.camlab.pipeline.internal.time;

import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.State;

/**
 * The start of a field.
 *
 * @param field counted from power on
 * @param keptFields how many fields came before it, not counting those that settled the lab
 * @param keptSeconds how long those took, which is the scene's time
 */
public record LabClock(long picos, long field, long keptFields, double keptSeconds, int parity, boolean settling) {
    public static final LabClock START = new LabClock(0, 0, 0, 0, 0, false);

    /** What is measured in field n acts in field n + 2, so that many fields can be simulated at once. */
    public static final int FIELDS_IN_FLIGHT = 2;

    /** Which of the {@link #FIELDS_IN_FLIGHT} sets of buffers a field uses. */
    public static int place(long field) {
        return Math.floorMod(field, FIELDS_IN_FLIGHT);
    }

    /** The next field. While the lab settles, the scene's time stands still. */
    public LabClock next(TimingGenerator timing) {
        SensorFormat format = timing.format();
        return new LabClock(
                picos + timing.picos(format.lines(parity)),
                field + 1,
                settling ? keptFields : keptFields + 1,
                settling ? keptSeconds : keptSeconds + timing.fieldSeconds(),
                (parity + 1) % format.fieldsPerFrame(),
                settling);
    }

    public LabClock at(long newPicos) {
        return new LabClock(newPicos, field, keptFields, keptSeconds, parity, settling);
    }

    public LabClock withParity(int newParity) {
        return new LabClock(picos, field, keptFields, keptSeconds, newParity, settling);
    }

    public LabClock withSettling(boolean now) {
        return new LabClock(picos, field, keptFields, keptSeconds, parity, now);
    }

    public LabClock kept(State state) {
        return new LabClock(
                state.keep("picos", picos),
                state.keep("field", field),
                state.keep("keptFields", keptFields),
                state.keep("keptSeconds", keptSeconds),
                state.keep("parity", parity),
                false);
    }
}
