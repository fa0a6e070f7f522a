package org.camlab.chip.eeprom;

import java.nio.file.Path;
import java.util.List;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Pin;
import org.camlab.bus.api.Port;
import org.camlab.bus.api.RegisterMap;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;
import org.camlab.chip.api.ChipContext;
import org.camlab.chip.api.ChipModel;
import org.camlab.chip.api.Description;
import org.camlab.chip.api.Figure;
import org.camlab.chip.api.Memory;
import org.camlab.chip.api.MemoryModel;
import org.camlab.chip.api.Setting;
import org.camlab.chip.api.judge.Checkable;
import org.camlab.chip.api.judge.Evidence;
import org.camlab.chip.api.judge.SpikeFilter;
import org.camlab.chip.eeprom.dump.DumpImage;
import org.camlab.chip.eeprom.dump.Dumps;
import org.camlab.io.Numbers;
import org.osgi.service.component.annotations.Component;

/** The 24C01, whose settings let any 24C01 or 24C02 stand in. */
@Component(service = ChipModel.class)
public final class EepromModel implements MemoryModel, Checkable {
    static final int ADDRESS = 0x50;

    static final Setting.Choice SIZE = new Setting.Choice(
            "size_bytes", "128", List.of("128", "256"), Origin.DATASHEET, "The memory's size: 256 makes it a 24C02");
    static final Setting.Choice PAGE = new Setting.Choice(
            "page_bytes",
            "8",
            List.of("1", "2", "4", "8", "16"),
            Origin.DATASHEET,
            "How many bytes one write can take");
    static final Setting.Real WRITE_TIME =
            Setting.real("write_time_ms", 10, 0, 1000, "How long after STOP it acknowledges nothing");

    static final Rule BUSY =
            new Rule("24c01.busy", Severity.NOTE, Origin.ASSUMED, "It is addressed while it may still be writing");
    static final Rule PAGE_WRAP = new Rule(
            "24c01.page-wrap",
            Severity.WARNING,
            Origin.DATASHEET,
            "A write runs past the end of its page and wraps to the start");
    static final Rule NO_STOP =
            new Rule("24c01.no-stop", Severity.WARNING, Origin.DATASHEET, "A write is lost because no STOP ends it");
    static final Rule ADDRESS_RANGE = new Rule(
            "24c01.address-range",
            Severity.WARNING,
            Origin.DERIVED,
            "A word address lies past the end of the memory and wraps");

    private final Description description = Description.of("24c01", "24C01 serial EEPROM, such as Seiko's S-24C01B")
            .withRegisters(RegisterMap.EMPTY, new Port.I2c("SCL", "SDA", ADDRESS))
            .withPins(List.of(
                    pin("SDA", "5", Pin.Role.SERIAL, "I2C data"),
                    pin("SCL", "6", Pin.Role.SERIAL, "I2C clock"),
                    pin("VCC", "8", Pin.Role.POWER, "Supply"),
                    pin("GND", "4", Pin.Role.POWER, "Ground")))
            .withSettings(List.of(SIZE, PAGE, WRITE_TIME, SpikeFilter.WIDTH))
            .withFigures(List.of(
                    new Figure("I2C address", Numbers.hex(ADDRESS, Byte.SIZE), Origin.DATASHEET),
                    new Figure("Erased byte", Numbers.hex(DumpImage.ERASED, Byte.SIZE), Origin.DATASHEET)))
            .withRules(List.of(BUSY, PAGE_WRAP, NO_STOP, ADDRESS_RANGE), List.of());

    /** The usual 8-pin package. */
    private static Pin pin(String name, String number, Pin.Role role, String summary) {
        return new Pin(name, number, role, false, Origin.ASSUMED, summary);
    }

    @Override
    public Description description() {
        return description;
    }

    @Override
    public Memory create(ChipContext context) {
        return new Eeprom(context);
    }

    @Override
    public byte[] readDump(Path file) {
        return Dumps.read(file);
    }

    @Override
    public void writeDump(Path file, byte[] contents) {
        Dumps.write(file, contents);
    }

    @Override
    public Evidence evidence(Rule rule) {
        return Evidence.of(Evidence.Kind.TRANSFER);
    }
}
