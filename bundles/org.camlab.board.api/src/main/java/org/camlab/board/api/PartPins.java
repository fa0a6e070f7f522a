package org.camlab.board.api;

import java.util.Optional;
import org.camlab.bus.api.PinSink;
import org.camlab.bus.api.Wires;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Settings;

/**
 * The pins of one part, for a {@link Driver}. The lab goes on driving every pin that no driver holds. Levels that are given
 * for one moment, to any parts and in any number of calls, change together. Nothing happens while the part is swapped out.
 */
public interface PartPins extends PinSink {
    Description description();

    /** The part's model; empty for the {@link SyncPins}. */
    Optional<ChipModel> model();

    /** The lab's settings for the part. */
    Settings settings();

    /** Which bit of a mask is which pin. */
    Wires wires();

    /** Takes pins from the lab, besides those that it holds already. {@link #levels} ignores all others. */
    void hold(long mask);

    /** The level that the chips now put on this part's serial data pin: an acknowledge or a bit that is read back. */
    Optional<Boolean> busAnswer();

    /**
     * Tells beforehand what the timing generator will do with this part's sync, clamp and blanking pins, and how the lab
     * ties its mode pins. The first call of the sink gives the levels at the start.
     *
     * @param toPicos no later than the time that the driver has been asked to play to
     */
    void schedule(long fromPicos, long toPicos, PinSink sink);

    /**
     * Has every edge of some pins shown to a sink, data pins and pixel clocks included, for as long as the lab makes the
     * clocks. The board then simulates each field before it asks the driver to play it, so what the driver sends acts from
     * the next field.
     */
    void watch(long mask, PinSink sink);

    /**
     * What a front end's data pins will carry after the driver's latest rise of the pixel clock, and after the next rises.
     * It holds until any other pin than the clock and the sampling pulses changes. If those lose their rhythm, it holds
     * for {@link #steadyClocks} more rises.
     *
     * @param codes takes the codes, or {@link #FLOATING}
     * @return how many it has put there: at least 1, or 0 if the driver does not make this part's clock
     */
    int forecast(int[] codes);

    /** How long after a rise of its clock a front end's data pins change: the middle of what its timing rule allows. */
    long outputDelayPicos();

    /** What the data pins carry of a {@link #forecast}'s code after the clock has risen, or after it has fallen. */
    int dataPins(int code, boolean clockHigh);

    /** How many codes are already on their way to the data pins. */
    int steadyClocks();

    /** In a {@link #forecast}, a data bus that is not driven. */
    int FLOATING = -1;
}
