package org.camlab.chip.cxd3152;

import java.util.Optional;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.I2cBus;
import org.camlab.bus.api.I2cDevice;
import org.camlab.bus.api.I2cTransaction;
import org.camlab.bus.api.Register;
import org.camlab.bus.api.RegisterWrite;
import org.camlab.bus.api.Time;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.State;
import org.camlab.io.Numbers;

/** The I2C side: the slave that takes register writes, the register reset, and the master that reads the EEPROM. */
final class SerialInterface implements I2cDevice {
    static final int ADDRESS = 0b001_1111;
    static final int EEPROM_ADDRESS = 0x50;

    private static final int RELEASED = 0xFF;

    private final Controls controls;
    private final RegisterChecks checks;
    private final FindingSink findings;
    private int pointer;
    private boolean pointerNext;
    private int dataBytes;
    private boolean bootDue = true;
    private boolean booting;
    private long bootFromPicos;
    private long busyUntilPicos = Long.MIN_VALUE;

    SerialInterface(Controls controls, ChipContext context) {
        this.controls = controls;
        findings = context.findings();
        checks = new RegisterChecks(controls, findings);
        bootFromPicos = context.powerOnPicos().orElse(Long.MIN_VALUE);
    }

    @Override
    public boolean start(long picos, int address, boolean read) {
        if (booting) {
            return false;
        }
        if (picos < busyUntilPicos) {
            findings.report(
                    Rules.BOOT_BUS, picos, "START for " + hex(address), "not before " + Time.text(busyUntilPicos));
            return false;
        }
        if (dataBytes > 0) {
            findings.report(Rules.NO_STOP, picos, "a START follows the data for " + hex(pointer), "a STOP first");
        }
        pointerNext = !read;
        dataBytes = 0;
        return address == ADDRESS;
    }

    @Override
    public boolean write(long picos, int value) {
        if (pointerNext) {
            pointer = value;
            pointerNext = false;
        } else {
            store(nextAddress(picos), value, picos);
        }
        return true;
    }

    @Override
    public int read(long picos) {
        int address = nextAddress(picos);
        Optional<Register> register = Registers.MAP.at(address);
        if (register.isEmpty()) {
            findings.report(Rules.UNLISTED, picos, "read of " + hex(address), "");
        } else if (register.get().readable()) {
            return controls.registers().read(address);
        } else {
            findings.report(Rules.WRITE_ONLY, picos, register.get().name(), "only DEF01 to DEF93 can be read");
        }
        return RELEASED;
    }

    @Override
    public void stop(long picos) {
        dataBytes = 0;
        pointerNext = false;
    }

    /** Call it before the pin takes its new level. */
    void resetPin(boolean high, long picos) {
        if (!high) {
            controls.resetRegisters();
        } else if (!controls.on(Pins.REGRES)) {
            bootAfter(picos);
        }
    }

    /** Reads the EEPROM if a reset has ended since the last time. */
    void master(I2cBus bus) {
        if (!bootDue || inReset()) {
            return;
        }
        bootDue = false;
        booting = true;
        bus.waitUntil(bootFromPicos);
        I2cTransaction answer = bus.read(EEPROM_ADDRESS, 0, EepromLayout.BYTES);
        booting = false;
        busyUntilPicos = bus.picos();
        byte[] contents = new byte[answer.read() ? answer.bytes().size() : 0];
        for (int i = 0; i < contents.length; i++) {
            contents[i] = answer.bytes().get(i).byteValue();
        }
        for (RegisterWrite write : new EepromLayout().decode(contents)) {
            store(write.address(), write.value(), busyUntilPicos);
        }
    }

    private int nextAddress(long picos) {
        if (dataBytes == 1) {
            findings.report(Rules.BURST, picos, "from " + hex(pointer), "one register for each START");
        }
        if (dataBytes > 0) {
            pointer = (pointer + 1) & 0xFF;
        }
        dataBytes++;
        return pointer;
    }

    private void store(int address, int value, long picos) {
        Optional<Register> register = Registers.MAP.at(address);
        boolean isReset = address == Registers.MAP.owner(Registers.REGRES).address();
        if (register.isEmpty()) {
            findings.report(Rules.UNLISTED, picos, "write to " + hex(address), "");
        } else if (!controls.on(Pins.REGRES) || (inReset() && !isReset)) {
            findings.report(Rules.IN_RESET, picos, register.get().name(), "set REGRES to 1 first");
        } else {
            if (isReset && Registers.REGRES.extract(value) == 0) {
                controls.resetRegisters();
            } else if (isReset && inReset()) {
                bootAfter(picos);
            }
            controls.write(address, value);
            checks.written(register.get(), picos);
            if (!controls.on(Registers.DEFRES)) {
                BlemishEntry.forgetFound(controls.registers());
            }
        }
    }

    private boolean inReset() {
        return !controls.on(Pins.REGRES) || !controls.on(Registers.REGRES);
    }

    private void bootAfter(long picos) {
        bootDue = true;
        bootFromPicos = picos;
    }

    private static String hex(int value) {
        return Numbers.hex(value, Byte.SIZE);
    }

    void keepState(State state) {
        pointer = state.keep("pointer", pointer);
        pointerNext = state.keep("pointerNext", pointerNext);
        dataBytes = state.keep("dataBytes", dataBytes);
        bootDue = state.keep("bootDue", bootDue);
        bootFromPicos = state.keep("bootFromPicos", bootFromPicos);
        busyUntilPicos = state.keep("busyUntilPicos", busyUntilPicos);
    }
}
