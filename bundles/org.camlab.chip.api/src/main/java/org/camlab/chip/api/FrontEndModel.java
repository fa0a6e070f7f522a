package org.camlab.chip.api;

import java.util.ArrayList;
import java.util.List;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;

/** A kind of analog front end: volts in, codes out. */
public non-sealed interface FrontEndModel extends ChipModel {
    @Override
    FrontEnd create(ChipContext context);

    /** The width of its codes, up to 16. */
    int bits();

    /** How a DSP's automatic gain reaches it. */
    GainControl gainControl();

    /** The same under a lab's settings and some registers, for a part whose gain field or law depends on them. */
    default GainControl gainControl(Settings settings, RegisterFile registers) {
        return gainControl();
    }

    /** Clock and sampling pulses that satisfy it. The board drives them as they are given, so a pulse may be active high. */
    default Sampling sampling(double periodNanos) {
        return Sampling.standard(periodNanos);
    }

    /** Changes the reset values into what a lab writes unless it is told otherwise. */
    default void labDefaults(RegisterFile registers, double clockHz) {}

    /** The same, for a part on which that depends on the lab's settings, such as the input that is wired. */
    default void labDefaults(RegisterFile registers, double clockHz, Settings settings) {
        labDefaults(registers, clockHz);
    }

    /** The datasheet's way from power on to these register values. */
    default List<PowerOnStep> powerOn(RegisterFile wanted, double clockHz) {
        List<PowerOnStep> steps = new ArrayList<>();
        for (Register register : wanted.map().registers()) {
            steps.add(PowerOnStep.Write.of(wanted, register));
        }
        return steps;
    }
}
