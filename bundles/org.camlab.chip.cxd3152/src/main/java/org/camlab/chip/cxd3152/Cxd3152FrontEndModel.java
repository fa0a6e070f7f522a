package org.camlab.chip.cxd3152;

import java.util.List;
import java.util.Optional;
import org.camlab.bus.api.Rule;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.GainControl;
import org.camlab.chip.api.judge.Checkable;
import org.camlab.chip.api.judge.Evidence;
import org.osgi.service.component.annotations.Component;

/** The CXD3152AR's analog part. */
@Component(service = ChipModel.class)
public final class Cxd3152FrontEndModel implements FrontEndModel, Checkable {
    private final Description description = Description.of(
                    Cxd3152Model.NAME, "Sony CXD3152AR's own CDS, AGC and 10-bit ADC")
            .withPins(Pins.frontEnd())
            .withSettings(Assumptions.FRONT_END)
            .withFigures(Figures.frontEnd())
            .withRules(Rules.FRONT_END, List.of());

    @Override
    public Description description() {
        return description;
    }

    @Override
    public FrontEnd create(ChipContext context) {
        return new CdsAgc(context);
    }

    @Override
    public int bits() {
        return CdsAgc.BITS;
    }

    @Override
    public GainControl gainControl() {
        return new GainControl(Optional.empty(), Agc.MAX_CODE, Agc::fullScalesPerVolt);
    }

    @Override
    public Evidence evidence(Rule rule) {
        return Rules.evidence(rule);
    }
}
