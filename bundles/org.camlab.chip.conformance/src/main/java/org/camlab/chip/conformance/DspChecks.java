package org.camlab.chip.conformance;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import org.camlab.bus.api.I2cBus;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.CodeField;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.DspField;
import org.camlab.chip.api.DspModel;
import org.camlab.chip.api.Margin;
import org.camlab.chip.api.SensorFormat;
import org.camlab.chip.api.StateCopy;
import org.camlab.chip.api.TvSystem;

/** Whether two DSPs that are given the same fields give the same outputs, and ask for a usable gain. */
final class DspChecks {
    private static final int FIELDS = 12;
    private static final int BITS = 10;
    private static final int BLACK = 32;
    private static final int STRIPE_CODES = 512;
    /** The layout of the default lab's sensor. */
    private static final SensorFormat FORMAT = new SensorFormat(
            Optional.of(TvSystem.EIA),
            768,
            494,
            2,
            22,
            new Margin(3, 40),
            new Margin(12, 2),
            910,
            525,
            Report.CLOCK_HZ,
            4.0 / 3,
            94);

    private DspChecks() {}

    static void run(DspModel model, Report report) {
        Outputs first = outputs(model, report, false);
        boolean repeats = first.sameAs(outputs(model, report, false));
        report.require(
                repeats,
                "determinism",
                "two chips that are given the same fields differ in picture, digital or composite output");
        if (repeats) {
            report.run(
                    "state",
                    () -> report.require(
                            first.sameAs(outputs(model, report, true)),
                            "state",
                            "keepState leaves something out: a restored chip gives other outputs"));
        }
    }

    private record Outputs(byte[][] picture, byte[][] digital, short[][] composite) {
        boolean sameAs(Outputs other) {
            return Arrays.deepEquals(picture, other.picture)
                    && Arrays.deepEquals(digital, other.digital)
                    && Arrays.deepEquals(composite, other.composite);
        }
    }

    /** With {@code restored}, each field goes to a new chip that has the state of the last. */
    private static Outputs outputs(DspModel model, Report report, boolean restored) {
        Dsp dsp = model.create(report.context());
        Set<String> high = new HashSet<>(model.highPins(FORMAT));
        for (Pin pin : model.description().pins(Pin.Role.MODE)) {
            dsp.pin(pin.name(), high.remove(pin.name()) || pin.idleHigh(), 0);
        }
        report.require(high.isEmpty(), "description", "highPins names what is not a mode pin: " + new TreeSet<>(high));
        dsp.master(new I2cBus(0, transaction -> {}));
        CodeField codes = stripes();
        for (int field = 0; field < FIELDS; field++) {
            if (restored) {
                Dsp fresh = model.create(report.context());
                dsp = StateCopy.copy(dsp, fresh) ? fresh : dsp;
            }
            long picos = Time.ofClocks((field + 1L) * FORMAT.lines(0) * FORMAT.clocksPerLine(), FORMAT.clockHz());
            dsp.process(new DspField(codes, field % 2, picos, true, true, OptionalDouble.empty(), Optional.empty()));
            double gain = dsp.request().gain();
            report.require(
                    gain > 0 && Double.isFinite(gain),
                    "output",
                    "the gain that it asks for must be positive and finite");
        }
        byte[][] picture = new byte[FORMAT.effectiveLines()][FORMAT.width()];
        byte[][] digital = new byte[FORMAT.effectiveLines()][FORMAT.width()];
        for (int line = 0; line < picture.length; line++) {
            dsp.picture(line, picture[line], 0);
            dsp.digital(line, digital[line], 0);
        }
        short[][] composite = new short[FORMAT.lines(1)][dsp.samplesPerClock() * FORMAT.clocksPerLine()];
        for (int line = 0; line < composite.length; line++) {
            dsp.composite(line, composite[line], 0);
        }
        return new Outputs(picture, digital, composite);
    }

    private static CodeField stripes() {
        int[][] codes = new int[FORMAT.lines(0)][FORMAT.clocksPerLine()];
        for (int[] line : codes) {
            Arrays.fill(line, BLACK);
        }
        for (int y = 0; y < FORMAT.effectiveLines(); y++) {
            for (int x = 0; x < FORMAT.width(); x++) {
                codes[FORMAT.firstLine() + y][FORMAT.firstPixel() + x] += (x + y) % STRIPE_CODES;
            }
        }
        return new CodeField(FORMAT, BITS, 0, codes);
    }
}
