package org.camlab.bus.api;

import java.util.ArrayList;
import java.util.List;

/** A 3-wire bus at the level of edges, between a host and one chip. The clock idles low. */
public final class ThreeWireLink implements ThreeWireDevice {
    private final Port.ThreeWire port;
    private final Wires wires;
    private final ThreeWireDevice chip;
    private final PinSink watcher;

    /**
     * Wires a chip to a host.
     *
     * @param watcher sees the three pins, with what the chip drives in a read-back
     */
    public ThreeWireLink(Port.ThreeWire port, Wires wires, ThreeWireDevice chip, PinSink watcher) {
        this.port = port;
        this.wires = wires;
        this.chip = chip;
        this.watcher = watcher;
    }

    /** Clocks a word into the chip, and returns what the host reads from the data pin meanwhile. */
    @Override
    public SerialWord transfer(SerialWord word) {
        return carry(chip.transfer(carry(word, (picos, high, known) -> {})), watcher);
    }

    /** Makes the edges of a word, within {@link Port.ThreeWire#wordPicos} of its time. */
    public static void encode(Port.ThreeWire port, Wires wires, SerialWord word, PinSink sink) {
        long select = wires.mask(port.selectPin());
        long clock = wires.mask(port.clockPin());
        long data = wires.mask(port.dataPin());
        long all = select | clock | data;
        long half = port.bitPicos() / 2;
        // The host has a clock of its own, whose round times allow a coarse timescale.
        long picos = Math.floorDiv(word.picos(), half) * half + 2 * half;
        long sent = port.format().wireOrder(word.bits(), word.word());
        for (int bit = 0; bit < word.bits(); bit++) {
            long level = bit < Long.SIZE && (sent >>> bit & 1) != 0 ? data : 0;
            sink.levels(picos, level, all);
            sink.levels(picos + half, level | clock, all);
            picos += 2 * half;
        }
        sink.levels(picos, 0, all);
        sink.levels(picos + half, select, all);
    }

    private SerialWord carry(SerialWord word, PinSink also) {
        List<SerialWord> received = new ArrayList<>();
        ThreeWireDecoder decoder = new ThreeWireDecoder(port, wires, burst -> received.add(burst.word()));
        decoder.levels(word.picos(), wires.mask(port.selectPin()), -1);
        encode(port, wires, word, (picos, high, known) -> {
            decoder.levels(picos, high, known);
            also.levels(picos, high, known);
        });
        return new SerialWord(
                word.picos(), received.get(0).bits(), received.get(0).word());
    }
}
