package org.camlab.chip.hd49338;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.OptionalLong;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.SerialWord;
import org.camlab.chip.api.BlankingWatch;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.ControlPulse;
import org.camlab.chip.api.Decibels;
import org.camlab.chip.api.DelayLine;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.LevelWatch;
import org.camlab.chip.api.Reading;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.State;
import org.camlab.chip.api.judge.CodeDecoder;
import org.camlab.chip.api.judge.FixedCode;
import org.camlab.chip.api.judge.PinAware;
import org.camlab.chip.api.judge.PinDuty;

/** One chip: it routes words and pins to its blocks, and clocks samples through them. */
final class Hd49338 implements FrontEnd, PinAware {
    /** A signal above this is a picture, and not black or dark signal. */
    private static final double PICTURE_VOLTS = 0.01;

    private static final double MILLIVOLTS_PER_VOLT = 1000;

    private final ChipContext context;
    private final RegisterFile registers = new RegisterFile(Registers.MAP);
    private final ControlPulse obp = new ControlPulse();
    private final ControlPulse pblk = new ControlPulse();
    private final OutputCoder coder = new OutputCoder();
    private final LevelWatch picture = new LevelWatch();
    private final BlankingWatch blanking;
    private final OperatingLimits limits;
    private final OffsetCalibration calibration;
    private final BlackLoop loop;
    private final SignalPath path;

    private Parameters parameters;
    private DelayLine pipeline = new DelayLine(Input.CDSIN.delayClocks());
    private boolean awake;
    private boolean outputsOff;
    /** False in a capture until REG2 is written. */
    private boolean polarityKnown;

    private long nowPicos;
    private OptionalLong obpPicos = OptionalLong.empty();
    private long linePicos;

    Hd49338(ChipContext context) {
        this.context = context;
        parameters = Parameters.of(context.settings(), context.seed());
        blanking = new BlankingWatch(pblk, Rules.ACTIVE_VIDEO, Rules.BLANKED_OBP, context);
        limits = new OperatingLimits(context);
        calibration = new OffsetCalibration(context);
        loop = new BlackLoop(context.findings());
        path = new SignalPath(context, loop, registers, parameters);
        nowPicos = context.powerOnPicos().orElse(0);
        limits.checkSupply(parameters, nowPicos);
        decode();
    }

    @Override
    public RegisterFile registers() {
        return registers;
    }

    @Override
    public void configure(Settings settings) {
        parameters = Parameters.of(settings, context.seed());
        limits.checkSupply(parameters, nowPicos);
        limits.checkRunning(registers, parameters, nowPicos);
        loop.disturb();
        decode();
    }

    @Override
    public SerialWord transfer(SerialWord word) {
        advance(word.picos());
        Optional<RegisterWrite> write = SerialInterface.receive(word, registers, context.findings());
        // PBLK cannot be read during the word that sets its polarity.
        boolean turns = write.isPresent()
                && write.get().address() == Registers.REG2.address()
                && Registers.SPINV.extract(write.get().value()) != registers.get(Registers.SPINV);
        if (awake && calibration.running() && !turns) {
            blanking.word(word);
        }
        if (write.isPresent()) {
            apply(write.get());
        }
        return word;
    }

    private void apply(RegisterWrite write) {
        RegisterFile before = registers.copy();
        boolean wasCalibrating = calibration.calibrating();
        registers.write(write.address(), write.value());
        calibration.written(write.address(), before, registers, nowPicos);
        if (write.address() == Registers.REG2.address()) {
            polarityKnown = true;
            if (!registers.isSet(Registers.RESET)) {
                registers.set(Registers.REG3_FIXED, Registers.REG3_FIXED.reset());
            }
        }
        if (write.address() != Registers.REG0.address()) {
            limits.checkRunning(registers, parameters, nowPicos);
        }
        if (calibration.calibrating() && !wasCalibrating && obp.connected() && !obp.toggled()) {
            context.findings().report(Rules.LATE_OBP, nowPicos, "no pulse so far", "running before RESET = 1");
        }
        decode();
        steerLoop(before);
    }

    private void steerLoop(RegisterFile before) {
        if (registers.isSet(Registers.SLP) || !calibration.running()) {
            loop.discharge();
        } else if (!loopRuns()) {
            loop.stop();
        } else if (before.isSet(Registers.STBY)) {
            loop.leaveStandby();
        }
        if (registers.get(Registers.GAIN) != before.get(Registers.GAIN)) {
            loop.leadIn();
        }
    }

    private void decode() {
        awake = PowerMode.awake(registers);
        obp.polarity(registers.isSet(Registers.OBPINV));
        pblk.polarity(registers.isSet(Registers.SPINV));
        loop.configure(registers, parameters);
        path.configure(registers, parameters);
        coder.configure(registers, parameters);
        if (pipeline.clocks() != path.input().delayClocks()) {
            pipeline = new DelayLine(path.input().delayClocks());
        }
    }

    @Override
    public void pin(String name, boolean high, long picos) {
        advance(picos);
        switch (name) {
            case Pins.OEB -> outputsOff = high;
            case Pins.PBLK -> blanking.level(high, picos);
            case Pins.OBP -> {
                if (obp.level(high, picos) == ControlPulse.Change.LEADING) {
                    startLine(picos);
                }
            }
            default -> {}
        }
    }

    @Override
    public PinDuty duty(Pin pin) {
        boolean ccd = awake && path.input() == Input.CDSIN;
        return switch (pin.role()) {
            case PIXEL_CLOCK -> PinDuty.of(pin, awake);
            case BLACK_CLAMP ->
                PinDuty.of(pin, ccd && !calibration.beforeRelease())
                        .active(registers.isSet(Registers.OBPINV), Rules.POLARITY);
            default -> PinDuty.of(pin, ccd).active(registers.isSet(Registers.SPINV), Rules.POLARITY);
        };
    }

    @Override
    public void clock(double hertz, long picos) {
        calibration.clock(hertz, picos);
        if (hertz > 0) {
            limits.clock(hertz);
        }
    }

    @Override
    public void end(long picos) {
        advance(picos);
        calibration.end(awake, picos);
        blanking.end();
        if (loopRuns()) {
            obp.checkPolarity(Pins.OBP, Rules.POLARITY, context.findings());
        }
    }

    @Override
    public Optional<FixedCode> fixedCode(boolean blanked) {
        return driving() ? coder.fixedCode(blanked && polarityKnown && loopRuns()) : Optional.empty();
    }

    @Override
    public CodeDecoder decoder() {
        return coder.decoder();
    }

    private void startLine(long picos) {
        linePicos = picos - obpPicos.orElse(picos);
        obpPicos = OptionalLong.of(picos);
        coder.start();
        if (loopRuns()) {
            loop.start();
            if (polarityKnown) {
                obp.checkPolarity(Pins.OBP, Rules.POLARITY, context.findings());
                blanking.clampPulse(picos);
            }
        }
    }

    private void advance(long picos) {
        nowPicos = picos;
        if (pblk.active()) {
            calibration.blanked(pblk.sincePicos(), picos, linePicos);
        }
        calibration.advance(picos);
    }

    private boolean loopRuns() {
        return awake && calibration.running() && path.input() == Input.CDSIN;
    }

    @Override
    public void convert(SampleRun run, int[] codes) {
        int from = run.from();
        int to = run.to();
        if (awake) {
            // The offsets change at fixed clocks, wherever the board has cut the run.
            int at = from;
            while (at < to) {
                int end = calibration.steadyUntil(run, at, loop.steadyUntil(at, to));
                convertSteady(run.cut(at, end), codes);
                at = end;
            }
            run.cut(from, to);
            pipeline.pass(codes, from, to);
            coder.code(codes, from, to, pblk.active());
        }
        if (!driving()) {
            Arrays.fill(codes, from, to, 0);
        }
    }

    private void convertSteady(SampleRun run, int[] codes) {
        boolean recovering = loop.recoveryShare() > 0 && loopRuns();
        boolean overdue = !calibration.done() && calibration.overdue(run.picos(run.from()));
        if ((recovering || overdue) && !pblk.active()) {
            OptionalInt index = picture.firstAbove(run, PICTURE_VOLTS);
            if (index.isPresent() && !overdue) {
                loop.reportRecovery(run.picos(index.getAsInt()));
            } else if (index.isPresent()) {
                calibration.reportPicture(run.picos(index.getAsInt()));
            }
        }
        path.convert(run, codes, pblk.active(), calibration);
        loop.measure(run, codes, path.lsbPerVolt());
    }

    @Override
    public int pipelineDelay() {
        return pipeline.clocks();
    }

    @Override
    public boolean driving() {
        return awake && !outputsOff;
    }

    @Override
    public Optional<String> outputCoding() {
        return coder.coding();
    }

    @Override
    public boolean settled() {
        return !calibration.calibrating() && (!loopRuns() || loop.settled());
    }

    @Override
    public List<Reading> readings() {
        double supplyMa = PowerMode.supplyMa(registers);
        return List.of(
                new Reading("gain_db", Decibels.of(path.gain())),
                new Reading("power_mw", supplyMa * parameters.supplyVolts()),
                new Reading("supply_ma", supplyMa),
                new Reading("clamp_lsb", path.clampLsb()),
                new Reading(
                        "black_level_lsb",
                        loopRuns() ? loop.blackLsb() : path.clampLsb() + path.offsetLsb(calibration)),
                new Reading("black_correction_mv", loop.correctionVolts() * MILLIVOLTS_PER_VOLT),
                new Reading("noise_lsb", path.noiseLsb()),
                new Reading("lead_in", loop.leadingIn() ? 1 : 0),
                new Reading("calibrated", calibration.done() ? 1 : 0));
    }

    @Override
    public boolean keepState(State state) {
        state.fill("registers", registers);
        if (state.restoring()) {
            decode();
        }
        outputsOff = state.keep("outputsOff", outputsOff);
        polarityKnown = state.keep("polarityKnown", polarityKnown);
        nowPicos = state.keep("nowPicos", nowPicos);
        obpPicos = state.keep("obpPicos", obpPicos);
        linePicos = state.keep("linePicos", linePicos);
        limits.keepState(state.block("limits"));
        obp.keepState(state.block("obp"));
        pblk.keepState(state.block("pblk"));
        coder.keepState(state.block("coder"));
        picture.keepState(state.block("picture"));
        blanking.keepState(state.block("blanking"));
        calibration.keepState(state.block("calibration"));
        loop.keepState(state.block("loop"));
        path.keepState(state.block("path"));
        pipeline.keepState(state.block("pipeline"));
        return true;
    }
}
