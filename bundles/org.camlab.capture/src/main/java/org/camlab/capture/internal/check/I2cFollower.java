package org.camlab.capture.internal.check;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringJoiner;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.capture.Transfer;
import org.camlab.capture.internal.read.FileRules;
import org.camlab.chip.api.BootFormat;
import org.camlab.chip.api.DspModel;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;

/** Gives the transactions of an I2C bus to the chip, and puts them into the datasheet's words. */
final class I2cFollower {
    private static final int MOST_EXPLAINED = 16;

    private final ChipUnderTest tested;
    private final int address;
    private final I2cDevice device;
    private final Optional<BootFormat> boot;
    private final int bootBytes;
    private final ReadBack readBack;

    /** The register or the place in memory that the chip was last pointed at. */
    private OptionalInt pointer = OptionalInt.empty();

    /** The other device that has just been pointed at its first byte. */
    private int rewound = -1;

    I2cFollower(ChipUnderTest tested, int address) {
        this.tested = tested;
        this.address = address;
        if (!(tested.chip() instanceof I2cDevice slave)) {
            throw new InputException(
                    "the " + tested.chipPackage().name() + " declares an I2C port and does not answer on it");
        }
        device = slave;
        readBack = new ReadBack(tested);
        boot = tested.chipPackage().main() instanceof DspModel dsp ? dsp.bootFormat() : Optional.empty();
        RegisterFile reset = new RegisterFile(tested.chip().registers().map());
        bootBytes = boot.map(format -> format.encode(reset, Map.of()).length).orElse(Integer.MAX_VALUE);
    }

    /**
     * Takes a transaction.
     *
     * @param ended whether its STOP or the next START was captured
     * @param answered whether the ninth clock of its last byte was
     */
    void follow(I2cTransaction transaction, long endPicos, boolean ended, boolean answered) {
        long picos = tested.at(transaction.picos());
        boolean own = transaction.address() == address;
        boolean ready = device.start(picos, transaction.address(), transaction.read());
        List<Integer> bytes = transaction.bytes();
        boolean refused = !transaction.acked() || (!transaction.read() && !transaction.lastAcked());
        // A chip that is busy by its own model is being polled, and says so itself.
        if (own && refused && answered && ready) {
            String what = transaction.acked() ? "a byte" : "its address " + Numbers.hex(address, Byte.SIZE);
            tested.findings().report(FileRules.NO_ACKNOWLEDGE, picos, what, "");
        }
        String meaning;
        List<RegisterWrite> implied = List.of();
        if (!own) {
            implied = booted(transaction);
            meaning = boots(transaction) ? "boot: " + implied.size() + " writes from memory" : "for another device";
        } else if (transaction.read()) {
            meaning = transaction.acked() ? read(bytes, ready, picos) : "";
        } else if (transaction.acked()) {
            meaning = write(refused ? bytes.subList(0, bytes.size() - 1) : bytes, ready, picos);
        } else {
            meaning = bytes.size() > 1 ? "not taken: " + tested.explain(bytes.get(0), bytes.get(1)) : "";
        }
        rewound = !own && !transaction.read() && bytes.equals(List.of(0)) ? transaction.address() : -1;
        if (transaction.stopped()) {
            device.stop(tested.at(endPicos));
        }
        if (own && !transaction.read() && transaction.acked()) {
            readBack.written(bytes);
        }
        tested.tell(
                new Transfer(
                        tested.chipPackage().name(), transaction, endPicos, BigInteger.ZERO, ended, meaning, implied),
                own || !implied.isEmpty());
    }

    private String write(List<Integer> bytes, boolean ready, long picos) {
        StringJoiner words = new StringJoiner("; ");
        for (int i = 0; i < bytes.size() && ready; i++) {
            device.write(picos, bytes.get(i));
            if (i > 0 && hasRegisters()) {
                explain(words, i - 1, tested.wrote(bytes.get(0) + i - 1));
            }
        }
        if (bytes.isEmpty()) {
            return "";
        }
        pointer = bytes.size() == 1 ? OptionalInt.of(bytes.get(0)) : OptionalInt.empty();
        if (bytes.size() == 1) {
            return "points at " + place(bytes.get(0));
        }
        return words.length() > 0 ? words.toString() : count(bytes.size() - 1) + " to " + place(bytes.get(0));
    }

    private String read(List<Integer> bytes, boolean ready, long picos) {
        StringJoiner words = new StringJoiner("; ");
        for (int i = 0; i < bytes.size() && ready; i++) {
            int expected = device.read(picos);
            if (pointer.isPresent()) {
                readBack.read(pointer.getAsInt() + i, bytes.get(i), expected, picos);
            }
            if (pointer.isPresent() && hasRegisters() && i <= MOST_EXPLAINED) {
                explain(words, i, tested.explain(pointer.getAsInt() + i, bytes.get(i)));
            }
        }
        String from = pointer.isPresent() ? " from " + place(pointer.getAsInt()) : "";
        pointer = OptionalInt.empty();
        return "reads " + (words.length() > 0 ? words.toString() : count(bytes.size()) + from);
    }

    /** A read of a whole memory from its start is taken as the chip's own. */
    private boolean boots(I2cTransaction transaction) {
        return transaction.read()
                && transaction.address() == rewound
                && transaction.bytes().size() >= bootBytes;
    }

    private List<RegisterWrite> booted(I2cTransaction transaction) {
        if (!boots(transaction)) {
            return List.of();
        }
        byte[] contents = new byte[bootBytes];
        for (int i = 0; i < contents.length; i++) {
            contents[i] = transaction.bytes().get(i).byteValue();
        }
        List<RegisterWrite> writes = boot.orElseThrow().decode(contents);
        for (RegisterWrite write : writes) {
            tested.write(write);
            tested.wrote(write.address());
        }
        return writes;
    }

    private boolean hasRegisters() {
        return !tested.chip().registers().map().registers().isEmpty();
    }

    private String place(int target) {
        return tested.chip().registers().map().at(target).map(Register::name).orElse(Numbers.hex(target, Byte.SIZE));
    }

    private static void explain(StringJoiner words, int index, String meaning) {
        if (index == MOST_EXPLAINED) {
            words.add("...");
        } else if (index < MOST_EXPLAINED && !meaning.isEmpty()) {
            words.add(meaning);
        }
    }

    private static String count(int bytes) {
        return bytes + (bytes == 1 ? " byte" : " bytes");
    }
}
