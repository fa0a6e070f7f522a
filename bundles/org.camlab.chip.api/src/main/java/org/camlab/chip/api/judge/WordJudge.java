package org.camlab.chip.api.judge;

import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.ThreeWireDecoder;
import org.camlab.bus.api.WordFormat;
import org.camlab.io.Numbers;

/** Judges the levels of a 3-wire word's bits: those that the host must drive, and those that the chip sends back. */
public record WordJudge(WordFormat format, FindingSink findings) {
    /** Whether the chip takes a burst as a word. An analyser that the select pin triggers misses its fall, and nothing else. */
    public boolean whole(ThreeWireDecoder.Burst burst, RegisterFile registers) {
        SerialWord word = burst.word();
        int inBytes = (format.bits() + Byte.SIZE - 1) / Byte.SIZE * Byte.SIZE;
        boolean sized = word.bits() == format.bits()
                || (word.bits() == inBytes && format.decode(word, registers).isPresent());
        return burst.latched() && (burst.opened() || sized);
    }

    /** Reports a word in which a bit that the chip takes was x or z. */
    public void taken(SerialWord word, long unknownBits) {
        if ((unknownBits & format.takenBits(word)) != 0) {
            findings.report(PinRules.UNKNOWN_BIT, word.picos(), word.toString(), "");
        }
    }

    /**
     * Compares a read-back with what the register holds. Bits that nothing drove are a bench without the chip.
     *
     * @param seen the word as the data pin carried it
     * @param answer the word as the chip's model gives it
     * @return whether there was anything to compare
     */
    public boolean readBack(SerialWord seen, long unknownBits, SerialWord answer, Register register) {
        long differing = seen.word() ^ answer.word();
        long driven = format.drivenBits(seen) | differing;
        if ((unknownBits & driven) != 0) {
            return false;
        }
        if (differing != 0) {
            findings.report(
                    PinRules.READ_BACK,
                    seen.picos(),
                    register.name() + " gives " + value(seen, register),
                    "the " + value(answer, register) + " that it holds");
        }
        return true;
    }

    /** The register's value in a word: each of its bits stands where a write would put it. */
    private String value(SerialWord word, Register register) {
        long zero = format.encode(new RegisterWrite(register.address(), 0));
        int value = 0;
        for (int bit = 0; bit < register.width(); bit++) {
            long place = format.encode(new RegisterWrite(register.address(), 1 << bit)) ^ zero;
            value |= (word.word() & place) != 0 ? 1 << bit : 0;
        }
        return Numbers.hex(value, register.width()) + " (" + value + ")";
    }
}
