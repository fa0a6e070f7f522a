package org.camlab.chip.conformance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.Function;
import org.camlab.bus.api.Field;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.GainControl;
import org.camlab.chip.api.Noise;
import org.camlab.chip.api.Settings;

/** Runs a front end through a session of lines and words, several times over, and compares the codes. */
final class FrontEndChecks {
    private static final int PIXELS = 97;
    private static final int LINES_PER_STEP = 3;
    private static final double NOISE_VOLTS = 0.0005;
    private static final int LONGEST_CUT = 17;

    private final FrontEndModel model;
    private final Report report;

    FrontEndChecks(FrontEndModel model, Report report) {
        this.model = model;
        this.report = report;
    }

    void run() {
        report.run("output", this::interfaces);
        report.run("determinism", () -> {
            List<int[]> whole = session(Integer.MAX_VALUE, model::create);
            boolean repeats = firstDifference(whole, session(Integer.MAX_VALUE, model::create))
                    .isEmpty();
            report.require(repeats, "determinism", "two chips with one seed give different codes");
            if (repeats) {
                report.run("cut-independence", () -> cuts(whole));
                report.run("state", () -> restores(whole));
            }
        });
    }

    private void cuts(List<int[]> whole) {
        for (int longest : new int[] {1, LONGEST_CUT}) {
            firstDifference(whole, session(longest, model::create))
                    .ifPresent(place -> report.require(
                            false, "cut-independence", "runs of up to " + longest + " clocks change " + place));
        }
    }

    private void restores(List<int[]> whole) {
        firstDifference(whole, session(Integer.MAX_VALUE, context -> new RestoredFrontEnd(() -> model.create(context))))
                .ifPresent(place -> report.require(
                        false, "state", "keepState leaves something out: a restored chip differs at " + place));
    }

    private void interfaces() {
        report.require(model.bits() >= 1 && model.bits() <= Short.SIZE, "output", "its codes must have 1 to 16 bits");
        GainControl gain = model.gainControl();
        for (int code = 0; code <= gain.maxCode(); code++) {
            double value = gain.law().applyAsDouble(code);
            report.require(value > 0 && Double.isFinite(value), "output", "its gain law must be positive and finite");
        }
        gain.field().ifPresent(field -> model.description().registers().owner(field));
    }

    /** Powers a chip, then runs lines with each setting in turn at its highest value and its lowest, and each mode pin turned over. */
    private List<int[]> session(int longestRun, Function<ChipContext, FrontEnd> maker) {
        Random lengths = new Random(Report.SEED);
        FrontEndRig rig = new FrontEndRig(model, Settings.DEFAULTS, Report.CLOCK_HZ, Report.SEED, maker)
                .cut(() -> longestRun == Integer.MAX_VALUE ? longestRun : 1 + lengths.nextInt(longestRun))
                .noise(NOISE_VOLTS, NOISE_VOLTS)
                .powerOn();
        List<int[]> lines = new ArrayList<>();
        step(rig, lines);
        for (Pin pin : model.description().pins(Pin.Role.MODE)) {
            rig.pin(pin.name(), !pin.idleHigh());
            step(rig, lines);
            rig.pin(pin.name(), pin.idleHigh());
        }
        if (model.description().port().orElse(null) instanceof Port.ThreeWire port) {
            registers(rig, lines);
            rig.word(port.format().bits() - 1, 0);
            rig.word(port.format().bits() + 1, 0);
            rig.word((1L << port.format().bits()) - 1);
        }
        if (model.gainControl().field().isEmpty()) {
            rig.chip().steerGain(model.gainControl().maxCode());
        }
        step(rig, lines);
        rig.findings().forEach(finding -> report.report(finding.rule(), finding.picos(), "", ""));
        return lines;
    }

    private void registers(FrontEndRig rig, List<int[]> lines) {
        for (Register register : model.description().registers().registers()) {
            int usual = rig.chip().registers().read(register.address());
            for (Field field : register.settings()) {
                for (int value : new int[] {field.max(), 1, 0}) {
                    rig.write(new RegisterWrite(register.address(), field.insert(usual, value)));
                    step(rig, lines);
                }
            }
            rig.write(new RegisterWrite(register.address(), usual));
        }
    }

    private void step(FrontEndRig rig, List<int[]> lines) {
        Noise scene = new Noise(Report.SEED, "scene");
        for (int line = 0; line < LINES_PER_STEP; line++) {
            float[] pixels = new float[PIXELS];
            for (int i = 0; i < PIXELS; i++) {
                pixels[i] = (float) scene.uniform((long) lines.size() * PIXELS + i);
            }
            int[] codes = rig.clocks(pixels);
            int allowed = rig.chip().driving() ? (1 << model.bits()) - 1 : 0;
            report.require(
                    Arrays.stream(codes).allMatch(code -> (code & ~allowed) == 0),
                    "output",
                    allowed == 0 ? "its codes must be 0 while it is not driving" : "a code does not fit in its bits");
            lines.add(codes);
        }
    }

    private static Optional<String> firstDifference(List<int[]> one, List<int[]> other) {
        for (int line = 0; line < one.size(); line++) {
            int clock = Arrays.mismatch(one.get(line), other.get(line));
            if (clock >= 0) {
                return Optional.of("clock " + clock + " of line " + line);
            }
        }
        return Optional.empty();
    }
}
