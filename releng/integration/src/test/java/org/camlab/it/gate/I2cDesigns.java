package org.camlab.it.gate;

import static org.camlab.it.gate.Design.broken;
import static org.camlab.it.gate.Design.legal;

import java.util.List;
import java.util.stream.Stream;

/** The CXD3152AR and the 24C01, as their datasheets ask and as they forbid. */
final class I2cDesigns {
    private static final String DSP = "cxd3152";
    private static final String ROM = "24c01";
    private static final Generator TG = new Generator(70, List.of());
    private static final double BIT = 4000;

    private I2cDesigns() {}

    static List<Design> all() {
        return Stream.of(
                        busFaults(DSP, "S 3E 1A 09 P"), busFaults(ROM, "S A0 10 5A P"), dspBus(), dspClocks(), memory())
                .flatMap(List::stream)
                .toList();
    }

    private static List<Design> busFaults(String chip, String write) {
        return List.of(
                legal(chip, "a write", random -> bus(write)),
                legal(chip, "a write", random -> bus(write)).sampled(250_000),
                legal(
                        chip,
                        "SDA that bounces while SCL is low",
                        random -> bus(write).pulse("SDA", 3 * BIT + 100, 3 * BIT + 120, !write.startsWith("S A"))),
                broken(
                        chip,
                        "drop one SCL",
                        "i2c.byte-cut-off",
                        random -> bus(write)
                                .drop("SCL", (22 + random.nextInt(4)) * BIT, true)
                                .drop("SCL", 26 * BIT, true)),
                broken(chip, "a spike on SCL", "i2c.spike", random -> {
                    double at = (4 + random.nextInt(20)) * BIT + 3000;
                    return bus(write).pulse("SCL", at, at + random.nextDouble(1, 49), false);
                }),
                broken(chip, "shift START onto SCL", "i2c.no-start", random -> {
                    Wave wave = bus(write + " " + write);
                    double start = wave.next("SDA", 30.5 * BIT, false);
                    return wave.move("SDA", start, wave.next("SCL", start, false));
                }),
                broken(
                        chip,
                        "drop the acknowledge",
                        "i2c.no-acknowledge",
                        random -> bus(write.substring(0, 4) + "- P")),
                broken(chip, "drop STOP", "no-stop", random -> bus(write.replace("P", write))));
    }

    private static List<Design> dspBus() {
        String write = "S 3E 1A 09 P";
        return List.of(
                broken(
                        DSP,
                        "shorten SCL high",
                        "thigh",
                        random -> bus(write).shorten("SCL", 5 * BIT, true, random.nextDouble(60, 699))),
                broken(
                        DSP,
                        "shorten SCL low",
                        "tlow",
                        random -> bus(write).shorten("SCL", 5.5 * BIT, false, random.nextDouble(60, 699))),
                broken(DSP, "shorten SCL's period", "fscl", random -> bus(write, random.nextDouble(1500, 1999))),
                broken(DSP, "shift SDA", "tsu4", random -> bus(write).shift("SDA", 1000 - random.nextDouble(1, 29))),
                broken(DSP, "two data bytes", "burst", random -> bus("S 3E 1A 09 09 P")),
                broken(DSP, "swap address and value", "unlisted-address", random -> bus("S 3E F0 1A P")),
                broken(DSP, "invert the direction", "write-only", random -> bus("S 3E 1A S 3F FF- P")),
                broken(
                        DSP,
                        "stick REGRES",
                        "write-in-reset",
                        random -> bus(write).set("REGRES", 0, false)),
                broken(
                        DSP,
                        "shorten REGRES",
                        "trst",
                        random -> bus(write)
                                .set("REGRES", 0, true)
                                .pulse("REGRES", 200_000, 200_000 + random.nextDouble(1, 999), false)),
                broken(
                                DSP,
                                "shift REGRES",
                                "tpor",
                                random -> bus(write)
                                        .set("REGRES", 0, false)
                                        .set("REGRES", random.nextDouble(1, 999), true))
                        .powered(),
                broken(DSP, "stick TEST", "test-pin", random -> bus(write).set("TEST", 0, false)));
    }

    private static List<Design> dspClocks() {
        return List.of(
                legal(DSP, "clocks and sync", random -> clocks()),
                broken(DSP, "stick 2MCKI", "pins.stuck", random -> clocks().stick("2MCKI", TG.inPicture(random), '0')),
                broken(DSP, "stick SHP", "pins.stuck", random -> clocks().stick("SHP", 0, '1')),
                broken(
                        DSP,
                        "stick SHD at x",
                        "pins.unknown",
                        random -> clocks().stick("SHD", TG.inPicture(random), 'x')),
                broken(DSP, "stick CSYNC_IN", "pins.stuck", random -> clocks().stick("CSYNC_IN", TG.at(1, 0), '1')),
                broken(
                        DSP,
                        "drop one SHP",
                        "pins.not-once-a-pixel",
                        random -> clocks().drop("SHP", TG.inPicture(random), false)),
                broken(
                        DSP,
                        "drop one 2MCKI",
                        "pins.not-once-a-pixel",
                        random -> clocks().drop("2MCKI", TG.inPicture(random), true)),
                broken(
                        DSP,
                        "invert both pulses",
                        "polarity",
                        random -> clocks().invert("SHP").invert("SHD")),
                broken(
                        DSP,
                        "shift CSYNC_IN later",
                        "tsu1",
                        random -> clocks().shift("CSYNC_IN", random.nextDouble(8, 17))),
                broken(
                        DSP,
                        "shift CSYNC_IN earlier",
                        "thd1",
                        random -> clocks().shift("CSYNC_IN", -random.nextDouble(8, 17))),
                broken(DSP, "shift SHD", "tdly7", random -> clocks().shift("SHD", random.nextDouble(23.2, 27))));
    }

    private static List<Design> memory() {
        return List.of(
                legal(ROM, "a read-back", random -> bus("S A0 10 5A P W S A0 10 S A1 5A- P")),
                broken(
                        ROM,
                        "invert a bit that is read back",
                        "i2c.read-back",
                        random -> bus("S A0 10 5A P W S A0 10 S A1 %02X- P".formatted(0x5A ^ 1 << random.nextInt(8)))),
                broken(ROM, "shift a write over its page", "page-wrap", random -> bus("S A0 07 01 02 P")),
                broken(ROM, "invert the top address bit", "address-range", random -> bus("S A0 90 01 P")),
                broken(ROM, "shorten the write time", "busy", random -> bus("S A0 10 5A P S A0- P")));
    }

    private static Wave clocks() {
        Wave wave = new Wave();
        double end = TG.at(22, 0);
        new Generator(35, List.of()).pixels(wave, "2MCKI", 0.02, 0.52, true, 0, end);
        TG.pixels(wave, "SHP", 0.15, 0.40, false, 0, end);
        TG.pixels(wave, "SHD", 0.61, 0.86, false, 0, end);
        TG.lines(wave, "CSYNC_IN", 1.01, 20.01, 22);
        return wave;
    }

    private static Wave bus(String steps) {
        return bus(steps, BIT);
    }

    /** S is a START, P a STOP, W a wait of 11 ms, and two hexadecimal digits a byte, with - if nothing acknowledges it. */
    private static Wave bus(String steps, double bit) {
        Wave wave = new Wave().set("SCL", 0, true).set("SDA", 0, true);
        double now = bit;
        boolean idle = true;
        for (String step : steps.split(" ", -1)) {
            if (step.equals("W")) {
                now += 11e6;
            } else if (step.length() == 1) {
                boolean start = step.equals("S");
                if (!idle) {
                    wave.pulse("SCL", now, now + bit / 2, false).set("SDA", now + bit / 4, start);
                }
                wave.set("SDA", now + 0.8 * bit, !start);
                idle = !start;
                now += bit;
            } else {
                int value = Integer.parseInt(step.substring(0, 2), 16) << 1 | (step.endsWith("-") ? 1 : 0);
                for (int place = 8; place >= 0; place--, now += bit) {
                    wave.pulse("SCL", now, now + bit / 2, false).set("SDA", now + bit / 4, (value >> place & 1) != 0);
                }
            }
        }
        return wave.until(now + bit);
    }
}
