package org.camlab.capture.internal.export;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.camlab.bus.api.I2cBus;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.Time;
import org.camlab.capture.Sequence;
import org.camlab.io.Numbers;

/** Settings as Verilog-2001: a module for each chip that plays them once, and a test bench that dumps the pins. */
public final class VerilogSequencer {
    private static final int I2C_FRAME_BITS = 3 * (Byte.SIZE + 1);

    private final StringBuilder modules = new StringBuilder();
    private final StringBuilder bench = new StringBuilder();
    private final List<String> pins = new ArrayList<>();
    private final List<String> flags = new ArrayList<>();

    private VerilogSequencer() {}

    public static String text(String title, List<Sequence> sequences) {
        VerilogSequencer code = new VerilogSequencer();
        for (Sequence sequence : sequences) {
            code.modules.append(CodeText.heading("//", sequence));
            if (sequence.port() instanceof Port.ThreeWire bus) {
                code.threeWire(sequence, bus);
            } else if (sequence.port() instanceof Port.I2c bus) {
                code.i2c(sequence, bus);
            }
        }
        return "// " + title + "\n`timescale 1ns / 1ns\n" + code.modules
                + fill(
                        "bench",
                        Map.of(
                                "PARTS",
                                code.bench.toString(),
                                "PINS",
                                String.join(", ", code.pins),
                                "DONE",
                                String.join(" && ", code.flags)));
    }

    private void threeWire(Sequence sequence, Port.ThreeWire bus) {
        Map<String, String> words = new HashMap<>(
                Map.of("SELECT", pin(bus.selectPin()), "CLOCK", pin(bus.clockPin()), "DATA", pin(bus.dataPin())));
        int bits = bus.format().bits();
        boolean highest = bus.format().highestBitFirst();
        words.put("FIRST", highest ? "highest" : "lowest");
        words.put("INDEX", highest ? "BITS - 1 - (phase >> 1)" : "phase >> 1");
        add(
                "three-wire",
                sequence,
                words,
                bus.bitPicos() / 2,
                bits,
                write -> number(bits, bus.format().encode(write)));
    }

    private void i2c(Sequence sequence, Port.I2c bus) {
        Map<String, String> words = new HashMap<>(Map.of("CLOCK", pin(bus.clockPin()), "DATA", pin(bus.dataPin())));
        add(
                "i2c",
                sequence,
                words,
                I2cBus.BIT_PICOS / 4,
                I2C_FRAME_BITS,
                write -> "frame(" + number(Byte.SIZE - 1, bus.address()) + ", " + number(Byte.SIZE, write.address())
                        + ", " + number(Byte.SIZE, write.value()) + ")");
    }

    private void add(
            String kind,
            Sequence sequence,
            Map<String, String> words,
            long tickPicos,
            int bits,
            Function<RegisterWrite, String> word) {
        StringBuilder table = new StringBuilder();
        for (int i = 0; i < sequence.steps().size(); i++) {
            Sequence.Step step = sequence.steps().get(i);
            table.append("            ")
                    .append(i)
                    .append(": step = {32'd")
                    .append(CodeText.waitIn(step, tickPicos))
                    .append(", ")
                    .append(word.apply(step.write()))
                    .append("}; // ")
                    .append(CodeText.comment(step.meaning()))
                    .append('\n');
        }
        String name = "camlab_" + CodeText.identifier(sequence.part());
        words.put("NAME", name);
        words.put("TABLE", table.toString());
        words.put("STEPS", Integer.toString(sequence.steps().size()));
        words.put("BITS", Integer.toString(bits));
        words.put("TICK_NS", Long.toString((tickPicos + Time.NANOSECOND - 1) / Time.NANOSECOND));
        words.put("PACING", fill("pacing", words));
        modules.append(fill(kind, words));
        bench.append(fill(kind + "-bench", words));
        flags.add(name + "_done");
    }

    /** A pin's wire. Upper case keeps it clear of the keywords and of the templates' own names. */
    private String pin(String name) {
        String wire = CodeText.identifier(name).toUpperCase(Locale.ROOT).replaceFirst("^(?=\\d)", "_");
        while (pins.contains(wire)) {
            wire += "_";
        }
        pins.add(wire);
        return wire;
    }

    private static String number(int bits, long value) {
        return bits + "'h" + Numbers.hex(value, bits).substring(2);
    }

    /** A template with each {@code @KEY@} replaced. */
    private static String fill(String template, Map<String, String> words) {
        try (InputStream in = Objects.requireNonNull(VerilogSequencer.class.getResourceAsStream(template + ".v.txt"))) {
            return Pattern.compile("@([A-Z_]+)@")
                    .matcher(new String(in.readAllBytes(), StandardCharsets.UTF_8))
                    .replaceAll(key -> Matcher.quoteReplacement(Objects.requireNonNull(words.get(key.group(1)))));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
