package org.camlab.board.api;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.ObjLongConsumer;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.ThreeWireDecoder;
import org.camlab.bus.api.Wires;
import org.camlab.bus.api.WordFormat;

/** Follows a 3-wire bus for a chip, which answers a read with one bit after each falling clock. */
final class ThreeWirePins implements SerialPins {
    private final WordFormat format;
    private final ChipEdges.Inputs chip;
    private final ThreeWireDecoder decoder;
    private final long select;
    private final long clock;
    private final long data;

    private boolean clockHigh;
    private int bits;
    private long word;
    private Optional<Boolean> answer = Optional.empty();

    ThreeWirePins(
            Port.ThreeWire port, Wires wires, ChipEdges.Inputs chip, ObjLongConsumer<ThreeWireDecoder.Burst> words) {
        this.chip = chip;
        format = port.format();
        select = wires.mask(port.selectPin());
        clock = wires.mask(port.clockPin());
        data = wires.mask(port.dataPin());
        decoder = new ThreeWireDecoder(port, wires, burst -> words.accept(burst, unknownBits()));
    }

    @Override
    public void levels(long picos, long high, long known) {
        decoder.levels(picos, high, known);
        boolean wasHigh = clockHigh;
        clockHigh = (high & known & clock) != 0;
        if ((~high & known & select) == 0) {
            bits = 0;
            word = 0;
            answer = Optional.empty();
        } else if (clockHigh && !wasHigh && bits < format.bits()) {
            word |= (high & known & data) != 0 ? 1L << bits : 0;
            bits++;
        } else if (wasHigh && !clockHigh) {
            answer = bits < format.bits() ? nextBit(picos) : Optional.empty();
        }
    }

    @Override
    public Optional<Boolean> answer() {
        return answer;
    }

    private long inOrder(long value) {
        return format.wireOrder(format.bits(), value);
    }

    private long unknownBits() {
        return decoder.unknownBits();
    }

    /** The chip drives a bit if it comes out the same whether the rest of the word is all zeros or all ones. */
    private Optional<Boolean> nextBit(long picos) {
        SerialWord zeros = new SerialWord(picos, format.bits(), inOrder(word));
        SerialWord ones =
                new SerialWord(picos, format.bits(), inOrder(word | ((-1L << bits) & (-1L >>> -format.bits()))));
        OptionalInt address = format.readAddress(zeros);
        if (address.isEmpty() || !address.equals(format.readAddress(ones))) {
            return Optional.empty();
        }
        long level = inOrder(chip.tryWord(zeros).word()) >> bits & 1;
        return level == (inOrder(chip.tryWord(ones).word()) >> bits & 1) ? Optional.of(level != 0) : Optional.empty();
    }
}
