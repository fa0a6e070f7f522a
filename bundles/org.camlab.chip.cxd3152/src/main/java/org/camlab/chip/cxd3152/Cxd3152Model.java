package org.camlab.chip.cxd3152;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Rule;
import org.camlab.chip.api.BootFormat;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.DspModel;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.judge.Checkable;
import org.camlab.chip.api.judge.Evidence;
import org.osgi.service.component.annotations.Component;

/** The CXD3152AR's digital part. */
@Component(service = ChipModel.class)
public final class Cxd3152Model implements DspModel, Checkable {
    static final String NAME = "cxd3152";

    private final Description description = Description.of(
                    NAME, "Sony CXD3152AR signal processor for black-and-white CCD cameras")
            .withRegisters(Registers.MAP, new Port.I2c(Pins.SCL.name(), Pins.SDA.name(), SerialInterface.ADDRESS))
            .withPins(Pins.dsp())
            .withSettings(Assumptions.dsp())
            .withFigures(Figures.dsp())
            .withRules(Rules.DSP, AcCharacteristics.rules());

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Dsp create(ChipContext context) {
        return new Cxd3152(context);
    }

    @Override
    public Set<String> highPins(SensorFormat sensor) {
        CameraSystem system = CameraSystem.of(sensor);
        Set<String> pins = new TreeSet<>();
        if (system.ccir()) {
            pins.add(ModeSwitch.EIA.pin().name());
        }
        if (system.wide()) {
            pins.add(ModeSwitch.CCD.pin().name());
        }
        return pins;
    }

    @Override
    public Optional<BootFormat> bootFormat() {
        return Optional.of(new EepromLayout());
    }

    @Override
    public Evidence evidence(Rule rule) {
        return Rules.evidence(rule);
    }
}
