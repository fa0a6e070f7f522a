package org.camlab.chip.ad9826;

import java.util.List;
import java.util.Optional;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.SerialWord;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.Decibels;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.Reading;
import org.camlab.chip.api.SampleRun;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.State;
import org.camlab.chip.api.judge.PinAware;
import org.camlab.chip.api.judge.PinDuty;

/** One chip: it routes words and pins to its blocks, and clocks samples through them. */
final class Ad9826 implements FrontEnd, PinAware {
    private static final int LOW_BYTE = 0xFF;
    private static final double ONE_CHANNEL_MW = 300;
    private static final double THREE_CHANNEL_MW = 400;
    private static final double POWER_DOWN_MA = 0.2;

    private final ChipContext context;
    private final RegisterFile registers = new RegisterFile(Registers.MAP);
    private final Pipeline pipeline = new Pipeline();
    private final SignalPath path;
    private Parameters parameters;
    private boolean awake;
    private boolean oneByte;
    private boolean outputsOff;

    /** Whether CONFIG has been written. Until then a design may clock the chip in any way while it boots. */
    private boolean configured;

    /** Whether the clock has come from outside the lab, and so has a cycle for each channel. */
    private boolean clockedOutside;

    /** The period at which the mode was last checked; 0 if it has changed since. */
    private double checkedNanos;

    private long nowPicos;

    Ad9826(ChipContext context) {
        this.context = context;
        parameters = Parameters.of(context.settings(), context.seed());
        path = new SignalPath(context.findings(), registers, parameters);
        nowPicos = context.powerOnPicos().orElse(0);
        OperatingLimits.checkSupplies(parameters, context.findings(), nowPicos);
        decode();
    }

    @Override
    public RegisterFile registers() {
        return registers;
    }

    @Override
    public void configure(Settings settings) {
        parameters = Parameters.of(settings, context.seed());
        OperatingLimits.checkSupplies(parameters, context.findings(), nowPicos);
        checkedNanos = 0;
        decode();
    }

    @Override
    public SerialWord transfer(SerialWord word) {
        nowPicos = word.picos();
        SerialInterface.FORMAT.receive(word, registers, context.findings()).ifPresent(this::apply);
        return SerialInterface.FORMAT.answer(word, registers);
    }

    @Override
    public void pin(String name, boolean high, long picos) {
        outputsOff = name.equals(Pins.OEB) ? high : outputsOff;
    }

    @Override
    public void convert(SampleRun run, int[] codes) {
        if (awake) {
            checkMode(run);
            path.convert(run, codes);
            pipeline.pass(run.sampling(), codes, run.from(), run.to());
        }
        int kept = !driving() ? 0 : oneByte ? LOW_BYTE << Byte.SIZE : -1;
        for (int i = run.from(); kept != -1 && i < run.to(); i++) {
            codes[i] &= kept;
        }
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
    public int dataPins(int code, boolean clockHigh) {
        return (clockHigh || oneByte ? code >> Byte.SIZE : code) & LOW_BYTE;
    }

    @Override
    public int code(int afterRise, int afterFall) {
        return afterRise << Byte.SIZE | (oneByte ? 0 : afterFall);
    }

    /** It has no loop to lose and no lowest rate, so a design may stop its clocks, as during an exposure. */
    @Override
    public PinDuty duty(Pin pin) {
        boolean needed = awake && (pin.role() != Pin.Role.BLACK_SAMPLE || registers.isSet(Registers.CDS));
        int cycles = pin.role() == Pin.Role.PIXEL_CLOCK ? Registers.channels(registers) : 1;
        return new PinDuty(
                needed ? PinDuty.Need.MAY_PAUSE : PinDuty.Need.NONE, true, cycles, Optional.of(Rules.POLARITY));
    }

    @Override
    public void clock(double hertz, long picos) {
        clockedOutside = true;
    }

    @Override
    public List<Reading> readings() {
        double running = ONE_CHANNEL_MW + (THREE_CHANNEL_MW - ONE_CHANNEL_MW) * (Registers.channels(registers) - 1) / 2;
        return List.of(
                new Reading("gain_db", Decibels.of(path.gain())),
                new Reading("power_mw", awake ? running : POWER_DOWN_MA * parameters.supplyVolts()),
                new Reading("range_v", Laws.rangeVolts(registers)),
                new Reading("black_level_lsb", path.blackLsb()),
                new Reading("noise_lsb", path.noiseLsb()));
    }

    @Override
    public boolean keepState(State state) {
        state.fill("registers", registers);
        outputsOff = state.keep("outputsOff", outputsOff);
        configured = state.keep("configured", configured);
        clockedOutside = state.keep("clockedOutside", clockedOutside);
        checkedNanos = state.keep("checkedNanos", checkedNanos);
        nowPicos = state.keep("nowPicos", nowPicos);
        path.keepState(state.block("path"));
        pipeline.keepState(state.block("pipeline"));
        if (state.restoring()) {
            decode();
        }
        return true;
    }

    private void apply(RegisterWrite write) {
        registers.write(write.address(), write.value());
        decode();
        configured |= write.address() == Registers.CONFIG.address();
        if (write.address() <= Registers.MUX.address()) {
            checkedNanos = 0;
            OperatingLimits.checkChoice(registers, context.findings(), nowPicos);
        }
    }

    private void decode() {
        awake = Registers.awake(registers);
        oneByte = registers.isSet(Registers.ONE_BYTE);
        path.configure(registers, parameters);
    }

    private void checkMode(SampleRun run) {
        double period = run.sampling().periodNanos();
        if (period == checkedNanos || (clockedOutside && !configured)) {
            return;
        }
        checkedNanos = period;
        long picos = run.picos(run.from());
        int channels = Registers.channels(registers);
        OperatingLimits.checkRate(registers, period * (clockedOutside ? channels : 1), context.findings(), picos);
        if (channels > 1) {
            context.findings().report(Rules.MULTIPLEXED, picos, channels + " channels", "");
        }
        if (!path.wired()) {
            context.findings()
                    .report(
                            Rules.UNWIRED,
                            picos,
                            "the signal is on " + parameters.input().word(),
                            "select it in MUX, or set ad9826.input");
        }
    }
}
