package org.camlab.capture.internal.export;

import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.Time;
import org.camlab.capture.Sequence;
import org.camlab.io.Numbers;

/** Settings as C99 tables, one for each chip. */
public final class CTable {
    private CTable() {}

    public static String text(String title, List<Sequence> sequences) {
        StringBuilder text = new StringBuilder("// " + title + "\n#include <stddef.h>\n#include <stdint.h>\n");
        for (Sequence sequence : sequences) {
            String name = "camlab_" + CodeText.identifier(sequence.part());
            String macro = "#define " + name.toUpperCase(Locale.ROOT);
            text.append(CodeText.heading("//", sequence));
            if (sequence.port() instanceof Port.ThreeWire bus) {
                int bits = bus.format().bits();
                text.append("// Wait, then send the word with ")
                        .append(CodeText.comment(bus.selectPin()))
                        .append(" low and its " + (bus.format().highestBitFirst() ? "highest" : "lowest")
                                + " bit first.\n");
                text.append(macro).append("_WORD_BITS ").append(bits).append('\n');
                String type = "uint" + Math.max(Short.SIZE, Integer.highestOneBit(2 * bits - 1)) + "_t word;";
                table(
                        text,
                        name,
                        type,
                        sequence,
                        write -> Numbers.hex(bus.format().encode(write), bits));
            } else if (sequence.port() instanceof Port.I2c bus) {
                text.append("// Wait, then write the two bytes to this 7-bit address.\n");
                text.append(macro)
                        .append("_I2C_ADDRESS ")
                        .append(Numbers.hex(bus.address(), Byte.SIZE))
                        .append('\n');
                table(
                        text,
                        name,
                        "uint8_t address; uint8_t value;",
                        sequence,
                        write ->
                                Numbers.hex(write.address(), Byte.SIZE) + ", " + Numbers.hex(write.value(), Byte.SIZE));
            }
        }
        return text.toString();
    }

    private static void table(
            StringBuilder text, String name, String members, Sequence sequence, Function<RegisterWrite, String> cells) {
        text.append("struct ")
                .append(name)
                .append("_step { uint32_t wait_us; ")
                .append(members)
                .append(" };\n");
        text.append("const size_t ")
                .append(name)
                .append("_count = ")
                .append(sequence.steps().size())
                .append(";\n");
        text.append("const struct ").append(name).append("_step ").append(name).append("_steps[] = {\n");
        for (Sequence.Step step : sequence.steps()) {
            text.append(String.format(
                    Locale.ROOT,
                    "    {%5d, %s}, // %s\n",
                    CodeText.waitIn(step, Time.MICROSECOND),
                    cells.apply(step.write()),
                    CodeText.comment(step.meaning())));
        }
        if (sequence.steps().isEmpty()) {
            text.append("    {0, ")
                    .append(cells.apply(new RegisterWrite(0, 0)))
                    .append("}, // Not a step: C has no empty array.\n");
        }
        text.append("};\n");
    }
}
