package org.camlab.chip.hd49338;

import java.util.List;
import java.util.Set;
import org.camlab.bus.api.PeriodicPin;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.GainControl;
import org.camlab.chip.api.PowerOnStep;
import org.camlab.chip.api.Sampling;
import org.camlab.chip.api.judge.Checkable;
import org.camlab.chip.api.judge.Evidence;
import org.osgi.service.component.annotations.Component;

/** The HD49338 in all four of its variants: F, HF, NP and HNP. */
@Component(service = ChipModel.class)
public final class Hd49338Model implements FrontEndModel, Checkable {
    private static final int USUAL_CLAMP = 9;
    /** Clear of the inhibited time after both sampling pulses, and of the control edges at the period's start. */
    private static final double CLOCK_PHASE = 0.25;

    private static final Description DESCRIPTION = Description.of(
                    "hd49338", "Renesas HD49338 CDS, PGA and 12-bit converter")
            .withRegisters(Registers.MAP, SerialInterface.PORT)
            .withPins(Pins.ALL)
            .withSettings(Parameters.SETTINGS)
            .withFigures(Figures.ALL)
            .withRules(Rules.ALL, Timing.ALL);

    /** For Declarative Services, and for tests with no framework. */
    public Hd49338Model() {}

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public FrontEnd create(ChipContext context) {
        return new Hd49338(context);
    }

    @Override
    public int bits() {
        return SignalPath.BITS;
    }

    @Override
    public GainControl gainControl() {
        return GainControl.of(Registers.GAIN, Input.CDSIN::gain);
    }

    @Override
    public Sampling sampling(double periodNanos) {
        Sampling standard = Sampling.standard(periodNanos);
        double riseNanos = CLOCK_PHASE * periodNanos;
        return new Sampling(
                periodNanos,
                standard.black(),
                standard.signal(),
                new PeriodicPin(riseNanos, riseNanos + periodNanos / 2));
    }

    @Override
    public void labDefaults(RegisterFile registers, double clockHz) {
        registers.set(Registers.CLAMP, USUAL_CLAMP);
        registers.set(Registers.SHA_FSEL, 1);
        registers.set(Registers.LOPWR, clockHz <= PowerMode.LOW.maxClockHz() ? 1 : 0);
        registers.set(Registers.RESET, 1);
    }

    @Override
    public List<PowerOnStep> powerOn(RegisterFile wanted, double clockHz) {
        RegisterFile inReset = wanted.copy();
        inReset.set(Registers.RESET, 0);
        double slowestHz = clockHz > 0 ? clockHz : PowerMode.MIN_CLOCK_HZ;
        return List.of(
                new PowerOnStep.Wait(OffsetCalibration.CLOCKS_FIRST_PICOS),
                PowerOnStep.Write.of(inReset, Registers.REG2),
                new PowerOnStep.Wait(OffsetCalibration.RESET_PICOS),
                PowerOnStep.Write.of(wanted, Registers.REG2),
                new PowerOnStep.Wait(Time.ofClocks(OffsetCalibration.CLOCKS + 1L, slowestHz)),
                PowerOnStep.Write.of(wanted, Registers.REG0),
                PowerOnStep.Write.of(wanted, Registers.REG1),
                PowerOnStep.Write.of(wanted, Registers.REG3));
    }

    @Override
    public Evidence evidence(Rule rule) {
        return Rules.evidence(rule);
    }

    @Override
    public Set<Rule> powerOnRules() {
        return Rules.POWER_ON;
    }

    @Override
    public void running(RegisterFile registers) {
        registers.set(Registers.RESET, 1);
    }
}
