package org.camlab.shell;

import java.util.List;
import java.util.stream.Collectors;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.SerialWord;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.pipeline.Assignment;
import org.camlab.pipeline.Socket;

/** The commands that change the lab, or use its buses. */
final class ChangeVerbs {
    private static final int LAST_ADDRESS = 0x7F;
    private static final int LARGEST_BYTE = 0xFF;
    private static final int LONGEST_READ = 4096;
    private static final int LONGEST_WORD = 63;
    private static final String I2C = "i2c write ADDRESS BYTE... | i2c read ADDRESS REGISTER [COUNT]";

    private final Bench bench;

    ChangeVerbs(Bench bench) {
        this.bench = bench;
    }

    List<Verb> verbs() {
        return List.of(
                Verb.silent("set KEY VALUE", 1, Verb.MANY, "Set any key of the lab file", this::set),
                new Verb(
                        "word WORD [BITS]",
                        1,
                        2,
                        "Send one raw word on the front end's 3-wire bus; a read-back prints the word on the wire",
                        this::word),
                new Verb(I2C, 2, Verb.MANY, "Raw I2C bytes, to a 7-bit address", this::i2c),
                Verb.silent(
                        "swap frontend|sensor|dsp|eeprom NAME",
                        2,
                        2,
                        "Swap a part between two fields",
                        words -> set(new Assignment(Socket.named(words.get(0)).key(), words.get(1)))));
    }

    private void set(List<String> words) {
        Assignment assignment =
                words.get(0).contains("=") || words.size() == 1 || words.get(1).equals("=")
                        ? Assignment.parse(String.join(" ", words))
                        : new Assignment(words.get(0), String.join(" ", words.subList(1, words.size())));
        set(assignment);
    }

    private void set(Assignment assignment) {
        bench.change(camera -> {
            camera.set(List.of(assignment));
            return assignment;
        });
    }

    private String word(List<String> words) {
        long word = Numbers.whole(words.get(0), 0, Long.MAX_VALUE);
        return bench.change(camera -> {
            SerialWord wire = words.size() > 1
                    ? camera.host().word(word, (int) Numbers.whole(words.get(1), 0, LONGEST_WORD))
                    : camera.host().word(word);
            boolean read = camera.part(Socket.FRONTEND)
                                    .flatMap(part -> part.description().port())
                                    .orElse(null)
                            instanceof Port.ThreeWire port
                    && port.format().readAddress(wire).isPresent();
            return read ? Numbers.hex(wire.word(), wire.bits()) : "";
        });
    }

    private String i2c(List<String> words) {
        int address = (int) Numbers.whole(words.get(1), 0, LAST_ADDRESS);
        boolean read = words.get(0).equalsIgnoreCase("read");
        if (read ? (words.size() < 3 || words.size() > 4) : !words.get(0).equalsIgnoreCase("write")) {
            throw new InputException("use: " + I2C);
        }
        List<Integer> bytes = words.stream()
                .skip(2)
                .limit(read ? 1 : Verb.MANY)
                .map(word -> (int) Numbers.whole(word, 0, LARGEST_BYTE))
                .toList();
        int count = read && words.size() > 3 ? (int) Numbers.whole(words.get(3), 1, LONGEST_READ) : 1;
        I2cTransaction done = bench.change(camera -> read
                ? camera.host().i2cRead(address, bytes.get(0), count)
                : camera.host().i2cWrite(address, bytes));
        if (!done.acked()) {
            throw new InputException("no acknowledge from " + Numbers.hex(address, Byte.SIZE)
                    + "; nothing has that 7-bit address, or it is busy with a write until time passes");
        }
        return read
                ? done.bytes().stream()
                        .map(value -> Numbers.hex(value, Byte.SIZE))
                        .collect(Collectors.joining(" "))
                : "";
    }
}
