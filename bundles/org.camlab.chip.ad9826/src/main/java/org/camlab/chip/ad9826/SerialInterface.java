package org.camlab.chip.ad9826;

import java.util.Optional;
import java.util.OptionalInt;
import org.camlab.bus.api.Field;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.WordFormat;
import org.camlab.io.Numbers;

/** The serial word (figures 9 and 10), highest bit first: the read bit, three of address, three unused clocks, and nine of data. */
final class SerialInterface implements WordFormat {
    private static final int WORD_BITS = 16;
    private static final int READ = 0x8000;
    private static final int ADDRESS_SHIFT = 12;
    private static final int ADDRESS_MASK = 0b111;
    private static final int HEADER_MASK = READ | ADDRESS_MASK << ADDRESS_SHIFT;
    private static final int DATA_MASK = (1 << Registers.WIDTH) - 1;

    /** Half the fastest SCLK, which leaves room around every edge. */
    private static final long BIT_PICOS = 200 * Time.NANOSECOND;

    static final SerialInterface FORMAT = new SerialInterface();
    static final Port.ThreeWire PORT = new Port.ThreeWire(Pins.SLOAD, Pins.SCLK, Pins.SDATA, BIT_PICOS, FORMAT);

    @Override
    public int bits() {
        return WORD_BITS;
    }

    @Override
    public boolean highestBitFirst() {
        return true;
    }

    @Override
    public long encode(RegisterWrite write) {
        return (long) (write.address() & ADDRESS_MASK) << ADDRESS_SHIFT | (write.value() & DATA_MASK);
    }

    @Override
    public Optional<RegisterWrite> decode(SerialWord word, RegisterFile registers) {
        return word.bits() == WORD_BITS && (word.word() & READ) == 0
                ? Optional.of(new RegisterWrite(address(word), (int) word.word() & DATA_MASK))
                : Optional.empty();
    }

    @Override
    public OptionalInt readAddress(SerialWord word) {
        return word.bits() == WORD_BITS && (word.word() & READ) != 0
                ? OptionalInt.of(address(word))
                : OptionalInt.empty();
    }

    @Override
    public long takenBits(SerialWord word) {
        return HEADER_MASK | (DATA_MASK & ~drivenBits(word));
    }

    @Override
    public long drivenBits(SerialWord word) {
        return readAddress(word).isPresent() ? DATA_MASK : 0;
    }

    /** The write that a word makes, with a finding for whatever is wrong with it. */
    Optional<RegisterWrite> receive(SerialWord word, RegisterFile registers, FindingSink findings) {
        if (word.bits() != WORD_BITS) {
            findings.report(Rules.WORD_LENGTH, word.picos(), word.bits() + " clocks", WORD_BITS + " clocks");
        }
        Optional<RegisterWrite> write = decode(word, registers);
        if (write.isPresent()) {
            Register register = registers.map().at(write.get().address()).orElseThrow();
            int fixed = register.fields().stream()
                    .filter(field -> field.use() == Field.Use.FIXED)
                    .mapToInt(field -> field.insert(0, field.max()))
                    .sum();
            if ((write.get().value() & fixed) != 0) {
                findings.report(
                        Rules.FIXED_BITS,
                        word.picos(),
                        register.name() + " = " + Numbers.hex(write.get().value(), Registers.WIDTH),
                        "0 in the bits of " + Numbers.hex(fixed, Registers.WIDTH));
            }
        }
        return write;
    }

    /** The word as SDATA carries it. */
    SerialWord answer(SerialWord word, RegisterFile registers) {
        return readAddress(word).isEmpty()
                ? word
                : new SerialWord(word.picos(), word.bits(), (word.word() & ~DATA_MASK) | registers.read(address(word)));
    }

    private static int address(SerialWord word) {
        return (int) (word.word() >> ADDRESS_SHIFT) & ADDRESS_MASK;
    }
}
