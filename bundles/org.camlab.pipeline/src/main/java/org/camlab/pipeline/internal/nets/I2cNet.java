package org.camlab.pipeline.internal.nets;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.camlab.bus.api.I2cBus;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.Register;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Dsp;
import org.camlab.chip.api.Memory;
import org.camlab.chip.api.State;
import org.camlab.io.InputException;

/** The I2C bus of a DSP and its memory. Its masters are the lab's host, the DSP itself and any driver. */
public final class I2cNet {
    private static final int RELEASED = 0xFF;

    private final Description description;
    private final Dsp dsp;
    private final List<I2cDevice> devices;
    private final PinLevelSwitch level;
    private final Journal journal;

    /** When the host's last transfer ended. The DSP's own transfers do not count, so a host can run into them. */
    private long hostPicos;

    private long bootPicos;

    public I2cNet(
            Description description,
            Dsp dsp,
            Optional<Memory> memory,
            PinLevelSwitch level,
            Journal journal,
            long picos) {
        this.description = description;
        this.dsp = dsp;
        this.level = level;
        this.journal = journal;
        devices = memory.isPresent() ? List.of(dsp, memory.get()) : List.of(dsp);
        hostPicos = picos;
        bootPicos = picos;
    }

    /** The DSP's address. */
    public int address() {
        if (description.port().orElse(null) instanceof Port.I2c port) {
            return port.address();
        }
        throw new InputException("the DSP " + description.name() + " has no I2C bus");
    }

    /** When the host can next use the bus, if it wants to at a time. */
    public long hostPicos(long picos) {
        return Math.max(hostPicos, picos);
    }

    /** When the bus is quiet. */
    public long freePicos() {
        return Math.max(hostPicos, bootPicos);
    }

    /** Lets the host use the bus, as soon after a time as its last transfer has ended. */
    public I2cTransaction transfer(long picos, Function<I2cBus, I2cTransaction> action) {
        I2cBus bus = bus(hostPicos(picos));
        I2cTransaction done = action.apply(bus);
        letBoot(bus.picos());
        return done;
    }

    /** Lets the DSP be master from a time on, if a reset has just ended. */
    public void letBoot(long picos) {
        hostPicos = hostPicos(picos);
        I2cBus bus = bus(freePicos());
        dsp.master(bus);
        bootPicos = bus.picos();
    }

    /**
     * The devices as a driver meets them.
     *
     * @param recorded true for a capture, in which what crosses the bus while the DSP boots is the DSP's own doing
     */
    public I2cDevice forDriver(boolean recorded) {
        return new DriverPort(recorded);
    }

    public void keepState(State state) {
        hostPicos = state.keep("hostPicos", hostPicos);
        bootPicos = state.keep("bootPicos", bootPicos);
    }

    private I2cBus bus(long picos) {
        I2cBus bus = new I2cBus(picos, this::log);
        Optional<PinLevel> edges = level.at(picos);
        if (edges.isPresent() && description.port().orElse(null) instanceof Port.I2c port) {
            bus.attach(edges.get().link(port, devices));
        } else {
            devices.forEach(bus::attach);
        }
        return bus;
    }

    private void log(I2cTransaction transaction) {
        long bits = (transaction.bytes().size() + 1L) * (Byte.SIZE + 1) + 2;
        log(transaction, transaction.picos() + bits * I2cBus.BIT_PICOS);
    }

    private void log(I2cTransaction transaction, long endPicos) {
        boolean written = transaction.address() == address()
                && !transaction.read()
                && transaction.bytes().size() > 1;
        Optional<Register> register =
                written ? dsp.registers().map().at(transaction.bytes().get(0)) : Optional.empty();
        BusRecord transfer = new BusRecord(
                description.name(),
                transaction,
                register.map(found -> found.name() + ": " + dsp.registers().explain(found))
                        .orElse(""));
        journal.add(transfer);
        level.at(transaction.picos()).ifPresent(edges -> edges.transferred(transfer, endPicos));
    }

    /** Hands a driver's bytes to the devices that answered, and tells each transfer when it ends. */
    private final class DriverPort implements I2cDevice {
        /** More bytes than any device here has; the rest of a transfer that never ends are not listed. */
        private static final int BYTES_LISTED = 1024;

        private final boolean recorded;
        private final List<I2cDevice> selected = new ArrayList<>();
        private final List<Integer> bytes = new ArrayList<>();
        private Optional<I2cTransaction> begun = Optional.empty();
        private boolean lastAcked;

        DriverPort(boolean recorded) {
            this.recorded = recorded;
        }

        @Override
        public boolean start(long picos, int address, boolean read) {
            end(picos, false);
            if (recorded && picos < bootPicos && address != address()) {
                return false;
            }
            for (I2cDevice device : devices) {
                if (device.start(picos, address, read)) {
                    selected.add(device);
                }
            }
            begun = Optional.of(new I2cTransaction(picos, address, read, !selected.isEmpty(), List.of(), true, false));
            lastAcked = true;
            return !selected.isEmpty();
        }

        @Override
        public boolean write(long picos, int value) {
            lastAcked = false;
            for (I2cDevice device : selected) {
                lastAcked |= device.write(picos, value);
            }
            list(value);
            return lastAcked;
        }

        @Override
        public int read(long picos) {
            int wire = RELEASED;
            for (I2cDevice device : selected) {
                wire &= device.read(picos);
            }
            lastAcked = false;
            list(wire);
            return wire;
        }

        @Override
        public void stop(long picos) {
            if (begun.isPresent()) {
                devices.forEach(device -> device.stop(picos));
                end(picos, true);
                letBoot(picos);
            }
        }

        private void list(int value) {
            if (bytes.size() < BYTES_LISTED) {
                bytes.add(value);
            }
        }

        private void end(long picos, boolean stopped) {
            begun.ifPresent(head -> log(
                    new I2cTransaction(
                            head.picos(), head.address(), head.read(), head.acked(), bytes, lastAcked, stopped),
                    picos));
            begun = Optional.empty();
            selected.clear();
            bytes.clear();
        }
    }
}
