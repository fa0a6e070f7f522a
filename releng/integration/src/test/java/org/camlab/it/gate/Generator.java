package org.camlab.it.gate;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;

/**
 * A timing generator and a 3-wire master. Each line has 200 pixels, of which the first 80 are blanked.
 *
 * @param period of a pixel, in nanoseconds
 * @param serial the select, clock and data pins
 */
record Generator(double period, List<String> serial) {
    static final int PIXELS = 200;
    static final int BLANKED = 80;

    double at(int line, double pixel) {
        return (line * PIXELS + pixel) * period;
    }

    /** Some time in the picture of a line after the writes. */
    double inPicture(Random random) {
        return at(4 + random.nextInt(2), BLANKED + 10 + random.nextInt(60));
    }

    /** A pulse in every pixel between two times, at shares of the period. */
    void pixels(Wave wave, String pin, double from, double to, boolean high, double begin, double end) {
        wave.set(pin, begin, !high);
        for (int pixel = 0; begin + (pixel + 0.5) * period < end; pixel++) {
            wave.pulse(pin, begin + (pixel + from) * period, begin + (pixel + to) * period, high);
        }
    }

    /** A low pulse in every line, between two pixels. */
    void lines(Wave wave, String pin, double from, double to, int lines) {
        wave.set(pin, 0, true);
        for (int line = 0; line < lines; line++) {
            wave.pulse(pin, at(line, from), at(line, to), false);
        }
    }

    /** Sends some bits, the lowest first. */
    Wave word(Wave wave, double start, long word, int bits, double half) {
        wave.set(serial.get(0), 0, true).set(serial.get(1), 0, false).set(serial.get(2), 0, false);
        wave.pulse(serial.get(0), start, start + (2 * bits + 1) * half, false);
        for (int bit = 0; bit < bits; bit++) {
            wave.set(serial.get(2), start + 2 * bit * half, (word >> bit & 1) != 0);
            wave.pulse(serial.get(1), start + (2 * bit + 1) * half, start + (2 * bit + 2) * half, true);
        }
        return wave;
    }

    /** Puts a code on the data pins. */
    static void data(Wave wave, double nanos, int code, int bits) {
        for (int bit = 0; bit < bits; bit++) {
            wave.set("D" + bit, nanos, (code >> bit & 1) != 0);
        }
    }

    /** The ways to break any clock and pair of sampling pulses that must keep running. */
    List<Design> pixelFaults(String chip, Supplier<Wave> good, String clock, String black, String signal) {
        List<Design> designs = new ArrayList<>();
        for (String pin : List.of(clock, black, signal)) {
            for (char level : "01xz".toCharArray()) {
                String rule = Character.isDigit(level) ? "pins.stuck" : "pins.unknown";
                designs.add(Design.broken(
                        chip,
                        "stick " + pin + " at " + level,
                        rule,
                        random -> good.get().stick(pin, 0, level)));
                designs.add(Design.broken(
                        chip,
                        "stick " + pin + " at " + level + " later",
                        rule,
                        random -> good.get().stick(pin, inPicture(random), level)));
            }
            designs.add(Design.broken(chip, "stick " + pin + " for 30 pixels", "pins.stuck", random -> {
                double from = inPicture(random);
                return good.get().stick(pin, from, from + 30 * period, '1');
            }));
            Design dropped = Design.broken(
                    chip,
                    "drop one " + pin,
                    "pins.not-once-a-pixel",
                    random -> good.get().drop(pin, inPicture(random), pin.equals(clock)));
            designs.addAll(List.of(dropped, dropped.sampled(4000)));
        }
        for (String pin : List.of(black, signal)) {
            designs.add(Design.broken(chip, "double one " + pin, "pins.not-once-a-pixel", random -> {
                Wave wave = good.get();
                double end = wave.next(pin, inPicture(random), true);
                return wave.pulse(pin, end + period / 8, end + period / 4, false);
            }));
            designs.add(Design.broken(
                    chip, "invert " + pin, "polarity", random -> good.get().invert(pin)));
        }
        designs.add(Design.broken(
                chip,
                "invert both pulses",
                "polarity",
                random -> good.get().invert(black).invert(signal)));
        return designs;
    }

    /**
     * The ways to break the word that starts a line.
     *
     * @param margin the datasheet's set-up and hold time
     * @param select the select pin's name in the chip's rules
     */
    List<Design> wordFaults(String chip, Supplier<Wave> good, int line, double margin, String select) {
        String cs = serial.get(0);
        String clock = serial.get(1);
        String data = serial.get(2);
        double start = at(line, 0);
        return List.of(
                Design.broken(
                        chip,
                        "drop one " + clock,
                        "word-length",
                        random -> good.get().drop(clock, start + random.nextInt(1000), true)),
                Design.broken(
                        chip,
                        "stick " + cs + " at x",
                        "pins.unknown",
                        random -> good.get().stick(cs, 0, 'x')),
                Design.broken(
                        chip,
                        "stick " + data + " at x",
                        "capture.unknown-level",
                        random -> good.get().stick(data, start, 'x')),
                Design.broken(
                        chip,
                        "stick " + clock,
                        "word-length",
                        random -> good.get().stick(clock, 0, '0')),
                Design.broken(
                        chip,
                        "swap " + clock + " and " + data,
                        "word-length",
                        random -> good.get().swap(clock, data)),
                Design.broken(chip, "shift " + cs + " falling", select + "-setup", random -> {
                    Wave wave = good.get();
                    return wave.move(
                            cs,
                            wave.next(cs, start, false),
                            wave.next(clock, start, true) - margin * random.nextDouble(0.1, 0.99));
                }),
                Design.broken(chip, "shift " + cs + " rising", select + "-hold", random -> {
                    Wave wave = good.get();
                    double half = wave.next(clock, start, true) - wave.next(cs, start, false);
                    double end = wave.next(cs, start, true);
                    return wave.move(cs, end, end - 2 * half + margin * random.nextDouble(0.1, 0.99));
                }),
                Design.broken(
                        chip,
                        "shift " + data + " to before the clock",
                        "sdata-setup",
                        random -> late(good.get(), start, -margin * random.nextDouble(0.1, 0.99))),
                Design.broken(
                        chip,
                        "shift " + data + " to after the clock",
                        "sdata-hold",
                        random -> late(good.get(), start, margin * random.nextDouble(0.1, 0.99))));
    }

    private Wave late(Wave wave, double start, double afterClock) {
        return wave.shift(
                serial.get(2),
                wave.next(serial.get(1), start, true) - wave.next(serial.get(0), start, false) + afterClock);
    }
}
