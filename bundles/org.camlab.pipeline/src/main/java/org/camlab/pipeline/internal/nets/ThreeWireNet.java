package org.camlab.pipeline.internal.nets;

import java.util.Optional;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.SerialWord;
import org.camlab.bus.api.ThreeWireDevice;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.FrontEnd;
import org.camlab.chip.api.State;
import org.camlab.io.InputException;

/** A front end's 3-wire bus, which the lab's host and any driver share. */
public final class ThreeWireNet {
    /** A word as the data pin carried it, and the register that it wrote. */
    public record Sent(SerialWord wire, Optional<Register> written) {}

    private final Description description;
    private final FrontEnd chip;
    private final PinLevelSwitch level;
    private final Journal journal;

    /** What happens aside, before this time, is told as happening at it. */
    private final long mountedPicos;

    private long freePicos;

    public ThreeWireNet(
            Description description,
            FrontEnd chip,
            PinLevelSwitch level,
            Journal journal,
            long poweredPicos,
            long mountedPicos) {
        this.description = description;
        this.chip = chip;
        this.level = level;
        this.journal = journal;
        this.mountedPicos = mountedPicos;
        freePicos = poweredPicos;
    }

    public Port.ThreeWire port() {
        if (description.port().orElse(null) instanceof Port.ThreeWire port) {
            return port;
        }
        throw new InputException("the front end " + description.name() + " has no 3-wire bus; swap in one that has");
    }

    /** When the last word has ended. */
    public long freePicos() {
        return freePicos;
    }

    /** The host clocks out a word of any length, as soon after a time as the bus is free. */
    public Sent send(int bits, long word, long picos) {
        SerialWord sent = new SerialWord(Math.max(picos, freePicos), bits, word);
        Optional<PinLevel> edges = level.at(sent.picos());
        return carry(
                sent,
                sent.picos() + port().wordPicos(bits),
                edges.isPresent() ? edges.get().link(port(), chip) : chip);
    }

    /** A driver's word has ended. */
    public Sent receive(SerialWord word, long endPicos) {
        return carry(word, endPicos, chip);
    }

    public void keepState(State state) {
        freePicos = state.keep("freePicos", freePicos);
    }

    private Sent carry(SerialWord word, long endPicos, ThreeWireDevice device) {
        freePicos = Math.max(freePicos, endPicos);
        Optional<Register> written = port().format()
                .decode(word, chip.registers())
                .flatMap(write -> chip.registers().map().at(write.address()));
        SerialWord wire = device.transfer(word);
        BusRecord transfer = new BusRecord(
                description.name(),
                new SerialWord(Math.max(wire.picos(), mountedPicos), wire.bits(), wire.word()),
                written.map(chip.registers()::explain).orElse(""));
        journal.add(transfer);
        level.at(word.picos()).ifPresent(edges -> edges.transferred(transfer, endPicos));
        return new Sent(wire, written);
    }
}
