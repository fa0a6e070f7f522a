package org.camlab.it.gate;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A design on one chip's pins, with what a check must say of it.
 *
 * @param rule the rule that names its fault; empty for a legal design
 */
record Design(
        String chip, String name, String rule, boolean fromPowerOn, long samplePicos, Function<Random, Wave> wave) {
    static Design broken(String chip, String name, String rule, Function<Random, Wave> wave) {
        return new Design(chip, name, rule.contains(".") ? rule : chip + "." + rule, false, 0, wave);
    }

    static Design legal(String chip, String name, Function<Random, Wave> wave) {
        return new Design(chip, name, "", false, 0, wave);
    }

    static List<Design> all() {
        return Stream.of(Hd49338Designs.all(), Ad9806Designs.all(), Ad9826Designs.all(), I2cDesigns.all())
                .flatMap(List::stream)
                .toList();
    }

    Design powered() {
        return new Design(chip, name, rule, true, samplePicos, wave);
    }

    Design sampled(long picos) {
        return new Design(chip, name + ", sampled", rule, fromPowerOn, picos, wave);
    }

    Path write(Path folder, long seed) throws IOException {
        return Files.writeString(
                folder.resolve("design.vcd"),
                wave.apply(new Random(seed * 7919 + name.hashCode())).vcd(samplePicos));
    }

    @Override
    public String toString() {
        return chip + ": " + name;
    }
}
