package org.camlab.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterKey;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.ThreeWireDevice;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.WordFormat;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.CodeField;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.PowerOnStep;
import org.camlab.chip.api.SensorField;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.Settings;
import org.camlab.io.InputException;

/** A front end with its 3-wire bus, its mode pins and the link that brings it the DSP's gain. */
final class FrontEndSocket {
    /** The longest that black lines run for the black loop, after the power-on sequence. */
    private static final int SETTLING_LINES = 8000;

    /** How long before a swap the new part is powered: more than any sequence takes. */
    private static final long SEQUENCE_PICOS = Time.SECOND;

    private final FrontEndModel model;
    private final Description description;
    private final FrontEnd chip;
    private final Journal journal;
    private final ModePins pins;
    private final PinSwitch level;
    private final GainLink link;
    private final String mountedWith;
    /** What happens aside, before this time, is told as happening at it. */
    private final long mountedPicos;

    private TimingGenerator timing;
    private LineDriver driver;
    private long busPicos;
    private boolean linked;
    private double linkedGain = Double.NaN;

    /**
     * Powers a front end. {@link #powerOn} comes next.
     *
     * @param aside true to have it ready at this time, false to power it at this time
     */
    FrontEndSocket(
            FrontEndModel model, Setup setup, TimingGenerator timing, Journal journal, long picos, boolean aside) {
        this.model = model;
        this.journal = journal;
        this.timing = timing;
        Settings settings = setup.settings(model.name());
        description = model.description(settings);
        mountedPicos = picos;
        busPicos = aside ? picos - SEQUENCE_PICOS - timing.picos(SETTLING_LINES) : picos;
        FindingSink findings =
                (rule, time, seen, limit) -> journal.findings().report(rule, Math.max(time, picos), seen, limit);
        chip = model.create(new ChipContext(
                setup.seed(), settings, findings, timing.format().clockHz(), OptionalLong.of(busPicos)));
        link = new GainLink(model.gainControl());
        mountedWith = fingerprint(setup, timing);
        pins = new ModePins(description);
        pins.drive(chip, setup, Set.of(), busPicos);
        level = new PinSwitch(description, chip, journal, picos);
        level.update(setup, timing.format().clockHz(), pins.levels(), busPicos);
        driver = new LineDriver(chip, description, timing.sampling(model), timing, setup.seed(), busPicos);
        linked = links(setup, picos);
    }

    /** Whether this socket can become what a lab asks for, or a new one is needed. */
    boolean suits(FrontEndModel wanted, Setup setup, TimingGenerator newTiming) {
        return wanted.equals(model) && mountedWith.equals(fingerprint(setup, newTiming));
    }

    /**
     * Plays the datasheet's power-on sequence on black lines, and lets the black loop settle.
     *
     * @return when it is ready
     */
    long powerOn(Setup setup, SensorField dark, double gain) {
        if (!setup.settings(Board.CHAIN).get(Board.POWER_ON)) {
            write(setup, busPicos);
            return busPicos;
        }
        RegisterFile wanted = new RegisterFile(description.registers());
        model.labDefaults(wanted, timing.format().clockHz());
        setup.putRegisters(model.name(), wanted);
        if (linked) {
            gainKey()
                    .ifPresentOrElse(
                            key -> wanted.set(key.field().orElseThrow(), link.code(gain)),
                            () -> chip.steerGain(link.code(gain)));
            linkedGain = gain;
        }
        long start = busPicos;
        int lines = 0;
        for (PowerOnStep step : model.powerOn(wanted, timing.format().clockHz())) {
            if (step instanceof PowerOnStep.Write write) {
                send(write.write(), start + timing.picos(lines));
            } else if (step instanceof PowerOnStep.Wait wait) {
                lines = blackLines(dark, start, lines, Math.max(busPicos, start + timing.picos(lines)) + wait.picos());
            }
        }
        return settle(dark, start, lines);
    }

    /**
     * Sends a capture's words as far apart as they were, on black lines, and lets the black loop settle.
     *
     * @param written takes the registers that they write
     * @return when it is ready
     */
    long replay(List<Replay.Step<SerialWord>> words, SensorField dark, long start, Set<Register> written) {
        int lines = 0;
        long picos = start;
        for (Replay.Step<SerialWord> step : words) {
            picos = Math.max(busPicos, picos + step.afterPicos());
            lines = blackLines(dark, start, lines, picos - timing.picos(1));
            transfer(step.transaction().bits(), step.transaction().word(), picos)
                    .written()
                    .ifPresent(written::add);
        }
        return settle(dark, start, lines);
    }

    private long settle(SensorField dark, long start, int done) {
        int lines = done;
        int last = lines + SETTLING_LINES;
        do {
            lines = blackLines(dark, start, lines, Math.max(busPicos, start + timing.picos(lines + 1L)));
        } while (lines < last && !chip.settled());
        return start + timing.picos(lines);
    }

    /** Takes a changed lab between two fields. */
    void update(Setup setup, TimingGenerator newTiming, long picos) {
        chip.configure(setup.settings(model.name()));
        pins.drive(chip, setup, Set.of(), picos);
        level.update(setup, newTiming.format().clockHz(), pins.levels(), picos);
        timing = newTiming;
        driver = new LineDriver(chip, description, timing.sampling(model), timing, setup.seed(), picos);
        linked = links(setup, picos);
        linkedGain = Double.NaN;
    }

    /** Sends the registers that these changes name, with their other fields as they stand. */
    void write(Setup changes, long picos) {
        RegisterFile wanted = chip.registers().copy();
        for (Register register : changes.putRegisters(model.name(), wanted)) {
            send(new RegisterWrite(register.address(), wanted.read(register.address())), picos);
        }
    }

    /** Brings the DSP's gain to the chip, if the link is on and the code is new. */
    void steer(double gain, long picos) {
        if (!linked || gain == linkedGain) {
            return;
        }
        linkedGain = gain;
        int code = link.code(gain);
        Optional<RegisterKey> key = gainKey();
        if (key.isEmpty()) {
            chip.steerGain(code);
        } else if (key.get().get(chip.registers()) != code) {
            send(key.get().write(chip.registers(), code), picos);
        }
    }

    /** Puts a word of any length on the bus, as soon after a time as the bus is free. */
    Transfer transfer(int bits, long word, long picos) {
        Port.ThreeWire port = port();
        SerialWord sent = new SerialWord(Math.max(picos, busPicos), bits, word);
        busPicos = sent.picos() + port.wordPicos(bits);
        Optional<Register> written = port.format()
                .decode(sent, chip.registers())
                .flatMap(write -> chip.registers().map().at(write.address()));
        Optional<ChipPins> edges = level.at(sent.picos());
        ThreeWireDevice device = edges.isPresent() ? edges.get().link(port, chip) : chip;
        SerialWord wire = device.transfer(sent);
        Traffic traffic = new Traffic(
                model.name(),
                new SerialWord(Math.max(wire.picos(), mountedPicos), wire.bits(), wire.word()),
                written.map(chip.registers()::explain).orElse(""));
        journal.add(traffic);
        if (edges.isPresent()) {
            edges.get().transferred(traffic, busPicos);
        }
        return new Transfer(wire, written);
    }

    /** A word as the data pin carried it, and the register that it wrote. */
    record Transfer(SerialWord wire, Optional<Register> written) {}

    Port.ThreeWire port() {
        if (description.port().orElse(null) instanceof Port.ThreeWire port) {
            return port;
        }
        throw new InputException("the front end " + model.name() + " has no 3-wire bus; swap in one that has");
    }

    /** Converts a whole field. */
    CodeField convert(SensorField field, int parity, long number, long picos, int[][] codes) {
        SensorFormat format = timing.format();
        Optional<ChipPins> edges = level.forField(picos);
        for (int line = 0; line < format.lines(parity); line++) {
            long linePicos = picos + timing.picos(line);
            driver.draw(number, line);
            driver.convert(field, line, timing.line(line), linePicos, codes[line]);
            if (edges.isPresent()) {
                driver.show(edges.get(), timing.line(line), linePicos, codes[line], line == format.lines(0) / 2);
            }
        }
        if (edges.isPresent()) {
            edges.get().pass(picos + timing.picos(format.lines(parity)));
        }
        int delay = chip.pipelineDelay();
        if (delay < 0 || delay > format.clocksPerLine() - format.readoutClocks()) {
            throw new IllegalStateException(
                    "a pipeline delay of " + delay + " clocks does not fit in the line's blanking");
        }
        return new CodeField(format, model.bits(), delay, codes);
    }

    LineNoise noise() {
        return driver.noise();
    }

    FrontEndModel model() {
        return model;
    }

    FrontEnd chip() {
        return chip;
    }

    Part part() {
        return new Part(Socket.FRONTEND, model, description, chip, pins.levels());
    }

    boolean linked() {
        return linked;
    }

    double topGain() {
        return link.topGain();
    }

    private boolean links(Setup setup, long picos) {
        boolean wanted = setup.settings(Board.CHAIN).get(Board.GAIN_LINK)
                && !setup.part(Socket.DSP).equals(Socket.NONE);
        boolean overridden = GainLink.overridden(model, setup);
        if (wanted && overridden) {
            journal.findings().report(Board.LINK_SUSPENDED, picos, "set chain.gain_link = true to resume", "");
        }
        return wanted && !overridden;
    }

    /** The gain field in the chip's own map, which a lab may have rearranged. */
    private Optional<RegisterKey> gainKey() {
        return GainLink.key(model)
                .flatMap(key -> description.registers().find(key.substring((model.name() + Keys.REGISTERS).length())));
    }

    private void send(RegisterWrite write, long picos) {
        WordFormat format = port().format();
        transfer(format.bits(), format.encode(write), picos);
    }

    /** Runs the sensor's first black line again and again until a time, and returns the count of lines since power on. */
    private int blackLines(SensorField dark, long start, int done, long until) {
        int[] codes = new int[timing.format().clocksPerLine()];
        int lines = done;
        for (; start + timing.picos(lines) < until; lines++) {
            long picos = start + timing.picos(lines);
            int black = timing.format().beginLine();
            // Words belong in blanking.
            List<TimingGenerator.Stretch> stretches = busPicos > picos ? timing.blankLine() : timing.line(black);
            driver.draw(-1, lines);
            driver.convert(dark, black, stretches, picos, codes);
            Optional<ChipPins> edges = level.at(picos);
            if (edges.isPresent()) {
                driver.show(edges.get(), stretches, picos, codes, false);
            }
        }
        return lines;
    }

    /** What cannot change without powering the part afresh: its seed, its clock, and the layout of its words. */
    private String fingerprint(Setup setup, TimingGenerator newTiming) {
        Settings settings = setup.settings(model.name());
        Description now = model.description(settings);
        StringBuilder text = new StringBuilder()
                .append(setup.seed())
                .append(settings.ideal())
                .append(newTiming.format().clockHz())
                .append(newTiming.format().clocksPerLine());
        for (Register register : now.registers().registers()) {
            text.append(' ').append(register.address());
            register.fields().forEach(field -> text.append(field.name()).append(field.lowBit()));
            if (now.port().orElse(null) instanceof Port.ThreeWire port) {
                text.append(port.format().encode(new RegisterWrite(register.address(), 1)));
            }
        }
        return text.toString();
    }
}
