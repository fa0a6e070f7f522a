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
import org.camlab.chip.api.State;
import org.camlab.pipeline.internal.config.BoardKeys;
import org.camlab.pipeline.internal.config.BoardRules;
import org.camlab.pipeline.internal.config.KeyValue;
import org.camlab.pipeline.internal.config.LabConfig;

/** Brings the gain that a DSP asks for to a front end, as its nearest code, until somebody else writes that gain. */
final class GainLink {
    private final double[] gains;
    private final FindingSink findings;
    private final Optional<String> labKey;

    /** The gain field in the chip's own map, which a lab may have rearranged. */
    private final Optional<RegisterKey> field;

    private boolean wanted;
    private boolean suspended;
    private double lastGain = Double.NaN;

    GainLink(FrontEndModel model, Description description, FindingSink findings) {
        this.findings = findings;
        gains = new double[model.gainControl().maxCode() + 1];
        Arrays.setAll(gains, model.gainControl().law());
        labKey = KeyValue.gainKey(model);
        field = labKey.flatMap(
                key -> description.registers().find(key.substring((model.name() + KeyValue.REGISTERS).length())));
    }

    /** Takes a changed lab. One that runs from power on sends no words by itself. */
    void update(LabConfig config, long picos) {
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
        if (!suspended && field.isPresent() && field.get().register().address() == register.address()) {
            suspended = true;
            tell(picos);
        }
    }

    boolean linked() {
        return wanted && !suspended;
    }

    /** Gives a chip a gain, or returns the write that does. */
    Optional<RegisterWrite> steer(double gain, FrontEnd chip) {
        return gain == lastGain ? Optional.empty() : write(gain, chip, chip.registers());
    }

    /** Like {@link #steer}, for a chip that is about to be given these registers. */
    Optional<RegisterWrite> write(double gain, FrontEnd chip, RegisterFile registers) {
        if (!linked()) {
            return Optional.empty();
        }
        lastGain = gain;
        int code = code(gain);
        if (field.isEmpty()) {
            chip.steerGain(code);
        }
        return field.filter(key -> key.get(registers) != code).map(key -> key.write(registers, code));
    }

    double topGain() {
        return gains[gains.length - 1];
    }

    void keepState(State state) {
        lastGain = state.keep("lastGain", lastGain);
        wanted = state.keep("wanted", wanted);
    }

    /** The nearest code. A law may step backwards between two codes, so all are tried. */
    private int code(double gain) {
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
