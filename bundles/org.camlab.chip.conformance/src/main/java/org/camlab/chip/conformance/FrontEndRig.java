package org.camlab.chip.conformance;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntSupplier;
import org.camlab.bus.api.Finding;
import org.camlab.bus.api.FindingLog;
import org.camlab.bus.api.PeriodicPin;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterKey;
import org.camlab.bus.api.RegisterMap;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.FrontEndModel;
import org.camlab.chip.api.PowerOnStep;
import org.camlab.chip.api.Reading;
import org.camlab.chip.api.Settings;
import org.camlab.io.Names;

/**
 * A front end on a test bench, driven as the board drives it. A line is 16 dummy pixels under the input clamp pulse, 2
 * black ones, the effective pixels, 25 black ones with the black clamp pulse over 20 of them, and 53 blanked clocks.
 * Words go between lines.
 *
 * <pre>{@code
 * FrontEndRig rig = new FrontEndRig(model, Settings.IDEAL, 18e6, 1).powerOn();
 * rig.set("gain", 256);
 * int code = rig.code(0.1);
 * }</pre>
 */
public final class FrontEndRig {
    /** The clock of a line's first effective pixel. */
    public static final int FIRST_PIXEL = LineDriver.FIRST_PIXEL;

    private static final int MOST_SETTLING_LINES = 8000;
    private static final int BLACK_LINE_PIXELS = 32;

    private final FrontEndModel model;
    private final Description description;
    private final Settings settings;
    private final double clockHz;
    private final FindingLog log = new FindingLog();
    private final FrontEnd chip;
    private final LineDriver driver;

    /** A chip that has just got power, at time 0, and has had no word yet. */
    public FrontEndRig(FrontEndModel model, Settings settings, double clockHz, long seed) {
        this(model, settings, clockHz, seed, model::create);
    }

    FrontEndRig(
            FrontEndModel model, Settings settings, double clockHz, long seed, Function<ChipContext, FrontEnd> maker) {
        this.model = model;
        this.settings = settings;
        this.clockHz = clockHz;
        description = model.description(settings);
        chip = maker.apply(new ChipContext(seed, settings, log, clockHz, OptionalLong.of(0)));
        driver = new LineDriver(chip, description, model.sampling(Time.SECOND / clockHz / Time.NANOSECOND), seed);
    }

    /** The clock at which the black clamp pulse begins, in a line of this many effective pixels. */
    public static int clampClock(int pixels) {
        return FIRST_PIXEL + pixels + LineDriver.BLACK_BEFORE_CLAMP;
    }

    /** The clock at which blanking begins, in a line of this many effective pixels. */
    public static int blankingClock(int pixels) {
        return FIRST_PIXEL + pixels + LineDriver.REAR_BLACK;
    }

    public FrontEnd chip() {
        return chip;
    }

    /** The time that the rig has reached. */
    public long picos() {
        return driver.picos();
    }

    /** Plays the model's power-on sequence with its lab defaults, and lets it settle. */
    public FrontEndRig powerOn() {
        return powerOn(Map.of());
    }

    /** The same, with these registers or fields changed, as a lab file names them. */
    public FrontEndRig powerOn(Map<String, Integer> values) {
        RegisterFile wanted = new RegisterFile(description.registers());
        model.labDefaults(wanted, clockHz, settings);
        new TreeMap<>(values).forEach((name, value) -> {
            RegisterWrite write = key(name).write(wanted, value);
            wanted.write(write.address(), write.value());
        });
        for (PowerOnStep step : model.powerOn(wanted, clockHz)) {
            if (step instanceof PowerOnStep.Write word) {
                write(word.write());
            } else if (step instanceof PowerOnStep.Wait wait) {
                idle(wait.picos());
            }
        }
        settle();
        return this;
    }

    /** Runs black lines until the chip has settled, and returns how many; 8000 if it never does. */
    public int settle() {
        int lines = 0;
        for (; lines < MOST_SETTLING_LINES && !chip.settled(); lines++) {
            blackLines(1);
        }
        return lines;
    }

    public void blackLines(int count) {
        for (int i = 0; i < count; i++) {
            driver.line(new float[BLACK_LINE_PIXELS]);
        }
    }

    /** Runs black lines for at least this long. */
    public void idle(long picos) {
        long end = picos() + picos;
        while (picos() < end) {
            blackLines(1);
        }
    }

    /** Sends a word of the normal length, and returns it as the data pin carried it. */
    public long word(long word) {
        return word(port().format().bits(), word);
    }

    /** Sends a word of any length. */
    public long word(int bits, long word) {
        return driver.word(bits, word, port().wordPicos(bits)).word();
    }

    public void write(RegisterWrite write) {
        word(port().format().encode(write));
    }

    /** Sends the word that changes one register or field. */
    public void set(String name, int value) {
        write(key(name).write(chip.registers(), value));
    }

    public void pin(String name, boolean high) {
        chip.pin(name, high, picos());
    }

    /** Makes control or sampling pulses active high from now on. */
    public FrontEndRig invert(Pin.Role... roles) {
        for (Pin.Role role : roles) {
            driver.invert(role);
        }
        return this;
    }

    /** Places the clock and the sampling pulses elsewhere than the model does. The period stays. */
    public FrontEndRig place(PeriodicPin black, PeriodicPin signal, PeriodicPin clock) {
        driver.place(black, signal, clock);
        return this;
    }

    /** Holds a control pulse inactive from now on. */
    public FrontEndRig stop(Pin.Role role) {
        driver.stop(role);
        return this;
    }

    /** Cuts the stream into runs no longer than the lengths that this gives, besides the cuts at pulse edges. */
    public FrontEndRig cut(IntSupplier lengths) {
        driver.cut(lengths);
        return this;
    }

    /** Adds a level to every sample from now on, as dark signal does. */
    public FrontEndRig black(double volts) {
        driver.black(volts);
        return this;
    }

    /** Gives the source a noise on every sample, and one on the reset level that correlated sampling removes. */
    public FrontEndRig noise(double rmsVolts, double resetRmsVolts) {
        driver.noise(rmsVolts, resetRmsVolts);
        return this;
    }

    /** Runs a line, and returns the data pins at each of its clocks. */
    public int[] clocks(float... pixels) {
        return driver.line(pixels);
    }

    /** Runs a line, and returns the codes of its effective pixels. */
    public int[] line(float... pixels) {
        int first = FIRST_PIXEL + chip.pipelineDelay();
        return Arrays.copyOfRange(clocks(pixels), first, first + pixels.length);
    }

    /** Runs a line of equal pixels, and returns their codes. */
    public int[] flat(double volts, int pixels) {
        float[] line = new float[pixels];
        Arrays.fill(line, (float) volts);
        return line(line);
    }

    /** Runs a line at one level, and returns the code of its first pixel. */
    public int code(double volts) {
        return flat(volts, BLACK_LINE_PIXELS)[0];
    }

    public double reading(String name) {
        for (Reading reading : chip.readings()) {
            if (reading.name().equals(name)) {
                return reading.value();
            }
        }
        throw Names.unknown(
                "reading", name, chip.readings().stream().map(Reading::name).toList());
    }

    public List<Finding> findings() {
        return log.list();
    }

    /** The names of the rules that have been broken, each once, in order of time. */
    public List<String> brokenRules() {
        return findings().stream()
                .map(finding -> finding.rule().name())
                .distinct()
                .toList();
    }

    /** The timing rules that the rig's clock and sampling pulses break, under the registers as they stand. */
    public List<String> brokenTiming() {
        return PulsePlacement.brokenRules(description, chip.registers(), driver.sampling());
    }

    private RegisterKey key(String name) {
        RegisterMap map = description.registers();
        return map.find(name).orElseThrow(() -> Names.unknown("register", name, map.names()));
    }

    private Port.ThreeWire port() {
        if (description.port().orElse(null) instanceof Port.ThreeWire port) {
            return port;
        }
        throw new IllegalStateException(description.name() + " has no 3-wire port");
    }
}
