package org.camlab.capture.internal.read;

import java.math.BigInteger;
import java.util.function.Consumer;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.ThreeWireDecoder;
import org.camlab.bus.api.WordFormat;
import org.camlab.capture.CheckOptions;
import org.camlab.io.InputException;

/** Joins the values of an SPI table into the words that stood between the select pin's edges. */
public final class SpiFrames {
    private final CheckOptions options;
    private final WordFormat format;
    private final int normalBits;
    private final boolean msbFirst;
    private final Consumer<ThreeWireDecoder.Burst> listener;
    private final FindingSink findings;
    private BigInteger value = BigInteger.ZERO;
    private long beginPicos;
    private long lastPicos;
    private int bits;
    private boolean opened;
    private boolean noted;

    public SpiFrames(
            CheckOptions options, WordFormat format, Consumer<ThreeWireDecoder.Burst> listener, FindingSink findings) {
        this.options = options;
        this.format = format;
        normalBits = format.bits();
        msbFirst = options.spiMsbFirst() || format.highestBitFirst();
        this.listener = listener;
        this.findings = findings;
    }

    FindingSink findings() {
        return findings;
    }

    /** Whether the word in hand has all of its bits. */
    boolean full() {
        return bits >= normalBits;
    }

    void enable(long picos) {
        end();
        opened = true;
        beginPicos = picos;
    }

    /** Takes the value in a cell of the present row. */
    void result(long picos, CsvRows rows, int column) {
        TableValue cell = TableValue.of(rows, column);
        cell.warn(findings, picos);
        int width = options.spiBits().orElse(width(cell));
        if (width < Long.SIZE && cell.value() >>> width != 0) {
            throw rows.fault(
                    InputException.quote(rows.cell(column)) + " has more than " + width + " bits; set --spi-bits");
        }
        if (!noted) {
            noted = true;
            String order = msbFirst ? "highest" : "lowest";
            findings.report(
                    FileRules.ASSUMED,
                    picos,
                    "the analyser took " + width + " bits at a time, the " + order
                            + " first; --spi-bits and --spi-msb-first say otherwise",
                    "");
        }
        beginPicos = opened || bits > 0 ? beginPicos : picos;
        lastPicos = picos;
        long sent = msbFirst ? Long.reverse(cell.value()) >>> (Long.SIZE - width) : cell.value();
        if (bits + width <= ThreeWireDecoder.KEPT_BITS) {
            value = value.or(new BigInteger(Long.toUnsignedString(sent)).shiftLeft(bits));
        }
        bits = (int) Math.min(Integer.MAX_VALUE - Long.SIZE, (long) bits + width);
    }

    void disable(long picos) {
        deliver(picos, true);
    }

    /** The table ends, perhaps within a word. */
    void end() {
        deliver(lastPicos, false);
    }

    /** A value that is as wide as the chip's word, but for the rounding up to whole digits, is one word. */
    private int width(TableValue cell) {
        boolean wholeWord = cell.bits() > Byte.SIZE && (cell.bits() + 7) / Byte.SIZE == (normalBits + 7) / Byte.SIZE;
        return wholeWord ? normalBits : cell.bits();
    }

    private void deliver(long picos, boolean latched) {
        if (bits > 0) {
            listener.accept(new ThreeWireDecoder.Burst(
                            new SerialWord(beginPicos, bits, value.longValue()), value, picos, opened, latched, true)
                    .inOrderOf(format));
        }
        value = BigInteger.ZERO;
        bits = 0;
        opened = false;
    }
}
