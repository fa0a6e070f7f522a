package org.camlab.it.gate;

import static org.camlab.it.gate.Design.broken;
import static org.camlab.it.gate.Design.legal;

import java.util.List;
import java.util.stream.Stream;

/** An AD9806 with a pixel of 60 ns, as its datasheet asks and as it forbids. */
final class Ad9806Designs {
    private static final String CHIP = "ad9806";
    private static final Generator TG = new Generator(60, List.of("SL", "SCK", "SDATA"));
    private static final int LINES = 12;
    private static final int MODES = 0x3002;
    private static final int GAIN = 0x05F4;
    private static final int READ = 1;

    private Ad9806Designs() {}

    static List<Design> all() {
        return Stream.of(
                        TG.pixelFaults(CHIP, Ad9806Designs::good, "ADCCLK", "SHP", "SHD"),
                        TG.wordFaults(CHIP, Ad9806Designs::good, 1, 10, "sl"),
                        forbidden(),
                        allowed())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Design> forbidden() {
        return List.of(
                broken(CHIP, "swap the pulses", "adcclk-inhibit", random -> good().swap("SHP", "SHD")),
                broken(
                        CHIP,
                        "shift SHD",
                        "sample-spacing",
                        random -> good().shift("SHD", -random.nextDouble(10.1, 14))),
                broken(
                        CHIP,
                        "shift ADCCLK",
                        "adcclk-inhibit",
                        random -> good().shift("ADCCLK", 22.8 + random.nextDouble(0.1, 9.9))),
                broken(
                        CHIP,
                        "shift ADCCLK less",
                        "adcclk-inhibit-margin",
                        random -> good().shift("ADCCLK", 22.8 + random.nextDouble(10.1, 14.9))),
                broken(
                        CHIP,
                        "shorten one SHP",
                        "shp-width",
                        random -> good().shorten("SHP", TG.inPicture(random), false, random.nextDouble(1, 9.9))),
                broken(
                        CHIP,
                        "shorten one SHD",
                        "shd-width",
                        random -> good().shorten("SHD", TG.inPicture(random), false, random.nextDouble(1, 9.9))),
                broken(
                        CHIP,
                        "shorten one ADCCLK",
                        "adcclk-width",
                        random -> good().shorten("ADCCLK", TG.inPicture(random), true, random.nextDouble(1, 19.9))),
                broken(
                        CHIP,
                        "shorten the period",
                        "clock-over-rating",
                        random -> clocked(random.nextDouble(47.1, 55.4))),
                broken(
                        CHIP,
                        "shorten the period more",
                        "clock-too-fast",
                        random -> clocked(random.nextDouble(41, 46.9))),
                broken(
                        CHIP,
                        "shorten the pulses' period",
                        "sample-period",
                        random -> clocked(random.nextDouble(41, 46.9))),
                broken(CHIP, "stick CLPOB", "pins.clamp-missing", random -> good().stick("CLPOB", 0, '1')),
                broken(
                        CHIP,
                        "stick CLPDM",
                        "pins.clamp-missing",
                        random -> good().stick("CLPDM", TG.inPicture(random), '0')),
                broken(CHIP, "invert CLPOB", "polarity", random -> good().invert("CLPOB")),
                broken(
                        CHIP,
                        "invert CLPDM, and drop the words",
                        "polarity",
                        random -> good().invert("CLPDM").without("SL", "SCK", "SDATA")),
                broken(CHIP, "invert PBLK", "clpob-blanked", random -> good().invert("PBLK")),
                broken(
                        CHIP,
                        "shorten SCK's period",
                        "sck-period",
                        random -> TG.word(good(), TG.at(3, 1), GAIN, 14, random.nextDouble(15, 49))),
                broken(
                        CHIP,
                        "shift a word into the picture",
                        "active-video",
                        random -> TG.word(good(), TG.inPicture(random), GAIN, 14, 100)),
                broken(CHIP, "invert an address bit", "unknown-address", random -> also(GAIN ^ 8)),
                broken(CHIP, "invert the fixed bit", "fixed-bits", random -> also(0x002E)),
                broken(CHIP, "high speed in CCD mode", "high-speed-mode", random -> also(MODES | 0x40)),
                broken(
                        CHIP,
                        "invert a bit that is read back",
                        "pins.read-back",
                        random -> also((GAIN | READ) ^ 16 << random.nextInt(10))),
                broken(
                        CHIP,
                        "shift the data pins",
                        "output-delay",
                        random -> carrying(MODES | 0x400, 0x155, random.nextDouble(16.1, 50))),
                broken(
                        CHIP,
                        "swap two data pins under a pattern",
                        "pins.test-pattern",
                        random -> carrying(MODES | 0x400, 0x155, 10).swap("D0", "D" + (1 + 2 * random.nextInt(5)))),
                broken(
                        CHIP,
                        "stick a data pin",
                        "pins.clamp-level",
                        random -> carrying(MODES, 32, 10).stick("D" + (6 + random.nextInt(4)), 0, '1')));
    }

    private static List<Design> allowed() {
        return List.of(
                legal(CHIP, "as it is", random -> good()),
                legal(CHIP, "as it is", random -> good().shift("ADCCLK", random.nextDouble(0, 5)))
                        .sampled(5000),
                legal(CHIP, "another period", random -> clocked(random.nextDouble(55.6, 2000))),
                legal(CHIP, "words of 16 clocks", random -> TG.word(good(), TG.at(3, 1), GAIN, 16, 100)),
                legal(CHIP, "a read-back", random -> also(GAIN | READ)),
                legal(
                        CHIP,
                        "a read-back with no chip to answer",
                        random -> also(GAIN | READ).stick("SDATA", TG.at(3, 1) + 800, 'z')),
                legal(
                        CHIP,
                        "clocks that start after the words",
                        random -> good().stick("ADCCLK", 0, TG.at(2, 0), '0')
                                .stick("SHP", 0, TG.at(2, 0), '1')
                                .stick("SHD", 0, TG.at(2, 0), '1')),
                legal(
                        CHIP,
                        "clocks that stop under STBY",
                        random -> good().set("STBY", 0, false)
                                .set("STBY", TG.at(5, 0), true)
                                .stick("ADCCLK", TG.at(5, 0), '0')
                                .stick("SHP", TG.at(5, 0), '1')
                                .stick("SHD", TG.at(5, 0), '1')),
                legal(
                        CHIP,
                        "inverted pulses with C = 2",
                        random -> TG.word(good(), TG.at(0, 1), MODES | 0x200, 14, 100)
                                .invert("SHP")
                                .invert("SHD")),
                legal(CHIP, "a test pattern", random -> carrying(MODES | 0x400, 0x155, random.nextDouble(6, 16))));
    }

    private static Wave good() {
        Wave wave = new Wave();
        pulses(TG, wave, TG.at(LINES, 0));
        TG.lines(wave, "PBLK", 0.1, Generator.BLANKED + 0.1, LINES);
        TG.lines(wave, "CLPDM", 82.1, 92.1, LINES);
        TG.lines(wave, "CLPOB", 180.1, 195.1, LINES);
        return TG.word(TG.word(wave, TG.at(0, 1), MODES, 14, 100), TG.at(1, 1), GAIN, 14, 100);
    }

    private static void pulses(Generator generator, Wave wave, double end) {
        generator.pixels(wave, "ADCCLK", 0.02, 0.52, true, 0, end);
        generator.pixels(wave, "SHP", 0.15, 0.40, false, 0, end);
        generator.pixels(wave, "SHD", 0.65, 0.90, false, 0, end);
    }

    private static Wave also(int word) {
        return TG.word(good(), TG.at(3, 1), word, 14, 100);
    }

    private static Wave clocked(double period) {
        Wave wave = new Wave();
        pulses(new Generator(period, TG.serial()), wave, 400 * period);
        return TG.word(wave, 100, MODES, 14, 100);
    }

    /** Data pins that take a code soon after a word. */
    private static Wave carrying(int word, int code, double delay) {
        Wave wave = also(word);
        Generator.data(wave, 0, 32, 10);
        Generator.data(wave, TG.at(3, 52.02) + delay, code, 10);
        return wave;
    }
}
