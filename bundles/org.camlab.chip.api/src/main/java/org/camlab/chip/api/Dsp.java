package org.camlab.chip.api;

import org.camlab.bus.api.I2cBus;
import org.camlab.bus.api.I2cDevice;

/** A signal processor on a board. It takes a field at a time, and its outputs hold until the next. */
public interface Dsp extends Chip, I2cDevice {
    /** Processes a field. What it measures there acts on the picture two fields later. */
    void process(DspField field);

    /**
     * The field that {@link #process} will be given next has come as far as one of its lines, so a register or a pin that
     * changes from now on acts from that line. A DSP that ignores this applies each change to that whole field.
     */
    default void reach(int line) {}

    /** What it wants of the shutter and the front end. A register or a pin shows here as soon as it is changed. */
    ExposureRequest request();

    /** Makes it take the black level afresh from the next field, as after power on or a swap. */
    void reloadClamp();

    /** Lets it act as master if it is due to, as after a reset. The board calls this after each pin change and transfer. */
    default void master(I2cBus bus) {}

    /** An effective line of the last field as a monitor shows it, unblanked: 0 is 7.5 IRE and 255 is 100 IRE. */
    void picture(int line, byte[] out, int offset);

    /** An effective line of the last field as the digital output gives it, unblanked. */
    void digital(int line, byte[] out, int offset);

    /**
     * Any line of the last field as the data pins carry it, blanked, with a value for each clock from the leading edge
     * of its sync. Returns false if it cannot tell, and the pin level then shows those pins as unknown.
     */
    default boolean dataPins(int line, int[] out) {
        return false;
    }

    /** Whether it drives its digital output. While it does not, {@link #digital} gives zeros. */
    boolean driving();

    /** How many composite samples it makes in a pixel clock. */
    int samplesPerClock();

    /**
     * Any line of the last field as the DAC puts it out, from the leading edge of its sync: {@code samplesPerClock x
     * clocksPerLine} samples, each the DAC's code scaled to 15 bits.
     */
    void composite(int line, short[] out, int offset);

    /** The level in IRE that a composite sample stands for. */
    double ire(int sample);

    /** The level in IRE that a flat area gives, for each input code above black, under the present registers. */
    double[] toneCurve();
}
