package org.camlab.chip.ad9826;

import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.Rule;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.GainControl;
import org.camlab.chip.api.Sampling;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.judge.Checkable;
import org.camlab.chip.api.judge.Evidence;
import org.osgi.service.component.annotations.Component;

/** The AD9826, with one signal on one of its three inputs. */
@Component(service = ChipModel.class)
public final class Ad9826Model implements FrontEndModel, Checkable {
    /** About 12 mV, so that the noise of black is not cut off at code 0. */
    private static final int USUAL_OFFSET = 10;

    private static final Description DESCRIPTION = Description.of(
                    "ad9826", "Analog Devices AD9826 16-bit imaging signal processor")
            .withRegisters(Registers.MAP, SerialInterface.PORT)
            .withPins(Pins.ALL)
            .withSettings(Parameters.SETTINGS)
            .withFigures(Figures.ALL)
            .withRules(Rules.ALL, Timing.ALL);

    /** For Declarative Services, and for tests with no framework. */
    public Ad9826Model() {}

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public FrontEnd create(ChipContext context) {
        return new Ad9826(context);
    }

    @Override
    public int bits() {
        return Laws.BITS;
    }

    @Override
    public GainControl gainControl() {
        return gainControl(Settings.DEFAULTS, new RegisterFile(Registers.MAP));
    }

    @Override
    public GainControl gainControl(Settings settings, RegisterFile registers) {
        double rangeVolts = Laws.rangeVolts(registers);
        return GainControl.of(Registers.of(Parameters.input(settings)).gain(), code -> Laws.gain(code) / rangeVolts);
    }

    @Override
    public Sampling sampling(double periodNanos) {
        return Timing.placement(periodNanos);
    }

    @Override
    public void labDefaults(RegisterFile registers, double clockHz) {
        labDefaults(registers, clockHz, Settings.DEFAULTS);
    }

    @Override
    public void labDefaults(RegisterFile registers, double clockHz, Settings settings) {
        Channel input = Parameters.input(settings);
        registers.set(Registers.THREE, 0);
        for (Channel channel : Channel.values()) {
            registers.set(Registers.of(channel).selected(), channel == input ? 1 : 0);
        }
        registers.set(Registers.of(input).magnitude(), USUAL_OFFSET);
    }

    @Override
    public Evidence evidence(Rule rule) {
        return Rules.evidence(rule);
    }
}
