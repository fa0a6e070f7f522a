package org.camlab.capture.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.ThreeWireDecoder;
import org.camlab.bus.api.ThreeWireDevice;
import org.camlab.bus.api.WordFormat;
import org.camlab.capture.Transfer;
import org.camlab.capture.internal.read.FileRules;
import org.camlab.chip.api.judge.PinRules;
import org.camlab.chip.api.judge.WordJudge;

/** Gives the words of a 3-wire bus to the chip, and puts them into the datasheet's words. */
record WordFollower(ChipUnderTest tested, WordFormat format) implements Consumer<ThreeWireDecoder.Burst> {
    @Override
    public void accept(ThreeWireDecoder.Burst burst) {
        take(burst, 0);
    }

    /** Takes a word with the bits at which the data pin had no level. */
    void take(ThreeWireDecoder.Burst burst, long unknownBits) {
        SerialWord word = burst.word();
        boolean whole = new WordJudge(format, tested.findings())
                .whole(burst, tested.chip().registers());
        String seen = word.bits() + " clocks, " + (whole ? "taken as a whole word" : "not applied");
        if (!burst.opened()) {
            tested.findings().report(FileRules.BEGINS, word.picos(), seen, "");
        }
        if (!burst.latched()) {
            tested.findings().report(FileRules.ENDS, word.picos(), seen, "");
        }
        new WordJudge(format, tested.findings()).taken(word, unknownBits);
        String meaning = whole ? apply(word, unknownBits, burst.endPicos()) : "cut off";
        tested.tell(
                new Transfer(
                        tested.chipPackage().name(), word, burst.endPicos(), burst.value(), whole, meaning, List.of()),
                true);
    }

    private String apply(SerialWord word, long unknownBits, long endPicos) {
        Optional<RegisterWrite> write = format.decode(word, tested.chip().registers());
        tested.judge().reach(endPicos);
        SerialWord answer = tested.chip() instanceof ThreeWireDevice device ? device.transfer(word) : word;
        if (write.isPresent()) {
            return tested.wrote(write.get().address());
        }
        OptionalInt read = format.readAddress(word);
        Optional<Register> register = read.isEmpty()
                ? Optional.empty()
                : tested.chip().registers().map().at(read.getAsInt());
        if (register.isEmpty()) {
            return "ignored";
        }
        if (tested.knows(register.get().address())
                && new WordJudge(format, tested.findings()).readBack(word, unknownBits, answer, register.get())) {
            tested.met(PinRules.READ_BACK);
        }
        return "reads " + register.get().name();
    }
}
