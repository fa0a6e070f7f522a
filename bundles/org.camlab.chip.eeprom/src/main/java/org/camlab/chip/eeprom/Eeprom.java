package org.camlab.chip.eeprom;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.Memory;
import org.camlab.chip.api.Settings;
import org.camlab.chip.api.State;
import org.camlab.chip.eeprom.dump.DumpImage;
import org.camlab.io.InputException;
import org.camlab.io.Numbers;

/** The memory on the bus. Written bytes wait in a page buffer, and STOP starts the write. */
final class Eeprom implements Memory {
    private final FindingSink findings;
    private final Map<Integer, Byte> pageBuffer = new HashMap<>();
    private byte[] cells = new byte[0];
    private int pageBytes;
    private long writePicos;
    private long busyUntilPicos = Long.MIN_VALUE;
    private int pointer;
    private int firstAddress;
    private int dataBytes;
    private boolean pointerNext;

    Eeprom(ChipContext context) {
        findings = context.findings();
        configure(context.settings());
    }

    @Override
    public void configure(Settings settings) {
        cells = DumpImage.resized(cells, Integer.parseInt(settings.get(EepromModel.SIZE)));
        pageBytes = Integer.parseInt(settings.get(EepromModel.PAGE));
        writePicos = Math.round(settings.get(EepromModel.WRITE_TIME) * Time.MILLISECOND);
        pointer %= cells.length;
        pageBuffer.clear();
    }

    @Override
    public void load(byte[] contents) {
        if (!fits(contents)) {
            throw new InputException("the dump has " + contents.length + " bytes, and the EEPROM holds " + cells.length
                    + (contents.length <= DumpImage.MAX_BYTES
                            ? "; set 24c01.size_bytes to " + DumpImage.MAX_BYTES
                            : ""));
        }
        cells = DumpImage.resized(contents, cells.length);
    }

    /** A reader that asks a 128-byte part for 256 gets its contents twice, and a programmer pads with erased bytes. */
    private boolean fits(byte[] contents) {
        boolean erased = true;
        boolean repeated = true;
        for (int i = cells.length; i < contents.length; i++) {
            erased &= contents[i] == (byte) DumpImage.ERASED;
            repeated &= contents[i] == contents[i % cells.length];
        }
        return erased || repeated;
    }

    @Override
    public byte[] contents() {
        return cells.clone();
    }

    @Override
    public boolean start(long picos, int address, boolean read) {
        if (!pageBuffer.isEmpty()) {
            findings.report(EepromModel.NO_STOP, picos, written(), "");
            pageBuffer.clear();
        }
        if (address != EepromModel.ADDRESS) {
            return false;
        }
        if (picos < busyUntilPicos) {
            findings.report(EepromModel.BUSY, picos, "", Time.text(writePicos) + " from the STOP");
            return false;
        }
        pointerNext = !read;
        return true;
    }

    @Override
    public boolean write(long picos, int value) {
        if (pointerNext) {
            if (value >= cells.length) {
                findings.report(EepromModel.ADDRESS_RANGE, picos, hex(value), "at most " + hex(cells.length - 1));
            }
            pointer = value % cells.length;
            firstAddress = pointer;
            dataBytes = 0;
            pointerNext = false;
        } else {
            pageBuffer.put(pointer, (byte) value);
            dataBytes++;
            pointer = pointer - pointer % pageBytes + (pointer + 1) % pageBytes;
        }
        return true;
    }

    @Override
    public int read(long picos) {
        int value = Byte.toUnsignedInt(cells[pointer]);
        pointer = (pointer + 1) % cells.length;
        return value;
    }

    @Override
    public void stop(long picos) {
        if (pageBuffer.isEmpty()) {
            return;
        }
        if (firstAddress % pageBytes + dataBytes > pageBytes) {
            findings.report(EepromModel.PAGE_WRAP, picos, written(), "pages of " + pageBytes + " bytes");
        }
        for (Map.Entry<Integer, Byte> entry : pageBuffer.entrySet()) {
            cells[entry.getKey()] = entry.getValue();
        }
        pageBuffer.clear();
        busyUntilPicos = picos + writePicos;
    }

    private String written() {
        return dataBytes + (dataBytes == 1 ? " byte" : " bytes") + " from " + hex(firstAddress);
    }

    private static String hex(int value) {
        return Numbers.hex(value, Byte.SIZE);
    }

    @Override
    public boolean keepState(State state) {
        int[] bytes = IntStream.range(0, cells.length).map(i -> cells[i]).toArray();
        state.fill("cells", bytes);
        for (int i = 0; i < cells.length; i++) {
            cells[i] = (byte) bytes[i];
        }
        state.keep(
                        "page",
                        List.copyOf(pageBuffer.entrySet()),
                        Map.entry(0, (byte) 0),
                        (kept, waiting) -> Map.entry(kept.keep("address", waiting.getKey()), (byte)
                                kept.keep("value", waiting.getValue().intValue())))
                .forEach(waiting -> pageBuffer.put(waiting.getKey(), waiting.getValue()));
        busyUntilPicos = state.keep("busyUntilPicos", busyUntilPicos);
        pointer = state.keep("pointer", pointer);
        firstAddress = state.keep("firstAddress", firstAddress);
        dataBytes = state.keep("dataBytes", dataBytes);
        pointerNext = state.keep("pointerNext", pointerNext);
        return true;
    }
}
