package org.camlab.capture.internal.check;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.ThreeWireDecoder;
import org.camlab.bus.api.ThreeWireDevice;
import org.camlab.bus.api.WordFormat;
import org.camlab.capture.Transfer;
import org.camlab.capture.internal.read.FileRules;

/** Gives the words of a 3-wire bus to the chip, and puts them into the datasheet's words. */
record WordFollower(ChipUnderTest tested, WordFormat format) implements Consumer<ThreeWireDecoder.Burst> {
    @Override
    public void accept(ThreeWireDecoder.Burst burst) {
        SerialWord word = burst.word();
        // An analyser that is triggered by the select pin misses its edge, and nothing else.
        int inBytes = (format.bits() + Byte.SIZE - 1) / Byte.SIZE * Byte.SIZE;
        boolean sized = word.bits() == format.bits()
                || (word.bits() == inBytes
                        && format.decode(word, tested.chip().registers()).isPresent());
        boolean whole = burst.latched() && (burst.opened() || sized);
        String seen = word.bits() + " clocks, " + (whole ? "taken as a whole word" : "not applied");
        if (!burst.opened()) {
            tested.findings().report(FileRules.BEGINS, word.picos(), seen, "");
        }
        if (!burst.latched()) {
            tested.findings().report(FileRules.ENDS, word.picos(), seen, "");
        }
        if (!burst.sound()) {
            tested.findings().report(FileRules.UNKNOWN_LEVEL, word.picos(), word.toString(), "");
        }
        String meaning = whole ? apply(word) : "cut off";
        tested.tell(
                new Transfer(
                        tested.chipPackage().name(), word, burst.endPicos(), burst.value(), whole, meaning, List.of()),
                true);
    }

    private String apply(SerialWord word) {
        Optional<RegisterWrite> write = format.decode(word, tested.chip().registers());
        if (tested.chip() instanceof ThreeWireDevice device) {
            device.transfer(new SerialWord(tested.at(word.picos()), word.bits(), word.word()));
        }
        if (write.isPresent()) {
            return tested.wrote(write.get().address());
        }
        OptionalInt read = format.readAddress(word);
        return read.isEmpty()
                ? "ignored"
                : tested.chip()
                        .registers()
                        .map()
                        .at(read.getAsInt())
                        .map(register -> "reads " + register.name())
                        .orElse("ignored");
    }
}
