package org.camlab.capture.internal.export;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Time;
import org.camlab.capture.Sequence;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;

/** Settings as a shell script for Linux's i2c-tools. */
public final class I2csetScript {
    private I2csetScript() {}

    public static String text(String title, List<Sequence> sequences) {
        if (sequences.stream().noneMatch(sequence -> sequence.port() instanceof Port.I2c)) {
            throw new InputException(
                    "i2cset needs a chip on an I2C bus, and there is none here; use --as c or --as verilog");
        }
        StringBuilder text = new StringBuilder(
                "#!/bin/sh\n# " + title + "\n# Its argument is the number of the I2C bus.\nset -e\nbus=${1:-1}\n");
        for (Sequence sequence : sequences) {
            if (sequence.port() instanceof Port.I2c bus) {
                text.append(CodeText.heading("#", sequence));
                sequence.steps().forEach(step -> text.append(lines(bus, step)));
            } else {
                text.append("\n# The ")
                        .append(CodeText.comment(sequence.part()))
                        .append(" is not on the I2C bus; export it as C or Verilog.\n");
            }
        }
        return text.toString();
    }

    private static String lines(Port.I2c bus, Sequence.Step step) {
        String pause = step.waitPicos() == 0
                ? ""
                : "sleep "
                        + BigDecimal.valueOf(CodeText.waitIn(step, Time.MILLISECOND), 3)
                                .toPlainString() + "\n";
        return pause + "# " + CodeText.comment(step.meaning()) + "\n"
                + IntStream.of(
                                bus.address(),
                                step.write().address(),
                                step.write().value())
                        .mapToObj(value -> Numbers.hex(value, Byte.SIZE))
                        .collect(Collectors.joining(" ", "i2cset -y \"$bus\" ", "\n"));
    }
}
