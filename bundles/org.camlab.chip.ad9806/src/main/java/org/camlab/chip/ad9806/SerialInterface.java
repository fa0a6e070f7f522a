package org.camlab.chip.ad9806;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.camlab.bus.api.Field;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterMap;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.Time;
import org.camlab.bus.api.WordFormat;
import org.camlab.chip.api.Settings;

/**
 * The serial word: RNW and three address bits, then ten data bits. Later clocks are ignored.
 *
 * @param header the place on the wire of RNW, A0, A1 and A2
 * @param topBitFirst whether the data goes from D9 down
 */
record SerialInterface(List<Integer> header, boolean topBitFirst) implements WordFormat {
    private static final List<String> HEADER = List.of("RNW", "A0", "A1", "A2");
    private static final int HEADER_BITS = 4;
    private static final int WORD_BITS = HEADER_BITS + AddressMap.DATA_BITS;
    private static final int AUX_GAIN_WORD_BITS = HEADER_BITS + 8;
    private static final int DATA_MASK = (1 << AddressMap.DATA_BITS) - 1;
    /** Half the fastest SCK, which leaves room around every edge. */
    private static final long BIT_PICOS = 200 * Time.NANOSECOND;

    static SerialInterface of(Settings settings) {
        String text = settings.get(AddressMap.WIRE_ORDER);
        List<String> words = AddressMap.words(AddressMap.WIRE_ORDER, text);
        if (words.size() != HEADER_BITS + 1
                || !words.containsAll(HEADER)
                || !List.of("D0-D9", "D9-D0").contains(words.get(HEADER_BITS))) {
            throw AddressMap.refuse(
                    AddressMap.WIRE_ORDER, text, "name RNW, A0, A1 and A2 once each, then D0-D9 or D9-D0");
        }
        List<Integer> places = new ArrayList<>();
        for (String name : HEADER) {
            places.add(words.indexOf(name));
        }
        return new SerialInterface(List.copyOf(places), words.contains("D9-D0"));
    }

    Port.ThreeWire port() {
        return new Port.ThreeWire(Pins.SL, Pins.SCK, Pins.SDATA, BIT_PICOS, this);
    }

    @Override
    public int bits() {
        return WORD_BITS;
    }

    @Override
    public long encode(RegisterWrite write) {
        long word = (long) ordered(write.value() & DATA_MASK) << HEADER_BITS;
        for (int i = 1; i < HEADER_BITS; i++) {
            word |= (long) (write.address() >> (i - 1) & 1) << header.get(i);
        }
        return word;
    }

    @Override
    public Optional<RegisterWrite> decode(SerialWord word, RegisterFile registers) {
        if (isRead(word)
                || word.bits() < leastBits(word, registers)
                || registers.map().at(address(word)).isEmpty()) {
            return Optional.empty();
        }
        // A short write carries the gain's top bits, f2 to f9, in whichever direction the data goes.
        int missing = Math.max(0, WORD_BITS - word.bits());
        int data = (int) (word.word() >>> HEADER_BITS) & DATA_MASK >> missing;
        return Optional.of(new RegisterWrite(address(word), topBitFirst ? ordered(data) : data << missing));
    }

    @Override
    public OptionalInt readAddress(SerialWord word) {
        return word.bits() >= WORD_BITS && isRead(word) ? OptionalInt.of(address(word)) : OptionalInt.empty();
    }

    @Override
    public long takenBits(SerialWord word) {
        return (1L << (isRead(word) ? HEADER_BITS : WORD_BITS)) - 1;
    }

    @Override
    public long drivenBits(SerialWord word) {
        return isRead(word) ? (long) DATA_MASK << HEADER_BITS : 0;
    }

    /** Reports whatever is wrong with a word. */
    void check(SerialWord word, RegisterFile registers, FindingSink findings) {
        int least = leastBits(word, registers);
        if (word.bits() < least) {
            findings.report(Rules.WORD_LENGTH, word.picos(), word.bits() + " clocks", "at least " + least + " clocks");
            return;
        }
        Optional<Register> register = registers.map().at(address(word));
        if (register.isEmpty()) {
            findings.report(
                    Rules.UNKNOWN_ADDRESS, word.picos(), "address " + address(word), addresses(registers.map()));
            return;
        }
        Optional<RegisterWrite> write = decode(word, registers);
        for (Field field : register.get().fields()) {
            if (write.isPresent()
                    && field.use() == Field.Use.FIXED
                    && field.extract(write.get().value()) != 0) {
                findings.report(
                        Rules.FIXED_BITS, word.picos(), register.get().name() + " D" + field.lowBit() + " = 1", "0");
            }
        }
    }

    /** The word as SDATA carries it: in a read, the chip drives the data bits that are clocked. */
    SerialWord answer(SerialWord word, RegisterFile registers) {
        if (word.bits() <= HEADER_BITS || !isRead(word)) {
            return word;
        }
        int address = address(word);
        int value = registers.map().at(address).isPresent() ? registers.read(address) : 0;
        long driven = (1L << Math.min(word.bits(), WORD_BITS)) - (1L << HEADER_BITS);
        long data = (long) ordered(value) << HEADER_BITS;
        return new SerialWord(word.picos(), word.bits(), (word.word() & ~driven) | (data & driven));
    }

    static String addresses(RegisterMap map) {
        StringJoiner text = new StringJoiner(" ");
        for (Register register : map.registers()) {
            text.add(register.name() + "=" + register.address());
        }
        return text.toString();
    }

    private int leastBits(SerialWord word, RegisterFile registers) {
        Optional<Register> register = registers.map().at(address(word));
        boolean gainWrite =
                !isRead(word) && register.isPresent() && register.get().name().equals(AddressMap.PGA);
        return gainWrite && Mode.of(registers) == Mode.AUX ? AUX_GAIN_WORD_BITS : WORD_BITS;
    }

    private boolean isRead(SerialWord word) {
        return (word.word() >> header.get(0) & 1) != 0;
    }

    private int address(SerialWord word) {
        int address = 0;
        for (int i = 1; i < HEADER_BITS; i++) {
            address |= (int) (word.word() >> header.get(i) & 1) << (i - 1);
        }
        return address;
    }

    /** Turns data into wire order, or back. */
    private int ordered(int data) {
        return topBitFirst ? Integer.reverse(data) >>> (Integer.SIZE - AddressMap.DATA_BITS) : data;
    }
}
