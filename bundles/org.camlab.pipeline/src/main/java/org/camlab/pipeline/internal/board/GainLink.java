package org.camlab.pipeline.internal.board;

import java.util.Arrays;
import java.util.Optional;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterKey;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.GainControl;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.State;
import org.camlab.io.Numbers;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.BoardRules;
import org.camlab.pipeline.internal.config.KeyValue;
import org.camlab.pipeline.internal.config.LabConfig;

/** Brings the gain that a DSP asks for to a front end, as its nearest code, until somebody else writes that gain. */
final class GainLink {
    /** A gain that is this much off shows in the picture. */
    private static final double NOTICEABLE = 1.03;

    private final FrontEndModel model;
    private final Description description;
    private final FindingSink findings;
    private Settings settings = Settings.DEFAULTS;
    private double[] gains = {};

    /** The gain field in the chip's own map, which a lab may have rearranged. */
    private Optional<RegisterKey> field = Optional.empty();

    private boolean outOfReach;
    private boolean wanted;
    private boolean suspended;
    private double lastGain = Double.NaN;

    GainLink(FrontEndModel model, Description description, FindingSink findings) {
        this.findings = findings;
        this.model = model;
        this.description = description;
    }

    /** Takes a changed lab. One that runs from power on sends no words by itself. */
    void update(LabConfig config, long picos) {
        settings = config.settings(model.name());
        Optional<String> labKey = KeyValue.gainKey(model, settings);
        field = labKey.flatMap(
                key -> description.registers().find(key.substring((model.name() + KeyValue.REGISTERS).length())));
        boolean told = wanted && suspended;
        wanted = config.get(BoardKeys.GAIN_LINK)
                && !config.part(BoardKeys.DSP).equals(BoardKeys.NONE)
                && (!config.get(BoardKeys.FROM_POWER_ON) || field.isEmpty());
        suspended = labKey.flatMap(config::value).isPresent();
        lastGain = Double.NaN;
        if (!told) {
            tell(picos);
        }
    }

    /** Somebody else has written a register. */
    void written(Register register, long picos) {
        lastGain = Double.NaN;
        if (!suspended && field.isPresent() && field.get().register().address() == register.address()) {
            suspended = true;
            tell(picos);
        }
    }

    boolean linked() {
        return wanted && !suspended;
    }

    /** Gives a chip a gain, or returns the write that does. */
    Optional<RegisterWrite> steer(double gain, FrontEnd chip, long picos) {
        Optional<RegisterWrite> write = gain == lastGain ? Optional.empty() : write(gain, chip, chip.registers());
        if (linked()) {
            checkReach(gain, chip.registers(), picos);
        }
        return write;
    }

    /** Like {@link #steer}, for a chip that is about to be given these registers. */
    Optional<RegisterWrite> write(double gain, FrontEnd chip, RegisterFile registers) {
        if (!linked()) {
            return Optional.empty();
        }
        lastGain = gain;
        int code = code(gain, law(registers));
        if (field.isEmpty()) {
            chip.steerGain(code);
        }
        return field.filter(key -> key.get(registers) != code).map(key -> key.write(registers, code));
    }

    double topGain(RegisterFile registers) {
        return law(registers)[gains.length - 1];
    }

    /** The gain at each code, which is worked out again when a register has changed the chip's range. */
    private double[] law(RegisterFile registers) {
        GainControl control = model.gainControl(settings, registers);
        if (gains.length != control.maxCode() + 1 || gains[0] != control.law().applyAsDouble(0)) {
            gains = new double[control.maxCode() + 1];
            Arrays.setAll(gains, control.law());
        }
        return gains;
    }

    private void checkReach(double gain, RegisterFile registers, long picos) {
        double[] law = law(registers);
        double least = law[0];
        double most = law[law.length - 1];
        boolean beyond = gain > most * NOTICEABLE || gain * NOTICEABLE < least;
        if (beyond && !outOfReach) {
            findings.report(
                    BoardRules.GAIN_REACH,
                    picos,
                    "the DSP asks the " + model.name() + " for " + (gain > most ? "more" : "less"),
                    Numbers.significant(least, 3) + " to " + Numbers.significant(most, 3) + " full scales per volt");
        }
        outOfReach = beyond;
    }

    void keepState(State state) {
        lastGain = state.keep("lastGain", lastGain);
        outOfReach = state.keep("outOfReach", outOfReach);
        wanted = state.keep("wanted", wanted);
    }

    /** The nearest code. A law may step backwards between two codes, so all are tried. */
    private static int code(double gain, double[] gains) {
        int best = 0;
        for (int code = 1; code < gains.length; code++) {
            if (Math.abs(gains[code] - gain) < Math.abs(gains[best] - gain)) {
                best = code;
            }
        }
        return best;
    }

    private void tell(long picos) {
        if (wanted && suspended) {
            findings.report(BoardRules.LINK_SUSPENDED, picos, "set chain.gain_link = true to resume", "");
        }
    }
}
