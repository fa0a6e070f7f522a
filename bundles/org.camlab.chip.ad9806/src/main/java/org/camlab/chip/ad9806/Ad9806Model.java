package org.camlab.chip.ad9806;

import org.camlab.bus.api.PeriodicPin;
import org.camlab.bus.api.Rule;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Decibels;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.GainControl;
import org.camlab.chip.api.Sampling;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.judge.Checkable;
import org.camlab.chip.api.judge.Evidence;
import org.osgi.service.component.annotations.Component;

/** The AD9806. Its address map is assumed, so its description follows the lab's settings. */
@Component(service = ChipModel.class)
public final class Ad9806Model implements FrontEndModel, Checkable {
    // Half a period apart, as in the datasheet's typical timing; ADCCLK then rises between SHD and SHP.
    private static final double SHP_PHASE = 0.4;
    private static final double SHD_PHASE = 0.9;

    private static final Description DESCRIPTION = withMap(
            Description.of("ad9806", "Analog Devices AD9806 10-bit CCD signal processor")
                    .withPins(Pins.ALL)
                    .withSettings(Parameters.SETTINGS)
                    .withFigures(Figures.ALL)
                    .withRules(Rules.ALL, Timing.ALL),
            Settings.DEFAULTS);

    /** For Declarative Services, and for tests with no framework. */
    public Ad9806Model() {}

    private static Description withMap(Description description, Settings settings) {
        return description.withRegisters(
                AddressMap.of(settings), SerialInterface.of(settings).port());
    }

    @Override
    public Description description() {
        return DESCRIPTION;
    }

    @Override
    public Description description(Settings settings) {
        return AddressMap.isStandard(settings) ? DESCRIPTION : withMap(DESCRIPTION, settings);
    }

    @Override
    public FrontEnd create(ChipContext context) {
        return new Ad9806(context, description(context.settings()).registers());
    }

    @Override
    public int bits() {
        return SignalPath.BITS;
    }

    @Override
    public GainControl gainControl() {
        return GainControl.of(Letter.F.at(0), code -> Decibels.ratio(Pga.gainDb(Mode.CCD, code)));
    }

    @Override
    public Sampling sampling(double periodNanos) {
        return new Sampling(
                periodNanos,
                PeriodicPin.lowUntil(SHP_PHASE * periodNanos, periodNanos / 4),
                PeriodicPin.lowUntil(SHD_PHASE * periodNanos, periodNanos / 4),
                new PeriodicPin(0, periodNanos / 2));
    }

    @Override
    public Evidence evidence(Rule rule) {
        return Rules.evidence(rule);
    }
}
