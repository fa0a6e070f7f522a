package org.camlab.ui.dump;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.camlab.bus.api.RegisterFile;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.chip.api.DspModel;
import org.camlab.chip.api.MemoryModel;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;
import org.camlab.pipeline.Catalog;

/** The bytes of an EEPROM dump, with the changes made to them. Parts are looked up at each use, since they come and go. */
final class Dump {
    /** A register that the DSP takes from the dump. */
    record Write(String address, String value, String register, String meaning) {}

    private final Supplier<Catalog> catalog;
    private final Deque<byte[]> past = new ArrayDeque<>();
    private final Deque<byte[]> future = new ArrayDeque<>();
    private Path file;
    private byte[] saved;
    private byte[] bytes;

    Dump(Path file, Supplier<Catalog> catalog) {
        this.file = file;
        this.catalog = catalog;
        saved = memory().readDump(file);
        bytes = saved;
    }

    int size() {
        return bytes.length;
    }

    int get(int address) {
        return Byte.toUnsignedInt(bytes[address]);
    }

    boolean changed(int address) {
        return bytes[address] != saved[address];
    }

    boolean modified() {
        return !Arrays.equals(bytes, saved);
    }

    /** Takes a byte in hexadecimal, with or without 0x. */
    void set(int address, String text) {
        if (!text.strip().matches("(?i)(0x)?[0-9a-f]{1,2}")) {
            throw new InputException(
                    InputException.quote(text) + " is not a byte; write two hexadecimal digits, as in 3A");
        }
        int value = Integer.parseInt(text.strip().replaceFirst("(?i)0x", ""), 16);
        if (value != get(address)) {
            past.push(bytes);
            future.clear();
            bytes = bytes.clone();
            bytes[address] = (byte) value;
        }
    }

    /** Goes one change back or forth, if there is one. */
    void step(boolean back) {
        if (!(back ? past : future).isEmpty()) {
            (back ? future : past).push(bytes);
            bytes = (back ? past : future).pop();
        }
    }

    Path file() {
        return file;
    }

    /** Whether the file is just as camlab writes it, so that saving loses no comment and no layout. */
    boolean plain() {
        try {
            Path copy = Files.createTempFile("camlab", "-" + file.getFileName());
            try {
                memory().writeDump(copy, saved);
                return Files.mismatch(copy, file) < 0;
            } finally {
                Files.delete(copy);
            }
        } catch (IOException e) {
            throw InputException.of(file, e);
        }
    }

    /** Writes it in the format that the file's extension names. */
    void save(Path target) {
        memory().writeDump(target, bytes);
        file = target;
        saved = bytes;
    }

    /** The first DSP on offer that boots from an EEPROM. */
    Optional<DspModel> dsp() {
        return models(DspModel.class)
                .filter(model -> model.bootFormat().isPresent())
                .findFirst();
    }

    List<Write> writes() {
        List<Write> writes = new ArrayList<>();
        dsp().ifPresent(dsp -> {
            RegisterFile registers = new RegisterFile(dsp.description().registers());
            for (RegisterWrite write : dsp.bootFormat().orElseThrow().decode(bytes)) {
                registers.write(write.address(), write.value());
                registers
                        .map()
                        .at(write.address())
                        .ifPresent(register -> writes.add(new Write(
                                Numbers.hex(write.address(), Byte.SIZE),
                                Numbers.hex(write.value(), Byte.SIZE),
                                register.name(),
                                registers.explain(register))));
            }
        });
        return writes;
    }

    private MemoryModel memory() {
        return models(MemoryModel.class)
                .findFirst()
                .orElseThrow(() -> new InputException("no EEPROM is on offer to read a dump with; start its bundle"));
    }

    private <M> Stream<M> models(Class<M> kind) {
        return catalog.get().models().stream().filter(kind::isInstance).map(kind::cast);
    }
}
