package org.camlab.it.gate;

import static org.camlab.it.gate.Design.broken;
import static org.camlab.it.gate.Design.legal;

import java.util.List;
import java.util.stream.Stream;

/** An AD9826 on one channel with a pixel of 120 ns, as its datasheet asks and as it forbids. */
final class Ad9826Designs {
    private static final String CHIP = "ad9826";
    private static final Generator TG = new Generator(120, List.of("SLOAD", "SCLK", "SDATA"));
    private static final int ONE_CHANNEL = 0x00D8;

    private Ad9826Designs() {}

    static List<Design> all() {
        return Stream.of(TG.wordFaults(CHIP, Ad9826Designs::good, 1, 10, "sload"), still(), forbidden(), allowed())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Design> still() {
        return Stream.of("ADCCLK", "CDSCLK1", "CDSCLK2")
                .flatMap(pin -> Stream.of(
                        broken(CHIP, "stick " + pin, "pins.stuck", random -> good().stick(pin, 0, '0')),
                        broken(
                                CHIP,
                                "stick " + pin + " later",
                                "pins.stuck",
                                random -> good().stick(pin, TG.inPicture(random), '0')),
                        broken(
                                CHIP,
                                "stick " + pin + " at x",
                                "pins.unknown",
                                random -> good().stick(pin, TG.inPicture(random), 'x')),
                        broken(
                                CHIP,
                                "drop one " + pin,
                                "pins.not-once-a-pixel",
                                random -> good().drop(pin, TG.inPicture(random), true))))
                .toList();
    }

    private static List<Design> forbidden() {
        return List.of(
                broken(
                        CHIP,
                        "invert both pulses",
                        "polarity",
                        random -> good().invert("CDSCLK1").invert("CDSCLK2")),
                broken(CHIP, "invert ADCCLK", "cdsclk2-phase", random -> good().invert("ADCCLK")),
                broken(CHIP, "swap the pulses", "cdsclk1-phase", random -> good().swap("CDSCLK1", "CDSCLK2")),
                broken(
                        CHIP,
                        "shift CDSCLK1 onto CDSCLK2",
                        "pulse-overlap",
                        random -> good().shift("CDSCLK1", random.nextDouble(19, 34))),
                broken(
                        CHIP,
                        "shift CDSCLK1 earlier",
                        "pulse-gap",
                        random -> good().shift("CDSCLK1", -random.nextDouble(37.1, 41.9))),
                broken(
                        CHIP,
                        "shift CDSCLK2 later",
                        "cdsclk2-setup",
                        random -> good().shift("CDSCLK2", random.nextDouble(13.1, 17.9))),
                broken(
                        CHIP,
                        "shift ADCCLK earlier",
                        "cdsclk2-settling",
                        random -> good().shift("ADCCLK", -random.nextDouble(18.1, 30))),
                broken(
                        CHIP,
                        "shorten one CDSCLK1",
                        "cdsclk1-width",
                        random -> good().shorten("CDSCLK1", TG.inPicture(random), true, random.nextDouble(1, 7.9))),
                broken(
                        CHIP,
                        "shorten one CDSCLK2",
                        "cdsclk2-width",
                        random -> good().shorten("CDSCLK2", TG.inPicture(random), true, random.nextDouble(1, 7.9))),
                broken(
                        CHIP,
                        "shorten one ADCCLK",
                        "adcclk-width",
                        random -> good().shorten("ADCCLK", TG.inPicture(random), true, random.nextDouble(1, 29.9))),
                broken(CHIP, "shorten the period", "clock-over-rating", random -> clocked(random.nextDouble(56, 79.9))),
                broken(
                        CHIP,
                        "shorten the period more",
                        "clock-too-fast",
                        random -> clocked(random.nextDouble(40, 55.4))),
                broken(
                        CHIP,
                        "shorten SCLK's period",
                        "sclk-period",
                        random -> TG.word(good(), TG.at(3, 1), 0, 16, random.nextDouble(15, 49))),
                broken(
                        CHIP,
                        "reorder a word's bits",
                        "fixed-bits",
                        random -> TG.word(good(), TG.at(3, 1), ONE_CHANNEL, 16, 100)),
                broken(
                        CHIP,
                        "invert a bit that is read back",
                        "pins.read-back",
                        random -> word(good(), 3, 0x80D8 ^ 1 << random.nextInt(9))));
    }

    private static List<Design> allowed() {
        return List.of(
                legal(CHIP, "as it is", random -> good()),
                legal(CHIP, "as it is", random -> good()).sampled(5000),
                legal(CHIP, "another period", random -> clocked(random.nextDouble(81, 5000))),
                legal(
                        CHIP,
                        "CDSCLK2 down before ADCCLK rises",
                        random -> good().shift("CDSCLK2", -random.nextDouble(13, 17))),
                legal(CHIP, "a read-back", random -> word(good(), 3, 0x80D8)),
                legal(
                        CHIP,
                        "SDATA floats in the unused clocks",
                        random -> good().stick("SDATA", TG.at(1, 1) + 800, TG.at(1, 1) + 1399, 'z')),
                legal(
                        CHIP,
                        "no CDSCLK1 in SHA mode",
                        random -> word(good(), 3, 0x00C8).stick("CDSCLK1", TG.at(4, 0), '0')),
                legal(CHIP, "clocks that pause", random -> {
                    Wave wave = word(new Wave(), 0, ONE_CHANNEL);
                    for (int line = 1; line < 4; line++) {
                        pulses(TG, wave, TG.at(line, 0), TG.at(line, 20 + random.nextInt(100)));
                    }
                    return wave.until(TG.at(6, 0));
                }));
    }

    private static Wave good() {
        Wave wave = new Wave();
        pulses(TG, wave, 0, TG.at(7, 0));
        return word(word(wave, 0, ONE_CHANNEL), 1, 0x2015);
    }

    private static void pulses(Generator generator, Wave wave, double begin, double end) {
        generator.pixels(wave, "CDSCLK1", 0.2, 0.45, true, begin, end);
        generator.pixels(wave, "CDSCLK2", 0.6, 0.85, true, begin, end);
        generator.pixels(wave, "ADCCLK", 0.75, 1.25, true, begin, end);
    }

    /** Sends a word at the start of a line, its highest bit first. */
    private static Wave word(Wave wave, int line, int word) {
        return TG.word(wave, TG.at(line, 1), Integer.reverse(word) >>> 16, 16, 100);
    }

    private static Wave clocked(double period) {
        Wave wave = new Wave();
        pulses(new Generator(period, TG.serial()), wave, 0, 400 * period);
        return word(wave, 0, ONE_CHANNEL);
    }
}
