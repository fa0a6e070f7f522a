package org.camlab.capture.internal.check;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.camlab.bus.api.Register;
import org.camlab.chip.api.Memory;
import org.camlab.chip.api.judge.PinRules;
import org.camlab.io.Numbers;

/** Compares what an I2C chip sends back with what the capture has written to it. */
final class ReadBack {
    private final ChipUnderTest tested;

    /** The cells of a memory whose contents the capture has shown. */
    private final BitSet cells = new BitSet();

    ReadBack(ChipUnderTest tested) {
        this.tested = tested;
    }

    /** A memory has been sent a pointer and some bytes. If its model did not store them in a row, all is in doubt. */
    void written(List<Integer> bytes) {
        if (tested.chip() instanceof Memory memory && bytes.size() > 1) {
            byte[] contents = memory.contents();
            for (int i = 1; i < bytes.size(); i++) {
                int cell = bytes.get(0) + i - 1;
                if (cell >= contents.length || contents[cell] != bytes.get(i).byteValue()) {
                    cells.clear();
                    return;
                }
                cells.set(cell);
            }
        }
    }

    /** A byte has been read from a place, for which the model gives another or the same. */
    void read(int place, int seen, int expected, long picos) {
        Optional<Register> register = tested.chip().registers().map().at(place);
        if (cells.get(place)
                || (register.filter(Register::readable).isPresent()
                        && tested.written().contains(place))) {
            tested.met(PinRules.I2C_READ_BACK);
            if (seen != expected) {
                tested.findings()
                        .report(
                                PinRules.I2C_READ_BACK,
                                picos,
                                register.map(Register::name).orElse(hex(place)) + " gives " + hex(seen),
                                "the " + hex(expected) + " that was written");
            }
        }
    }

    private static String hex(int value) {
        return Numbers.hex(value, Byte.SIZE);
    }
}
