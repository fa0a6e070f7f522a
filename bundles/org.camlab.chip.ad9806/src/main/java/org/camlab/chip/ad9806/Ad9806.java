package org.camlab.chip.ad9806;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterMap;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.SerialWord;
import org.camlab.chip.api.BlankingWatch;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.ControlPulse;
import org.camlab.chip.api.DelayLine;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.Reading;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.State;
import org.camlab.chip.api.judge.FixedCode;
import org.camlab.chip.api.judge.PinAware;
import org.camlab.chip.api.judge.PinDuty;

/** One chip: it routes words and pins to its blocks, and clocks samples through them. */
final class Ad9806 implements FrontEnd, PinAware {
    private static final int PIPELINE_CLOCKS = 9;
    /** Just under half the step between clamp levels. */
    private static final int CLAMP_TOLERANCE_LSB = 7;

    private static final double MILLIVOLTS_PER_VOLT = 1000;

    private final ChipContext context;
    private final RegisterFile registers;
    private final SerialInterface serial;
    private final ControlPulse clpob = new ControlPulse();
    private final ControlPulse clpdm = new ControlPulse();
    private final ControlPulse pblk = new ControlPulse();
    private final InputClamp inputClamp = new InputClamp();
    private final DelayLine pipeline = new DelayLine(PIPELINE_CLOCKS);
    private final BlankingWatch blanking;
    private final BlackLevelClamp blackClamp;
    private final SignalPath path;

    private Parameters parameters;
    private PowerMode power = PowerMode.NORMAL;
    private OutputMode output = OutputMode.NORMAL;
    private boolean standbyPin;
    private boolean mapNoted;
    /** False in a capture until MODES is written. */
    private boolean modesKnown;

    private boolean modeChecked;
    private long nowPicos;
    private double clockHz;

    Ad9806(ChipContext context, RegisterMap map) {
        this.context = context;
        clockHz = context.clockHz();
        registers = new RegisterFile(map);
        serial = SerialInterface.of(context.settings());
        parameters = Parameters.of(context.settings(), context.seed());
        blanking = new BlankingWatch(pblk, Rules.ACTIVE_VIDEO, Rules.BLANKED_CLPOB, context);
        blackClamp = new BlackLevelClamp(context.findings());
        path = new SignalPath(context, inputClamp, blackClamp, parameters);
        modesKnown = context.powerOnPicos().isPresent();
        nowPicos = context.powerOnPicos().orElse(0);
        OperatingLimits.checkSupply(parameters.supplyVolts(), context.findings(), nowPicos);
        decode();
    }

    @Override
    public RegisterFile registers() {
        return registers;
    }

    @Override
    public void configure(Settings settings) {
        parameters = Parameters.of(settings, context.seed());
        OperatingLimits.checkSupply(parameters.supplyVolts(), context.findings(), nowPicos);
        blackClamp.disturb();
        decode();
    }

    @Override
    public SerialWord transfer(SerialWord word) {
        nowPicos = word.picos();
        if (!mapNoted) {
            mapNoted = true;
            context.findings().report(Rules.ASSUMED_MAP, nowPicos, SerialInterface.addresses(registers.map()), "");
        }
        boolean converting = clampsRun();
        boolean wasBlanked = pblk.active();
        serial.check(word, registers, context.findings());
        Optional<RegisterWrite> write = serial.decode(word, registers);
        if (write.isPresent()) {
            apply(write.get());
        }
        // PBLK cannot be read during the word that sets its polarity.
        if (converting && pblk.active() == wasBlanked) {
            blanking.word(word);
        }
        return serial.answer(word, registers);
    }

    private void apply(RegisterWrite write) {
        if (registers.read(write.address()) != write.value()) {
            blackClamp.disturb();
        }
        registers.write(write.address(), write.value());
        decode();
        if (registers.map().at(write.address()).orElseThrow().name().equals(AddressMap.MODES)) {
            modesKnown = true;
            checkMode(nowPicos);
        }
    }

    private void checkMode(long picos) {
        modeChecked = true;
        OperatingLimits.checkMode(registers, clockHz, context.findings(), picos);
    }

    private void decode() {
        PowerMode asked = PowerMode.of(registers);
        power = standbyPin && asked.converts() ? PowerMode.STANDBY : asked;
        output = OutputMode.of(registers);
        boolean clampsHigh = ClockMode.of(registers).clampsHigh();
        clpob.polarity(clampsHigh);
        clpdm.polarity(clampsHigh);
        pblk.polarity(clampsHigh && parameters.pblkFollowsC());
        path.configure(registers, parameters);
    }

    @Override
    public void pin(String name, boolean high, long picos) {
        nowPicos = picos;
        switch (name) {
            case Pins.STBY -> {
                standbyPin = high;
                decode();
            }
            case Pins.PBLK -> blanking.level(high, picos);
            case Pins.CLPOB -> {
                ControlPulse.Change change = clampEdge(clpob, name, high);
                if (change == ControlPulse.Change.TRAILING) {
                    blackClamp.update(parameters, picos);
                } else if (change == ControlPulse.Change.LEADING && modesKnown && clampsRun()) {
                    blanking.clampPulse(picos);
                }
            }
            case Pins.CLPDM -> {
                if (clampEdge(clpdm, name, high) == ControlPulse.Change.TRAILING) {
                    inputClamp.update(parameters.inputClampShare());
                }
            }
            default -> {}
        }
    }

    @Override
    public PinDuty duty(Pin pin) {
        ClockMode mode = ClockMode.of(registers);
        return switch (pin.role()) {
            case PIXEL_CLOCK -> PinDuty.of(pin, power.converts());
            case BLACK_SAMPLE, SIGNAL_SAMPLE ->
                PinDuty.of(pin, clampsRun()).active(mode.samplingHigh(), Rules.POLARITY);
            case BLANKING ->
                PinDuty.of(pin, clampsRun()).active(mode.clampsHigh() && parameters.pblkFollowsC(), Rules.POLARITY);
            default -> PinDuty.of(pin, clampsRun()).active(mode.clampsHigh(), Rules.POLARITY);
        };
    }

    @Override
    public void clock(double hertz, long picos) {
        clockHz = hertz > 0 ? hertz : clockHz;
    }

    @Override
    public void end(long picos) {
        blanking.end();
        if (clampsRun()) {
            clpob.checkPolarity(Pins.CLPOB, Rules.POLARITY, context.findings());
            clpdm.checkPolarity(Pins.CLPDM, Rules.POLARITY, context.findings());
        }
    }

    @Override
    public Optional<FixedCode> fixedCode(boolean blanked) {
        if (power.converts() && output.patternName().isPresent()) {
            return Optional.of(FixedCode.testPattern(output.code()));
        }
        return blanked && modesKnown && clampsRun() && driving()
                ? Optional.of(FixedCode.clampLevel(path.clampLsb(), CLAMP_TOLERANCE_LSB))
                : Optional.empty();
    }

    private ControlPulse.Change clampEdge(ControlPulse pulse, String name, boolean high) {
        ControlPulse.Change change = pulse.level(high, nowPicos);
        if (modesKnown && clampsRun()) {
            pulse.checkPolarity(name, Rules.POLARITY, context.findings());
        }
        return change;
    }

    /** Whether CCD pixels are being converted, which is when the control pulses matter. */
    private boolean clampsRun() {
        return power.converts() && path.mode() == Mode.CCD;
    }

    @Override
    public void convert(SampleRun run, int[] codes) {
        int from = run.from();
        int to = run.to();
        if (!power.converts()) {
            Arrays.fill(codes, from, to, 0);
            return;
        }
        if (!modeChecked) {
            checkMode(run.picos(from));
        }
        path.convert(run, codes, pblk.active(), clpdm.active());
        if (clpob.active() && clampsRun()) {
            blackClamp.measure(codes, from, to, path.clampLsb());
        }
        pipeline.pass(codes, from, to);
        if (output != OutputMode.NORMAL) {
            Arrays.fill(codes, from, to, output.code());
        }
    }

    @Override
    public int pipelineDelay() {
        return PIPELINE_CLOCKS;
    }

    @Override
    public boolean driving() {
        return output != OutputMode.HIGH_IMPEDANCE;
    }

    @Override
    public Optional<String> outputCoding() {
        return power.converts() ? output.patternName() : Optional.of("all zeros, since it is powered down");
    }

    @Override
    public boolean settled() {
        return !clampsRun() || blackClamp.settled();
    }

    @Override
    public List<Reading> readings() {
        return List.of(
                new Reading("gain_db", path.gainDb()),
                new Reading("power_mw", power.milliwatts(path.mode(), parameters.supplyVolts())),
                new Reading("clamp_lsb", path.clampLsb()),
                new Reading("black_level_lsb", path.clampLsb() + (clampsRun() ? blackClamp.errorLsb() : 0)),
                new Reading("black_correction_lsb", blackClamp.correctionLsb()),
                new Reading("input_clamp_mv", inputClamp.heldVolts() * MILLIVOLTS_PER_VOLT),
                new Reading("noise_lsb", path.noiseLsb()),
                new Reading("dac1_v", dacVolts(Letter.G)),
                new Reading("dac2_v", dacVolts(Letter.H)));
    }

    private double dacVolts(Letter code) {
        boolean powered = Letter.M.in(registers) != 0 && power != PowerMode.SHUT_DOWN;
        return powered ? Dac.volts(code.in(registers), parameters.supplyVolts()) : 0;
    }

    @Override
    public boolean keepState(State state) {
        state.fill("registers", registers);
        standbyPin = state.keep("standbyPin", standbyPin);
        mapNoted = state.keep("mapNoted", mapNoted);
        modesKnown = state.keep("modesKnown", modesKnown);
        modeChecked = state.keep("modeChecked", modeChecked);
        clockHz = state.keep("clockHz", clockHz);
        nowPicos = state.keep("nowPicos", nowPicos);
        if (state.restoring()) {
            decode();
        }
        clpob.keepState(state.block("clpob"));
        clpdm.keepState(state.block("clpdm"));
        pblk.keepState(state.block("pblk"));
        inputClamp.keepState(state.block("inputClamp"));
        pipeline.keepState(state.block("pipeline"));
        blanking.keepState(state.block("blanking"));
        blackClamp.keepState(state.block("blackClamp"));
        path.keepState(state.block("path"));
        return true;
    }
}
