package org.camlab.it.gate;

import static org.camlab.it.gate.Design.broken;
import static org.camlab.it.gate.Design.legal;

import java.util.List;
import java.util.stream.Stream;

/** An HD49338 at 20 MHz, as its datasheet asks and as it forbids. */
final class Hd49338Designs {
    private static final String CHIP = "hd49338";
    private static final Generator TG = new Generator(50, List.of("CS", "SCK", "SDATA"));
    private static final int LINES = 12;
    private static final int RESET = 0x104A;
    private static final int RUN = 0x904A;
    private static final int GAIN = 0x0800;
    private static final double MS = 1e6;

    private Hd49338Designs() {}

    static List<Design> all() {
        return Stream.of(
                        TG.pixelFaults(CHIP, Hd49338Designs::good, "ADCLK", "SPBLK", "SPSIG"),
                        TG.wordFaults(CHIP, Hd49338Designs::good, 1, 50, "cs"),
                        timing(),
                        words(),
                        powerOn(),
                        allowed())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Design> timing() {
        return List.of(
                broken(CHIP, "swap the pulses", "sample-spacing", random -> good().swap("SPBLK", "SPSIG")),
                broken(
                        CHIP,
                        "shift SPSIG",
                        "sample-spacing",
                        random -> good().shift("SPSIG", random.nextDouble(1.6, 4))),
                broken(
                        CHIP,
                        "shift ADCLK",
                        "adclk-inhibit",
                        random -> good().shift("ADCLK", 16.5 + random.nextDouble(1.5, 8.5))),
                broken(
                        CHIP,
                        "shorten one SPBLK",
                        "spblk-width",
                        random -> good().shorten("SPBLK", TG.inPicture(random), false, random.nextDouble(1, 9.9))),
                broken(
                        CHIP,
                        "shorten one SPSIG",
                        "spsig-width",
                        random -> good().shorten("SPSIG", TG.inPicture(random), false, random.nextDouble(1, 9.9))),
                broken(
                        CHIP,
                        "shorten one ADCLK",
                        "adclk-width",
                        random -> good().shorten("ADCLK", TG.inPicture(random), true, random.nextDouble(1, 10.9))),
                broken(
                        CHIP,
                        "shorten one OBP",
                        "obp-width",
                        random -> good().shorten("OBP", TG.at(4, 0), false, random.nextDouble(10, 99))),
                broken(CHIP, "shorten the period", "clock-too-fast", random -> clocked(random.nextDouble(30, 39.9))),
                broken(CHIP, "lengthen the period", "clock-too-slow", random -> clocked(random.nextDouble(183, 400))),
                broken(
                        CHIP,
                        "stick OBP",
                        "pins.clamp-missing",
                        random -> good().stick("OBP", TG.inPicture(random), '1')),
                broken(
                        CHIP,
                        "stick OBP at x",
                        "pins.unknown",
                        random -> good().stick("OBP", TG.inPicture(random), 'x')),
                broken(CHIP, "stick PBLK at x", "pins.unknown", random -> good().stick("PBLK", 0, 'x')),
                broken(CHIP, "invert OBP", "polarity", random -> good().invert("OBP")),
                broken(CHIP, "invert PBLK", "obp-blanked", random -> good().invert("PBLK")),
                broken(CHIP, "shift OBP into blanking", "obp-blanked", random -> good().shift("OBP", -TG.at(0, 160))),
                broken(
                        CHIP,
                        "stick a data pin under TEST0",
                        "pins.test-pattern",
                        random -> carrying(0x0181, 0xAAA, 16).stick("D" + (1 + 2 * random.nextInt(6)), 0, '0')),
                broken(
                        CHIP,
                        "swap two data pins",
                        "pins.clamp-level",
                        random -> carrying(0x0101, 128, 16).swap("D7", "D" + random.nextInt(7))),
                broken(
                        CHIP,
                        "shift the data pins",
                        "output-delay",
                        random -> carrying(0x0181, 0xAAA, random.nextDouble(24.1, 45))));
    }

    private static List<Design> words() {
        return List.of(
                broken(
                        CHIP,
                        "shorten SCK's period",
                        "sck-period",
                        random -> TG.word(good(), TG.at(3, 1), GAIN, 16, random.nextDouble(55, 99))),
                broken(
                        CHIP,
                        "shift a word into the picture",
                        "active-video",
                        random -> TG.word(good(), TG.inPicture(random), GAIN, 16, 110)),
                broken(
                        CHIP,
                        "shift a word to end in blanking",
                        "active-video",
                        random -> TG.word(good(), TG.at(3, 140 + random.nextInt(20)), GAIN, 16, 110)),
                broken(CHIP, "reorder a word's bits", "test-register", random -> also(Integer.reverse(0x2000) >>> 16)),
                broken(
                        CHIP,
                        "invert a fixed bit",
                        "fixed-bits",
                        random -> also(0x9003 ^ 1 << (10 + random.nextInt(6)))),
                broken(CHIP, "select two inputs", "two-inputs", random -> also(0xC800)),
                broken(CHIP, "drop the release", "ends-in-reset", random -> also(RESET)),
                broken(
                        CHIP,
                        "drop the calibration after sleep",
                        "calibration-skipped",
                        random -> TG.word(also(0x0109), TG.at(4, 1), 0x0101, 16, 110)));
    }

    private static List<Design> powerOn() {
        return Stream.of(
                        legal(CHIP, "the power-on sequence", random -> boot(0, 1.01, RESET, 3.02, RUN, 9.7, GAIN)),
                        broken(
                                CHIP,
                                "shorten the wait for the reset",
                                "early-reset",
                                random -> boot(0, random.nextDouble(0.01, 0.99), RESET, 3.02, RUN)),
                        broken(
                                CHIP,
                                "shift the clock's start",
                                "early-reset",
                                random -> boot(random.nextDouble(0.1, 2), 1.01, RESET, 3.02, RUN)),
                        broken(
                                CHIP,
                                "shorten the reset",
                                "short-reset",
                                random -> boot(0, 1.01, RESET, random.nextDouble(1.1, 3), RUN)),
                        broken(
                                CHIP,
                                "shorten the calibration",
                                "early-word",
                                random -> boot(0, 1.01, RESET, 3.02, RUN, random.nextDouble(3.1, 9.6), GAIN)),
                        broken(
                                CHIP,
                                "stick the clock in the calibration",
                                "early-word",
                                random -> boot(0, 1.01, RESET, 3.02, RUN, 9.7, GAIN)
                                        .stick("ADCLK", 4 * MS, 5 * MS, '0')),
                        broken(CHIP, "drop the reset", "calibration-skipped", random -> boot(0, 1.01, RUN)),
                        broken(
                                CHIP,
                                "reorder the reset and the gain",
                                "early-word",
                                random -> boot(0, 1.01, GAIN, 1.1, RESET, 3.2, RUN)),
                        broken(
                                CHIP,
                                "swap the reset and the release",
                                "ends-in-reset",
                                random -> boot(0, 1.01, RUN, 1.1, RESET)),
                        broken(
                                CHIP,
                                "invert a bit of the release",
                                "release-word",
                                random -> boot(0, 1.01, RESET, 3.02, RUN ^ 8 << random.nextInt(5))))
                .map(Design::powered)
                .toList();
    }

    private static List<Design> allowed() {
        return List.of(
                legal(CHIP, "as it is", random -> good()),
                legal(CHIP, "as it is", random -> good().shift("ADCLK", random.nextDouble(0, 3)))
                        .sampled(2000),
                legal(CHIP, "too slowly", random -> good()).sampled(40_000),
                legal(CHIP, "without blanking", random -> good().without("PBLK")),
                legal(CHIP, "without the clock", random -> good().without("ADCLK")),
                legal(CHIP, "PBLK tied off", random -> good().stick("PBLK", 0, '1')),
                legal(CHIP, "another period", random -> clocked(random.nextDouble(40, 181))),
                legal(CHIP, "a clock that changes", random -> {
                    Wave wave = new Wave();
                    double begin = 0;
                    for (int i = 0; i < 5; i++) {
                        Generator part = new Generator(random.nextInt(40, 180), TG.serial());
                        pulses(part, wave, begin, begin + 100 * part.period());
                        begin += 100 * part.period();
                    }
                    return wave;
                }),
                legal(CHIP, "pulses that pause in blanking", random -> {
                    Wave wave = good();
                    for (int line = 0; line < LINES; line++) {
                        wave.stick("SPBLK", TG.at(line, 0.9), TG.at(line, 80), '1')
                                .stick("SPSIG", TG.at(line, 0.9), TG.at(line, 80), '1');
                    }
                    return wave;
                }),
                legal(
                        CHIP,
                        "pins that are x in the design's reset",
                        random -> good().stick("ADCLK", 0, 500, 'x')
                                .stick("SPBLK", 0, 500, 'x')
                                .stick("SPSIG", 0, 500, 'x')),
                legal(
                        CHIP,
                        "clocks that stop in standby",
                        random -> also(0x0111)
                                .stick("ADCLK", TG.at(4, 0), '0')
                                .stick("SPBLK", TG.at(4, 0), '1')
                                .stick("SPSIG", TG.at(4, 0), '1')
                                .stick("OBP", TG.at(4, 0), '1')),
                legal(
                        CHIP,
                        "no pulses with ADCIN",
                        random -> also(0x8000).stick("SPBLK", TG.at(4, 0), '1').stick("SPSIG", TG.at(4, 0), '1')),
                legal(
                        CHIP,
                        "inverted pulses with SPinv",
                        random -> TG.word(good(), TG.at(0, 1), RUN | 0x6000, 16, 110)
                                .invert("SPBLK")
                                .invert("SPSIG")
                                .invert("PBLK")
                                .invert("OBP")),
                legal(CHIP, "the test pattern", random -> carrying(0x0181, 0xAAA, random.nextDouble(3, 24))),
                legal(CHIP, "the clamp level", random -> carrying(0x0101, 128, 16)));
    }

    private static Wave good() {
        Wave wave = new Wave();
        pulses(TG, wave, 0, TG.at(LINES, 0));
        TG.lines(wave, "PBLK", 0.25, Generator.BLANKED + 0.25, LINES);
        TG.lines(wave, "OBP", 180.25, 195.25, LINES);
        return TG.word(TG.word(wave, TG.at(0, 1), RUN, 16, 110), TG.at(1, 1), GAIN, 16, 110);
    }

    private static void pulses(Generator generator, Wave wave, double begin, double end) {
        generator.pixels(wave, "ADCLK", 0.02, 0.52, true, begin, end);
        generator.pixels(wave, "SPBLK", 0.10, 0.35, false, begin, end);
        generator.pixels(wave, "SPSIG", 0.52, 0.77, false, begin, end);
    }

    private static Wave also(int word) {
        return TG.word(good(), TG.at(3, 1), word, 16, 110);
    }

    private static Wave clocked(double period) {
        Wave wave = new Wave();
        pulses(new Generator(period, TG.serial()), wave, 0, 400 * period);
        return TG.word(wave, 100, RUN, 16, 110);
    }

    /** Data pins that take a code soon after a word. */
    private static Wave carrying(int word, int code, double delay) {
        Wave wave = also(word);
        Generator.data(wave, 0, 128, 12);
        Generator.data(wave, TG.at(3, 76.02) + delay, code, 12);
        return wave;
    }

    /** A clock of 6 MHz from some time on, and words, each after its time in milliseconds. */
    private static Wave boot(double clockMs, double... words) {
        Wave wave = new Wave().set("ADCLK", 0, false);
        for (int i = 0; i < words.length; i += 2) {
            TG.word(wave, words[i] * MS, (int) words[i + 1], 16, 110);
        }
        new Generator(1000 / 6.0, TG.serial()).pixels(wave, "ADCLK", 0.1, 0.6, true, clockMs * MS, wave.end() + 1000);
        return wave;
    }
}
