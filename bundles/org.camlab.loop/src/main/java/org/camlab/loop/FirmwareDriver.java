package org.camlab.loop;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.camlab.board.api.Driver;
import org.camlab.board.api.Nets;
import org.camlab.bus.api.FindingSink;
import org.camlab.bus.api.Origin;
import org.camlab.bus.api.Rule;
import org.camlab.bus.api.Severity;
import org.camlab.bus.api.Time;
import org.camlab.io.InputException;
import org.camlab.io.OutputFile;
import org.camlab.loop.internal.avr.FirmwareImage;
import org.camlab.loop.internal.avr.McuPins;
import org.camlab.loop.internal.avr.Wiring;
import org.camlab.loop.internal.pins.SimulatorDriver;
import org.camlab.loop.internal.process.Bridge;

/** Runs the bridge to simavr as a driver of the board, and tells how the firmware has ended. */
final class FirmwareDriver implements Driver {
    private static final Rule CRASHED = new Rule(
            "firmware.crashed", Severity.ERROR, Origin.DERIVED, "the firmware has left its own code or memory");
    private static final Rule STOPPED = new Rule(
            "firmware.stopped",
            Severity.NOTE,
            Origin.DERIVED,
            "the firmware has gone to sleep with its interrupts off, so it never wakes");

    // The codes of the bridge's END.
    private static final int CODE_STOPPED = 0;
    private static final int CODE_UNUSABLE = 2;

    private final Firmware firmware;
    private final FirmwareImage image;
    private final Consumer<byte[]> uart;
    private final Consumer<String> say;

    private Optional<Loop> loop = Optional.empty();
    private Optional<SimulatorDriver> bridge = Optional.empty();
    private FindingSink findings = (rule, picos, seen, limit) -> {};
    private String wires = "";

    FirmwareDriver(Firmware firmware, FirmwareImage image, Consumer<byte[]> uart, Consumer<String> say) {
        this.firmware = firmware;
        this.image = image;
        this.uart = uart;
        this.say = say;
    }

    @Override
    public String name() {
        return "the firmware " + firmware.file();
    }

    @Override
    public void connect(Nets nets) {
        findings = nets.findings();
        McuPins mcu = McuPins.of(firmware.mcu());
        Wiring wiring = wiring(mcu, nets);
        wires = wiring.toString();
        Loop own = new Loop(say, Optional.empty());
        loop = Optional.of(own);
        Path flash = own.folder().resolve("flash");
        Path eeprom = own.folder().resolve("eeprom");
        OutputFile.write(flash, image.flash());
        OutputFile.write(eeprom, image.eeprom());
        List<String> command = new ArrayList<>(List.of(
                Bridge.AVR.install(own.folder(), own.children()).toString(),
                firmware.mcu(),
                Long.toString(firmware.clockHz()),
                flash.toString(),
                eeprom.toString(),
                mcu.scl(),
                mcu.sda(),
                mcu.sck(),
                mcu.mosi(),
                mcu.miso()));
        command.addAll(wiring.arguments());
        own.start(
                "simavr",
                new ProcessBuilder(command)
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD));
        if (!(own.next(() -> {}, uart).orElse(null) instanceof Loop.Simulation simulation)) {
            throw new InputException(own.failure().orElse("simavr ended at once")
                    + "; on Debian and Ubuntu it needs the package libsimavr-dev");
        }
        bridge = Optional.of(simulation.own());
        simulation.own().connect(nets);
        simulation
                .own()
                .ending()
                .filter(ending -> ending.code() == CODE_UNUSABLE)
                .ifPresent(ending -> {
                    throw new InputException(firmware.file() + ": " + ending.text());
                });
    }

    @Override
    public boolean drive(long untilPicos) {
        SimulatorDriver running = bridge.orElseThrow();
        if (running.drive(untilPicos)) {
            return true;
        }
        running.ending()
                .ifPresentOrElse(
                        ending -> findings.report(
                                ending.code() == CODE_STOPPED ? STOPPED : CRASHED, ending.picos(), ending.text(), ""),
                        () -> loop.flatMap(Loop::failure)
                                .ifPresent(failure -> findings.report(CRASHED, running.latestPicos(), failure, "")));
        return false;
    }

    @Override
    public void close() {
        bridge.filter(ran -> !ran.moved() && ran.latestPicos() > 0)
                .ifPresent(ran -> say.accept(name() + " changed no pin of the lab in " + Time.text(ran.latestPicos())
                        + "; run it for longer, or name its pins with --wire (now: " + wires + ")"));
        bridge = Optional.empty();
        loop.ifPresent(Loop::close);
    }

    private Wiring wiring(McuPins mcu, Nets nets) {
        try {
            return new Wiring(firmware.wires(), mcu, nets.parts());
        } catch (InputException e) {
            throw e.in("--wire");
        }
    }
}
